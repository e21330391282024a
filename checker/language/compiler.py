"""Folders of rule files to a rule set, in stages that each report all their faults."""

from __future__ import annotations

import marshal
from collections.abc import Iterator, Sequence

from checker.errors import refusal
from checker.language.amendments import amend_definition
from checker.language.attachments import Attachments
from checker.language.bodies import Bodies
from checker.language.collisions import Collisions
from checker.language.declarations import (
    check_links,
    check_name,
    declare_check,
    declare_columns,
    declare_sections,
    declare_value,
)
from checker.language.emit import compile_variant
from checker.language.fields import Fields, Problems
from checker.language.files import RuleFile, read_packs
from checker.language.graph import Links, link
from checker.language.guards import Guards
from checker.language.inheritance import pass_on
from checker.language.model import Definition, PlainRecipe, RuleSet, Section
from checker.language.notation import add_notation
from checker.language.printed import compile_vocabulary
from checker.language.resolver import RESERVED_CALLS
from checker.language.standards import Header, declare_standards, read_header
from checker.language.tables import amend_table, declare_table


def compile_rules(folders: Sequence[str], version: str = "") -> RuleSet:
    """Compiles exactly these folders; `cache.load_rules` adds the built-in one."""
    return _Compiler(read_packs([str(folder) for folder in folders]), version).run()


class _Compiler:
    def __init__(self, files: list[RuleFile], version: str) -> None:
        self.collisions = Collisions(files)
        self.files = self.collisions.files
        self.rules = RuleSet({}, {}, {}, {}, {}, {}, version)
        self.problems = Problems()
        self.headers: list[Header] = []
        self.sections: dict[str, Fields] = {}

    def run(self) -> RuleSet:
        for stage in (self.outline, self.read_headers, self.tables, self.declare, self.define, self.amend):
            stage()
            self.problems.stop_if_any()
        links = link(self.rules)
        for path, section in self.rules.sections.items():
            named = (*section.definitions.items(), *section.checks.items())
            recipes = {name: _recipe(definition, links[path, name], self.rules) for name, definition in named}
            self.rules.sections[path] = section._replace(recipes=recipes)
        add_notation(self.headers, self.rules, self.problems)
        printed = compile_vocabulary(self.files, self.rules, self.problems)
        self.problems.stop_if_any()
        return self.rules._replace(printed=printed)

    def scoped(self) -> Iterator[tuple[Header, Fields, Section]]:
        for header in self.headers:
            for scope in header.scopes:
                yield header, self.collisions.in_section(header.file, scope), self.rules.sections[scope]

    def outline(self) -> None:
        declare_standards(self.files, self.rules, self.problems)
        self.sections = declare_sections(self.files, self.rules, self.problems)
        self.collisions.mark(self.rules)

    def read_headers(self) -> None:
        for file in self.files:
            with self.problems.gathering():
                self.headers.append(read_header(file, self.rules))

    def tables(self) -> None:
        tables, declared = self.rules.tables, {}
        for header in self.headers:
            for name, fields in header.file.fields.named("tables"):
                with self.problems.gathering():
                    check_name(name, fields.place)
                    if name in tables or name in RESERVED_CALLS:
                        raise refusal(
                            fields.place, f"'{name}' is already a table or a function", "rename it, or use amend:"
                        )
                    tables[name], declared[name] = declare_table(name, fields, header, self.rules), fields
        pass_on(self.rules)
        for header in self.headers:
            for name, fields in header.file.fields.named("amend"):
                if name in tables:
                    with self.problems.gathering():
                        tables[name] = amend_table(tables[name], declared[name], fields, header)

    def declare(self) -> None:
        for section in self.rules.sections.values():
            if section.rows_of:
                with self.problems.gathering():
                    declare_columns(section, self.rules)
        for header, file, section in self.scoped():
            shared = section.path in self.sections and self.sections[section.path].flag("shared")
            for role, key in (("input", "inputs"), ("quantity", "quantities")):
                for name, fields in file.named(key):
                    with self.problems.gathering():
                        declare_value(name, fields, role, header, section, self.rules, shared)
            for name, fields in file.named("checks"):
                with self.problems.gathering():
                    declare_check(name, fields, header, section)
        self.problems.stop_if_any()
        for section in self.rules.sections.values():
            with self.problems.gathering():
                check_links(section, self.rules)

    def define(self) -> None:
        for header in self.headers:
            for path, fields in header.file.fields.named("sections"):
                section = self.rules.sections[path]
                if section.where:
                    with self.problems.gathering():
                        Attachments(section, header, self.rules).define(
                            fields.scalar("where"), "boolean", name=section.where
                        )
        # A fault in a pack is reported without waiting for the built-in formulas, which come first and take a while.
        built_in = self.files[0].pack
        self.formulas(each for each in self.scoped() if each[0].file.pack != built_in)
        if not self.problems.found:
            self.formulas(each for each in self.scoped() if each[0].file.pack == built_in)
        for header, file, section in self.scoped():
            attachments = Attachments(section, header, self.rules)
            for fields in file.listed("refuse"):
                with self.problems.gathering():
                    attachments.refusal(fields)
            for _, fields in file.named("plots"):
                with self.problems.gathering():
                    attachments.plot(fields)
            guards = Guards(section, header, self.rules)
            for key, declare in (("coverage", guards.limit_state), ("contradictions", guards.contradiction)):
                for rule, fields in file.named(key):
                    with self.problems.gathering():
                        declare(rule, fields)

    def formulas(self, scoped: Iterator[tuple[Header, Fields, Section]]) -> None:
        for header, file, section in scoped:
            for key, group in (
                ("inputs", section.definitions),
                ("quantities", section.definitions),
                ("checks", section.checks),
            ):
                for name, fields in file.named(key):
                    with self.problems.gathering():
                        defined = self.defined(group[name], fields, header)
                        group[name] = Guards(section, header, self.rules).add_to(defined, fields)

    def defined(self, definition: Definition, fields: Fields, header: Header) -> Definition:
        bodies = Bodies(definition, header, self.rules)
        if definition.role == "input":
            return (
                definition._replace(variants=bodies.single(fields.scalar("default")))
                if "default" in fields
                else definition
            )
        auditing = definition.auditing._replace(
            alternatives=bodies.references(fields, "alternatives"),
            stated_times=bodies.number(fields, "stated_times", is_factor=True),
            rounding_at_most=bodies.number(fields, "rounding_at_most"),
        )
        return definition._replace(variants=bodies.variants(fields), auditing=auditing)

    def amend(self) -> None:
        pass_on(self.rules)  # the rules, so that an amendment finds their bounds
        for header, file, section in self.scoped():
            for name, fields in file.named("amend"):
                if name not in self.rules.tables:
                    with self.problems.gathering():
                        amend_definition(name, fields, header, section, self.rules)
        pass_on(self.rules)  # and now the amendments


def _recipe(definition: Definition, links: Links, rules: RuleSet) -> PlainRecipe:
    variants = tuple(
        (rules.edition_bits(variant.editions), compile_variant(definition, variant), marshal.dumps(reads))
        for variant, reads in zip(definition.variants, links.reads, strict=True)
    )
    is_off_unless_given = definition.type == "option" and not variants
    role = "function" if definition.args else "option" if is_off_unless_given else definition.role
    return role, bool(definition.auditing.alternatives), links.ancestry, variants
