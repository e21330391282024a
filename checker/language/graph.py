"""What depends on what: cycles, the order of evaluation, and the reach of amendments."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import reduce
from graphlib import CycleError, TopologicalSorter
from operator import or_

from checker.errors import refusal
from checker.language.model import HAS_ALTERNATIVES, Definition, RuleSet, Variant
from checker.language.tree import (
    Aggregate,
    BuiltIn,
    Call,
    Path,
    Read,
    Ref,
    Reported,
    Solve,
    TableLookup,
    Tree,
    Way,
    children,
    definition_used,
    trees_of,
    walk,
)

# These keep evaluation within Python's stack. A name takes some frames of it, and so does each of these around it.
MAX_CHAIN, MAX_FRAMES = 120, 700
_FRAMES: dict[type | str, int] = {Ref: 3, Call: 3, Aggregate: 7, Solve: 2, "first": 2, "applies": 2, "known": 2}
# Functions are not cached, so nested calls, loops and solves multiply. These are the usual steps of a loop and a solve.
MAX_WORK, _LOOP_WORK, _SOLVE_WORK = 2_000_000, 10, 15

Key = tuple[str, str]


def link(rules: RuleSet) -> None:
    """Sets what every variant reads, and every definition's rank, ancestry, amended_by, standards and used_by."""
    definitions = {
        (section.path, name): definition._replace(
            variants=tuple(_with_reads(variant, definition, rules) for variant in definition.variants)
        )
        for section in rules.sections.values()
        for name, definition in (*section.definitions.items(), *section.checks.items())
    }
    uses = {key: dict.fromkeys(_uses(definition)) for key, definition in definitions.items()}
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        chain = " -> ".join(name for _, name in cycle)
        culprit = next((key for key in cycle if definitions[key].variants[0].amendment), cycle[0])
        raise refusal(
            definitions[culprit].variants[0].place, f"these depend on each other: {chain}", "break the cycle"
        ) from None
    work: dict[Key, int] = {}
    frames: dict[Key, int] = {}
    for position, key in enumerate(order, 1):
        definition, used = definitions[key], [definitions[other] for other in uses[key]]
        rank = 1 + max((other.rank for other in used), default=0)
        work[key] = max((sum(_work(tree, work) for tree in trees_of(each)) for each in definition.variants), default=0)
        frames[key] = max((_frames(tree, frames) for each in definition.variants for tree in trees_of(each)), default=0)
        if rank > MAX_CHAIN or frames[key] > MAX_FRAMES or work[key] > MAX_WORK:
            raise refusal(definition.place, f"{definition.name} rests on too many nested steps", "simplify the rule")
        amendments = [*_amendments(definition, rules), *(each for other in used for each in other.amended_by)]
        standards = {definition.standard, *(each for other in used for each in other.standards)} - {""}
        own_bits = 1 << position | (HAS_ALTERNATIVES if definition.auditing.alternatives else 0)
        definitions[key] = definition._replace(
            rank=rank,
            ancestry=reduce(or_, (other.ancestry for other in used), own_bits),
            amended_by=tuple(dict.fromkeys(amendments)),
            standards=tuple(sorted(standards)),
        )
    used_by: dict[Key, set[str]] = {key: set() for key in order}
    for key in reversed(order):
        definition, section = definitions[key], rules.sections[key[0]]
        for other in uses[key]:
            used_by[other].update([definition.name] if definition.role == "check" else used_by[key])
        if definition.role == "check":
            bodies = (branch.body for variant in definition.variants for branch in variant.branches)
            parts = (part for body in bodies for part in walk(body))
            definition = definition._replace(compares_reported=any(isinstance(part, Reported) for part in parts))
        if definition.entry:
            definition = definition._replace(used_by=tuple(sorted(used_by[key])))
        (section.checks if definition.role == "check" else section.definitions)[definition.name] = definition


def _with_reads(variant: Variant, definition: Definition, rules: RuleSet) -> Variant:
    reads = _reads((*trees_of(variant), *definition.auditing.alternatives), (), rules)
    parts = [part for tree in trees_of(variant) for part in walk(tree) if isinstance(part, TableLookup | Aggregate)]
    tables = (
        part.table if isinstance(part, TableLookup) else rules.sections[part.loop.scope].rows_of for part in parts
    )
    return variant._replace(reads=tuple(dict.fromkeys(reads)), tables=tuple(dict.fromkeys(filter(None, tables))))


def _reads(trees: Iterable[Tree], loops: tuple[tuple[Way, str], ...], rules: RuleSet) -> Iterator[Read]:
    for tree in trees:
        inside = (*loops, (_way(tree.loop.path), tree.loop.key)) if isinstance(tree, Aggregate) else loops
        if reference := definition_used(tree):
            yield loops, _way(reference.path), reference.quantity
        elif isinstance(tree, Aggregate) and (where := rules.sections[tree.loop.scope].where):
            yield inside, (tree.loop.frame, ()), (tree.loop.scope, where)
        yield from _reads(children(tree), inside, rules)


def _way(path: Path) -> Way:
    return path.frame, path.steps


def _uses(definition: Definition) -> Iterator[Key]:
    for variant in definition.variants:
        yield from (quantity for _, _, quantity in variant.reads)
        for branch in variant.branches:
            for citation in branch.citations.values():
                if citation.follows:
                    yield citation.follows.quantity


def _work(tree: Tree, known: dict[Key, int]) -> int:
    inner = sum(_work(child, known) for child in children(tree))
    called = known[tree.function.quantity] if isinstance(tree, Call) else 0
    repeats = _LOOP_WORK if isinstance(tree, Aggregate) else _SOLVE_WORK if isinstance(tree, Solve) else 1
    return 1 + called + inner * repeats


def _frames(tree: Tree, known: dict[Key, int]) -> int:
    deepest = known[reference.quantity] if (reference := definition_used(tree)) else 0
    for child in children(tree):
        deepest = max(deepest, _frames(child, known))
    return deepest + _FRAMES.get(tree.name if isinstance(tree, BuiltIn) else type(tree), 0)


def _amendments(definition: Definition, rules: RuleSet) -> Iterator[tuple[str, tuple[str, ...]]]:
    tables = [table for variant in definition.variants for table in variant.tables]
    if rows_of := rules.sections[definition.scope].rows_of:
        tables.append(rows_of)
    for variant in definition.variants:
        if variant.amendment:
            yield variant.amendment, variant.editions
    for rows in (rows for table in tables for rows in rules.tables[table].variants):
        if rows.amendment:
            yield rows.amendment, rows.editions
