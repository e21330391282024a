"""Finding what a name in an expression stands for."""

import os
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from checker.errors import Place, refusal, suggest
from checker.language.locations import RULES
from checker.language.model import BUILDING, Section
from checker.language.tree import ABOVE, BELOW, JOINED, NEIGHBOURS, OWN_ITEM, PARENT, Path

RESERVED = frozenset(
    ("parent", "joined", "this", "reported", "name", "note", "pi", "true", "false", BUILDING, *NEIGHBOURS)
)

Stop = tuple[Path, Section]


class Found(NamedTuple):
    path: Path  # to the item that holds it
    holder: Section
    name: str
    reported: bool = False


class Names:
    """The names that can be seen from inside some loops. `frames[0]` is the scope that owns the formula."""

    def __init__(self, sections: dict[str, Section], frames: tuple[str, ...], place: Place) -> None:
        self.sections = sections
        self.frames = frames
        self.place = place

    def inside(self, scope: str) -> "Names":
        """The names seen from inside one more loop, over the list `scope`."""
        return Names(self.sections, (*self.frames, scope), self.place)

    @property
    def innermost(self) -> Stop:
        return Path(len(self.frames) - 1), self.sections[self.frames[-1]]

    def is_ordered(self, section: Section) -> bool:
        return bool((self.sections[section.joins] if section.joins else section).order_by)

    def visible(self, name: str) -> Found | None:
        """What a name with no dots stands for here; None if nothing."""
        return self._search(self._all_stops, name)

    def find(self, words: list[str]) -> Found:
        """What a dotted name, split into `words`, stands for. Raises InputError if nothing."""
        stops, here, reported = self._all_stops, self.innermost, False
        for word in words[:-1]:
            if word == "reported":
                reported = True
                continue
            here = self._step(word, here, stops)
            outward = word in ("this", "parent")
            stops = list(self._outward(here) if outward else self._own(here))
        last = words[-1]
        if last == "name":
            return Found(*here, last)
        found = self._search(stops, last)
        if found is None:
            known = [name for _, section in stops for name in (*section.definitions, *section.children)]
            raise refusal(self.place, f"unknown name '{'.'.join(words)}'", self._hint(last, known))
        return found._replace(reported=True) if reported else found

    def _hint(self, name: str, known: list[str]) -> str:
        homes = [path for path, section in self.sections.items() if name in section.definitions]
        return f"it exists only in {', '.join(homes)}" if homes else suggest(name, known, listed=6)

    def _step(self, word: str, here: Stop, stops: list[Stop]) -> Stop:
        path, section = here
        if word == "this":
            return OWN_ITEM, self.sections[self.frames[0]]
        if word == BUILDING:
            return list(self._outward((OWN_ITEM, self.sections[self.frames[0]])))[-1]
        if word == "parent" and section.parent:
            return path.then(PARENT), self.sections[section.parent]
        if word == "joined" and section.joins:
            return path.then(JOINED), self.sections[section.joins]
        if word in ("above", "below") and self.is_ordered(section):
            return path.then(ABOVE if word == "above" else BELOW), section
        found = self._search(stops, word)
        if found is None or found.name not in found.holder.children:
            raise refusal(self.place, f"'{word}' is not a section seen from {section.path}", "check the dotted name")
        inner = self.sections[found.holder.children[found.name]]
        if inner.is_list:
            raise refusal(self.place, f"'{word}' is a list", f"use sum({word}, ...), max({word}, ...) or the like")
        return found.path.then(found.name), inner

    def _own(self, stop: Stop) -> Iterator[Stop]:
        yield stop
        path, section = stop
        if section.joins:
            yield path.then(JOINED), self.sections[section.joins]

    def _outward(self, stop: Stop) -> Iterator[Stop]:
        yield from self._own(stop)
        path, section = stop
        if section.parent:
            yield from self._outward((path.then(PARENT), self.sections[section.parent]))

    @cached_property
    def _all_stops(self) -> list[Stop]:
        items: list[Stop] = [(Path(frame), self.sections[scope]) for frame, scope in enumerate(self.frames)]
        loops = items[:0:-1]
        return [
            *(stop for item in loops for stop in self._own(item)),
            *self._outward(items[0]),
            *(stop for item in loops for stop in self._outward(item)),
        ]

    def _search(self, stops: list[Stop], name: str) -> Found | None:
        """The nearest. A built-in rule never sees a pack's name; a pack sees a newer built-in one as a last resort."""
        is_built_in, last_resort = self.place.file.startswith(RULES + os.sep), None
        for path, section in stops:
            owners, key = section.owners, name
            if owners and is_built_in:
                key = owners.renamed.get(name, name)
                if key in owners.of_packs:
                    continue
            if key in section.definitions or key in section.children:
                if is_built_in or not (owners and key in owners.recent):
                    return Found(path, section, key)
                last_resort = last_resort or Found(path, section, key)
        return last_resort
