"""The report, from the Jinja2 templates in `templates/`. They escape every text; only MathML and SVG are Markup."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from jinja2.ext import Extension
from markupsafe import Markup

from checker import __version__
from checker.explain.abridgement import Mention
from checker.explain.schedules import Schedule
from checker.language.unknown import Unknown
from checker.report import digest, document, unchecked, wording
from checker.report.characters import plain
from checker.report.html import schedules, steps
from checker.report.html.audit import audit_remarks, in_symbols, root_groups
from checker.report.html.context import Context
from checker.report.html.findings import assumptions, design_values, section_of, sorted_findings
from checker.report.html.mathml import typeset_name
from checker.report.html.plots import plot
from checker.report.html.symbols import is_in_words
from checker.report.html.utilisation import utilisation
from checker.report.numbers import ratio_text
from checker.report.run import Run

_LONGEST_HEAD = 150  # characters at the top of each printed page
_IN_A_SENTENCE = re.compile(r"(?<=[A-Za-z.,;])\n +(?=[A-Za-z])")
_LINE_BREAK = re.compile(r"(</(?:tr|table|h\d|details|section|article|head|body|html)>|<!DOCTYPE html>)?\n\s*")


def render(run: Run) -> Iterator[str]:
    """The HTML document for every case of the run, in pieces."""
    is_single = len(run.checked) == 1 and not run.rejected
    title = run.results[0].name or run.results[0].file if is_single else wording.totals(run)
    cases = (Context(checked, run.units, number) for number, checked in enumerate(run.checked, 1))
    block = run.checked[0].case.title_block if is_single else ()
    head = " · ".join([title, *(f"{label}: {text}" for label, text in block if text)])
    page = _environment().get_template("page.html")
    return page.generate(run=run, cases=cases, title=title, is_single=is_single, running_head=_css_text(head))


def _css_text(text: str) -> Markup:
    """The inside of a string in a style sheet, where a user's text can end neither the string nor the sheet."""
    text = plain(text if len(text) <= _LONGEST_HEAD else f"{text[:_LONGEST_HEAD]}…")
    return Markup(re.sub(r"[^A-Za-z0-9 ]", lambda found: f"\\{ord(found[0]):06x} ", text))


class _Unindented(Extension):
    """A template's line breaks and indentation are for its reader. In the page they would be spaces inside formulas.

    A break is kept after a large element, and is a space between two words.
    """

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        if name and name.endswith(".css"):
            return f"{{% raw %}}\n{source}{{% endraw %}}"
        return _LINE_BREAK.sub(lambda found: f"{found[1]}\n" if found[1] else "", _IN_A_SENTENCE.sub(" ", source))


def _printable(value: object) -> object:
    return plain(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("checker.report.html"),
        autoescape=True,
        finalize=_printable,
        undefined=StrictUndefined,
        extensions=[_Unindented],
        keep_trailing_newline=True,
    )
    environment.globals.update(
        digest=digest, document=document, schedules=schedules, steps=steps, unchecked=unchecked, wording=wording,
        audit_remarks=audit_remarks, plot=plot, ratio_text=ratio_text, root_groups=root_groups,
        typeset_name=typeset_name, utilisation=utilisation, version=__version__, zip=zip,
        assumptions=assumptions, design_values=design_values, is_in_words=is_in_words, section_of=section_of,
        sorted_findings=sorted_findings, in_symbols=in_symbols,
    )  # fmt: skip
    environment.filters["thousands"] = "{:,}".format
    environment.tests.update(
        mention=lambda value: isinstance(value, Mention),
        schedule=lambda value: isinstance(value, Schedule),
        unknown=lambda value: isinstance(value, Unknown),
    )
    return environment
