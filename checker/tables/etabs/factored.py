"""Frame forces that are already combined: which cases those are, and which of their rows can govern."""

from __future__ import annotations

from checker.errors import refusal
from checker.language.model import TABLE_NOT_READ
from checker.tables.etabs.cases import LoadStep, case_names, matching
from checker.tables.etabs.forces import HEADERS, SMALL, Demand, Forces, ForceTable, largest
from checker.tables.etabs.frames import Member
from checker.tables.etabs.load_factors import factor_gaps, is_too_low
from checker.tables.model import Gap, Part
from checker.tables.sheet import listing
from checker.tables.vocabulary import MemberKeys

COMBINE_THEM = (
    "export the load combinations and name those under case; or give each load case its type, as in"
    " loads: {dead: Dead, live: Live}; or, if its loads are factored already, list it under factored"
)


def factored_demands(forces: ForceTable, keys: MemberKeys) -> dict[Member, list[Demand]]:
    """An item for each set of forces that can govern a member, and one for cases that may but are not read."""
    chosen = _chosen(forces)
    read = forces.by_member(chosen)
    spec, is_asd = forces.table.spec, keys.reduces_loads(forces.table.spec.default_text)
    all_skipped = _skipped(forces, chosen, read, is_asd)
    if read and not all_skipped and not spec.all("factored"):  # a skipped case may be the factored one
        forces.tables.gaps += factor_gaps(forces, chosen, read, is_asd)
    _account_for_cases(forces, chosen, is_asd)
    demands = {}
    for member, candidates in read.items():
        concurrent = _with_envelopes_paired(candidates, by_size=bool(keys.tension))
        # Less compression can be worse for a concrete section, so there every row is kept.
        demands[member] = [_demand(each, keys) for each in (_governing(concurrent) if keys.tension else concurrent)]
    if envelopes := [step for step in chosen if step.is_envelope]:
        forces.table.tell(
            f"the Max and Min rows of {listing(step.case for step in envelopes)} are not concurrent forces, so each"
            " extreme of P is checked with the largest moments and shears at its station"
        )
    for member, skipped in all_skipped.items():
        names = listing(each.step.case for each in skipped)
        doubt = (
            f"the load case {names} is not read, and may govern; list it under factored if its loads are factored,"
            " or under ignore if the combinations cover it"
        )
        placeholders = dict.fromkeys(keys.factored.values(), 0.0)
        demands.setdefault(member, []).append(Demand(skipped[0].row, "other load cases", None, placeholders, doubt))
    return demands


def _chosen(forces: ForceTable) -> list[LoadStep]:
    """Those under `case` and `factored`. Without `case`, every combination."""
    table, cases, spec = forces.table, forces.cases, forces.table.spec
    declared = cases.named(spec.all("factored"))
    ignored = ignored_steps(forces)
    combinations = [step for step in cases.known if step.is_combination and step not in ignored]
    if spec.all("case"):
        chosen = cases.chosen()
    elif combinations:
        chosen = combinations
        table.tell(f"every combination is read: {listing(step.case for step in combinations)}")
    elif declared or all(step.kind for step in cases.known):
        chosen = [] if declared else [step for step in cases.known if not step.is_mode] or cases.known
    else:
        chosen = cases.chosen()
    chosen = list(dict.fromkeys([*chosen, *declared]))
    place = spec.place_of("case") if spec.all("case") else spec.place_of("file")
    if modes := [step for step in chosen if step.is_mode]:
        cause = f"{case_names(modes)} is a modal case: its values are mode shapes, not the effects of a load"
        raise refusal(place, cause, "export the load combinations, and name those under case")
    if unfactored := [step for step in chosen if step.is_unfactored and step not in declared]:
        cause = f"the forces of a load case are not factored ({listing(step.case for step in unfactored)})"
        raise refusal(place, cause, COMBINE_THEM)
    return chosen


def _account_for_cases(forces: ForceTable, chosen: list[LoadStep], is_asd: bool) -> None:
    """What may be a combination and is not under `case` is a gap, unless another link reads it."""
    table, settled = forces.table, ignored_steps(forces).union(chosen)

    def part(step: LoadStep) -> Part:
        # Max and Min rows are both needed, so a step that is left out has a name of its own.
        return Part(table.place.file, table.title, str(step) if step.case in split else step.case)

    split = {step.case for step in settled} & {step.case for step in forces.cases.known if step not in settled}
    forces.tables.settled.update(map(part, settled))
    forces.tables.settled.update(part(step)._replace(name=str(step)) for step in settled)
    others = [
        step
        for step in forces.cases.known
        if (step.is_nonlinear or not step.is_unfactored)
        and not (step in settled or step.is_mode or step.case[0] == "~" or is_too_low(step, is_asd))
    ]
    if others and table.spec.all("case"):
        title, reason = "Combinations that no link reads (<parts>)", "list them under case, or under ignore"
        parts = tuple(dict.fromkeys(map(part, others)))
        forces.tables.gaps.append(Gap(TABLE_NOT_READ, title, reason, table.spec.place_of("case"), parts))


def ignored_steps(forces: ForceTable) -> set[LoadStep]:
    return {step for each in forces.table.spec.all("ignore") for step in matching(each.text, forces.cases.known)}


def _skipped(
    forces: ForceTable, chosen: list[LoadStep], read: dict[Member, list[Forces]], is_asd: bool
) -> dict[Member, list[Forces]]:
    """The rows of load cases that nobody chose to leave out, and that the combinations cannot be taken to hold."""
    spec = forces.table.spec
    if spec.all("case"):
        return {}
    settled = ignored_steps(forces).union(chosen)
    others = [step for step in forces.cases.known if step not in settled and not step.is_mode and step.case[0] != "~"]
    everything = [each for candidates in read.values() for each in candidates]
    floors = {header: SMALL * largest(everything, header) for header in ("P", "M3", "M2")}
    floors["M3"] = floors["M2"] = max(floors["M3"], floors["M2"], 1e-6)
    skipped = {}
    for member, candidates in forces.by_member(others).items():
        covered = {header: max(largest(read.get(member, []), header), floor) for header, floor in floors.items()}
        doubtful = [
            each
            for each in candidates
            if each.step.is_nonlinear
            or each.step.shows_factors
            or (not is_asd and any(abs(each.values[header]) > most for header, most in covered.items()))
        ]
        if doubtful:
            skipped[member] = doubtful
    return skipped


def _with_envelopes_paired(candidates: list[Forces], by_size: bool) -> list[Forces]:
    """Each force in a Max or Min row is an extreme of its own, so any extreme moment may act with either P."""
    concurrent = [each for each in candidates if not each.step.is_envelope]
    envelopes: dict[tuple[str, float], list[Forces]] = {}
    for each in candidates:
        if each.step.is_envelope:
            envelopes.setdefault((each.step.case, each.station), []).append(each)
    for extremes in envelopes.values():
        if all(each.step.step == "Max" for each in extremes):  # a response spectrum gives sizes, in either sense
            extremes += [
                each._replace(step=each.step._replace(step="Min"), values={h: -v for h, v in each.values.items()})
                for each in extremes
            ]
        others = [header for header in HEADERS if header != "P"]
        pairings = [{header: largest(extremes, header) for header in others}]
        if not by_size:
            # Bars may differ between the faces that M3 bends, so its sign matters. That of the others does not.
            majors = dict.fromkeys(extreme(each.values["M3"] for each in extremes) for extreme in (max, min))
            pairings = [pairings[0] | {"M3": major} for major in majors]
        concurrent += [each._replace(values=each.values | moments) for each in extremes for moments in pairings]
    return concurrent


def _governing(candidates: list[Forces]) -> list[Forces]:
    """Those that no other exceeds in axial force and both moments at once, and those with the largest shears."""

    def sizes(forces: Forces) -> tuple[float, ...]:
        return tuple(abs(forces.values[header]) for header in HEADERS)

    kept: list[Forces] = []
    for in_tension in (False, True):
        front: list[Forces] = []
        for each in sorted(
            (each for each in candidates if (each.values["P"] < 0) == in_tension), key=sizes, reverse=True
        ):
            if not any(all(abs(other.values[h]) >= abs(each.values[h]) for h in ("M3", "M2")) for other in front):
                front.append(each)
        kept += front
    for shear in ("V2", "V3"):
        most = max([*kept, *candidates], key=lambda each: abs(each.values[shear]))
        if most not in kept:
            kept.append(most)
    return sorted(kept, key=lambda each: (each.row, each.step))


def _demand(forces: Forces, keys: MemberKeys) -> Demand:
    values = {key: forces.values[header] for header, key in keys.factored.items()}
    if keys.tension:  # such a list takes sizes
        if values[keys.factored["P"]] < 0:
            values[keys.tension] = values.pop(keys.factored["P"])
        values = {key: abs(value) for key, value in values.items()}
    return Demand(forces.row, str(forces.step), forces.station, values)
