"""Expression text to a syntax tree. Nothing is evaluated: `resolver.py` accepts only the forms that it knows."""

from __future__ import annotations

import ast
import re
import warnings
from collections.abc import Callable, Iterable
from typing import Any

from checker.errors import InputError, refusal
from checker.text.nodes import Scalar
from checker.units import UNITS

MAX_LENGTH = 2000
MAX_DEPTH = 60
MAX_NUMBER = 1e15

# A number with its unit becomes a call of this name, which a rule cannot write itself.
NUMBER = "_number"

_UNIT = "|".join(re.escape(unit) for unit in sorted(filter(None, UNITS), key=len, reverse=True))
_TOKEN = re.compile(
    r"""(?P<text>"[^"\\]*"|'[^'\\]*')|(?P<word>[A-Za-z][A-Za-z0-9_]*)"""
    r"|(?P<digits>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"(?: ?(?P<unit>{_UNIT})\b(?! ?\[)(?P<power> ?\*\*)?)?"
    r"|(?P<other>[^-+*/<>=!&|~(),.\[\] ])"
)
_INSTEAD = {"^": "write ** for a power", "×": "write * for a product", "%": "write a fraction, such as 0.05"}

# Half of all expressions recur, in other editions and sections. Nothing changes a syntax tree, so they can share one.
_parsed: dict[str, ast.expr] = {}
_MOST_KEPT = 20_000


def parse(written: Scalar) -> ast.expr:
    """Python's syntax tree for the text, with each number as a call of NUMBER. Raises InputError if it has none."""
    text = " ".join(written.text.split())
    if text not in _parsed:
        if len(_parsed) >= _MOST_KEPT:
            _parsed.clear()
        _parsed[text] = _syntax_of(text, written)
    return _parsed[text]


def _syntax_of(text: str, written: Scalar) -> ast.expr:
    def refused(cause: str, remedy: str) -> InputError:
        return refusal(written.place, cause, remedy)

    def rewrite(token: re.Match[str]) -> str:
        if other := token["other"]:
            raise refused(f"{other!r} is not allowed in an expression", _INSTEAD.get(other, "remove it"))
        if not token["digits"]:
            return token[0]
        if token["power"]:
            raise refused(f"'{token[0]}' is ambiguous", "put the number and its unit in brackets, or write ft2")
        size = float(token["digits"])
        if size > MAX_NUMBER or 0 < size < 1 / MAX_NUMBER:
            raise refused(f"{token['digits']:.30} is out of range", f"keep numbers within {MAX_NUMBER:.0e} of 1")
        return f" {NUMBER}({token['digits']!r}, {token['unit'] or ''!r}) "

    if len(text) > MAX_LENGTH:
        raise refused(f"the expression is over {MAX_LENGTH} characters long", "split it into named quantities")
    try:
        with warnings.catch_warnings(action="ignore"):
            syntax = ast.parse(_TOKEN.sub(rewrite, text).strip(), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise refused(
            f"'{text:.80}' is not an expression", "check its brackets and units, and write * for every product"
        ) from None
    if len(text) > MAX_DEPTH / 2:  # no character adds more than two levels
        refuse_if_too_deep(syntax, ast.iter_child_nodes, written)
    return syntax


def refuse_if_too_deep(root: Any, inside: Callable[[Any], Iterable[Any]], written: Scalar) -> None:
    """Raises InputError for a tree of more than MAX_DEPTH levels. `inside` gives the children of a part."""
    level = [root]
    for _ in range(MAX_DEPTH):
        level = [child for part in level for child in inside(part)]
        if not level:
            return
    raise refusal(written.place, f"the expression is nested over {MAX_DEPTH} deep", "split it into named quantities")
