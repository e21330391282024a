"""Root causes, carried numbers and likely causes, on a chain whose right values are worked in the comments."""

import pytest

from checker.audit import causes
from checker.verdict.run import run_case

CHAIN = """
standard: code
editions: code-1..code-3
inputs:
  group: {title: Group, choices: [low, mid, high]}
  base: {title: Base}
  weight: {title: Weight, unit: kip}
  height: {title: Height, unit: ft}
tables:
  importance: {title: Importance, by: [{name: group}], values: {low: 0.87, mid: 1.15, high: 1.45}}
quantities:
  I: {title: Importance, safe: higher, rounding: 0 %, formula: importance(group), cite: {code-1..code-3: Table 1}}
  S: {title: Spectrum, formula: 0.8 * base, cite: {code-1..code-3: Eq. 1}}
  C_max: {title: Cap, formula: 0.5, cite: {code-1..code-3: Eq. 3}}
  C: {title: Coefficient, safe: higher, rounding: 5 %, formula: S * I, at_most: [C_max], cite: {code-1..code-3: Eq. 2}}
  G_simple: {title: Simple gust factor, formula: 0.85, cite: none}
  G: {title: Gust factor, formula: 0.7, alternatives: [G_simple], cite: none}
  V: {title: Shear, unit: kip, safe: higher, formula: C * G * weight, cite: {code-1..code-3: Eq. 4}}
  M: {title: Moment, unit: kip-ft, safe: higher, formula: V * height, cite: none}
  limit: {title: Limit, unit: in, safe: lower, formula: height / 50, cite: none}
  gamma:
    title: Load factor
    editions: {code-1: {formula: 1.6, cite: §2}, code-2..code-3: {formula: 1.0, cite: §2}}
"""
# S = 0.8 × 0.37 = 0.296; I = 1.15; C = 0.3404; V = 0.3404 × 0.7 × 1000 = 238.3; M = 2383; limit = 2.4
CASE = "edition: code-2\ngroup: mid\nbase: {base}\nweight: 1000 kip\nheight: 10 ft\nreported: {{{reported}}}\n"


@pytest.fixture
def audit(compiled, bound):
    rules = compiled(CHAIN)

    def audit(reported, base=0.37):
        return {
            each.name: each for each in run_case(bound(CASE.format(base=base, reported=reported), rules), rules).audit
        }

    return audit


def statuses(entries):
    return {name: entry.status for name, entry in entries.items()}


@pytest.mark.parametrize(
    ("reported", "base", "status"),
    [
        ("S: 0.30", 0.37, "match"),
        ("S: 0.300", "0.3700", "mismatch"),
        ("S: 0.300", 0.37, "match"),  # 0.8 × 0.375, which prints as 0.37
        ("S: 0.304", 0.37, "mismatch"),
        ("S: 0.408", 0.5, "mismatch"),  # a half is taken as exact
        ("S: 0.02", 0.02, "match"),
        ("I: 1.1", 0.37, "mismatch"),
        ("I: 1.2", 0.37, "mismatch"),
        ("C: 0.01", 0.01304, "mismatch"),
        ("C: 0.012", 0.01304, "match"),
        ("V: 240.6 kip", "0.3700", "match"),
        ("V: 240.8 kip", "0.3700", "mismatch"),
        ("V: 200 kip", 0.37, "mismatch"),
        ("V: 1060 kN", 0.37, "match"),
        ("limit: 0 ft", 0.37, "mismatch"),
        ("G: 0.85", 0.37, "match"),
        ("G: 0.78", 0.37, "mismatch"),
    ],
)
def test_tolerance(audit, reported, base, status):
    assert list(statuses(audit(reported, base)).values()) == [status]


def test_an_error_is_carried_through_steps_that_are_not_printed(audit):
    found = audit("I: 1.0, M: 2072 kip-ft")  # 0.296 × 1.0 × 700 × 10
    assert statuses(found) == {"I": "mismatch", "M": "carried"}
    assert (found["M"].carried_from.name, found["M"].effect, found["M"].computed) == (
        "I",
        "unconservative",
        pytest.approx(2382.8),
    )


def test_carried_names_the_nearest_wrong_number_and_the_root(audit):
    found = audit("I: 1.3, V: 269.4 kip, M: 2694 kip-ft")
    assert (found["M"].carried_from.name, [root.name for root in found["M"].roots]) == ("V", ["I"])
    assert found["I"].effect == "conservative"


def test_a_second_error_is_a_root_of_its_own(audit):
    assert statuses(audit("I: 1.0, V: 150 kip, M: 1500 kip-ft")) == {"I": "mismatch", "V": "mismatch", "M": "carried"}


def test_a_misprint_that_was_not_used_is_not_blamed(audit):
    found = audit("S: 2.96, I: 1.0, V: 207.2 kip")
    assert [root.name for root in found["V"].roots] == ["I"]


def test_what_follows_from_a_rounded_number_matches(audit):
    assert statuses(audit("S: 0.30, V: 241.5 kip")) == {"S": "match", "V": "match"}


def test_rounding_is_no_excuse_for_a_large_error(audit):
    found = audit("S: 0.1, V: 80.5 kip", base=0.175)  # S = 0.14
    assert (found["V"].status, found["V"].cause) == ("mismatch", "earlier numbers were rounded too coarsely")


@pytest.mark.parametrize("printed", ["G: 0.85, ", ""])
def test_what_follows_from_a_permitted_method_matches(audit, printed):
    assert audit(f"{printed}V: 289.3 kip")["V"].status == "match"


@pytest.mark.parametrize(
    ("reported", "base", "cause"),
    [
        ("C: 0.92", 1, "C_max (Code 2 Eq. 3) was left out"),
        ("V: 644 kip", 1, "C_max (Code 2 Eq. 3) was left out"),
        ("V: 350 kip", 0.37, "the limit C_max (Code 2 Eq. 3) was used as C"),
        ("gamma: 1.6", 0.37, "it is the value under another edition, Code 1"),
        ("limit: 0.200 in", 0.37, "feet were taken for inches"),
        ("C: 3.404", 0.37, "it is a power of ten off: 10 times too large"),
        ("C: 0.296", 0.37, "the factor I was left out"),
        ("S: 0.370", 0.37, "the factor 0.8 in S was left out"),
        ("I: 1.45", 0.37, "it is another row of the table: the value for group high"),
        ("M: 3004 kip-ft", 0.37, "it is another row of the table: the value for group high"),
        ("M: 198.6 kip-ft", 0.37, "feet were taken for inches"),
        ("S: 0.800", 0.37, ""),
        ("V: 171.3 kip", 0.37, ""),
    ],
)
def test_a_cause_is_offered_only_if_it_gives_the_number(audit, reported, base, cause):
    [entry] = audit(reported, base).values()
    assert (entry.status, entry.cause) == ("mismatch", cause)


def test_a_cause_builds_on_the_reports_own_numbers(audit):
    assert "10 times too large" in audit("I: 1.0, C: 2.96")["C"].cause


def test_an_unprinted_method_that_another_number_rules_out_excuses_nothing(audit):
    assert statuses(audit("V: 289.3 kip, M: 2383 kip-ft")) == {"V": "mismatch", "M": "match"}


def test_a_carried_error_is_not_taken_for_an_unprinted_method(audit):
    # 1.396 / 1.15 = 0.85 / 0.7, so both readings give this V.
    assert audit("I: 1.396, V: 289.3 kip")["V"].status == "carried"


def test_rounding_is_not_blamed_for_more_than_it_moved(compiled, bound):
    rules = compiled("""
standard: code
editions: code-1..code-3
inputs: {base: {title: Base}}
quantities:
  S: {title: Spectrum, formula: 0.8 * base, cite: none}
  V: {title: Shear, step: true, formula: 10.4 if S >= 0.3 else 7.96, cite: none}
""")
    # S = 0.296 is printed 1 % high, and V is 31 % high.
    case = bound("edition: code-2\nbase: 0.37\nreported: {S: 0.30, V: 10.4}\n", rules)
    found = {each.name: each for each in run_case(case, rules).audit}
    assert found["V"].status == "mismatch"
    assert "coarsely" not in found["V"].cause


def test_a_cause_is_sought_only_when_it_is_wanted_and_then_only_once(audit, monkeypatch):
    sought, search = [], causes.likely_causes

    def watched(slots, readings):
        sought.extend(name for _, name in slots)
        return search(slots, readings)

    monkeypatch.setattr(causes, "likely_causes", watched)
    found = audit("I: 1.1, S: 2.96")
    assert (statuses(found), sought) == ({"I": "mismatch", "S": "mismatch"}, [])
    assert [found["S"].cause for _ in range(2)] == ["it is a power of ten off: 10 times too large"] * 2
    assert sought == ["S"]
