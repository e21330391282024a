"""Whether the chosen forces are factored. An export holds the results of a combination, but not its factors."""

from __future__ import annotations

from math import isclose

from checker.errors import Place, refusal
from checker.language.model import TABLE_LOAD_FACTORS
from checker.tables.etabs.cases import LoadStep
from checker.tables.etabs.forces import SMALL, Forces, ForceTable, largest
from checker.tables.etabs.frames import Member
from checker.tables.model import Gap
from checker.tables.sheet import listing
from checker.tables.vocabulary import level_named, load_named, words

_SAME = 1e-3  # an export rounds its forces
_REMEDY = (
    "link the strength combinations; or, for allowable strength design in steel, add method: ASD under defaults;"
    " or, if these are factored, list them under factored"
)


def is_too_low(step: LoadStep, is_asd: bool) -> bool:
    """Whether its name shows that it is not a combination for the method of design."""
    return level_named(step.case) in (("load",) if is_asd else ("load", "service"))


def factors_not_shown(steps: list[LoadStep], is_asd: bool, place: Place) -> list[Gap]:
    """Go by the names alone: refuse steps of which none can be factored, and give a gap if none says that it is."""
    names = listing((step.case for step in steps), 3)
    if all(is_too_low(step, is_asd) for step in steps):
        raise refusal(place, f"going by their names, the forces are not factored ({names})", _REMEDY)
    if any(level_named(step.case) in (("strength", "service") if is_asd else ("strength",)) for step in steps):
        return []
    reason = "the table does not show whether these forces are factored; if they are, list them under factored"
    return [Gap(TABLE_LOAD_FACTORS, f"Load factors of {names}", reason, place)]


def factor_gaps(
    forces: ForceTable, chosen: list[LoadStep], read: dict[Member, list[Forces]], is_asd: bool
) -> list[Gap]:
    """The same, also comparing the `read` forces with the dead and live load cases, where the export has those."""
    spec = forces.table.spec
    place = spec.place_of("case" if spec.all("case") else "file")
    gaps = factors_not_shown(chosen, is_asd, place)
    gravity = [
        s for s in forces.cases.known if s.is_unfactored and load_named(s.case) in words("combinations")["gravity"]
    ]
    ratios = _ratios_to_gravity(forces.by_member(gravity), read)
    least = 1 - _SAME if is_asd else 1 + _SAME
    short = [member for member, ratio in ratios.items() if ratio < least]
    if not short:
        return gaps
    cases = listing(step.case for step in gravity)
    # Combinations that the case picks by name, or that are named as factored, may be small on purpose, as for uplift.
    are_plain_sums = all(isclose(ratio, 1, abs_tol=_SAME) for ratio in ratios.values())
    if len(short) == len(ratios) and (are_plain_sums or (gaps and not spec.all("case"))):
        cause = f"no combination exceeds the plain sum of the load cases {cases}, so the forces are not factored"
        raise refusal(place, cause, _REMEDY)
    title = f"Factored gravity load on {listing(map(' '.join, short), 3)}"
    reason = (
        f"no combination that is read exceeds the plain sum of {cases}; if none is missing, list them under factored"
    )
    return [Gap(TABLE_LOAD_FACTORS, title, reason, place)]


def _ratios_to_gravity(gravity: dict[Member, list[Forces]], read: dict[Member, list[Forces]]) -> dict[Member, float]:
    """For each member that carries much gravity load, its largest force over its largest under dead plus live load."""
    ratios: dict[Member, float] = {}
    for header in ("P", "M3"):
        sums = {member: _plain_sums(rows, header) for member, rows in gravity.items() if member in read}
        floor = SMALL * max((one_live for one_live, _ in sums.values()), default=0.0)
        for member, (one_live, all_live) in sums.items():
            if one_live > floor:
                force = largest(read[member], header)
                ratio = 1.0 if isclose(force, all_live, rel_tol=_SAME) else force / one_live
                ratios[member] = max(ratios.get(member, 0.0), ratio)
    return ratios


def _plain_sums(rows: list[Forces], header: str) -> tuple[float, float]:
    """The largest along a member of dead load plus one live load case, and plus all: they may be alternatives."""
    permanent = words("combinations")["gravity"][0]
    stations: dict[float, dict[str, float]] = {}
    for each in rows:
        stations.setdefault(each.station, {})[each.step.case] = each.values[header]
    one_live = all_live = 0.0
    for by_case in stations.values():
        dead = sum(value for case, value in by_case.items() if load_named(case) == permanent)
        live = [value for case, value in by_case.items() if load_named(case) != permanent]
        one_live = max(one_live, *(abs(dead + value) for value in (0.0, *live)))
        all_live = max(all_live, abs(dead + sum(live)))
    return one_live, all_live
