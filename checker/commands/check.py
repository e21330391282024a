"""`codecheck CASE...`: check cases and report."""

import os
from argparse import BooleanOptionalAction, Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from functools import partial
from typing import NamedTuple

from checker import __version__
from checker.commands import COMMANDS
from checker.commands.arguments import Parser, comma_separated
from checker.commands.batch import Job, check_each
from checker.commands.console import say_problems
from checker.commands.loading import load_rules
from checker.commands.output import format_of, refuse_to_overwrite
from checker.commands.progress import with_progress
from checker.commands.reporting import FORMATS, errors_reported, write_report
from checker.commands.settings import Settings, apply_settings
from checker.engine.selection import Selection
from checker.errors import NOWHERE, InputError, refusal, suggest
from checker.language.model import RuleSet
from checker.loading import refuse_unknown_prefixes
from checker.report.run import Checked, Rejected, Run

_STATUSES = """exit status:
  0  every case passes
  1  a case fails, or is incomplete
  2  bad input or usage"""


class Group(NamedTuple):
    """Cases that are checked with the same options."""

    files: Sequence[str]
    options: Namespace
    whole_project: Callable[[], list[str]]  # a rule that is selected or ignored may be in a pack of any of these


def run(arguments: list[str]) -> int:
    commands = (f"  {name + ' ' + usage:<30}{summary}" for name, (usage, summary) in COMMANDS.items())
    parser = Parser(
        "",
        "Check a structural design against building-code provisions.",
        "\n".join(["other commands, each with its own --help:", *commands, "", _STATUSES]),
        usage="codecheck [CASE...] [options]\n       codecheck COMMAND ...",
    )
    parser.add_argument(
        "cases",
        metavar="CASE",
        nargs="*",
        help="a case file, a folder of them, or a document such as a PDF; default: those of codecheck.toml",
    )
    add_options(parser)
    parser.add_argument("--markup", metavar="FILE.pdf", help="write a copy of the document with its findings marked")
    parser.add_argument("--version", action="version", version=f"codecheck {__version__}")
    with errors_reported(arguments):
        options = parser.parse_intermixed_args(arguments)
        settings = apply_settings(options)
        if not (options.cases or settings.file):
            parser.error("name a case file, or write one with codecheck init")
        if options.cases:
            _refuse_a_misplaced_command(options.cases[0])
        files, rejected = _cases(options.cases, settings, options.rules)
        outcome = check_files([Group(files, options, partial(_yaml_files_under, settings))], rejected)
    return outcome.exit_status


def _cases(named: list[str], settings: Settings, packs: list[str]) -> tuple[list[str], list[Rejected]]:
    """Files as they are and each folder as the cases in it, or the project's if none is named; and what is at fault."""
    if named and all(map(os.path.isfile, named)):
        return named, []
    from checker.commands.project import Project, expand_wildcards

    project = Project(settings, packs)
    files = [] if named else project.all_cases()
    for path in expand_wildcards(named):
        files += project.cases_in(path) if os.path.isdir(path) else [path]
    return files, project.rejected


def _yaml_files_under(settings: Settings) -> list[str]:
    from checker.commands.project import Project

    return Project(settings, ()).yaml_files(settings.folder) if settings.file else []


def _refuse_a_misplaced_command(word: str) -> None:
    if word in COMMANDS and not os.path.exists(word):
        raise refusal(NOWHERE, f"{word} is a command", "put it before the options")
    if word.isalpha() and not os.path.exists(word):
        remedy = suggest(word, COMMANDS)
        remedy = remedy if remedy.endswith("?") else "write codecheck CASE.yaml, or see codecheck --help"
        raise refusal(NOWHERE, f"'{word}' is not a file, a folder or a command", remedy)


def add_options(parser: Parser) -> None:
    parser.add_edition()
    parser.add_argument(
        "--format", type=str.lower, choices=FORMATS, help="the kind of report; default: text, or as -o is named"
    )
    parser.add_output()
    parser.add_argument("-v", "--verbose", action="store_true", help="show every check and every value")
    parser.add_argument(
        "--strict", action=BooleanOptionalAction, help="an unchecked limit state is incomplete, unless waived"
    )
    for flag, effect in (("--select", "run only"), ("--ignore", "leave out")):
        text = f"{effect} the rules whose ids start so; repeatable"
        parser.add_argument(flag, metavar="PREFIX", type=comma_separated, action="extend", default=[], help=text)
    parser.add_rules()
    parser.add_units()


def check_files(groups: Sequence[Group], rejected: Sequence[Rejected] = ()) -> Run:
    """Check the files and write one report, as the first group's options say. `rejected` are already at fault."""
    options, files = groups[0].options, [file for group in groups for file in group.files]
    options.format = options.format or format_of(options.output)
    if options.output:
        refuse_to_overwrite(options.output, files)
    if marked := getattr(options, "markup", None):
        from checker.commands import markup

        markup.refuse_bad_target(marked, files, options.output)
    refused = list(rejected)
    checked = [each for group in groups for each in _check_all(group, refused)]
    outcome = Run(checked, refused, options.units, tuple(options.select), tuple(options.ignore))
    try:
        if marked and outcome.checked:
            markup.write_markup(outcome, marked)
        write_report(outcome, options)
    finally:
        say_problems(list(dict.fromkeys(problem for each in outcome.rejected for problem in each.problems)))
    return outcome


def _check_all(group: Group, rejected: list[Rejected]) -> list[Checked]:
    """Files with bad input are added to `rejected`."""
    files, options = list(dict.fromkeys(group.files)), group.options
    selection = Selection(tuple(options.select), tuple(options.ignore))
    checked: list[Checked] = []
    job = Job(options.edition, options.rules, options.verbose, selection, options.format == "html", options.strict)
    with closing(check_each(files, job)) as outcomes, closing(with_progress(files)) as steps:
        for _, outcome in zip(steps, outcomes, strict=True):
            if isinstance(outcome, Rejected):
                rejected.append(_as_a_model_file(outcome))
            else:
                checked.append(outcome)
    rule_sets = list({each.rules.version: each.rules for each in checked}.values())
    if rule_sets and all(map(selection.unknown_prefixes, rule_sets)):
        refuse_unknown_prefixes(selection, [*rule_sets, *_rules_of_the_project(group)])
    return checked


def _rules_of_the_project(group: Group) -> Iterator[RuleSet]:
    from checker.commands.links import linked_packs

    for packs in dict.fromkeys(filter(None, (tuple(linked_packs(file)) for file in group.whole_project()))):
        with suppress(InputError):  # it is told when that case is checked
            yield load_rules([*group.options.rules, *packs])


def _as_a_model_file(rejected: Rejected) -> Rejected:
    """What to export from a model says more than why the file is not YAML."""
    from checker.tables.model_files import refuse_a_model_file

    try:
        refuse_a_model_file(rejected.file)
    except InputError as error:
        return rejected._replace(problems=error.problems)
    return rejected
