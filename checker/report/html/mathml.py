"""An expression as MathML.

Browsers do not break a line inside a `math` element, so an expression becomes a row of small ones, between which they
do. A fraction, root or bracket too wide for a line is written flat, so that it too can be broken.
"""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable
from typing import assert_never

from markupsafe import Markup

from checker.language.printing import formula_text, needs_brackets
from checker.language.tree import (
    TRUE,
    Aggregate,
    Arithmetic,
    BuiltIn,
    Call,
    Compare,
    Conditional,
    Constant,
    Extreme,
    Given,
    ItemName,
    Logic,
    Loop,
    Negative,
    Not,
    NoValue,
    Number,
    OneOf,
    Ref,
    Reported,
    Solve,
    TableLookup,
    Tree,
    Uncovered,
    Variable,
    children,
    number,
)
from checker.report.html.markup import text, unit_text
from checker.report.html.symbols import Box, is_in_words, subscripted, symbol, upright, words

WIDEST = 54  # digits that fit the working's column on paper, with room for an operator and brackets
_LONGEST_SYMBOL = 16
_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_ROUNDOFF = re.compile(r"e-(09|[1-9]\d+)$")  # what an iteration leaves of zero
_LAST_DIGITS = re.compile(r"e-1[67]$")  # what the arithmetic leaves of a pure zero, such as cos 90°
_SLASH = Box('<mo lspace="0" rspace="0">/</mo>', 1)
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


def typeset(boxes: Iterable[Box]) -> Markup:
    """The boxes as a row of `math` elements."""
    return Markup("<wbr>".join(f"<math>{box.markup}</math>" for box in boxes))


def typeset_name(name: str) -> str:
    """Markup for a name that reads as a symbol, and otherwise plain words, which can wrap."""
    box = symbol(name)
    return name.replace("_", " ") if is_in_words(name) or box.width > _LONGEST_SYMBOL else typeset([box])


def operator(sign: str) -> Box:
    space = "0.2em" if sign in "·×/" else "0.28em"
    return Box(f'<mo lspace="{space}" rspace="{space}">{text(_SIGNS.get(sign, sign))}</mo>', 2.6)


def quantity(digits: str, unit: str = "") -> Box:
    if digits == "pi":
        return symbol(digits)
    if (_ROUNDOFF if unit else _LAST_DIGITS).search(digits):
        digits = "0"
    figure = f"<mn>{text('−' + digits[1:] if digits.startswith('-') else digits)}</mn>"
    if not unit:
        return Box(figure, len(digits))
    markup = f'<mrow>{figure}<mspace width="0.2em"></mspace>{upright(unit_text(unit))}</mrow>'
    return Box(markup, len(digits) + len(unit) + 0.5)


def literal(value: str | bool) -> list[Box]:
    if isinstance(value, bool):
        return [words("yes" if value else "no")]
    lines = textwrap.wrap(value, WIDEST // 2, drop_whitespace=False) or [""]
    return [Box(upright(line), len(line)) for line in lines]


def call(name: Box, arguments: Iterable[Tree]) -> list[Box]:
    return led(name, fenced(_listed(map(boxes, arguments))))


def led(first: Box, rest: list[Box]) -> list[Box]:
    """With no break after the first, unless the two would not fit a line."""
    return [_joined([first, rest[0]]), *rest[1:]] if first.width + rest[0].width <= WIDEST + 3 else [first, *rest]


def boxes(tree: Tree) -> list[Box]:
    """The tree as pieces of MathML, between which a line may break."""
    match tree:
        case Number(_, digits, unit):
            return [quantity(digits, unit)]
        case Constant(value):
            return literal(value)
        case (Ref() as reference) | Reported(reference):
            return [symbol(reference.written)]
        case Variable(name):
            return [symbol(name)]
        case Call(function, arguments):
            return call(symbol(function.written, is_function=True), arguments)
        case Given():
            return [_joined([symbol(tree.written), _keyword("is given", after=False)])]
        case Negative():
            return led(Box('<mo lspace="0" rspace="0">−</mo>', 1.5), _operand(tree, 0))
        case Not():
            return led(_keyword("not", before=False), _operand(tree, 0))
        case Arithmetic("/"):
            return _fraction(tree)
        case Arithmetic("**", _, exponent):
            return _power(_operand(tree, 0), exponent)
        case Arithmetic("*", left, right):
            is_figures = _starts_with_number(right) or (isinstance(left, Number) and isinstance(right, Number))
            return [*_operand(tree, 0), *led(operator("×" if is_figures else "·"), _operand(tree, 1))]
        case Arithmetic(sign) | Compare(sign):
            return [*_term(_operand(tree, 0)), *led(operator(sign), _term(_operand(tree, 1)))]
        case Logic(word, operands):
            rest = (led(_keyword(word), _term(_operand(tree, index))) for index in range(1, len(operands)))
            return [*_term(_operand(tree, 0)), *(box for each in rest for box in each)]
        case OneOf():
            choices = fenced(_listed(map(literal, tree.words)), "{}")
            return [*_operand(tree, 0), *led(operator("∉" if tree.negated else "∈"), choices)]
        case Conditional():
            condition, then, otherwise = (_term(_operand(tree, index)) for index in range(3))
            return [*then, *led(_keyword("if"), condition), *led(_keyword("else"), otherwise)]
        case BuiltIn(name, arguments):
            return _function(name, arguments)
        case Extreme(_, members):
            return boxes(members[0]) if len(members) == 1 else _function(tree.function, members)
        case TableLookup(table, column, keys):
            return [symbol(column)] if column else call(words(table), keys)
        case Aggregate(loop, where, terms):
            return _over(loop, where, terms)
        case Solve(variable, left, right):
            equation = boxes(Compare("==", left, right))
            return [_joined([symbol(variable), _keyword("such that")]), *fenced(equation, "[]")]
        case ItemName() | NoValue() | Uncovered():
            return literal(formula_text(tree))
    assert_never(tree)


def _joined(parts: list[Box]) -> Box:
    if len(parts) == 1:
        return parts[0]
    return Box(f"<mrow>{''.join(part.markup for part in parts)}</mrow>", _width(parts))


def _width(parts: list[Box]) -> float:
    return sum(part.width for part in parts)


def _term(parts: list[Box]) -> list[Box]:
    """A short term of a sum is kept whole, so that lines break at the plus signs."""
    return [_joined(parts)] if _width(parts) <= WIDEST * 0.6 else parts


def _keyword(word: str, before: bool = True, after: bool = True) -> Box:
    spaced = ("&#160;" if before else "") + word + ("&#160;" if after else "")
    return Box(f'<mi class="word">{spaced}</mi>', len(word) + 2)


def _operand(tree: Tree, position: int) -> list[Box]:
    child = children(tree)[position]
    parts = boxes(child)
    is_stacked = _sign_of(child) == "/" and len(parts) == 1 and _sign_of(tree) != "**"
    return fenced(parts) if _needs_brackets(tree, position) and not is_stacked else parts


def _needs_brackets(tree: Tree, position: int) -> bool:
    """Also for a symbol that is itself a quotient, such as Lc/r, in a product or a power, and for + (−a × b)."""
    child = children(tree)[position]
    written = formula_text(child) if isinstance(child, Ref | Variable) else ""
    is_quotient = "_over_" in written and "__" not in written
    if position and _sign_of(tree) in ("+", "-") and formula_text(child).startswith("-"):
        return True
    if _sign_of(tree) and isinstance(child, Aggregate) and child.loop.operation.startswith("at_"):
        return True
    is_bound = _sign_of(tree) == "*" or (_sign_of(tree), position) in (("**", 0), ("/", 1))
    return needs_brackets(tree, position) or (is_quotient and is_bound)


def _starts_with_number(tree: Tree) -> bool:
    if isinstance(tree, Arithmetic):
        return _starts_with_number(tree.left)
    return isinstance(tree, Number) and tree.digits != "pi"


def _sign_of(tree: Tree) -> str:
    return tree.operator if isinstance(tree, Arithmetic) else ""


def fenced(parts: list[Box], pair: str = "()") -> list[Box]:
    fits = _width(parts) <= WIDEST
    is_tall = any(name in part.markup for part in parts for name in ("<mfrac", "<msqrt"))
    size = 'stretchy="false"' if not is_tall else 'stretchy="true"' if fits else 'minsize="2.4em" maxsize="2.4em"'
    left, right = (Box(f'<mo {size} lspace="0" rspace="0">{each}</mo>', 0.9) for each in pair)
    if fits or len(parts) == 1:
        return [_joined([left, *parts, right])]
    return [_joined([left, parts[0]]), *parts[1:-1], _joined([parts[-1], right])]


def _listed(members: Iterable[list[Box]]) -> list[Box]:
    listed: list[Box] = []
    for member in members:
        if listed:
            listed[-1] = _joined([listed[-1], Box('<mo lspace="0" rspace="0.35em">,</mo>', 1.3)])
        listed += _term(member)
    return listed or [Box("<mrow></mrow>", 0)]


def _fraction(tree: Tree) -> list[Box]:
    top, bottom = map(_one_storey, children(tree))
    width = max(_width(top), _width(bottom))
    if width <= WIDEST:
        return [Box(f"<mfrac>{_joined(top).markup}{_joined(bottom).markup}</mfrac>", width + 0.5)]
    top, bottom = (fenced(part) if _needs_brackets(tree, index) else part for index, part in enumerate((top, bottom)))
    return [*top, *led(operator("/"), bottom)]


def _one_storey(part: Tree) -> list[Box]:
    """A short fraction inside another is written with a slash, as in SDS over R/Ie."""
    if _sign_of(part) == "/":
        top, bottom = (boxes(each) for each in children(part))
        top, bottom = (
            fenced(each) if _needs_brackets(part, index) else each for index, each in enumerate((top, bottom))
        )
        if _width([*top, *bottom]) <= WIDEST / 2:
            return [*top, _SLASH, *bottom]
    return boxes(part)


def _power(base: list[Box], exponent: Tree) -> list[Box]:
    raised = boxes(exponent)
    if _sign_of(exponent) == "/" and not _needs_brackets(exponent, 0) and not _needs_brackets(exponent, 1):
        top, bottom = map(boxes, children(exponent))
        raised = [*top, _SLASH, *bottom]
    markup = f"<msup>{base[-1].markup}{_joined(raised).markup}</msup>"
    return [*base[:-1], Box(markup, base[-1].width + 0.75 * _width(raised))]


def _function(name: str, arguments: tuple[Tree, ...]) -> list[Box]:
    if name in _FENCES:
        return fenced(boxes(arguments[0]), _FENCES[name])
    if name == "ratio":
        parts = _fraction(Arithmetic("/", *arguments))
        return parts if len(parts) == 1 else fenced(parts)
    if name == "sqrt":
        inside = boxes(arguments[0])
        if _width(inside) <= WIDEST:
            return [Box(f"<msqrt>{_joined(inside).markup}</msqrt>", _width(inside) + 2)]
        return _power(fenced(inside), Arithmetic("/", number(1), number(2)))
    return call(subscripted(words("log"), ["10"]) if name == "log10" else words(name), arguments)


def _over(loop: Loop, where: Tree, terms: tuple[Tree, ...]) -> list[Box]:
    if loop.operation.startswith("at_"):  # its last term, at the item where the first is greatest or least
        extreme = _over(loop._replace(operation=loop.operation.removeprefix("at_")), where, terms[:1])
        value = boxes(terms[1])
        return [*(fenced(value) if _sign_of(terms[1]) else value), *led(_keyword("at"), extreme)]
    sign = Box(upright("∑"), 2) if loop.operation == "sum" else words(loop.operation)
    inside = _listed(map(boxes, terms))
    if where != TRUE:
        inside += led(_keyword("where", before=bool(terms)), _term(boxes(where)))
    name = subscripted(sign, [loop.written.rpartition(".")[2]])
    return led(name, fenced(inside)) if terms or where != TRUE else [name]
