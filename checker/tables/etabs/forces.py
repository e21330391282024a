"""The forces on the rows of a table of frame forces, and the items of a list that they become."""

from __future__ import annotations

from typing import NamedTuple

from checker.tables.etabs.cases import LoadCases, LoadStep
from checker.tables.etabs.frames import Frames, Member

SMALL = 0.05  # of the largest force of its kind in the table
HEADERS = {"P": "kip", "M3": "kip-ft", "M2": "kip-ft", "V2": "kip", "V3": "kip"}  # each with a unit of its kind
STATION_HEADERS = ("Station", "Loc")
_NOISE = 1e-9  # the solver's; as a tension it would ask for a net section


class Forces(NamedTuple):
    """Those at one station of a member, in one step."""

    row: int
    step: LoadStep
    station: float
    values: dict[str, float]  # by header; P is positive in compression


class Demand(NamedTuple):
    """One item of the list."""

    row: int
    label: str  # what it is the forces of, for the item's name
    station: float | None
    values: dict[str, float]  # by the case's key
    doubt: str = ""  # why its forces are not known; the values are then only placeholders


class ForceTable:
    """The rows of the members that a list takes."""

    def __init__(self, frames: Frames) -> None:
        self.table, self.members, self.tables = frames.forces, frames.members, frames.tables
        self.cases = LoadCases(self.table)
        self.taken = frames.taken()

    def by_member(self, steps: list[LoadStep]) -> dict[Member, list[Forces]]:
        """The forces of these steps, in the table's order."""
        table = self.table
        rows = [row for row in self.cases.rows_of(steps) if self.members[row] in self.taken]
        columns = {header: table.numbers(header, rows) for header in HEADERS}
        columns["P"] = {row: -value for row, value in columns["P"].items()}
        stations = table.numbers(self.station_header(), rows)
        found: dict[Member, list[Forces]] = {}
        for row in rows:
            values = {header: column[row] if abs(column[row]) > _NOISE else 0.0 for header, column in columns.items()}
            found.setdefault(self.members[row], []).append(Forces(row, self.cases.steps[row], stations[row], values))
        return found

    def station_header(self) -> str:
        return next((header for header in STATION_HEADERS if self.table.has(header)), STATION_HEADERS[0])


def largest(candidates: list[Forces], header: str) -> float:
    return max((abs(each.values[header]) for each in candidates), default=0.0)
