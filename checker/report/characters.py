"""Users' text made safe to show, on any console."""

from functools import cache

_ASCII = {
    "§": "Sec. ", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "×": "x", "·": "*", "−": "-", "–": "-", "—": "-",
    "±": "+/-", "√": "sqrt", "°": " deg", "→": "->", "←": "<-", "…": "...", "∞": "inf", "‘": "'", "’": "'",
    "“": '"', "”": '"', "′": "'", "″": '"', "\u2044": "/", "✗": "x", "✓": "+", "Σ": "sum ",
    "λ": "lambda", "Λ": "Lambda",
}  # fmt: skip
_BREAKS = "\n\r\v\f\x1c\x1d\x1e\x1f\x85\u2028\u2029"


def plain(text: str) -> str:
    """The text with control and invisible characters spelled out, so that none can move a cursor or forge a line."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else " " if c.isspace() and c not in _BREAKS else _escaped(c) for c in text)


def _escaped(character: str) -> str:
    return character.encode("unicode_escape").decode("ascii")


def encodable(text: str, encoding: str) -> str:
    """The text with each character that the encoding lacks replaced by its nearest ASCII."""
    if text.isascii() or _fits(text, encoding):
        return text
    return "".join(c if _fits(c, encoding) else _nearest_ascii(c) for c in text)


def _fits(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


def _nearest_ascii(character: str) -> str:
    import unicodedata

    if character in _ASCII:
        return _ASCII[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK ") and " LETTER " in name:
        letter = name.partition(" LETTER ")[2].split()[0]
        return letter.title() if "CAPITAL" in name else letter.lower()
    parts = unicodedata.normalize("NFKD", character)
    bare = "".join(_ASCII.get(part, part) for part in parts if not unicodedata.combining(part))
    if "FRACTION" in name:
        bare = f" {bare}"  # 3½ is not 31/2
    return bare if bare and bare.isascii() else _escaped(character)


def columns(text: str) -> int:
    """How many columns of a terminal the text takes."""
    if text.isascii():
        return len(text)
    return sum(map(_columns_of, text))


@cache
def _columns_of(character: str) -> int:
    from unicodedata import combining, east_asian_width

    return 0 if combining(character) else 2 if east_asian_width(character) in "WF" else 1
