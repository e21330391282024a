"""Checking many files, on several processors where that pays."""

import gc
import os
import sys
from collections.abc import Generator, Sequence
from contextlib import closing
from functools import partial
from typing import NamedTuple

from checker.case.model import Case, Item
from checker.commands.console import say_compiling
from checker.commands.loading import load_rules
from checker.commands.progress import page_progress
from checker.engine.result import Result
from checker.engine.selection import Selection
from checker.errors import NOWHERE, InputError
from checker.language.model import BUILDING
from checker.loading import open_source
from checker.report.run import Checked, Rejected

# Fewer files than this do not pay for starting one. On Linux a worker is forked, with the rules already loaded.
FILES_FOR_A_WORKER = 8 if sys.platform == "linux" else 24
_GARBAGE = 100_000  # new objects; the collector is otherwise off, and a case's nodes form cycles


class Job(NamedTuple):
    edition: str | None
    packs: Sequence[str]
    verbose: bool
    selection: Selection
    keeps_inputs: bool  # whether the report needs each case's items, and not only its result
    strict: bool = False


# A rule set is too large to pass between processes, so the packs that make it stand for it.
Outcome = tuple[Result, Case, list[str]] | Rejected


def check_each(files: Sequence[str], job: Job) -> Generator[Checked | Rejected, None, None]:
    """In the order of the files. The first is checked here, so that workers start with the rules at hand."""
    workers = min(_processors(), len(files) // FILES_FOR_A_WORKER)
    alone = 1 if workers > 1 and not job.keeps_inputs else len(files)
    for file in files[:alone]:
        yield _with_rules(_check(file, job, is_one_of_many=len(files) > 1))
    if files[alone:]:
        from checker.commands.workers import in_workers

        with closing(in_workers(partial(_check, job=job), files[alone:], workers)) as outcomes:
            yield from map(_with_rules, outcomes)


def _processors() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _with_rules(outcome: Outcome) -> Checked | Rejected:
    return outcome if isinstance(outcome, Rejected) else Checked(*outcome[:2], load_rules(outcome[2]))


def _check(file: str, job: Job, is_one_of_many: bool = True) -> Outcome:
    if gc.get_count()[0] > _GARBAGE:
        gc.collect(0)
    try:
        source = open_source(file, job.packs, say_compiling)
        with page_progress(file) as on_page:
            result, case = source.check(job.edition, job.verbose, job.selection, job.strict, on_page)
    except InputError as error:
        return Rejected(file, error.problems)
    if is_one_of_many:
        result = result.with_causes()
    return result, case if job.keeps_inputs else case._replace(building=Item(BUILDING, "", None, NOWHERE)), source.packs
