"""A key that decides what is listed as unchecked is used, though no check reads it."""

import pytest

from checker.cli import main

PACK = """\
format: 1
topic: post
sections: {posts: {title: Posts, list: true}}
scope: posts
inputs:
  moment: {title: Moment, unit: kip-ft}
  base: {title: Base, choices: [plate, soil]}
  painted: {title: It is painted, type: boolean}
  by_a_road: {title: It stands by a road, type: option}
checks:
  post.bending: {title: Strong enough, unit: kip-ft, require: moment <= 2 kip-ft, cite: Rule 1}
coverage:
  post.embedment: {title: Embedment, when: not (given(base) and base == "plate"), reason: there is no rule}
  post.rust: {title: Rust, when: not given(painted), reason: there is no rule}
  post.impact: {title: Impact, when: by_a_road and moment > 1 kip-ft, reason: there is no rule}
"""


@pytest.fixture
def notices(tmp_path, capsys):
    def notices(case):
        (tmp_path / "pack").mkdir()
        (tmp_path / "pack" / "posts.yaml").write_text(PACK, encoding="utf-8")
        (tmp_path / "case.yaml").write_text(case, encoding="utf-8")
        main([str(tmp_path / "case.yaml")])
        return " ".join(capsys.readouterr().out.partition("Notices")[2].split())

    return notices


@pytest.mark.parametrize(
    ("keys", "is_used"),
    [
        ("moment: 1 kip-ft, base: plate", True),  # its value clears one
        ("moment: 1 kip-ft, base: soil", False),
        ("moment: 1 kip-ft, painted: true", True),  # it clears one by being there
        ("moment: 2 kip-ft, by_a_road: true", True),  # it lists one
        ("moment: 1 kip-ft, by_a_road: true", False),
    ],
)
def test_a_key_is_used_if_it_changes_what_is_unchecked(notices, keys, is_used):
    assert ("is not used" not in notices(f"rules: pack\nposts: [{{name: P, {keys}}}]\n")) is is_used


@pytest.mark.parametrize(("kind", "is_used"), [("flexible", True), ("rigid", False)])
def test_flexible_diaphragms_clear_torsion_and_so_are_used(notices, kind, is_used):
    case = f"""\
edition: asce7-16
risk_category: II
height: 13 ft
levels: [{{name: Roof, elevation: 13 ft, weight: 800 kip}}]
seismic:
  {{Ss: 0.3, S1: 0.08, site_class: D, TL: 8 s, diaphragms: {kind},
   directions: [{{name: NS, system: steel-special-moment-frame}}]}}
"""
    assert ("diaphragms is not used" not in notices(case)) is is_used
