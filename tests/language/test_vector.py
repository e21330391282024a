import math

import pytest

from checker.language.runtime import at_most, equal, less, passing_unknowns, ratio
from checker.language.unknown import Unknown
from checker.language.vector import Divergence, Vector

SPANS = Vector([1.0, 4.0, 9.0])


def keys_of(action):
    with pytest.raises(Divergence) as caught:
        action()
    return list(caught.value.keys)


def test_arithmetic_is_by_item_in_either_order():
    assert (10.0 - SPANS).values == [9, 6, 1]
    assert (SPANS * SPANS / 2.0).values == [0.5, 8, 40.5]
    assert passing_unknowns(math.sqrt)(SPANS).values == [1, 2, 3]
    assert passing_unknowns(max)(SPANS, 5.0).values == [5, 5, 9]


def test_a_comparison_is_a_truth_value_only_if_the_items_agree():
    assert (SPANS > 0.0) is True
    assert keys_of(lambda: SPANS > 2.0) == [False, True, True]
    assert keys_of(lambda: Vector(["C", "D"]) in ("D", "E")) == [False, True]


def test_close_numbers_are_equal_as_they_are_alone():
    nearly = Vector([1 + 1e-12, 1 + 2e-12])
    assert (at_most(nearly, 1.0), less(1.0, nearly), equal(nearly, 1.0)) == (True, False, True)
    assert keys_of(lambda: at_most(Vector([1 + 1e-12, 1.001]), 1.0)) == [True, False]


def test_items_at_which_a_formula_fails_part_from_the_rest():
    assert list(map(bool, keys_of(lambda: 1.0 / (SPANS - 4.0)))) == [False, True, False]
    with pytest.raises(ValueError, match=r"domain|nonnegative"):
        passing_unknowns(math.sqrt)(-SPANS)


def test_an_unknown_stays_unknown():
    lacking = Unknown(missing=("span",))
    assert SPANS * lacking is lacking
    assert passing_unknowns(min)(SPANS, lacking) is lacking
    # With no demand the ratio is zero, whatever the capacity.
    assert [key is None for key in keys_of(lambda: passing_unknowns(ratio)(SPANS - 1.0, lacking))] == [
        True,
        False,
        False,
    ]


@pytest.mark.parametrize("use", [bool, float, hash, repr, str, math.floor, "{:.2f}".format])
def test_a_vector_never_passes_for_one_value(use):
    assert keys_of(lambda: use(SPANS)) == []
