"""Every example written in the built-in rules."""

import os
from collections import defaultdict

import pytest

from checker.language.cache import load_rules
from checker.language.files import with_examples
from checker.language.locations import RULE_SUFFIXES, RULES, files_under
from checker.verdict.examples import examples_in
from checker.verdict.outcomes import outcome
from checker.verdict.verify import expectations, prepare, run_example

RULE_SET = load_rules()
EXAMPLES = [each for file in files_under(RULES, RULE_SUFFIXES) for each in examples_in(with_examples(file), RULE_SET)]


def label(example):
    return f"{os.path.relpath(example.fields.place.file, RULES)}:{example.fields.place.line}"


@pytest.mark.parametrize("example", EXAMPLES, ids=label)
def test_example(example):
    assert [str(problem) for problem in run_example(example, RULE_SET)] == []


def test_every_check_has_an_example_that_passes_and_one_that_fails():
    shown = defaultdict(set)
    for example in EXAMPLES:
        for edition in example.editions:
            for _, _, (node, name) in expectations(prepare(example, edition, RULE_SET), RULE_SET):
                shown[name].add(outcome(node, name).status)
    checks = {check.name: check for section in RULE_SET.sections.values() for check in section.checks.values()}
    lacking = {
        rule: wanted - shown[rule]
        for rule, check in checks.items()
        if not (wanted := {"pass", "warn" if check.advisory else "fail"}) <= shown[rule]
    }
    assert lacking == {}
