import csv
import random

import pytest

import checker
from checker.language.locations import RULES
from checker.verdict.run import run_case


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


POSTS = """
topic: own
sections: {posts: {title: Posts, list: true}}
inputs: {W: {title: Weight, unit: kip}}
quantities: {F: {title: Force, unit: kip, formula: 0.1 * W, cite: §1, safe: higher}}
"""
OF_A_POST = """
topic: own
scope: posts
inputs:
  strength: {title: Strength, unit: kip}
  tie: {title: Tie, unit: ft}
  brace: {title: Brace, unit: ft, unused: [{when: "strength > min(posts, strength)", because: it is not the weakest}]}
checks:
  own.post: {title: Strong enough, unit: kip, require: reported.F <= strength, cite: §2}
"""


@pytest.fixture
def posts(compiled, bound):
    rules = compiled(POSTS, OF_A_POST)

    def posts(*last):
        keys = ["strength: 20 kip"] * 1000 + list(last)
        listed = "".join(f"  - {{name: P{number}, {each}}}\n" for number, each in enumerate(keys))
        return run_case(bound(f"W: 99.5 kip\nreported: {{F: 10 kip}}\nposts:\n{listed}", rules), rules)

    return posts


def test_the_rounding_of_a_stated_number_is_excused_in_a_long_list_too(posts):
    # 10 kip is 9.95 kip as it is printed. That is within 9.96 kip, and far from 9 kip.
    result = posts(*(f"strength: {9.96 + number / 1000:.3f} kip" for number in range(10)), *["strength: 9 kip"] * 10)
    assert [each.status for each in result.checks] == ["pass"] * 1010 + ["fail"] * 10


def test_a_reason_for_an_unused_key_may_read_the_whole_list(posts):
    result = posts(*["strength: 30 kip, brace: 1 ft, tie: 1 ft"] * 10)
    assert [each.message.partition(":")[0] for each in result.notices] == [
        "brace is not used at posts/P1000 and 9 more",
        "tie is not used at posts/P1000 and 9 more",
    ]
