"""Likely causes, where the built-in rules have forms that a short chain of formulas lacks."""

import checker


def test_a_formula_that_goes_through_the_combinations_is_searched_without_a_crash():
    # 1.4 × 105.6 / (6 × 12) = 2.053
    footing = {"name": "F1", "B": "6 ft", "L": "12 ft", "h": "16 in", "P_dead": "105.6 kip"}
    [found] = checker.check({"footings": [footing | {"reported": {"qu": "5.566 ksf"}}]}, "asce7-16").audit
    assert (found.status, round(found.computed, 3)) == ("mismatch", 2.053)


def test_a_printed_bound_that_was_left_out_is_named_with_its_clause():
    # SDS = 2/3 × 1.2 × 0.5 = 0.4 and SD1 = 2/3 × 1.65 × 0.15 = 0.165. With R = 3.5 and T = 0.028 × 27^0.8 = 0.391 s,
    # Cs would be 0.1143 under a cap of 0.1205. The report takes a cap of 0.1, and then ignores it.
    direction = {"name": "NS", "system": "steel-ordinary-moment-frame"}
    direction["reported"] = {"Cs_period": "0.1000", "Cs_basic": "0.1311", "Cs": "0.1311"}
    seismic = {"Ss": 0.5, "S1": 0.15, "site_class": "C", "TL": "6 s", "directions": [direction]}
    case = {"risk_category": "II", "levels": [{"name": "Roof", "elevation": "27 ft"}], "seismic": seismic}
    found = {each.name: each for each in checker.check(case, "asce7-10").audit}
    assert found["Cs"].cause == "Cs_period (ASCE 7-10 Eq. 12.8-3) was left out"
