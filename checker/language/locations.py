"""Where the built-in rules and schemas are, in a checkout or an installed wheel."""

from __future__ import annotations

import os

from checker.errors import Place, refusal

PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
_INSTALLED = os.path.join(PACKAGE, "data")
_ROOT = _INSTALLED if os.path.isdir(_INSTALLED) else os.path.dirname(PACKAGE)
RULES = os.path.join(_ROOT, "rules")
SCHEMAS = os.path.join(_ROOT, "schemas")

RULE_SUFFIXES = (".yaml", ".yml")


def files_under(folder: str, suffixes: tuple[str, ...]) -> list[str]:
    """In a fixed order, leaving out hidden files and folders."""
    try:
        with os.scandir(folder) as listing:
            entries = sorted((each.name, each.path, each.is_dir(follow_symlinks=False)) for each in listing)
    except OSError:
        return []
    entries = [entry for entry in entries if not entry[0].startswith(".")]
    found = [path for name, path, is_folder in entries if not is_folder and name.lower().endswith(suffixes)]
    for name, path, is_folder in entries:
        if is_folder and not name.startswith("__"):
            found += files_under(path, suffixes)
    return found


def is_within(path: str, folder: str) -> bool:
    return (os.path.realpath(path) + os.sep).startswith(os.path.realpath(folder).rstrip(os.sep) + os.sep)


def with_built_in(packs: list[str] | tuple[str, ...]) -> list[str]:
    """The built-in rules and then the packs, each once."""
    folders = [RULES]
    for pack in packs:
        if not os.path.isdir(pack):
            raise refusal(Place(pack), "there is no such folder of rules", "name the folder that holds the rule files")
        if not any(is_within(pack, folder) for folder in folders):
            folders.append(pack)
    return folders
