"""What the linked tables hold and the verdict does not speak for, once every link of the case has been read."""

from typing import TYPE_CHECKING, NamedTuple

from checker.errors import Place

if TYPE_CHECKING:
    from checker.tables.model import Gap, Part, TableData


class TableGap(NamedTuple):
    """It is listed with the unchecked limit states."""

    rule: str
    at: tuple[str, ...]
    title: str
    place: Place
    reason: str


class TableGaps:
    """One export is often linked several times, so what one link leaves out another may read."""

    def __init__(self) -> None:
        self._gaps: list[tuple[tuple[str, ...], tuple[str, ...], Gap]] = []
        self._settled: dict[tuple[str, ...], set[Part]] = {}

    def add(self, table: "TableData", owner: tuple[str, ...], key: str) -> None:
        """Take in a table of the list `key`. Links share the work only inside one `owner`, such as a direction."""
        self._gaps += [(owner, owner or (key,), gap) for gap in table.gaps]
        self._settled.setdefault(owner, set()).update(table.settled)

    def remaining(self) -> tuple[TableGap, ...]:
        """The gaps that no link closes. Each part is named once."""
        found = []
        for owner, at, gap in self._gaps:
            from checker.tables.sheet import listing

            parts = [part for part in gap.parts if part not in self._settled[owner]]
            self._settled[owner].update(each for part in parts for each in (part, part._replace(file="")))
            if parts or not gap.parts:
                title = gap.title.replace("<parts>", listing((part.name for part in parts), 3))
                found.append(TableGap(gap.rule, at, title, gap.place, gap.reason))
        return tuple(dict.fromkeys(found))
