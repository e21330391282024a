import re
import subprocess
import sys
from collections import Counter
from html.parser import HTMLParser
from pathlib import Path

import pytest

from checker import __version__
from checker.cli import main

ROOT = Path(__file__).resolve().parents[2]
HEAD = "format: 1\nedition: asce7-10\n"
# 5 w L⁴ / (384 E I), with 1.0 klf on 458 in, is 1646.4 / I inches; the limit is 458 / 360 = 1.2722 in.
BEAM = "  - {{name: '{}', use: floor, span: 458 in, I: {} in4, live: 1.0 klf}}\n"
FAILING = HEAD + "beams:\n" + BEAM.format("B1", 1220)
BUILDING = """\
name: '{0}'
source: '{0}'
title_block: {{project: '{0}'}}
risk_category: II
height: 39 ft
levels:
  - {{name: '{0}', elevation: 39 ft, weight: 800 kip}}
  - {{name: 3, elevation: 26 ft, weight: 1200 kip}}
  - {{name: 2, elevation: 13 ft, weight: 1200 kip}}
seismic:
  Ss: 1.0
  S1: 0.4
  site_class: D
  TL: 8 s
  reported: {{Fa: 1.0, SMS: 1.0}}
  directions:
    - name: '{0}'
      system: steel-special-moment-frame
      rho: 1.0
      levels:
        - {{name: '{0}', displacement: 1.5 in}}
        - {{name: 3, displacement: 0.70 in}}
        - {{name: 2, displacement: 0.30 in}}
concrete_columns:
  - name: '{0}'
    b: 24 in
    h: 24 in
    fc: 5 ksi
    fy: 60 ksi
    layers: [{{depth: 2.5 in, area: 4 in2}}, {{depth: 21.5 in, area: 4 in2}}]
    Pu: 900 kip
    Mu: 300 kip-ft
waivers:
  - {{rule: seismic.drift, reason: '{0}'}}
"""


class Page(HTMLParser):
    """`texts` has the words inside each element with an id; `words` has all of them."""

    def __init__(self, markup):
        super().__init__()
        self.markup, self.elements, self.open, self.texts, self.words = markup, [], [], {}, ""
        self.feed(markup)
        assert not self.open

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))
        if tag not in ("meta", "wbr"):
            self.open.append(self.elements[-1])

    def handle_endtag(self, tag):
        assert self.open.pop()[0] == tag

    def handle_data(self, data):
        data = data.replace("\xa0", " ")
        self.words += data
        for name in filter(None, (attributes.get("id") for _, attributes in self.open)):
            self.texts[name] = self.texts.get(name, "") + data

    def all(self, attribute):
        return [attributes[attribute] for _, attributes in self.elements if attribute in attributes]

    def linked_from(self, words):
        targets = re.findall(rf'<a href="#([\w-]+)">{words}</a>', self.markup.replace("<wbr>", ""))
        return self.texts[targets[0]]


@pytest.fixture
def report(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CODECHECK_DEBUG", "1")

    def write(case, *options):
        Path("case.yaml").write_text(case, encoding="utf-8")
        main(["case.yaml", *options, "--format", "html", "-o", "report.html"])
        return Page(Path("report.html").read_text(encoding="utf-8"))

    return write


def test_the_summary_says_what_the_verdict_rests_on(report):
    page = report(FAILING + "source: The drawings\n")
    assert '<div class="verdict fail">' in page.markup
    for fact in ("ASCE 7-10", "The drawings", f"codecheck {__version__}, rules ", "secondary sources"):
        assert fact in page.words


def test_a_failure_links_to_its_working_and_what_would_pass(report):
    working = report(FAILING).linked_from("beams/B1")
    assert "1.349in≤1.272in" in working  # 1646.35 / 1220 = 1.34947
    assert "IBC Table 1604.3" in working
    assert "I ≥ 1,295 in⁴" in working  # 1646.4 / 1.2722 = 1294.1


def test_inputs_are_given_with_their_line_or_assumed_with_why(report):
    words = report(FAILING).words
    assert "Moment of inertiaI = 1,220 in⁴line 4" in words
    assert "How the member is supportedsimpleno fixity" in words


def test_si_applies_to_findings_inputs_working_and_plots(report):
    page = report(HEAD + BUILDING.format("Roof") + "beams:\n" + BEAM.format("B1", 1220), "--units", "si")
    assert "34.28mm≤32.31mm" in page.linked_from("beams/B1")  # 1.3495 and 1.2722 times 25.4
    assert "L = 11.63 mline" in page.words
    assert "(406.7; 4,003)" in page.words  # 300 × 1.3558 and 900 × 4.4482
    assert "kip" not in page.words


def test_a_carried_number_is_folded_beneath_its_root(report):
    page = report(HEAD + BUILDING.format("Roof"))
    root = re.search(r'<div class="root">.*?</div>', page.markup, re.DOTALL)[0].replace("<wbr>", "")
    shown, folded = root.split("<details>")
    assert "seismic/Fa" in shown and "seismic/SMS" not in shown
    assert "seismic/SMS" in folded
    assert "=1.1×1=1.1" in page.linked_from("seismic/SMS")


def test_the_governing_level_is_worked_and_the_others_tabulated(report):
    page = report(HEAD + BUILDING.format("Roof"))
    worked = [path for path in page.all("title") if path.endswith("/seismic.drift")]
    assert worked == ["seismic/Roof/Roof/seismic.drift"]
    assert "4.4in≤3.12in" in page.linked_from("seismic/Roof/Roof")  # 5.5 × 0.8 and 0.02 × 156
    assert "0.71" in page.words and "0.53" in page.words  # 2.2 and 1.65 over 3.12


def test_each_kind_of_plot_is_drawn(report):
    captions = " ".join(report(HEAD + BUILDING.format("Roof")).all("aria-label"))
    for kind in ("Utilisation", "spectrum", "story drift", "story forces", "Interaction diagram"):
        assert kind in captions


def test_a_section_with_no_check_shows_its_design_values(report):
    page = report(HEAD + "risk_category: II\nsnow: {pg: 30 psf, Ce: 1.0, Ct: 1.1, slope: 0 deg}\n")
    assert "=0.7×1×1.1×1×30psf=23.1psf" in page.words


def test_a_name_that_looks_like_markup_stays_text(report):
    name = '"></style><script>x&amp;'
    hostile, tame = (report(HEAD + BUILDING.format(each)) for each in (name, "Roof"))
    shapes = [[(tag, list(each)) for tag, each in page.elements if tag != "wbr"] for page in (hostile, tame)]
    assert shapes[0] == shapes[1]
    assert hostile.all("id") == tame.all("id")
    assert f"Reason: {name}" in hostile.words
    assert f"Interaction diagram: {name}" in hostile.all("aria-label")


def test_many_members_are_cut_short_with_a_count_and_the_worst_is_worked(report):
    case = HEAD + "beams:\n" + "".join(BEAM.format(f"B{index}", 1200 - index) for index in range(300))
    page = report(case)
    assert "280 more of deflection.live are left out" in page.words
    assert page.words.count("240 more are left out") == 2  # the inputs and the results
    assert "1.827in≤1.272in" in page.linked_from("beams/B299")  # 1646.4 / 901
    assert "left out" not in report(case, "-v").words


def test_a_case_with_bad_input_is_listed_beside_the_others(report):
    Path("bad.yaml").write_text(FAILING.replace("458 in", "458"), encoding="utf-8")
    words = report(FAILING, "bad.yaml").words
    assert "2 cases: 1 with bad input, 1 fail" in words
    assert "bad.yaml:4" in words


@pytest.mark.parametrize("case", sorted((ROOT / "cases").glob("*.yaml")), ids=lambda path: path.stem)
def test_a_real_case_needs_nothing_else_and_every_link_lands(case, capsys):
    main([str(case), "--format", "html"])
    page = Page(capsys.readouterr().out)
    assert max(Counter(page.all("id")).values()) == 1
    assert set(page.all("href")) <= {f"#{name}" for name in page.all("id")}
    assert not page.all("src") and not re.search(r"<script|<link|url\(|@import", page.markup)


def test_separate_runs_give_the_same_bytes(monkeypatch):
    def written(seed):
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        command = [sys.executable, "-m", "checker", "cases/office.yaml", "--format", "html"]
        return subprocess.run(command, cwd=ROOT, capture_output=True).stdout

    first = written("1")
    assert first.endswith(b"</html>\n") and first == written("2")


OFFICE = (ROOT / "cases/office.yaml").read_text(encoding="utf-8")


def test_the_summary_has_the_design_values_and_what_is_unchecked(report):
    words = report(OFFICE).words.partition("1 Findings")[0]
    assert "Cs = 0.1143V = 137.1 kip" in words  # 0.4 / 3.5, and that times 1200
    assert "Connections and bearing" in words


def test_the_rules_own_plumbing_is_not_printed(report):
    words = report(OFFICE).words
    for plumbing in ("period row", "DS,used", "applies", "×1s", "from the table", "section form", "given("):
        assert plumbing not in words
    assert "Ta=Ct·hnx=0.028×270.8=0.3911s" in words and "hn in ft" in words
    assert "Δa=0.02·hsx=0.02×14ft=3.36in" in words


def test_a_symbol_that_is_a_quotient_is_bracketed_where_it_is_raised(report):
    assert "Fe=π2·E(Lc/r)2" in report(OFFICE).words


def test_the_chart_starts_with_the_worst_failure_though_it_is_lateral(capsys):
    main([str(ROOT / "cases/hunter.yaml"), "--format", "html"])
    chart = re.search(r'(?s)aria-label="Utilisation.*?</svg>', capsys.readouterr().out)[0]
    assert re.findall("<title>(.*?)</title>", chart)[0] == "seismic/NS"
    assert "1.63 FAIL" in chart  # 0.01628 / 0.01


def test_the_title_block_keeps_its_text_and_leaves_a_blank_to_sign(report):
    page = report(FAILING + "title_block: {project: Elm Street, job_number: 0410, by: AB, date: 2026-03-04}\n")
    assert "ProjectElm StreetJob number0410ByABCheckedDate2026-03-04" in page.words
    assert "Job number" not in report(FAILING).words


@pytest.mark.parametrize(
    ("block", "said"),
    [("{job_numbr: 1}", "did you mean job_number"), ("Elm Street", "has no keys"), ("{by: [A, B]}", "takes one value")],
)
def test_a_faulty_title_block_is_refused(report, capsys, block, said):
    Path("case.yaml").write_text(f"{FAILING}title_block: {block}\n", encoding="utf-8")
    assert main(["case.yaml"]) == 2
    error = capsys.readouterr().err
    assert "case.yaml:5" in error and said in error


def test_a_pack_keeps_its_own_title_block_and_its_contradictions_stand_apart(report):
    Path("pack").mkdir()
    Path("pack/sheet.yaml").write_text(
        "format: 1\ntopic: sheet\ninputs: {title_block: {title: Block, unit: in}, sheet: {title: Sheet, unit: in}}\n"
        "checks: {sheet.block: {title: It is small, unit: in, require: title_block <= 2 in, cite: Office rule}}\n"
        "contradictions: {sheet.fit: {title: The block fits, when: title_block > sheet, key: sheet, because: too big}}"
    )
    words = report("format: 1\nrules: pack\ntitle_block: 3 in\nsheet: 1 in\n").words
    assert "3in≤2in" in words and "Job number" not in words
    assert "The block fits" in words.partition("Inputs that contradict each other")[2]
    assert "Could not be checked" not in words


def test_a_given_value_that_is_unsound_or_unchecked_says_so(report):
    # An interior column has an influence area of 4 × 500 = 2,000.
    level = "{name: 2, elevation: 9 ft, Lo: 50 psf, dead: 80 psf, tributary_area: 500 ft2, influence_area: 3000 ft2}"
    case = f"column_takedowns: [{{name: C, element: interior-column, levels: [{level}]}}]\n"
    words = report(HEAD + case + "risk_category: II\nsnow: {pg: 30 psf, Ce: 1.0, thermal: heated}\n").words
    assert "given as 3,000 ft², but it can be at most 2,000 ft²" in words
    assert "Exposure factoras given" in words.partition("Assumed, or taken as given")[2]


SITE = "edition: asce7-16\nrisk_category: II\nseismic: {Ss: 1.0, S1: 0.15, site_class: D, %s}\n"


def test_an_unsound_given_value_is_set_against_the_working_of_its_formula(report):
    page = report(SITE % "SDS: 0.5")
    assert "SDS,computed=23·SMS=23×1.1=0.7333" in page.words  # Fa is 1.1 at an Ss of 1.0
    assert "SDS,given≥SDS,computed0.5≥0.7333" in page.linked_from("seismic")


def test_an_unsound_given_value_is_set_against_the_working_of_its_bound(report):
    page = report("edition: asce7-16\nsteel_members: [{name: C, shape: W18X50, Mcx: 900 kip-ft, Mrx: 9 kip-ft}]\n")
    assert "Mcx,ceiling=0.90×80ksi·Zx=0.90×80ksi×101in³=606kip-ft" in page.words  # 0.9 × 80 × 101 / 12
    assert "Mcx,given≤Mcx,ceiling900kip-ft≤606kip-ft" in page.linked_from("steel_members/C")


def test_an_unsound_value_is_worked_on_its_own_member_of_a_long_list(report):
    member = "  - {{name: M{}, shape: W18X50, Fy: 50 ksi, Lb: 0 ft, Mrx: {} kip-ft, Mcx: {} kip-ft}}\n"
    members = "".join(member.format(n, 300 - n, 400 if n == 5 else 378) for n in range(9))
    page = report("edition: asce7-16\nsteel_members:\n" + members)
    assert "400kip-ft≤378.8kip-ft" in page.linked_from("steel_members/M5")  # 0.9 × 50 × 101 / 12


def test_a_sound_given_value_is_not_worked(report):
    assert "computed" not in report(SITE % "SDS: 0.8").words.partition("Each value is worked once")[2]


@pytest.mark.parametrize(("moment", "is_noted"), [(160, True), (180, False)])  # 1.7 × 101.1 = 171.9 kip-ft
def test_only_a_pass_says_that_it_takes_the_given_moment_gradient(report, moment, is_noted):
    member = f"{{name: A, shape: W18X50, Fy: 50 ksi, Lb: 30 ft, Cb: 1.7, Mrx: {moment} kip-ft}}"
    assert ("with the given Cb" in report(f"edition: asce7-16\nsteel_members: [{member}]\n").words) is is_noted


CLADDING = """\
wind:
  {V: 115 mph, exposure: C, Kzt: 1.0, h: 20 ft, roof_slope: 0 deg, enclosure: enclosed,
   cladding: [{name: Stud, surface: wall, zone: 5, area: 10 ft2, reported: {p_negative: -37.4 psf}}]}
"""
BEAM_OF_CONCRETE = """\
concrete_beams: [{name: B, b: 12 in, d: 17.5 in, As: 3 in2, fc: 4 ksi, fy: 60 ksi, Mu: 150 kip-ft}]
"""
COLUMN = """\
concrete_columns:
  - {name: C, b: 18 in, h: 18 in, fc: 4 ksi, fy: 60 ksi, bar_size: No. 9, bars_along_b: 3, bars_along_h: 3,
     bar_inset: 2.5 in, Pu: 400 kip, Mu: 80 kip-ft, Mu_across: 40 kip-ft}
"""


@pytest.mark.parametrize(
    ("case", "written", "plumbing"),
    [
        # 0.9 × −1.4, from Fig. 30.3-1
        (CLADDING, ["pneg=qh·(GCp,neg−GCpi)", "=−1.26", "for figure: wall, zone: 5"], ["wall figure", "outward"]),
        ("rain: {ds: 2 in, dh: 1.5 in}\n", ["R=5.2·(ds+dh)=5.2×(2+1.5)=18.2psf", "ds in inches"], ["in in,"]),
        (BEAM_OF_CONCRETE, ["=0.85·fc′·b·β1·c", "εt,min"], ["web force", "·axis", "root fc"]),
        (COLUMN, ["Ast=n·Ab=8×1in²"], ["block reach", "Mod(", "e-17", "bar pitch"]),
    ],
    ids=["cladding", "rain", "beam", "column"],
)
def test_a_topic_is_worked_in_symbols(report, case, written, plumbing):
    words = report("edition: asce7-16\n" + case).words
    assert [each for each in written if each not in words] == []
    assert [each for each in plumbing if each in words] == []


def test_a_default_that_is_bookkeeping_is_assumed_by_its_value(report):
    words = report("edition: asce7-16\n" + CLADDING.replace("wall, zone: 5", "roof, zone: 3")).words
    assert "hp = 0 ft" in words
    assert "highest_parapet" not in words
