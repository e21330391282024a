"""The calculation has the standard's symbols and words where the rules have their own."""

import re
from pathlib import Path

import pytest

from checker.cli import main
from checker.language.cache import load_rules
from tests.report.test_html import Page

CASES = Path(__file__).resolve().parents[2] / "cases"
SEISMIC = "edition: asce7-16\nrisk_category: {}\nseismic: {{{}}}\n"
FRAME = """\
edition: asce7-16
risk_category: II
height: 26 ft
levels: [{name: Roof, elevation: 26 ft, weight: 500 kip}, {name: 2, elevation: 13 ft, weight: 600 kip}]
seismic:
  {SDS: 1.0, SD1: 0.6, S1: 0.5, TL: 8 s, has_soft_story: true,
   directions: [{name: X, system: steel-special-moment-frame, reported: {TIR: 1.3},
     levels: [{name: Roof, max_drift: 0.39 in, avg_drift: 0.3 in}, {name: 2, max_drift: 0.3 in, avg_drift: 0.3 in}]}]}
"""
THIRD_LEVEL = "levels: [{name: 3, elevation: 26 ft, weight: 600 kip}, "
COLUMN = """\
edition: IBC 2018
concrete_columns:
  - {name: C, b: 18 in, h: 18 in, fc: 4 ksi, fy: 60 ksi, bar_size: 9, bars_along_b: 3, bars_along_h: 3, tie_size: 3,
     cover: 1.5 in, Pu: 400 kip, Mu: 100 kip-ft, Mu_across: 50 kip-ft}
"""
GRADES = """\
format: 1
topic: rail
sections: {rail: {title: Rail}}
scope: rail
tables:
  rank: {title: Order, by: [{name: grade}], values: {low: 1, high: 2}}
  load: {title: Load, by: [{name: grade}], values: {low: 20, high: 50}}
inputs:
  grade: {title: Grade, choices: [low, high]}
  needed: {title: Grade that is needed, choices: [low, high]}
checks:
  rail.rank: {title: By rank, cite: Rule 1, require: rank(grade) >= rank(needed)}
  rail.load: {title: By load, cite: Rule 2, require: load(grade) >= load(needed)}
"""


@pytest.fixture
def run(tmp_path, capsys):
    def run(case, path=""):
        """The words of the report, or of the explanation of one path."""
        if isinstance(case, str):
            (tmp_path / "case.yaml").write_text(case, encoding="utf-8")
            case = tmp_path / "case.yaml"
        if path:
            capsys.readouterr()
            main(["explain", str(case), path])
            return " ".join(capsys.readouterr().out.split())
        main([str(case), "--format", "html", "-o", str(tmp_path / "report.html")])
        return Page((tmp_path / "report.html").read_text(encoding="utf-8")).words

    return run


def test_categories_are_compared_by_their_letters(run):
    case = SEISMIC.format("II", "SDS: 0.6, SD1: 0.15, S1: 0.1, SDC: B")
    assert "SDC≥SDCshortB≥D" in run(case)
    assert 'SDC >= SDC_short "B" >= "D" fail' in run(case, "seismic/seismic.category")


def test_a_finding_has_the_letters_for_its_demand_and_limit(run):
    case = SEISMIC.format("IV", "SDS: 1.3, SD1: 0.8, S1: 0.8, SDC: E")
    assert "FE1.20" in run(case)
    assert "required F, provided E" in run(case, "seismic/seismic.category")


def test_only_a_table_that_counts_off_the_choices_is_left_out(run, tmp_path):
    (tmp_path / "pack").mkdir()
    (tmp_path / "pack/grades.yaml").write_text(GRADES, encoding="utf-8")
    case = "rules: pack\nrail: {grade: low, needed: high}\n"
    assert 'grade >= needed "low" >= "high"' in run(case, "rail/rail.rank")
    assert "20 >= 50" in run(case, "rail/rail.load")


def test_a_tilted_axis_is_worked_in_symbols_whose_values_are_given(run):
    words = run(COLUMN)
    assert "ytop−x·sinθ−y·cosθ" in words
    assert "with sinθ=0.5098, cosθ=0.8603, ytop=12.33in" in words
    assert not re.search("sine|sense|x×0", words)
    explained = run(COLUMN, "concrete_columns/C/phiMn_across")
    assert "with sin_theta = 1, cos_theta = 0, y_top = 9 in" in explained
    assert not re.search(r"\de-\d", explained)


def test_values_that_print_alike_are_stated_once(run):
    forces = re.findall(r"Fsi\([\d.]+in,[\d.]+in\)=[−\d.]+kip", run(COLUMN))
    assert forces
    assert len(forces) == len(set(forces))


def test_an_irregularity_is_a_yes_or_a_no_with_its_reason(run):
    assert "The structure has a soft story [ASCE 7-16 Table 12.3-2] since a soft story is declared yes" in run(
        FRAME, "seismic/soft"
    )
    assert "since TIR > 1.2 (1.3 > 1.2) yes" in run(FRAME, "seismic/X/twists")
    words = run(FRAME.replace("has_soft_story: true", "has_soft_story: false"))
    assert "Δmax/Δavg=0.39in0.3in=1.3" in words
    assert not re.search("has soft|torsion ratio|edge drift", words)


def test_a_check_that_only_asks_for_a_no_has_no_formula(run):
    case = FRAME.replace("has_soft_story: true", "has_soft_story: false").replace("0.39 in", "0.3 in")
    case = case.replace("26 ft", "39 ft").replace("levels: [{name: Roof, e", THIRD_LEVEL + "{name: Roof, e")
    case = case.replace(
        "levels: [{name: Roof, m", "levels: [{name: 3, max_drift: 0.3 in, avg_drift: 0.3 in}, {name: Roof, m"
    )
    words = run(case)
    assert "The structure has an irregularity of torsion, stiffness, mass or vertical geometryNo" in words
    assert "needs dynamic analysis" not in words


def test_a_test_that_is_not_met_is_written_the_way_that_holds(run):
    assert "A drift must be designed forNo since hc<0.2·hb" in run(CASES / "albany-pavilion.yaml")


def test_a_takedown_has_the_standards_symbols(run):
    words = run(CASES / "connecticut-avenue.yaml")
    assert "(L/Lo)floors=(L/Lo)area=0.3361 at least (L/Lo)min=0.4" in words
    assert "ΣAI=" in words


def test_a_cause_and_a_quotient_are_written_in_symbols(run):
    words = run(CASES / "hunter.yaml")
    assert "the limit Tmax (ASCE 7-05 Table 12.8-1) was used" in words
    assert "T_max" not in words
    assert "w/wabove=1376.6kip498.1kip=2.764" in words


def test_the_interaction_equation_is_the_check(run):
    assert "PrPc+89·MrxMcx≤1" in run(CASES / "office.yaml")


def test_no_title_of_a_column_holds_a_key():
    section = load_rules().sections["concrete_columns"]
    titles = [
        each.title for each in (*section.definitions.values(), *section.checks.values()) if each.role != "internal"
    ]
    assert [title for title in titles if "_" in title] == []


def test_an_options_title_can_follow_since():
    sections = load_rules().sections.values()
    titles = {each.title for section in sections for each in section.definitions.values() if each.type == "option"}
    assert [each for each in titles if re.match("Assign|Declare|Leave|Raise|Reduce|Take|Use", each)] == []
