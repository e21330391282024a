"""The formulas, bounds and citations of a definition, for each range of editions."""

from __future__ import annotations

import re

from checker.errors import Place, refusal, suggest
from checker.language.dimensions import ANYTHING, BOOLEAN, Dimensions, ValueType, declared_type, type_named
from checker.language.fields import Fields, scalar
from checker.language.model import NUMERIC, Branch, Citation, Definition, RuleSet, Variant
from checker.language.resolver import resolve
from checker.language.standards import ANY_EDITION, Header, by_edition
from checker.language.tree import Extreme, NoValue, Ref, Tree, compared_sides
from checker.text.nodes import Node, Scalar

_BODIES = ("formula", "require", "least_of", "greatest_of", "not_applicable", "incomplete", "needs", "cases")
_SOURCE_MARK = re.compile(r"\s*@(\S+)")


class Bodies:
    def __init__(self, definition: Definition, header: Header, rules: RuleSet, is_amendment: bool = False) -> None:
        self.definition = definition
        self.header = header
        self.rules = rules
        self.is_amendment = is_amendment
        self.variables = {name: type_named(kind) for name, kind in definition.args}
        self.cited: dict[tuple[int, str | None], Citation | None] = {}
        self.spans: dict[int, list[tuple[tuple[str, ...], Node]]] = {}  # of each `cite` that is by edition
        self.ranged: set[Place] = set()  # of the parts that stand under a range of editions

    def expression(self, written: Scalar, wanted: ValueType) -> Tree:
        tree = resolve(written, self.rules, self.definition.scope, tuple(self.variables))
        Dimensions(self.rules, written.place, self.variables).expect(tree, wanted)
        return tree

    def reference(self, written: Scalar, wanted: ValueType) -> Ref:
        tree = self.expression(written, wanted)
        if not isinstance(tree, Ref):
            raise refusal(
                written.place, f"'{written.text}' is not the name of a quantity", "declare it as one, with its citation"
            )
        choices = self.rules.sections[tree.scope].definitions[tree.name].choices
        if wanted.category in ("text", "boolean") and not (choices and set(choices) <= set(wanted.choices)):
            raise refusal(
                written.place,
                f"'{written.text}' cannot be compared with {self.definition.name}",
                "give both the same choices",
            )
        return tree

    def references(self, fields: Fields, key: str) -> tuple[Ref, ...]:
        return tuple(self.reference(name, declared_type(self.definition)) for name in fields.scalars(key))

    def number(self, fields: Fields, key: str, is_factor: bool = False) -> Ref | None:
        """The quantity that the key names, if it is there: a pure number, or else one in the definition's unit."""
        if key not in fields:
            return None
        if self.definition.type not in NUMERIC:
            raise refusal(fields.place_of(key), f"{key} is only for a number", "remove it")
        return self.reference(fields.scalar(key), type_named("number") if is_factor else declared_type(self.definition))

    def single(self, written: Scalar) -> tuple[Variant, ...]:
        """One formula for all editions, with no citation: a default, or an internal definition."""
        branch = Branch(None, self.expression(written, declared_type(self.definition)), {})
        return (Variant(ANY_EDITION, (branch,), (), (), written.place),)

    def variants(self, fields: Fields) -> tuple[Variant, ...]:
        if "editions" not in fields:
            return (self.variant(self.header.editions, [fields]),)
        ranges = by_edition(self.header, self.rules, fields)
        if left_out := [each for each in self.header.editions if all(each not in span for span, _ in ranges)]:
            cause = f"{self.definition.name} has nothing for {', '.join(left_out)}"
            raise refusal(fields.place, cause, "add the range, with incomplete: if it is not known")
        self.ranged = {part.place for _, own in ranges for part in (own, *own.listed("cases"), *own.listed("except"))}
        return tuple(self.variant(editions, [own, fields]) for editions, own in ranges)

    def variant(self, editions: tuple[str, ...], layers: list[Fields]) -> Variant:
        """`layers` runs from the range of editions, if any, out to the definition."""
        exceptions = [case for layer in reversed(layers) for case in layer.listed("except")]
        holder = next((layer for layer in layers if any(key in layer for key in _BODIES)), layers[0])
        cases = holder.listed("cases") if self.body_key(holder) == "cases" else [holder]
        for case in (*exceptions, *cases[:-1]):
            if "when" not in case:
                raise refusal(case.place, "this case has no condition", "add when:, or make it the last of the cases")
        if "when" in cases[-1]:
            raise refusal(
                cases[-1].place, "the last case has a condition, which leaves a gap", "end with a case that has no when"
            )
        branches = (
            *(self.branch(case, editions, layers)._replace(bounded=False) for case in exceptions),
            *(self.branch(case, editions, layers) for case in cases),
        )
        caps, floors = (
            self.references(next((layer for layer in layers if key in layer), holder), key)
            for key in ("at_most", "at_least")
        )
        amendment = ""
        if self.is_amendment:
            amendment = next(
                (cited.text for each in branches[::-1] for cited in each.citations.values() if cited.text), ""
            )
            if not amendment:
                raise refusal(
                    layers[0].place, "the amendment has no citation", "add cite: the document that requires it"
                )
        return Variant(editions, branches, caps, floors, layers[0].place, amendment)

    def body_key(self, fields: Fields) -> str:
        keys = [key for key in _BODIES if key in fields]
        is_check = self.definition.role == "check"
        unfit = ("formula", "least_of", "greatest_of") if is_check else ("require",)
        if len(keys) != 1 or keys[0] in unfit:
            allowed = ", ".join(key for key in _BODIES if key not in unfit)
            raise refusal(
                fields.place,
                f"{self.definition.name} has {' and '.join(keys) or 'no body'} here",
                f"give exactly one of {allowed}",
            )
        return keys[0]

    def branch(self, case: Fields, editions: tuple[str, ...], layers: list[Fields]) -> Branch:
        key = self.body_key(case)
        if key in ("least_of", "greatest_of", "needs") and not case.scalars(key):
            raise refusal(case.place_of(key), f"{key} is empty", "list at least one name")
        if key == "formula":
            body = self.expression(case.scalar(key), declared_type(self.definition))
        elif key == "require":
            body = self.requirement(case.scalar(key))
        elif key in ("least_of", "greatest_of"):
            body = Extreme(key, self.references(case, key))
        elif key == "needs":
            body = NoValue(case.text("because"), case.texts(key), True)
        else:
            body = NoValue(case.text(key), (), key == "incomplete")
        layers = layers if any(case is layer for layer in layers) else [case, *layers]
        citations = self.citations(layers, editions, is_needed=key in ("formula", "require"))
        noted = next((layer for layer in layers if "note" in layer), None)
        when = self.expression(case.scalar("when"), BOOLEAN) if "when" in case else None
        return Branch(when, body, citations, note=self.note(noted.scalar("note")) if noted else ())

    def requirement(self, written: Scalar) -> Tree:
        tree = self.expression(written, BOOLEAN)
        if sides := compared_sides(tree):
            Dimensions(self.rules, written.place, {}).common(list(sides[:2]), type_named(self.definition.unit))
        return tree

    def note(self, written: Scalar) -> tuple[str | Ref, ...]:
        parts: list[str | Ref] = []
        for position, text in enumerate(re.split(r"\{([^{}]*)\}", written.text)):
            if position % 2 == 0:
                parts.append(text)
                continue
            tree = self.expression(Scalar(text, written.place), ANYTHING)
            if not isinstance(tree, Ref) or self.rules.sections[tree.scope].definitions[tree.name].unit:
                raise refusal(written.place, f"a note cannot show '{text}'", "name a text or a pure number")
            parts.append(tree)
        return tuple(parts)

    def citations(self, layers: list[Fields], editions: tuple[str, ...], is_needed: bool) -> dict[str, Citation]:
        found: dict[str, Citation] = {}
        citing = [layer for layer in layers if "cite" in layer or "cite_from" in layer]
        for edition in editions:
            for layer in citing:
                if citation := self.citation(layer, edition):
                    found[edition] = citation
                    break
            if is_needed and edition not in found:
                which = f" for {edition}" if edition else ""
                raise refusal(
                    layers[0].place,
                    f"{self.definition.name} has no citation{which}",
                    "add it under cite:, or cite the enclosing section",
                )
        return found

    def citation(self, fields: Fields, edition: str) -> Citation | None:
        """One object for the editions and the cases that cite alike, so that the cache holds it once."""
        written = self.cited_text(fields, edition)
        key = id(fields.node), written and written.text
        if key not in self.cited:
            self.cited[key] = self.read_citation(fields, written)
        return self.cited[key]

    def read_citation(self, fields: Fields, written: Scalar | None) -> Citation | None:
        follows = self.reference(fields.scalar("cite_from"), ANYTHING) if "cite_from" in fields else None
        if written is None:
            return Citation(follows=follows) if follows else None
        if written.text == "none":
            if self.definition.role == "check":
                raise refusal(
                    written.place, "a check needs a citation", "cite the clause or the practice that it follows"
                )
            return Citation(follows=follows)
        sources = tuple(_SOURCE_MARK.findall(written.text))
        for source in sources:
            if source not in self.rules.sources:
                raise refusal(
                    written.place, f"unknown source '{source}'", suggest(source, self.rules.sources, listed=4)
                )
        return Citation(_SOURCE_MARK.sub("", written.text), sources, follows)

    def cited_text(self, fields: Fields, edition: str) -> Scalar | None:
        if "cite" not in fields:
            return None
        if isinstance(plain := fields["cite"], Scalar):
            names_editions = len(self.header.editions) == 1 or self.is_amendment or fields.place in self.ranged
            if plain.text != "none" and not names_editions:
                raise refusal(plain.place, "the citation does not name its editions", "write cite: {range: clause}")
            return plain
        if id(fields.node) not in self.spans:
            pairs = fields.pairs("cite")
            self.spans[id(fields.node)] = [
                (self.header.span(self.rules, key.text, key.place), each) for key, each in pairs
            ]
        spans = self.spans[id(fields.node)]
        # A rule that is written for an edition which inherits may still take its base's clause.
        lineage = self.rules.standards[self.header.standard].lineage(edition) if spans else ()
        cited = next((each for each in lineage if any(each in span for span, _ in spans)), None)
        matches = [scalar(clause) for span, clause in spans if cited in span]
        if len(matches) > 1:
            raise refusal(matches[1].place, f"{edition} is cited twice", "correct the ranges")
        return matches[0] if matches else None
