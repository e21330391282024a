import pytest

from checker.case.model import Reported
from checker.engine.tolerance import has_one_digit
from checker.errors import NOWHERE
from checker.units import UNITS


@pytest.mark.parametrize("unit", sorted(UNITS))
@pytest.mark.parametrize(("printed", "rounding", "is_one"), [(9.0, 0.5, True), (10.0, 0.5, False), (1.0, 0.05, False)])
def test_a_number_has_as_many_digits_in_any_unit(unit, printed, rounding, is_one):
    factor = UNITS[unit].factor
    assert has_one_digit(Reported(printed * factor, rounding * factor, "", NOWHERE)) is is_one
