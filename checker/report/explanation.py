"""A derivation as text: the answer, the inputs, then each step as it would be worked by hand."""

from __future__ import annotations

import re

from checker.engine.result import AuditResult
from checker.explain.plain import column_symbol
from checker.explain.remedies import Remedy
from checker.explain.steps import (
    Step,
    Working,
    compares_numbers,
    equal_forms,
    is_an_answer,
    is_handed_down,
    stated_side,
    unit_in_a_sentence,
    whole_lookup,
    words_compared,
)
from checker.explain.substitution import Aside
from checker.language.printing import formula_text
from checker.language.tree import Constant, Ref, TableLookup, children, word_of
from checker.language.unknown import Unknown, Value
from checker.report import wording
from checker.report.lines import BLANK, STATUS_STYLES, Line, Span, fields, heading, line
from checker.report.numbers import amount, number

_LAST_DIGITS = re.compile(r"-?\d(\.\d+)?e-1[3-9]\b")  # what the arithmetic leaves of a zero, such as cos 90°


def explanation(
    steps: list[Step], audit: AuditResult | None, remedies: list[Remedy] | None, system: str, waiver: str = ""
) -> list[Line]:
    """The last step is the one asked for. `remedies` is None unless it is a check that fails."""
    target = steps[-1]
    lines = _answer(target, system)
    if waiver:
        lines.append(line(f"waived by the case: {waiver}", indent=2, hang=2))
    if audit:
        lines.append(line(f"{audit.status}: ", wording.audit_outcome(audit, system), indent=2, hang=2))
    inputs = [step for step in steps if step.origin in ("given", "assumed") and step.value is not False]
    if inputs:
        lines += heading("Inputs") + [_input(step, target, system) for step in _zeros_together(inputs)]
    worked = [step for step in steps if step.origin in ("computed", "check")]
    worked = [step for step in worked if step is target or not is_handed_down(step)]
    cells = [step for step in worked if step is not target and step.is_cell]
    tabulated = [step for step in worked if step is not target and _is_a_column(step)]
    if tabulated or cells:
        lines += heading("From tables") + [_input(step, target, system) for step in tabulated] + _rows(cells, system)
    worked = [step for step in worked if not any(step is each for each in (*tabulated, *cells))]
    if worked:
        lines += heading("Calculation")
        lines += [row for step in worked for row in (*_worked(step, target, system), BLANK)][:-1]
    if remedies is not None:
        lines += heading("What would pass, changing one thing") + _remedies(target, remedies, system)
    return lines


def _is_a_column(step: Step) -> bool:
    """A property read from a row, such as a shape's, with no provision behind it."""
    lookup = whole_lookup(step)
    reading = lookup and lookup.working
    return bool(isinstance(reading, TableLookup) and reading.column and not step.clause and not step.bounds)


def _rows(cells: list[Step], system: str) -> list[Line]:
    rows: dict[tuple[str, ...], list[str]] = {}
    for step in cells:
        rows.setdefault(step.at, []).append(f"{step.name} = {value_text(step.value, step.unit, system)}")
    return [line(f"{at[-1]}: ", *fields(texts), indent=2, hang=2) for at, texts in rows.items()]


def _zeros_together(inputs: list[Step]) -> list[Step]:
    groups: dict[object, list[Step]] = {}
    for step in inputs:
        is_zero = step.origin == "assumed" and isinstance(step.value, float) and step.value == 0
        groups.setdefault((step.at, step.unit, step.because) if is_zero else len(groups), []).append(step)
    return [
        first._replace(name=names, symbol=names, title="") if others else first
        for first, *others in groups.values()
        for names in [", ".join(step.name for step in (first, *others))]
    ]


def value_text(value: Value, unit: str, system: str) -> str:
    if not isinstance(value, Unknown):
        return amount(value, unit, system)
    if not value.applicable:
        return f"not applicable: {value.reason}"
    return "incomplete: " + "; ".join(filter(None, (wording.needs(value.missing), value.reason)))


def _item(step: Step | Remedy, target: Step) -> str:
    """The item, when that is not the one being explained or one that holds it."""
    return "" if step.at == target.at[: len(step.at)] else f" ({step.at[-1]})"


def _answer(step: Step, system: str) -> list[Line]:
    where, check = wording.path(step.at, step.name), step.check
    if check is None:
        first = line(Span(f"{where} = {value_text(step.value, step.unit, system)}", "bold"), hang=2)
        details = [step.governs and f"governed by: {step.governs}"]
    else:
        first = line(
            Span(f"{where}: ", "bold"),
            Span(check.status.upper(), f"bold {STATUS_STYLES.get(check.status, '')}".strip()),
        )
        why = wording.obstacle(check) if check.status == "incomplete" else check.reason
        words = words_compared(step)
        compared = [f"required {words[0]}", f"provided {words[1]}"] if words and check.at_least else []
        details = [", ".join(compared or wording.comparison(check, system)), wording.remarks(check), why]
    about = line(*fields([step.title, step.clause]), indent=2, hang=2)
    return [first, about, *(line(detail, indent=2, hang=2) for detail in details if detail)]


def _input(step: Step, target: Step, system: str) -> Line:
    # An input goes by its key, so that it can be found in the case, and then by the symbol that the working uses.
    label = " = ".join(dict.fromkeys((step.name, step.symbol))) + _item(step, target)
    is_absent = isinstance(step.value, Unknown) and step.value.missing == (step.name,)
    absence = "is not used" if step.place else "is not given"
    stated = (
        f"{step.name}{_item(step, target)} {absence}"
        if is_absent
        else f"{label} = {value_text(step.value, step.unit, system)}"
    )
    source = step.place.file_and_line if step.place else step.because and f"assumed: {step.because}"
    if lookup := whole_lookup(step):
        source = formula_text(lookup.working).rpartition(".")[0] if lookup.labels is None else _keys(lookup)
    return line(f"{stated:<22}  ", *fields([step.title, source], "dim"), indent=2, hang=24)


def _cited(clause: str) -> list[Span]:
    return [Span("  "), Span(f"[{clause}]", "cyan", whole=True)] if clause else []


def _worked(step: Step, target: Step, system: str) -> list[Line]:
    where = _item(step, target)
    clause = step.formula_clause if step.bounds else step.clause
    lines = [line(Span(step.title + where, "bold"), *_cited(clause), indent=2, hang=2)]
    notes = [f"since {_fact(condition)}" for condition in step.conditions]
    lookup = whole_lookup(step)
    is_read = bool(
        lookup and lookup.labels is not None and step.working and isinstance(step.working.formula, TableLookup)
    )
    notes += [
        _keys(aside) if aside is lookup else _aside(aside) for aside in step.asides if aside is not lookup or is_read
    ]
    if step.unlisted:
        notes.append("with " + ", ".join(formula_text(each).replace("==", "=") for each in step.unlisted))
    if step.units_taken:
        taken = (f"{formula_text(name)} in {unit_in_a_sentence(unit)}" for name, unit in step.units_taken)
        notes.append("with " + ", ".join(taken))
    lines += [line(_LAST_DIGITS.sub("0", note), indent=4, hang=6) for note in notes]
    if step.check:
        verdict = ", ".join([*wording.comparison(step.check, system)[2:], step.check.status])
        verdict = "; ".join(filter(None, (verdict, step.check.note)))
        requirement = [formula_text(form) for form in step.working or () if not isinstance(form, Constant)]
        return lines + [line(text, indent=4, hang=4) for text in (*requirement, verdict)]
    name = step.symbol + (f"({', '.join(map(formula_text, step.arguments))})" if step.arguments else "")
    if is_an_answer(step):
        return [*lines, line("yes" if step.value else "no", indent=4)]
    result = value_text(step.value if step.unbounded is None else step.unbounded, step.unit, system)
    first, *rest = (*map(formula_text, [] if is_read else equal_forms(step)), result)
    name, first, *rest = (_LAST_DIGITS.sub("0", text) for text in (name, first, *rest))
    margin = min(len(name), 16) + 1
    lines.append(line(f"{name} = {first}", indent=4, hang=margin + 4))
    lines += [line(f"= {text}", indent=4 + margin, hang=4) for text in rest]
    for bound in step.bounds:
        value = value_text(bound.value, step.unit, system)
        joint = ", which is " if isinstance(bound.value, Unknown) else " = "
        governs = Span(", which governs" if bound.governs else "", "bold")
        named = f"{formula_text(bound.formula)}{joint}" if isinstance(bound.formula, Ref) else ""
        lines.append(line(f"{bound.side} {named}{value}", governs, indent=4, hang=4))
    if any(bound.governs for bound in step.bounds):
        lines.append(
            line(f"so {name} = {value_text(step.value, step.unit, system)}", *_cited(step.clause), indent=4, hang=4)
        )
    return lines


def _fact(condition: Working) -> str:
    formula, substitution = map(formula_text, condition)
    return f"{formula}  ({substitution})" if compares_numbers(condition.substitution) else formula


def _aside(aside: Aside) -> str:
    working, result = formula_text(aside.working), formula_text(aside.result)
    if aside.kind == "root":
        return f"by iteration, at {result}: {working}"
    if aside.kind == "list":
        return f"{working} is governed by item {aside.item}"
    if aside.labels is None:
        return f"with {working} as {result}"
    column = column_symbol(aside.working)
    return f"with {column and f'{column} = '}{result} {_keys(aside) if aside.labels else ''}".rstrip()


def _keys(lookup: Aside) -> str:
    """`for site_class: C, Ss = 0.5`."""
    keys = (
        f"{label}: {word}" if (word := word_of(key)) is not None else f"{label and f'{label} ='} {formula_text(key)}"
        for label, key in zip(lookup.labels or (), children(lookup.working), strict=True)
    )
    return "for " + ", ".join(map(str.strip, keys))


def _remedies(target: Step, remedies: list[Remedy], system: str) -> list[Line]:
    texts = []
    if (stated := stated_side(target)) and (check := target.check) and check.demand is not None:
        texts.append(f"{formula_text(stated)} ≥ {amount(check.demand, check.unit, system)}")
    for remedy in remedies:
        value = remedy.value if isinstance(remedy.value, str) else f"{number(remedy.value)} {remedy.unit}".strip()
        texts.append(
            f"{remedy.name}{_item(remedy, target)} {remedy.relation} {value}"
            + (f", {remedy.least} that passes" if remedy.least else "")
        )
    return [line(text, indent=2, hang=2) for text in texts or ["No change to one input was found that passes."]]
