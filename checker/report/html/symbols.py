"""A rule's names as symbols: `phiMn` is φM with a subscript n, and `drift_limit` stays two words."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from checker.explain.names import GREEK, SYMBOL, is_symbol
from checker.report.html.markup import text


class Box(NamedTuple):
    """MathML that is never broken across lines, and about how many digits wide it is."""

    markup: str
    width: float


_UNSAID_OWNERS = ("parent", "this", "joined", "building")
_OF_AN_ANGLE = ("sin", "cos", "tan")
_PRIME = '<mpadded voffset="-0.35em"><mi mathvariant="normal" mathsize="140%">′</mi></mpadded>'
_SCRIPT = 0.75


@lru_cache(maxsize=4096)
def symbol(written: str, is_function: bool = False) -> Box:
    """An owner, as in `below.elevation` or `reported.V`, joins the subscript."""
    *owners, name = written.split(".")
    owners = [owner for owner in owners if owner not in _UNSAID_OWNERS]
    name = name.removesuffix("_at") if is_function else name
    whole, _, of_whole = name.partition("__")
    if of_whole:
        inside = symbol(whole)
        fence = '<mo stretchy="false" lspace="0" rspace="0">{}</mo>'.format
        return subscripted(
            Box(f"<mrow>{fence('(')}{inside.markup}{fence(')')}</mrow>", inside.width + 2), [of_whole, *owners]
        )
    over, _, under = name.partition("_over_")
    if under and not owners and all(is_symbol(each.partition("_")[0]) for each in (over, under)):
        left, right = symbol(over), symbol(under)
        markup = f'<mrow>{left.markup}<mo lspace="0" rspace="0">/</mo>{right.markup}</mrow>'
        return Box(markup, left.width + right.width + 1)
    if name.startswith("sqrt_"):
        inside = symbol(name.removeprefix("sqrt_"))
        return Box(f"<msqrt>{inside.markup}</msqrt>", inside.width + 2)
    head, *rest = name.removesuffix("'").split("_")
    if head == "sum" and rest and is_symbol(rest[0]):
        summed = symbol(".".join([*owners, "_".join(rest)]))
        return Box(f"<mrow>{upright('Σ')}{summed.markup}</mrow>", summed.width + 1.5)
    if head in _OF_AN_ANGLE and len(rest) == 1 and is_symbol(rest[0]):
        angle = symbol(rest[0])
        return Box(f'<mrow>{upright(head)}<mspace width="0.17em"></mspace>{angle.markup}</mrow>', angle.width + 3.5)
    match = SYMBOL.fullmatch(head) if is_symbol(head) else None
    if match is None:
        is_subscripted = head.isupper() and rest  # an abbreviation, as in SDC_short
        return (
            subscripted(words(head), [" ".join(rest), *owners]) if is_subscripted else subscripted(words(name), owners)
        )
    letter = f"<mi>{GREEK.get(match['greek']) or match['capital'] or match['small']}</mi>"
    if (match["greek"] or " ")[0].isupper():
        letter = upright(GREEK[match["greek"]])
    if rest == ["bar"]:
        letter, rest = f'<mover accent="true">{letter}<mo>¯</mo></mover>', []
    index = match["digits"] or match["index"] or match["mark"] or ""
    if not index and rest and len(rest[0]) == 1:  # eps_t_min is written like As_min
        index, *rest = rest
    box = subscripted(Box(letter, 1.6), [index, " ".join(rest), *owners])
    if name.endswith("'"):
        below = upright(",".join(filter(None, [index, *rest, *owners])))
        box = box._replace(markup=f"<msubsup>{letter}{below}{_PRIME}</msubsup>")
    if factor := match["factor"]:
        return Box(f"<mrow><mi>{GREEK.get(factor, factor)}</mi>{box.markup}</mrow>", box.width + 1.5)
    return box


def is_in_words(name: str) -> bool:
    return symbol(name) == words(name)


def words(name: str) -> Box:
    return Box(upright(name.replace("_", " ")), len(name))


def upright(words: str) -> str:
    """Not `mtext`, which counts as a space, so that an operator beside it loses its own."""
    return f'<mi mathvariant="normal">{text(words).replace(" ", "&#160;")}</mi>'


def subscripted(base: Box, parts: list[str]) -> Box:
    index = ",".join(filter(None, parts)).replace("_", " ")
    if not index:
        return base
    return Box(f"<msub>{base.markup}{upright(index)}</msub>", base.width + _SCRIPT * len(index))
