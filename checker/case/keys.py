"""The keys that a case may write in a section, and what to say about one that it may not."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from checker.errors import Place, Problem, quoted
from checker.language.model import Definition, RuleSet, Section
from checker.text.spelling import loose


def inner_sections(section: Section, rules: RuleSet) -> dict[str, Section]:
    """Those that a case may write."""
    inner = {key: rules.sections[path] for key, path in section.children.items()}
    return {key: child for key, child in inner.items() if not child.rows_of}


def shared_inputs(section: Section, rules: RuleSet) -> dict[str, list[Definition]]:
    """The inputs of inner sections that may be written once on this one."""
    shared: dict[str, list[Definition]] = {}
    for child in inner_sections(section, rules).values():
        for name in child.names("shared"):
            if name not in section.definitions and name not in section.children:
                shared.setdefault(name, []).append(child.definitions[name])
    return shared


def built_in_keys(section: Section, rules: RuleSet) -> tuple[str, ...]:
    if section.parent:
        return ("name", "note", "reported") if section.is_list else ("note", "reported")
    editions = (standard.key for standard in rules.standards.values())
    # A pack may have had keys of these names before every case did.
    recent = (key for key in ("document", "title_block") if key not in (*section.definitions, *section.children))
    return ("format", "name", "source", *recent, *editions, "rules", "waivers", "note", "reported")


def all_keys(section: Section, rules: RuleSet) -> list[str]:
    own = [*section.givable(), *inner_sections(section, rules), *shared_inputs(section, rules)]
    return [*own, *built_in_keys(section, rules)]


def where(section: Section) -> str:
    if not section.parent:
        return "at the top of the case"
    return f"in an item of {section.path}" if section.is_list else f"in {section.path}"


def unknown_key(key: str, place: Place, has_value: bool, section: Section, rules: RuleSet) -> Problem:
    if key in section.reportable():
        return Problem(place, f"{key} is worked out by the rules and cannot be given", "move it under reported:")
    if key in section.children:
        return Problem(place, f"the list {key} is made by the rules and cannot be given", "remove it")
    known = all_keys(section, rules)
    homes = [where(other) for other in _related(section, rules) if _has(other, key, rules)]
    # From the top of the case, no section is nearer than another.
    elsewhere = [f"move it: it belongs {' or '.join(homes[:1] if section.parent else homes)}"] if homes else []
    elsewhere += [
        f"it is worked out by the rules; state it under reported: {where(other)}"
        for other in _related(section, rules)
        if key in other.reportable()
    ]
    remedy = _slip_of_the_pen(key, has_value) or _remedy(key, known, elsewhere, section.givable().values())
    if not remedy.startswith(("did you", "move it", "it is")):
        others = [other for other in rules.sections.values() if not other.rows_of and _has(other, key, rules)]
        if others:
            remedy = f"move it: it belongs {' or '.join(map(where, others[:3]))}"
        elif not has_value and not _slip_of_the_pen(key, has_value):
            remedy += "; inside {...}, text that holds a comma needs quotes"
    return Problem(place, f"unknown key {quoted(key)} {where(section)}", remedy)


def unknown_reported(key: str, place: Place, has_value: bool, section: Section, rules: RuleSet) -> Problem:
    known = section.reportable()
    elsewhere = [
        f"move it under reported: {where(other)}" for other in _related(section, rules) if key in other.reportable()
    ]
    remedy = _slip_of_the_pen(key, has_value) or _remedy(key, known, elsewhere, known.values())
    return Problem(place, f"unknown key {quoted(key)} under reported: {where(section)}", remedy)


def _remedy(key: str, known: Iterable[str], elsewhere: list[str], definitions: Iterable[Definition]) -> str:
    from checker.case.suggestions import nearest_key

    titles = {definition.name: definition.title for definition in definitions}
    alike = [name for name in known if loose(name) == loose(key)]
    alike += [name for name, title in titles.items() if loose(title) == loose(key)]
    if alike and elsewhere:
        return f"did you mean {alike[0]}? If not, {elsewhere[0]}"
    if alike:
        return f"did you mean {alike[0]}?"
    return elsewhere[0] if elsewhere else nearest_key(key, known, titles)


def _slip_of_the_pen(key: str, has_value: bool) -> str:
    return "put a space after the colon" if ":" in key and not has_value else ""


def _has(section: Section, key: str, rules: RuleSet) -> bool:
    return key in section.givable() or key in inner_sections(section, rules) or key in built_in_keys(section, rules)


def _related(section: Section, rules: RuleSet) -> Iterator[Section]:
    """The sections that a misplaced key most likely belongs to, the nearest first."""
    if section.joins:
        yield rules.sections[section.joins]
    inner = list(inner_sections(section, rules).values())
    outer = section
    if section.parent:
        outer = rules.sections[section.parent]
        yield outer
    for child in inner:
        yield child
        inner += inner_sections(child, rules).values()
    while outer.parent:
        outer = rules.sections[outer.parent]
        yield outer
