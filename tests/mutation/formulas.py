"""Mutants of formulas, conditions and bounds. What is written once is one mutant, in all its editions and scopes."""

from collections import defaultdict
from functools import cache, partial
from typing import NamedTuple

from checker.errors import InputError
from checker.language.dimensions import BOOLEAN, Dimensions, declared_type, type_named
from checker.language.emit import compile_variant
from checker.language.fields import Fields, Problems
from checker.language.indices import read_indices
from checker.language.locations import RULE_SUFFIXES, RULES, files_under
from checker.language.model import Definition
from checker.language.repetition import written_out
from checker.text.yaml_reader import read_yaml
from tests.mutation.changes import BOUND, BOUNDARY, OPERATOR, changes_of, replaced
from tests.mutation.equivalence import branches_meet
from tests.mutation.model import Mutant


class Use(NamedTuple):
    """Where a written expression was compiled to."""

    definition: Definition
    variant: int
    branch: int
    part: str  # when or body; at_most or at_least for a bound, which `branch` then counts

    @property
    def probe(self):
        return self.definition.scope, self.definition.name, self.variant, self.branch, self.part

    @property
    def tree(self):
        variant = self.definition.variants[self.variant]
        if self.part in ("when", "body"):
            return getattr(variant.branches[self.branch], self.part)
        return getattr(variant, self.part)[self.branch]


def definitions_of(rules):
    """All but the coordinates of plots, which no example can name."""
    for section in rules.sections.values():
        conditions = {section.where, *(refusal.condition for refusal in section.refusals)}
        for definition in (*section.definitions.values(), *section.checks.values()):
            if definition.role != "internal" or definition.name in conditions:
                yield definition


def formula_mutants(rules, is_wanted):
    uses = defaultdict(list)
    for definition in definitions_of(rules):
        for index, variant in enumerate(definition.variants):
            if is_wanted(variant.place.file):
                for place, branch, part in _written(definition, variant):
                    use = Use(definition, index, branch, part)
                    # Copies over an index share their place, and are one mutant where they have the same form.
                    form = tuple(each.kind for each in changes_of(use.tree, rules))
                    uses[place, part, form].append(use)
    for (place, part, _), shared in uses.items():
        definition = shared[0].definition
        name = "(condition)" if definition.role == "internal" else definition.name
        if part in ("at_most", "at_least"):
            probes = [
                use._replace(branch=branch, part="body").probe
                for use in shared
                for branch in range(len(use.definition.variants[use.variant].branches))
            ]
            text = f"{shared[0].tree.written} dropped from {part}"
            yield Mutant(BOUND, place, name, text, probes, partial(_mutated, rules, shared, [None] * len(shared)))
            continue
        for changes in zip(*(changes_of(use.tree, rules) for use in shared), strict=True):
            kind, trees = changes[0].kind, [replaced(use.tree, each) for use, each in zip(shared, changes, strict=True)]
            probes = [use.probe for use in shared]
            mutant = Mutant(kind, place, name, changes[0].text, probes, partial(_mutated, rules, shared, trees))
            if kind == OPERATOR:
                mutant = mutant._replace(is_refused=partial(_has_wrong_dimension, rules, shared[0], trees[0], place))
            elif kind == BOUNDARY:
                mutant = mutant._replace(is_equivalent=partial(_is_equivalent, shared, changes))
            yield mutant


def with_definitions(rules, definitions):
    """A copy that shares all the rest."""
    sections = dict(rules.sections)
    for definition in definitions:
        section, group = sections[definition.scope], "checks" if definition.role == "check" else "definitions"
        sections[definition.scope] = section._replace(
            **{group: {**getattr(section, group), definition.name: definition}}, recipes=None
        )
    return rules._replace(sections=sections)


def _mutated(rules, uses, trees):
    changed = {}
    for use, tree in zip(uses, trees, strict=True):
        key = use.definition.scope, use.definition.name
        definition = changed.get(key, use.definition)
        variant = definition.variants[use.variant]
        if tree is None:
            variant = variant._replace(**{use.part: _spliced(getattr(variant, use.part), use.branch)})
        else:
            branch = variant.branches[use.branch]._replace(**{use.part: tree})
            variant = variant._replace(branches=_spliced(variant.branches, use.branch, branch))
        variant = variant._replace(code=compile_variant(definition, variant))
        changed[key] = definition._replace(variants=_spliced(definition.variants, use.variant, variant))
    return with_definitions(rules, changed.values())


def _spliced(items, index, *new):
    return (*items[:index], *new, *items[index + 1 :])


def _has_wrong_dimension(rules, use, tree, place):
    """`fc * 1 psi` has the value of `fc / 1 psi`, but such a rule would not compile."""
    definition = use.definition
    wanted = BOOLEAN if use.part == "when" or definition.role == "check" else declared_type(definition)
    try:
        Dimensions(rules, place, {name: type_named(kind) for name, kind in definition.args}).expect(tree, wanted)
    except InputError:
        return True
    return False


def _is_equivalent(uses, changes):
    return all(branches_meet(use, change.old) for use, change in zip(uses, changes, strict=True))


def _written(definition, variant):
    """The place of each part of a variant, which the compiled rules do not keep."""
    if definition.role in ("input", "internal") and not variant.amendment:
        yield variant.place, 0, "body"
        return
    layers = _layers(variant.place.file)[definition.name, variant.place]
    bodies = ("formula", "require", "least_of", "greatest_of")
    others = ("not_applicable", "incomplete", "needs", "cases")
    holder = next(layer for layer in layers if any(key in layer for key in (*bodies, *others)))
    cases = [case for layer in reversed(layers) for case in layer.listed("except")]
    cases += holder.listed("cases") or [holder]
    for index, (case, _) in enumerate(zip(cases, variant.branches, strict=True)):
        if "when" in case:
            yield case["when"].place, index, "when"
        yield from ((case[key].place, index, "body") for key in bodies if key in case)
    for key in ("at_most", "at_least"):
        names = next((layer for layer in layers if key in layer), holder).scalars(key)
        yield from ((name.place, index, key) for index, name in enumerate(names))


@cache
def _layers(path):
    file, found = Fields(written_out(read_yaml(path), _built_in_indices())), {}
    for group in ("quantities", "checks", "amend"):
        for name, fields in file.named(group):
            found[name, fields.place] = [fields]
            found |= {(name, own.place): [own, fields] for _, own in fields.named("editions")}
    return found


@cache
def _built_in_indices():
    return read_indices(map(read_yaml, files_under(RULES, RULE_SUFFIXES)), Problems())
