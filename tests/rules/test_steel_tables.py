"""The table of shapes: its columns agree with one another, and its spellings find the right row."""

import csv
import math
from collections import Counter
from pathlib import Path

import pytest

from checker.language.cache import load_rules
from checker.text.spelling import loose_key

SHAPES = Path(__file__).parents[2] / "rules" / "aisc360" / "shapes.csv"
with SHAPES.open(encoding="utf-8", newline="") as file:
    ROWS = list(csv.DictReader(file))
I_SHAPES = ("W", "M", "S", "HP")
TEES = ("WT", "MT", "ST")


def outliers(families, column, estimate, tolerance):
    """The shapes whose column is not what their other columns suggest."""
    found = []
    for row in ROWS:
        if row["family"] in families if families else row["family"] != "built-up":
            numbers = {
                key: float(cell) for key, cell in row.items() if cell and key not in ("shape", "family", "aliases")
            }
            if abs(estimate(numbers) / numbers[column] - 1) > tolerance:
                found.append(row["shape"])
    return found


def test_every_family_is_there():
    assert Counter(row["family"] for row in ROWS) == {
        "W": 289, "M": 16, "S": 28, "HP": 22, "C": 32, "MC": 40, "WT": 289, "L": 137,
        "HSS": 534, "HSS-round": 192, "Pipe": 51, "MT": 14, "ST": 28, "2L": 639, "built-up": 1,
    }  # fmt: skip


@pytest.mark.parametrize("axis", "xy")
def test_radii_of_gyration_follow_from_inertia_and_area(axis):
    # Both copies of the database give Pipe 10 Std a radius 1.6 % above that of its own area and inertia.
    # They give MT2X3 an ry a little under that of its own.
    found = outliers(None, f"r{axis}", lambda s: math.sqrt(s[f"I{axis}"] / s["A"]), 0.012)
    assert found == {"x": ["PIPE10STD"], "y": ["PIPE10STD", "MT2X3"]}[axis]


@pytest.mark.parametrize(
    ("families", "column", "estimate", "tolerance"),
    [
        (I_SHAPES, "Sx", lambda s: 2 * s["Ix"] / s["d"], 0.015),
        (I_SHAPES, "Sy", lambda s: 2 * s["Iy"] / s["bf"], 0.015),
        (I_SHAPES, "ho", lambda s: s["d"] - s["tf"], 0.015),
        (I_SHAPES, "rts", lambda s: math.sqrt(math.sqrt(s["Iy"] * s["Cw"]) / s["Sx"]), 0.015),
        (I_SHAPES, "bf_2tf", lambda s: s["bf"] / (2 * s["tf"]), 0.01),
        (("W",), "h_tw", lambda s: (s["d"] - 2 * s["kdes"]) / s["tw"], 0.01),
        (("W",), "weight", lambda s: s["A"] * 490 / 144, 0.015),
        # Three plates, without the fillets.
        (("W",), "Zx", lambda s: s["bf"] * s["tf"] * s["ho"] + s["tw"] * (s["d"] / 2 - s["tf"]) ** 2, 0.04),
        (("W",), "Zy", lambda s: s["tf"] * s["bf"] ** 2 / 2 + (s["d"] - 2 * s["tf"]) * s["tw"] ** 2 / 4, 0.02),
        (("HSS",), "Sx", lambda s: 2 * s["Ix"] / s["Ht"], 0.015),
        (("HSS",), "Sy", lambda s: 2 * s["Iy"] / s["B"], 0.015),
        # Outside corners of radius 2t.
        (("HSS",), "A", lambda s: s["tdes"] * (2 * (s["Ht"] + s["B"]) - (16 - 3 * math.pi) * s["tdes"]), 0.01),
        (("HSS-round",), "A", lambda s: math.pi * s["tdes"] * (s["OD"] - s["tdes"]), 0.015),
        (("HSS-round",), "Sx", lambda s: 2 * s["Ix"] / s["OD"], 0.015),
        (("C", "MC"), "Sx", lambda s: 2 * s["Ix"] / s["d"], 0.015),
        (("C", "MC"), "Sy", lambda s: s["Iy"] / (s["bf"] - s["xc"]), 0.015),
        (("C", "MC"), "rts", lambda s: math.sqrt(math.sqrt(s["Iy"] * s["Cw"]) / s["Sx"]), 0.015),
        ((*TEES, "2L"), "Sx", lambda s: s["Ix"] / (s["d"] - s["yc"]), 0.015),
        (("L",), "Sx", lambda s: s["Ix"] / (s["bf"] - s["yc"]), 0.015),
        (("L",), "Sy", lambda s: s["Iy"] / (s["d"] - s["xc"]), 0.015),
        (("C", "MC", "WT", "ST", "2L"), "H", lambda s: (s["Ix"] + s["Iy"]) / (s["A"] * s["ro"] ** 2), 0.02),
        # The inertia of the smallest pipes is tabulated to two figures: 0.016 is good to 3 %.
        (("Pipe",), "Sx", lambda s: 2 * s["Ix"] / s["OD"], 0.03),
    ],
)
def test_a_column_follows_from_the_others(families, column, estimate, tolerance):
    assert outliers(families, column, estimate, tolerance) == []


def test_the_noncompact_flanges_at_50_ksi_are_those_that_the_standard_lists():
    limit = 0.38 * math.sqrt(29000 / 50)
    found = {row["shape"] for row in ROWS if row["family"] in ("W", "M", "S") and float(row["bf_2tf"]) > limit}
    listed = "W21X48 W14X99 W14X90 W12X65 W10X12 W8X31 W8X10 W6X15 W6X9 W6X8.5 M4X6"  # AISC 360-22 §F6.2
    assert found == set(listed.split())


def test_the_webs_too_thin_for_the_higher_shear_factor_are_those_that_the_standard_lists():
    limit = 2.24 * math.sqrt(29000 / 50)
    found = {row["shape"] for row in ROWS if row["family"] in ("W", "S", "HP") and float(row["h_tw"]) > limit}
    listed = "W44X230 W40X149 W36X135 W33X118 W30X90 W24X55 W16X26 W12X14"  # AISC 360-22 §G2.1
    assert found == set(listed.split())


@pytest.mark.parametrize(
    ("spelling", "key"),
    [
        ("w14x90", "W14X90"),
        ("W14 x 90", "W14X90"),
        ("W14×90", "W14X90"),
        ("HSS8x8x1/2", "HSS8X8X1/2"),
        ("HSS8X8X.500", "HSS8X8X1/2"),
        ("HSS8X8X0.5", "HSS8X8X1/2"),
        ("HSS 3 1/2 x 3 1/2 x 1/8", "HSS3-1/2X3-1/2X1/8"),
        ("HSS3.5x3.5x1/8", "HSS3-1/2X3-1/2X1/8"),
        ("HSS10X8X.188", "HSS10X8X3/16"),
        ("HSS16X.375", "HSS16.000X0.375"),
        ("Pipe 6 Std", "PIPE6STD"),
        ("Pipe6SCH40", "PIPE6STD"),
        ("Pipe 8 x-Strong", "PIPE8XS"),
        ("L8x8x1 1/8", "L8X8X1-1/8"),
        ("HSS6X6X2", "HSS6X6X1/8"),
        ("HSS6x6x10", "HSS6X6X5/8"),
        ("HSS3.5X3.5X4", "HSS3-1/2X3-1/2X1/4"),
        ("HSST6X6X0.188", "HSS6X6X3/16"),
        ("HSSP6.625X0.28", "HSS6.625X0.280"),
        ("L4X4X4", "L4X4X1/4"),
        ("L8X8X1", "L8X8X1"),
        ("2L4x3-1/2x3/8x3/4 LLBB", "2L4X3-1/2X3/8X3/4LLBB"),
        ("built-up", "BUILT-UP"),
        ("W14X91", None),
    ],
)
def test_spellings(spelling, key):
    [table] = (each for each in load_rules().tables.values() if each.file == str(SHAPES))
    assert table.key_in_file(spelling) == key


def test_no_spelling_stands_for_two_shapes():
    spellings = Counter(
        spelling
        for row in ROWS
        for spelling in {loose_key(text) for text in [row["shape"], *row["aliases"].split("|")] if text}
    )
    assert [spelling for spelling, count in spellings.items() if count > 1] == []
