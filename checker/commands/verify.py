"""`codecheck verify`: compile a rule pack and run the examples written in it."""

from __future__ import annotations

import os

from checker.commands.arguments import Parser
from checker.commands.loading import load_rules
from checker.commands.output import send_lines
from checker.commands.settings import apply_settings
from checker.errors import Place, refusal
from checker.language.files import with_examples
from checker.language.locations import RULE_SUFFIXES, RULES, files_under
from checker.report.lines import Span, line
from checker.report.wording import counted
from checker.verdict.examples import examples_in
from checker.verdict.verify import run_example


def run(arguments: list[str]) -> int:
    parser = Parser("verify", "Compile a rule pack and run the examples written in it.")
    parser.add_argument("paths", metavar="DIR", nargs="*", help="a pack, or a file of one; default: the built-in rules")
    parser.add_rules()
    options = parser.parse_intermixed_args(arguments)
    if not options.paths:  # a pack that is named is verified by itself, or with those of --rules
        apply_settings(options)
    paths: list[str] = options.paths or options.rules or [RULES]
    for path in paths:
        if not os.path.exists(path):
            raise refusal(Place(path), "there is no such file or folder", "name the folder that holds the rule files")
    packs = [path if os.path.isdir(path) else os.path.dirname(path) or "." for path in paths]
    rules = load_rules([*options.rules, *packs])
    files = [file for path in paths for file in (files_under(path, RULE_SUFFIXES) if os.path.isdir(path) else [path])]
    examples = [example for file in files for example in examples_in(with_examples(file), rules)]
    failed = [(example, problems) for example in examples if (problems := run_example(example, rules))]
    lines = []
    for example, problems in failed:
        lines.append(line(Span("FAIL ", "bold red"), example.name))
        lines += [line(str(problem), indent=2, hang=2) for problem in problems]
    if not examples:
        lines.append(line("The rules compile, but there are no examples, so nothing was verified."))
    else:
        total = f"{counted(len(examples), 'example')} in {counted(len(files), 'file')}"
        lines.append(line(f"{total}: {len(examples) - len(failed)} passed, {len(failed)} failed"))
    send_lines(lines)
    return 1 if failed or not examples else 0
