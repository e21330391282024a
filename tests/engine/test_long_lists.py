import csv
import random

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
