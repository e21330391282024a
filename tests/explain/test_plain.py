"""A working leaves out the rules' plumbing, for a firm's pack as for the built-in rules, and stays true."""

import pytest

from checker.cli import main
from checker.engine.evaluation import Evaluation, all_nodes
from checker.engine.plan import plan_for
from checker.errors import InputError
from checker.explain.plain import PlainDerivation
from checker.explain.substitution import evaluate, is_closed
from checker.language.cache import load_rules
from checker.language.compiler import compile_rules
from checker.language.tree import Number, walk
from checker.report.explanation import explanation
from checker.units import UNITS
from tests.properties.corpus import bound, examples

RAILS = """\
format: 1
topic: rail
sections: {rails: {title: Rails, list: true}}
scope: rails
inputs:
  length: {title: Length, unit: ft}
  length_cap: {title: Longest length that counts, unit: ft}
  extra: {title: Added load, unit: lb, default: 0 lb, because: there is none}
quantities:
  cap: {title: Cap, unit: ft, cite: none, cases: [{when: has_cap, formula: length_cap}, {not_applicable: no cap}]}
  length_used: {title: Length that counts, unit: ft, cite: none, formula: length, at_most: [cap]}
  line_load: {title: Line load, unit: lb, cite: Rule 1, formula: 50 plf * length_used}
  post_load: {title: Load on a post, unit: lb, cite: Rule 2, formula: line_load / 2 + extra}
  place: {title: Worst place, unit: ft, cite: none, formula: length / 2}
  sag_at: {title: Sag, args: {where: ft}, unit: ft, cite: none, formula: where**2 / length}
  sag: {title: Sag at the quarters, unit: ft, cite: Rule 4, formula: sag_at(4 ft) + sag_at(12 ft)}
  period: {title: Period, unit: s, cite: Rule 3, formula: 0.1 * (length_used / 1 ft)**0.5 * 1 s}
"""
QUESTIONS = """\
# Not from the standard: what the case says.
format: 1
scope: rails
quantities: {has_cap: {title: There is a cap, type: boolean, cite: none, formula: given(length_cap)}}
"""
NOTATION = """\
format: 1
scope: rails
notation: {symbols: {length: L, post_load: P, sag_at: y(where=x)}, folded: [line_load], stated: [place]}
"""
CASE = "rules: pack\nrails: [{name: A, length: 16 ft}, {name: B, length: 16 ft, length_cap: 9 ft, extra: 5 lb}]\n"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rails")
    (folder / "pack").mkdir()
    for name, text in (
        ("pack/rails", RAILS),
        ("pack/questions", QUESTIONS),
        ("pack/notation", NOTATION),
        ("case", CASE),
    ):
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return folder


@pytest.fixture
def explain(folder, capsys):
    def explain(*arguments):
        assert main(["explain", str(folder / "case.yaml"), *arguments]) == 0
        return " ".join(capsys.readouterr().out.split())

    return explain


def test_what_only_hands_a_value_on_is_folded_away(explain):
    text = explain("rails/A/post_load")
    assert "P = 50 plf * L / 2 = 50 plf * 16 ft / 2 = 400 lb" in text
    assert "length = L = 16 ft" in text
    assert not any(name in text for name in ("length_used", "has_cap", "line_load", "extra"))


def test_a_bound_that_governs_keeps_its_step(explain):
    text = explain("rails/B/post_load")
    assert "so length_used = 9 ft" in text
    assert "P = 50 plf * length_used / 2 + extra = 50 plf * 9 ft / 2 + 5 lb = 230 lb" in text


def test_a_stated_value_has_no_working(explain):
    assert explain("rails/A/place").endswith("Worst place place = 8 ft")


def test_a_functions_argument_has_its_symbol(explain):
    assert "y(12 ft) = x**2 / L = (12 ft)**2 / (16 ft) = 9 ft" in explain("rails/A/sag")


def test_verbose_shows_the_rule_as_it_is_written(explain):
    text = explain("rails/A/post_load", "-v")
    assert all(each in text for each in ("post_load = line_load / 2 + extra", "length_used = length", "has_cap = "))


def test_a_unit_alone_is_left_out_only_where_bare_numbers_give_the_result(explain):
    assert "with L in ft period = 0.1 * L**0.5 = 0.1 * 16**0.5 = 0.4 s" in explain("rails/A/period")
    assert "0.1 * (4.877 m / (1 ft))**0.5 * 1 s = 0.4 s" in explain("rails/A/period", "--units", "si")


@pytest.mark.parametrize(
    ("notation", "said"),
    [
        ("{folded: [lenght]}", "did you mean length"),
        ("{symbols: {length: 2L}}", "is no symbol"),
        ("{symbols: {length: L(x)}}", "has no argument 'x'"),
    ],
)
def test_a_faulty_notation_is_refused_with_its_line(tmp_path, notation, said):
    (tmp_path / "rule.yaml").write_text(
        f"format: 1\ninputs: {{length: {{title: L, unit: ft}}}}\nnotation: {notation}\n"
    )
    with pytest.raises(InputError, match=f"rule.yaml:3.*{said}"):
        compile_rules([str(tmp_path)])


def test_a_symbol_gives_way_to_a_packs_name_and_never_marks_a_packs_quantity(tmp_path):
    rule = "format: 1\nscope: footings\ninputs: {c_L: {title: Cover, unit: in}, axis_2: {title: Grid, unit: ft}}\n"
    (tmp_path / "rule.yaml").write_text(rule)
    definitions = load_rules([str(tmp_path)]).sections["footings"].definitions
    assert [definitions[name].symbol for name in ("axis_1", "axis_2", "axis_2_built_in")] == ["", "", "c_B"]


def test_every_substitution_in_the_rules_examples_gives_its_result():
    rules, compared, wrong = load_rules(), 0, []
    for sample in examples()[::7]:
        try:
            case = bound(sample.data)
        except InputError:
            continue
        evaluation = Evaluation(plan_for(rules, case.editions))
        derivation, file = PlainDerivation(evaluation), sample.label.partition(":")[0]
        for node in all_nodes(evaluation.node(case.building), with_rows=False):
            section = rules.sections[node.item.scope]
            for name, each in (*section.definitions.items(), *section.checks.items()):
                if each.role not in ("quantity", "check") or not each.place.file.endswith(file):
                    continue
                if steps := derivation.steps(node, name):
                    assert explanation(steps, None, None, "us")
                for step in steps:
                    result = step.value if step.unbounded is None else step.unbounded
                    if step.working and is_closed(step.working.substitution) and isinstance(result, float):
                        again = evaluate(step.working.substitution, (node,), {})
                        unit = 1 if step.units_taken else UNITS[step.unit].factor
                        # Where the terms cancel, it is their own size that the rounding is a part of.
                        parts = (each for each in walk(step.working.substitution) if isinstance(each, Number))
                        size = abs(result) if abs(result) > 1e-6 else max(abs(each.value) for each in parts) / unit
                        if again / unit != result and not abs(again / unit - result) <= 1e-3 * size:
                            wrong.append((sample.label, step.name, again / unit, result))
                        compared += 1
    assert wrong == []
    assert compared > 500
