"""Rule files, read, written out over their indices, and validated against their schema."""

import json
import os
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

import fastjsonschema

from checker import limits
from checker.errors import InputError, Place, Problem, refusal, suggest
from checker.language.fields import Fields, Problems
from checker.language.indices import Indices, read_indices
from checker.language.locations import RULE_SUFFIXES, RULES, SCHEMAS, files_under
from checker.language.repetition import written_out
from checker.text import nodes
from checker.text.text import decode
from checker.text.yaml_reader import parse_yaml, read_yaml

if TYPE_CHECKING:
    from jsonschema import ValidationError

_EXAMPLES = re.compile(r"^examples:.*\n(?:(?:[ #].*)?\n)*", re.MULTILINE)


class RuleFile(NamedTuple):
    path: str
    pack: str
    fields: Fields


def read_packs(folders: Sequence[str]) -> list[RuleFile]:
    """The rule files of these folders, in order, with their repetitions written out."""
    problems = Problems()
    written = {folder: _read_folder(folder, problems) for folder in folders}
    visible: dict[str, Indices] = {}
    indices: Indices = {}
    for folder, roots in written.items():
        # A pack sees the indices of those before it, and its own win over them.
        visible[folder] = indices = indices | read_indices(roots.values(), problems)
    problems.stop_if_any()
    files: dict[str, list[RuleFile]] = {folder: [] for folder in folders}
    # The built-in rules come first and take a while, so a faulty pack is refused before them.
    for folder in reversed(folders):
        if folder == folders[0]:
            problems.stop_if_any()
        for path, root in written[folder].items():
            with problems.gathering():
                files[folder].append(RuleFile(path, folder, _validated(written_out(root, visible[folder]))))
    problems.stop_if_any()
    return [file for pack in files.values() for file in pack]


def _read_folder(folder: str, problems: Problems) -> dict[str, nodes.Node]:
    paths = files_under(folder, RULE_SUFFIXES)
    with problems.gathering():
        if not paths:
            raise refusal(Place(folder), "this folder holds no rule files", "name the folder with the .yaml files")
    roots = {}
    for path in paths:
        with problems.gathering():
            roots[path] = _without_examples(path) if folder == RULES else read_yaml(path)
    return roots


def _without_examples(path: str) -> nodes.Node:
    """They are much of the built-in text, and only `verify` needs them. Their lines stay, so that no place moves."""
    text = decode(limits.read_bytes(path, limits.YAML_BYTES), path)
    return parse_yaml(_EXAMPLES.sub(lambda found: "\n" * found[0].count("\n"), text), path)


def with_examples(path: str) -> Fields:
    """A rule file as it is written, for its examples."""
    root = read_yaml(path)
    if isinstance(root, nodes.Mapping) and "examples" in root.entries:
        entries = {key: node for key, node in root.entries.items() if key in ("format", "examples")}
        _validated(root._replace(entries=entries))
    return Fields(root)


def _validated(root: nodes.Node) -> Fields:
    """The quick validator says only whether a file is sound. jsonschema, ten times slower, finds every fault."""
    data = _plain(root)
    try:
        _quick_validator()(data)
    except fastjsonschema.JsonSchemaValueException:
        from jsonschema import Draft7Validator

        errors = Draft7Validator(_schema()).iter_errors(data)
        if problems := [problem for error in errors for problem in _worded(error, root)]:
            raise InputError(problems) from None
    return Fields(root)


@cache
def _quick_validator() -> Callable[[Any], object]:
    validate: Callable[[Any], object] = fastjsonschema.compile(_schema(), use_default=False, detailed_exceptions=False)
    return validate


def _schema() -> Any:
    with open(os.path.join(SCHEMAS, "rule.schema.json"), encoding="utf-8") as file:
        return json.load(file)


def _plain(node: nodes.Node) -> Any:
    if isinstance(node, nodes.Scalar):
        return node.text
    if isinstance(node, nodes.Sequence):
        return [_plain(item) for item in node.items]
    return {key: _plain(value) for key, value in node.entries.items()}


def _worded(error: "ValidationError", root: nodes.Node) -> Iterator[Problem]:
    node, place, key = root, root.place, "the file"
    for step in error.absolute_path:
        if isinstance(node, nodes.Mapping):
            key, place, node = str(step), node.key_places[str(step)], node.entries[str(step)]
        elif isinstance(node, nodes.Sequence):
            node = node.items[int(step)]
            place = node.place
    schema: Any = error.schema
    expected: Any = error.validator_value
    if error.validator == "additionalProperties" and isinstance(node, nodes.Mapping):
        for unknown in node.entries.keys() - schema["properties"].keys():
            cut = " " in unknown or node.entries[unknown][0] == ""
            remedy = "inside {...}, quote text that holds a comma" if cut else suggest(unknown, schema["properties"])
            yield Problem(node.key_places[unknown], f"unknown key '{unknown}'", remedy)
    elif error.validator == "required" and isinstance(node, nodes.Mapping):
        for absent in expected:
            if absent not in node.entries:
                yield Problem(place, f"{key} has no '{absent}'", "add it")
    elif error.validator == "enum":
        allowed = [word for word in expected if isinstance(word, str)]
        remedy = "write format: 1, or upgrade codecheck" if key == "format" else suggest(str(error.instance), allowed)
        yield Problem(place, f"{key} cannot be {error.instance!r:.60}", remedy)
    elif error.validator == "type":
        shapes = {"object": "a mapping", "array": "a list", "string": "a single value"}
        wanted = " or ".join(shapes[kind] for kind in shapes if kind in expected)
        yield Problem(place, f"{key} has the wrong shape", f"write {wanted}")
    elif error.validator in ("minLength", "minItems", "minProperties"):
        yield Problem(place, f"{key} is empty or too short", "complete it or remove it")
    else:
        yield Problem(place, f"{key}: {error.message:.200}", "see docs/rule-language.md")
