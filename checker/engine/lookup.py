"""Reading a table: by word, or by linear interpolation."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from functools import cache, partial
from typing import Any

from checker.language.model import Axis, Table, TableVariant
from checker.language.runtime import equal, gather, less
from checker.language.unknown import Unknown, Value
from checker.language.vector import each

Lookup = Callable[..., Value]


def table_lookup(table: Table, variant: TableVariant) -> Lookup:
    """A function of a column's name and one key for each axis."""
    positions = {column: position for position, column in enumerate(table.columns)}

    def in_rules(column: str, *keys: Any) -> Any:
        unknown = gather(keys)
        if unknown is not None:
            return unknown
        return _descend(table.title, variant.cells, variant.axes, keys, positions[column])

    @cache  # an Unknown key cannot be hashed, which ends the formula as it should
    def in_file(column: str, key: str) -> Value:
        value = table.file_rows.get(key, {}).get(column)
        return Unknown(f"the table ({table.title}) has no {column} for {key}") if value is None else value

    return partial(each, in_file if table.file else in_rules)


def _descend(title: str, cells: Any, axes: tuple[Axis, ...], keys: tuple[Any, ...], column: int) -> Any:
    """The value that the keys lead to, taking one axis at a time."""
    if not axes:
        return cells[column]
    axis, key = axes[0], keys[0]
    if not axis.points:
        word = key if key.__class__ is str else str(key).lower() if key.__class__ is bool else f"{key:g}"
        if word not in cells:
            return Unknown(f"this edition's table ({title}) has no entry for {axis.name} {word}")
        return _descend(title, cells[word], axes[1:], keys[1:], column)
    weights = _weights(axis, key)
    if not weights:
        return Unknown(f"{axis.name} is outside the range of the table ({title})")
    parts = [(_descend(title, cells[index], axes[1:], keys[1:], column), weight) for index, weight in weights]
    if len(parts) == 1:
        return parts[0][0]
    (low, low_weight), (high, high_weight) = parts
    if isinstance(low, str | bool):
        return Unknown(f"{axis.name} falls between two entries of the table ({title})")
    return low * low_weight + high * high_weight


def _weights(axis: Axis, key: float) -> list[tuple[int, float]]:
    """Exactly on a point only that one counts, so that a marker beside it does not spoil it."""
    points = axis.points
    if less(key, points[0]):
        return [(0, 1.0)] if axis.ends[0] == "hold" else []
    if less(points[-1], key):
        return [(len(points) - 1, 1.0)] if axis.ends[1] == "hold" else []
    high = min(max(bisect_right(points, key), 1), len(points) - 1)
    for index in (high - 1, high):
        if equal(key, points[index]):
            return [(index, 1.0)]
    share = (key - points[high - 1]) / (points[high] - points[high - 1])
    return [(high - 1, 1 - share), (high, share)]
