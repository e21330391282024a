"""Which examples reach each condition, formula and table cell, found by running them once with probes."""

import sys
from collections import defaultdict
from unittest.mock import patch

from checker.language.compiled import NAMESPACE
from checker.language.emit import compile_variant
from checker.language.tree import BuiltIn, Constant, Logic
from checker.verdict.verify import failures
from tests.mutation.formulas import definitions_of, with_definitions
from tests.mutation.tables import with_variants


def trials_by_probe(trials, rules, wanted):
    reached, found = set(), defaultdict(list)

    def note(probe):
        reached.add(probe)
        return True

    named = {probe[:2] for probe in wanted}
    probed = with_definitions(rules, (_probed(each) for each in definitions_of(rules) if each[1::-1] in named))
    for table in rules.tables.values():
        if not table.file:
            variants = [
                variant._replace(cells=_watched(variant.cells, (table.name, index), (), note))
                for index, variant in enumerate(table.variants)
            ]
            probed = with_variants(probed, table, variants)
    with patch.dict(NAMESPACE, reached=note):
        for index, trial in enumerate(trials):
            reached.clear()
            # A copy has a plan of its own, so nothing is remembered from the example before.
            if problem := next(failures(trial, probed._replace()), None):
                print(f"Left out, since it fails with no change made: {problem}", file=sys.stderr)
                continue
            for probe in reached & wanted:
                found[probe].append(index)
    return found


def _probed(definition):
    variants = []
    for index, variant in enumerate(definition.variants):
        branches = []
        for position, branch in enumerate(variant.branches):
            before, after = (
                BuiltIn("reached", (Constant((definition.scope, definition.name, index, position, part)),))
                for part in ("when", "body")
            )
            when = after if branch.when is None else Logic("and", (before, branch.when, after))
            branches.append(branch._replace(when=when))
        variants.append(variant._replace(code=compile_variant(definition, variant._replace(branches=tuple(branches)))))
    return definition._replace(variants=tuple(variants))


def _watched(cells, variant, path, note):
    if isinstance(cells, dict):
        return {key: _watched(inner, variant, (*path, key), note) for key, inner in cells.items()}
    if isinstance(cells, list):
        return [_watched(inner, variant, (*path, key), note) for key, inner in enumerate(cells)]
    row = _Row(cells)
    row.variant, row.path, row.note = variant, path, note
    return row


class _Row(tuple):
    def __getitem__(self, column):
        self.note(self.variant)
        self.note((*self.variant, (*self.path, column)))
        return super().__getitem__(column)

    def __iter__(self):
        return (self[column] for column in range(len(self)))
