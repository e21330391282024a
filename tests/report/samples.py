"""Results made by hand, so that the reports are tested apart from the engine."""

from checker.engine.result import Assumption, AuditResult, CheckResult, Reference, Result, Unchecked, ValueResult
from checker.errors import Notice, Place, Problem
from checker.language.cache import load_rules
from checker.report.run import Checked, Rejected, Run

FILE = "tower.yaml"
HOSTILE = ["<script>alert(1)</script>", "[red]x[/red]", "a|b", "*b* _i_ `c` [l](u) &lt; {0}"]
CONTROLS = "x\x1b[31m\x00\ny\u202e"
IE = Reference("Ie", ("seismic",))
BROKEN = Rejected("bad.yaml", (Problem(Place("bad.yaml", 3, 9), "span has no unit", "write 30 ft"),))


def check(name="B1", status="fail", ratio=1.0607, rule="deflection.live", **fields):
    numbers = {"demand": 1.2722 * ratio, "limit": 1.2722, "unit": "in", "ratio": ratio} if ratio else {}
    base = CheckResult(rule, ("beams", name), status, "Live-load deflection", "IBC Table 1604.3", Place(FILE, 71))
    return base._replace(**numbers | fields)


def audit(name, at, status, **fields):
    base = AuditResult(name, at, status, "A factor", "ASCE 7-05 §11.5", Place(FILE, 22), 1.1, "1.1", 1.25, "")
    return base._replace(**fields)


def result(checks=(), audits=(), verdict="fail", **fields):
    about = (FILE, "Tower", "", "asce7-05", {"edition": "asce7-05"}, "ASCE 7-05")
    base = Result(*about, verdict, tuple(checks), tuple(audits), (), (), (), (), rules_version="1", verbose=False)
    return base._replace(**fields)


def run_of(*results, **fields):
    return Run([Checked(each, None, load_rules()) for each in results], **fields)


def of_every_kind(name="B9", verbose=False):
    """One finding of each status, with `name` wherever a user's text can stand."""
    carried = {"carried_from": IE, "roots": (IE,), "effect": "unconservative"}
    checks = [
        check(name, governs="Span over 360"),
        check("B2", "pass", 0.5),
        check("B3", "pass", 0.75, place=Place("my beams.xlsx", 4, 0, "Floor 2")),
        check("B4", "warn", 1.2, "wind.drift"),
        check("B5", "waived", 1.3, reason=f"agreed {name}"),
        check("B6", "incomplete", None, missing=("span", "I")),
        check("B7", "fail", float("inf"), "steel.h1", demand=5.0, limit=0.0, unit="kip"),
    ]
    audits = [
        audit("Cu", ("seismic", "NS"), "mismatch", effect="conservative"),
        audit(*IE, "mismatch", effect="unconservative", cause_or_search="the row for risk category II"),
        *(audit("Fx", ("seismic", "NS", str(level)), "carried", **carried) for level in range(9)),
        audit("SDC", ("seismic",), "match", reported="B", printed="B", computed="B"),
        audit("Fa", ("seismic",), "incomplete", computed=None, reason="a site study is required"),
    ]
    return result(
        checks + [check("B8", "not-applicable", None, reason="no live load is given")] * verbose,
        audits,
        name=name,
        values=(ValueResult("V", ("seismic", "NS"), 250.5, "kip", "Base shear", "Eq. 12.8-1", "computed"),) * verbose,
        assumptions=(Assumption("Cb", "steel_members", "Moment gradient", "1.0", "it is the least", 2),),
        notices=(Notice(f"the waiver of {name} matches nothing", Place(FILE, 90)),),
        not_covered=("Snow", "Wind"),
        unchecked=(
            Unchecked("beams.vibration", ("beams", "B7"), "Vibration", Place(FILE, 7), reason="it has no rule"),
        ),
        verbose=verbose,
    )
