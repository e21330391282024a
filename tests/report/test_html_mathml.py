import re
from functools import reduce

import pytest

from checker.language.tree import (
    OWN_ITEM,
    TRUE,
    Aggregate,
    Arithmetic,
    BuiltIn,
    Compare,
    Constant,
    Loop,
    Variable,
    number,
)
from checker.report.html.mathml import WIDEST, boxes
from checker.report.html.symbols import symbol

a, b, c = map(Variable, "abc")
AT_THE_TOP = Aggregate(Loop("at_max", OWN_ITEM, "levels", "levels", 1, "levels"), TRUE, (a, b))


def op(sign, left, right):
    return Arithmetic(sign, left, right)


def outline(markup):
    """The MathML with only its structure and its characters."""
    markup = re.sub(r"<(mfrac|msqrt|msup|msub)>", r"\1[", markup)
    return re.sub(r"<[^>]*>", "", re.sub(r"</(mfrac|msqrt|msup|msub)>", "]", markup)).replace("&#160;", " ")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("phiMn", "ϕmsub[Mn]"),
        ("Cs_min", "msub[Cs,min]"),
        ("Omega0", "msub[Ω0]"),
        ("lambda_pf", "msub[λpf]"),
        ("GCpi", "Gmsub[Cpi]"),
        ("reported.V", "msub[Vreported]"),
        ("parent.qh", "msub[qh]"),
        ("L_over_B", "L/B"),
        ("w_over_w_above", "w/msub[wabove]"),
        ("L_over_Lo__min", "msub[(L/msub[Lo])min]"),
        ("klu_over_r", "kmsub[lu]/r"),
        ("sin_theta", "sinθ"),
        ("drift_limit", "drift limit"),
        ("elf_permitted", "elf permitted"),
        ("SDC", "SDC"),
    ],
)
def test_names_become_symbols(name, expected):
    assert outline(symbol(name).markup) == expected


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (op("/", op("+", a, b), c), "mfrac[a+bc]"),
        (op("*", op("+", a, b), c), "(a+b)·c"),
        (op("-", a, op("-", b, c)), "a−(b−c)"),
        (op("**", op("/", a, b), number(2)), "msup[(mfrac[ab])2]"),
        (op("**", number(3, "3", "ft2"), number(2)), "msup[(3ft²)2]"),
        (op("**", number(-3), number(2)), "msup[(−3)2]"),
        (op("**", a, op("/", op("+", a, b), c)), "msup[amfrac[a+bc]]"),
        (op("*", number(2), number(-3)), "2×(−3)"),
        (op("*", Variable("L_over_B"), c), "(L/B)·c"),
        (BuiltIn("log10", (a,)), "msub[log10](a)"),
        (op("*", AT_THE_TOP, c), "(b at msub[maxlevels](a))·c"),
        (BuiltIn("sqrt", (op("/", a, b),)), "msqrt[mfrac[ab]]"),
        (Compare("<", a, Constant("<b>")), "a&lt;&lt;b&gt;"),
    ],
)
def test_expressions_keep_their_meaning(tree, expected):
    assert "".join(outline(box.markup) for box in boxes(tree)) == expected


def test_what_is_too_wide_is_written_flat_with_its_brackets():
    long = reduce(lambda total, _: op("+", total, a), range(39), a)
    parts = boxes(op("/", BuiltIn("sqrt", (long,)), op("*", b, c)))
    assert "".join(outline(box.markup) for box in parts) == f"({'a+' * 38}amsup[+a)1/2]/(b·c)"
    assert max(box.width for box in parts) <= WIDEST
