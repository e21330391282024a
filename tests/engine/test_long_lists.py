import csv
import random

import pytest

import checker
from checker.language.locations import RULES


def test_a_member_of_a_long_list_has_the_result_that_it_has_alone():
    chance = random.Random(3)
    with open(f"{RULES}/aisc360/shapes.csv", encoding="utf-8") as file:
        shapes = chance.sample([row["shape"] for row in csv.DictReader(file)], 15)
    optional = {"Mry": "9 kip-ft", "Vr": "30 kip", "Zx": "70 in3", "method": "ASD", "Lcz": "30 ft"}
    members = [
        {
            "name": f"M{number}",
            "shape": chance.choice(shapes),
            # Few values at first, as if they recurred, and then any.
            "Fy": f"{chance.choice((36, 50)) if number < 300 else chance.randint(35, 65)} ksi",
            **{key: f"{chance.uniform(0, 25):.1f} ft" for key in ("Lcx", "Lcy", "Lb")},
            **{"Pr": f"{chance.randint(0, 300)} kip", "Mrx": f"{chance.randint(0, 200)} kip-ft"},
            **{key: value for key, value in optional.items() if chance.random() < 0.1},
        }
        for number in range(500)
    ]
    for edition in ("asce7-10", "asce7-16"):
        together = checker.check({"steel_members": members}, edition)
        alone = [checker.check({"steel_members": [member]}, edition) for member in members]
        assert together.checks == [check for result in alone for check in result.checks]
        assumed = [each.name for result in alone for each in result.assumptions]
        assert {each.name: each.items for each in together.assumptions} == {
            name: assumed.count(name) for name in assumed
        }


def test_one_overloaded_member_among_thousands_fails_on_its_own_line(tmp_path):
    # A braced W18X50 of 50 ksi has 0.9 × 50 × 101 / 12 = 378.75 kip-ft.
    moments = [100 + number / 10 for number in range(2500)]
    moments[1777], moments[1778] = 379, 378.75
    rows = (f"M{number},W18X50,50,0,{moment}" for number, moment in enumerate(moments))
    (tmp_path / "members.csv").write_text("\n".join(["name,shape,Fy (ksi),Lb (ft),Mrx (kip-ft)", *rows]))
    (tmp_path / "case.yaml").write_text("edition: asce7-16\nsteel_members: {file: members.csv}\n")
    result = checker.check(tmp_path / "case.yaml")
    flexure = [each for each in result.checks if each.rule == "steel.flexure"]
    assert [each.demand for each in flexure] == pytest.approx(moments)
    assert [(each.at[1], each.line) for each in flexure if each.status != "pass"] == [("M1777", 1779)]
    assert result.verdict == "fail"
