import pytest

from checker.engine.result import Assumption, ValueResult
from checker.report import text
from checker.report.lines import unstyled
from tests.report.samples import BROKEN, CONTROLS, HOSTILE, audit, check, of_every_kind, result, run_of


def report(*results, encoding="utf-8", **fields):
    return unstyled(text.lines(run_of(*results, **fields)), encoding=encoding)


def test_what_is_urgent_comes_first():
    page = report(of_every_kind())
    order = [
        "FAIL  tower.yaml",
        "Vibration",
        "steel.h1",
        "beams/B9",
        "seismic/Ie",
        "seismic/NS/Cu",
        "wind.drift",
        "agreed B9",
    ]
    order += ["matches nothing", "needs span, I", "closest to the limit", "Cb = 1.0"]
    assert sorted(order, key=page.index) == order


def test_a_failure_has_its_numbers_clause_and_line():
    page = report(result([check(governs="Span over 360")]))
    for fact in ("demand 1.349 in, limit 1.272 in, ratio 1.06", "Span over 360", "IBC Table 1604.3", "tower.yaml:71"):
        assert fact in page


def test_a_minimum_reads_as_required_and_provided():
    stacks = check(demand=150.0, limit=100.0, unit="psf", ratio=1.5, at_least=True)
    assert "required 150 psf, provided 100 psf, ratio 1.50" in report(result([stacks]))


def test_carried_numbers_fold_under_their_root():
    page = report(of_every_kind())
    under_the_root = page[page.index("seismic/Ie") : page.index("seismic/NS/Cu")]
    assert "likely cause: the row for risk category II" in under_the_root
    assert "carried to Fx at 9 levels" in under_the_root
    assert "seismic/NS/3/Fx" not in page


def test_a_long_audit_keeps_every_root_cause_with_its_line():
    audits = [audit(f"K{n}", ("wind",), "mismatch", cause_or_search=f"slip {n}.") for n in range(20)]
    audits += [audit("Fx", ("wind", "NS", level), "mismatch") for level in "ABC"]
    page = report(result(audits=audits))
    assert all(f"slip {n}." in page for n in range(20))
    assert (page.count("tower.yaml:22"), page.count("§11.5")) == (21, 21)
    assert "also wrong at B, C" in page
    assert page.endswith("\nFAIL  Reported numbers: 23 wrong\n")


def test_a_report_that_is_too_long_keeps_what_matters_most_and_counts_the_rest():
    audits = [audit(f"K{n}", ("wind",), "mismatch", effect="unconservative") for n in range(90)]
    design_value = ValueResult("K70", ("wind",), 1.0, "", "Pressure", "§6", "computed")
    page = report(result([check()], audits)._replace(design_values=(design_value,)))
    assert len(page.splitlines()) <= 80
    assert page.index("deflection.live") < page.index("wind/K70") < page.index("wind/K0 ")
    assert f"and {90 - page.count('wind/K')} more (-v shows all)" in page


def test_a_pass_is_never_cut_short_and_says_first_that_numbers_are_wrong():
    audits = [audit(f"K{n}", ("wind",), "mismatch", effect="conservative") for n in range(90)]
    page = report(result(audits=audits, verdict="pass"))
    assert page.startswith("PASS  tower.yaml  with 90 wrong but conservative numbers\n")
    assert page.count("wind/K") == 90


def test_many_failures_of_one_rule_do_not_bury_another():
    checks = [*(check(f"B{n}", ratio=2 + n / 100) for n in range(500)), check("C1", rule="steel.h1")]
    page = report(result(checks))
    assert len(page.splitlines()) < 25
    assert all(fact in page for fact in ("beams/B499", "497 more, ratio up to 6.96", "beams/C1"))
    assert report(result(checks, verbose=True)).count("IBC Table 1604.3") == 501


def test_what_could_not_be_checked_is_grouped_by_cause():
    page = report(result([check(f"B{n}", "incomplete", None, missing=("I",)) for n in range(40)]))
    assert "? needs I  (Moment of inertia)\n    deflection.live at 40 beams  tower.yaml:71\n" in page


def test_a_pass_above_one_says_why():
    assert "1.01  deflection.live  beams/B1 (within rounding)" in report(result([check(status="pass", ratio=1.008)]))


def test_passes_are_summarised_by_the_worst():
    assert ["0.75", "deflection.live", "beams/B3"] in map(str.split, report(of_every_kind()).splitlines())


def test_verbose_shows_everything():
    page = report(of_every_kind(verbose=True))
    for fact in ("beams/B2", "seismic/NS/3/Fx", "seismic/SDC", "no live load", "V = 250.5 kip", "it is the least"):
        assert fact in page


@pytest.mark.parametrize("encoding", ["utf-8", "ascii", "cp437"])
def test_fits_80_columns_on_any_console(encoding):
    page = report(of_every_kind("a long name § " * 9, verbose=True), encoding=encoding)
    assert max(map(len, page.encode(encoding).decode(encoding).splitlines())) <= 80


@pytest.mark.parametrize("name", HOSTILE)
def test_names_stay_text(name):
    assert f"beams/{name}" in report(of_every_kind(name))


def test_control_characters_never_reach_the_terminal():
    assert all(row.isprintable() for row in report(of_every_kind(CONTROLS)).split("\n"))


def test_a_stated_value_in_other_units_is_converted_beside_the_computed_one():
    shear = audit("V", ("seismic",), "mismatch", reported=100.0, printed="100 kips", computed=200.0, unit="kip")
    assert "reported 100 kips, computed 200 kip" in report(result(audits=[shear]))
    assert "reported 100 kips (444.8 kN), computed 889.6 kN" in report(result(audits=[shear]), units="si")


def test_says_when_nothing_or_only_a_selection_was_checked():
    page = report(result(verdict="incomplete"), select=("wind",), ignore=("wind.drift",))
    assert "Nothing was checked" in page
    assert "only wind; without wind.drift" in page


def test_several_cases_end_with_totals():
    page = report(result([check()]), result(verdict="pass", file="ok.yaml"), rejected=[BROKEN])
    assert page.endswith("3 cases: 1 with bad input, 1 fail, 1 pass\n  BAD INPUT  bad.yaml\n  FAIL       tower.yaml\n")


def test_a_waived_check_says_what_it_lacked():
    page = report(result([check("B1", "waived", None, missing=("I",), reason="by others")]))
    assert "not checked: needs I" in page


def test_defaults_follow_the_units_of_the_report():
    assumed = (Assumption("Tr", "steel_members", "Tension", "10 kip", "none is given", 1),)
    assert "Tr = 44.48 kN" in report(result([check()])._replace(assumptions=assumed), units="si")
