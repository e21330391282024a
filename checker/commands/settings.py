"""codecheck.toml: which files of a project are its cases, and the options that they are checked with."""

import os
import re
from argparse import Namespace
from typing import NamedTuple

from checker import limits
from checker.errors import InputError, Place, Problem, quoted, refusal, suggest
from checker.text.text import decode

FILE = "codecheck.toml"
_LISTS = ("cases", "exclude", "rules", "select", "ignore")


class Settings(NamedTuple):
    """Empty where there is no such file."""

    file: str = ""  # from the working folder
    cases: tuple[str, ...] = ()  # globs, from the file's folder
    exclude: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()  # folders, from the working folder
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    strict: bool = False
    text: str = ""

    @property
    def folder(self) -> str:
        return os.path.dirname(self.file) or "."

    def place_of(self, key: str) -> Place:
        found = re.search(rf"""(?m)^[ \t\["']*{re.escape(key)}\b""", self.text)
        return Place(self.file, self.text.count("\n", 0, found.start()) + 1 if found else 0)


def apply_settings(options: Namespace, file: str = "") -> Settings:
    """Fill in the options that the command line leaves out, and return the settings: `file`, or the nearest.

    Packs add up, since a pack that is dropped would take its checks away unseen.
    """
    settings = _read(file) if (file := file or nearest_file()) else Settings()
    options.rules = list(dict.fromkeys([*settings.rules, *options.rules]))
    if "select" in options:
        asked = tuple(options.select)
        options.ignore = options.ignore or [
            prefix for prefix in settings.ignore if not any(each.startswith(prefix) for each in asked)
        ]
        options.select = options.select or list(settings.select)
        options.strict = settings.strict if options.strict is None else options.strict
    return settings


def nearest_file() -> str:
    """The path of the settings in the working folder or above it; "" if there are none."""
    folder = os.getcwd()
    while not os.path.lexists(os.path.join(folder, FILE)):
        if os.path.dirname(folder) == folder:
            return ""
        folder = os.path.dirname(folder)
    return os.path.relpath(os.path.join(folder, FILE))


def _read(file: str) -> Settings:
    import tomllib

    settings = Settings(file, text=decode(limits.read_bytes(file, limits.MEGABYTE), file))
    try:
        written = tomllib.loads(settings.text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        line = re.search(r"line (\d+)", str(error))
        cause = f"this is not TOML: {str(error).partition(' (at ')[0]}"
        remedy = 'write lines such as cases = ["cases/*.yaml"], with forward slashes in paths'
        raise refusal(Place(file, int(line[1]) if line else 0), cause, remedy) from None
    problems = [
        Problem(settings.place_of(key), *fault) for key, value in written.items() if (fault := _fault(key, value))
    ]
    if problems:
        raise InputError(problems)
    cases, exclude, packs, select, ignore = (_texts(written.get(key, [])) for key in _LISTS)
    rules = tuple(os.path.normpath(os.path.join(settings.folder, pack)) for pack in packs)
    for pack, folder in zip(packs, rules, strict=True):
        if not os.path.isdir(folder):
            raise refusal(
                settings.place_of("rules"), f"there is no folder {quoted(pack)}", f"give its path from {FILE}"
            )
    return Settings(file, cases, exclude, rules, select, ignore, written.get("strict", False), settings.text)


def _fault(key: str, value: object) -> tuple[str, str] | None:
    """The cause and the remedy, if the entry cannot be used."""
    if key == "strict":
        return None if isinstance(value, bool) else ("strict is neither true nor false", "write it without quotes")
    if key not in _LISTS:
        remedy = "remove this heading" if isinstance(value, dict) else suggest(key, [*_LISTS, "strict"])
        return f"unknown key {quoted(key)}", remedy
    values = value if isinstance(value, list) else [value]
    if not all(isinstance(each, str) and each.strip() for each in values):
        return f"{key} is not a list of texts", f'write it as {key} = ["...", "..."]'
    if not all(str(each).isprintable() for each in values):  # in "drafts\new", \n is a line break
        return f"{key} has a backslash that TOML reads as an escape", "write paths with forward slashes"
    return ("cases is empty", "list the case files, or remove the key") if key == "cases" and not values else None


def _texts(value: str | list[str]) -> tuple[str, ...]:
    return tuple(each.strip().replace("\\", "/") for each in ([value] if isinstance(value, str) else value))
