"""Lazy evaluation. Each item of a case becomes a node, which works out a quantity when it is first asked for it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

from checker.case.model import Item
from checker.engine.plan import Lazy, Plan
from checker.engine.rows import RowFilter
from checker.errors import NOWHERE
from checker.language.model import Section
from checker.language.runtime import attempt, failure
from checker.language.tree import RELATIVES, Way
from checker.language.unknown import FAILURES, Unknown, Value, not_applicable
from checker.language.vector import Vector

Overrides = Mapping[tuple[Item, str], Value]
Settled = Mapping[Item, Mapping[str, Value]]
Formula = Callable[["Node"], Any]

_PLAIN = frozenset((float, str, bool, int, Unknown, Vector))
_NO_NEIGHBOUR = not_applicable("there is no such neighbour in the list")


class Node(dict[str, Any]):
    """One item in one evaluation. `node[name]` is the value of an input or a quantity, or an inner section.

    It holds only what has been read, so `name in node` says whether anything has used that name.
    """

    __slots__ = ("evaluation", "formulas", "item", "parent", "tables")
    evaluation: Evaluation
    formulas: Mapping[str, Formula]
    item: Item
    parent: Node
    tables: Mapping[str, Callable[..., Value]]

    # Two items that have the same values are still two items, and one that holds none yet is still there.
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __bool__(self) -> bool:
        return True

    def __missing__(self, name: str) -> Any:
        value = self.item.values.get(name)
        if value is None:
            try:
                value = self.formulas[name](self)
            except FAILURES as error:
                value = failure(error)
        self[name] = value
        return value

    def plain_values(self) -> dict[str, Any]:
        """What another node can take over: all but functions, inner sections and totals, which belong to this one."""
        return {name: value for name, value in self.items() if value.__class__ in _PLAIN}

    @property
    def name(self) -> Value:
        return self.item.name

    @property
    def joined(self) -> Node:
        return self.evaluation.node(self.item.joined) if self.item.joined else _ABSENT

    @property
    def siblings(self) -> list[Node]:
        nodes: list[Node] = self.parent[self.item.scope.rpartition(".")[2]]
        return nodes

    @property
    def above(self) -> Node:
        return self._neighbour(self.item.index + 1)

    @property
    def below(self) -> Node:
        return self._neighbour(self.item.index - 1)

    def _neighbour(self, index: int) -> Node:
        items = self.parent.item.children[self.item.scope.rpartition(".")[2]]
        return self.evaluation.node(items[index]) if 0 <= index < len(items) else _ABSENT

    def reported(self, name: str) -> Value:
        stated = self.item.reported.get(name)
        if stated is None:
            return Unknown(missing=(f"reported.{name}",))
        return stated.times if isinstance(stated.times, Unknown) else stated.value


class _Absent(Node):
    """What lies past the end of a list. Nothing in it applies."""

    def __init__(self) -> None:
        self.item, self.parent = Item("", "", None, NOWHERE), self

    def __missing__(self, name: str) -> Any:
        return _NO_NEIGHBOUR

    @property
    def name(self) -> Value:
        return _NO_NEIGHBOUR

    def _neighbour(self, index: int) -> Node:
        return self

    def reported(self, name: str) -> Value:
        return _NO_NEIGHBOUR


_ABSENT = _Absent()


class Evaluation:
    """The values of one case. `settled` and then `overrides` replace some of them, to ask what would follow."""

    node_class = Node

    def __init__(self, plan: Plan, overrides: Overrides | None = None, settled: Settled | None = None) -> None:
        self.plan = plan
        self.nodes: dict[Item, Node] = {}  # the building's comes first
        self.assumed: dict[tuple[str, str], set[Item]] = defaultdict(set)
        self._settled = {} if settled is None else settled
        self._overrides: dict[Item, dict[str, Value]] = {}
        for (item, name), value in overrides.items() if overrides else ():
            self._overrides.setdefault(item, {})[name] = value

    def node(self, item: Item) -> Node:
        node = self.nodes.get(item)
        if node is None:
            node = self.nodes[item] = self.make(item, self.node(item.parent) if item.parent else _ABSENT)
        return node

    def make(self, item: Item, parent: Node) -> Node:
        """A new node for the item, which the evaluation does not keep."""
        plan, node = self.plan, self.node_class()
        if item.scope not in plan.formulas:
            plan.formulas[item.scope] = Lazy(partial(_formula, plan, item.scope))
        node.evaluation, node.item, node.parent = self, item, parent
        node.formulas, node.tables = plan.formulas[item.scope], plan.tables
        if item in self._settled:
            node.update(self._settled[item])
        if item in self._overrides:
            node.update(self._overrides[item])
        return node

    def value(self, item: Item, name: str) -> Value:
        value: Value = self.node(item)[name]
        return value


def follow(frames: tuple[Node, ...], path: Way) -> Node | None:
    """The node at the end of a path, or None past the end of a list."""
    frame, steps = path
    node = frames[frame]
    for step in steps:
        node = getattr(node, step) if step in RELATIVES else node[step]
    return None if node is _ABSENT else node


def nodes_in(node: Node, section: Section) -> list[Node]:
    """The items that the case has in an inner section, or that the rules make for it."""
    if not section.rows_of:
        return [node.evaluation.node(item) for item in node.item.children.get(section.key, ())]
    rows = node[section.key]
    return [] if isinstance(rows, Unknown) else rows


def all_nodes(node: Node, with_rows: bool = True) -> Iterator[Node]:
    """The node, and then every node inside it."""
    sections = node.evaluation.plan.rules.sections
    yield node
    for path in sections[node.item.scope].children.values():
        for inner in nodes_in(node, sections[path]) if with_rows or not sections[path].rows_of else ():
            yield from all_nodes(inner, with_rows)


def _formula(plan: Plan, scope: str, name: str) -> Formula:
    """The function that gives a node of this scope its value for a name that the case leaves out."""
    children = plan.rules.sections[scope].children
    if name in children:
        inner = plan.rules.sections[children[name]]
        if inner.rows_of:
            return partial(_rows, inner, RowFilter(plan, inner))
        return partial(_list if inner.is_list else _section, inner)
    role, _, _, code, _ = plan.recipes[scope, name]
    if not code:
        absent = False if role == "option" else Unknown(missing=(name,))
        return lambda _: absent
    function = plan.function((scope, name))
    if role == "function":
        return lambda node: partial(attempt, function, node)
    return partial(_assumed, function, name) if role == "input" else function


def _assumed(default: Formula, name: str, node: Node) -> Any:
    value = default(node)
    if value.__class__ is not Unknown:
        node.evaluation.assumed[node.item.scope, name].add(node.item)
    elif value.missing:
        return Unknown(value.reason, (name,))
    return value


def _section(section: Section, node: Node) -> Node:
    written = nodes_in(node, section)
    return written[0] if written else node.evaluation.node(Item(section.path, "", node.item, node.item.place))


def _list(section: Section, node: Node) -> list[Node] | Unknown:
    written = nodes_in(node, section)
    if section.optional and not written:
        node.evaluation.assumed[node.item.scope, section.key].add(node.item)
    return written if written or section.optional else Unknown(missing=(section.joins or section.key,))


def _rows(section: Section, rows: RowFilter, node: Node) -> list[Node] | Unknown:
    def make_row(name: str) -> Node:
        item = Item(section.path, name, node.item, node.item.place)
        item.values = rows.values[name]
        row = node.evaluation.make(item, node)
        row.update(item.values)
        return row

    names = rows.names(node, make_row)
    if isinstance(names, Unknown):
        return names
    made = list(map(make_row, names))
    for index, row in enumerate(made):
        row.item.index = index
        node.evaluation.nodes[row.item] = row
    return made
