"""A derivation as an engineer would write it: in the standard's symbols, and with a step only for what is printed."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest

from checker.engine.evaluation import Evaluation, Node
from checker.engine.values import origin_of
from checker.explain.arguments import nameless_arguments, symbols_of_arguments, unlisted_arguments
from checker.explain.bare_numbers import in_bare_numbers
from checker.explain.conditions import simplest_facts
from checker.explain.derivation import Derivation, Target
from checker.explain.facts import is_bookkeeping
from checker.explain.folding import Folder
from checker.explain.names import is_in_words, is_symbol, symbol_of, written_arguments
from checker.explain.ranks import without_ranks
from checker.explain.steps import Step, Working, as_a_clause, whole_lookup
from checker.explain.substitution import Amount, Aside, Invocation, Variables, evaluate, literal
from checker.language.model import Branch, Definition, Variant
from checker.language.tree import (
    OWN_ITEM,
    TRUE,
    Aggregate,
    Call,
    Compare,
    Constant,
    Extreme,
    Negative,
    Not,
    Number,
    OneOf,
    Ref,
    Reported,
    Solve,
    TableLookup,
    Tree,
    Variable,
    children,
    definition_used,
    map_children,
    walk,
    word_of,
)
from checker.language.unknown import Unknown
from checker.units import UNITS

_FEWEST_FIGURES, _FIGURES = 4, 6  # of an argument that is only mentioned, and of one that is worked with


class PlainDerivation(Derivation):
    def __init__(self, evaluation: Evaluation, system: str = "us") -> None:
        super().__init__(evaluation, system)
        self.folder = Folder()

    def is_plumbing(self, node: Node, name: str) -> bool:
        """Whether a quantity would have no step of its own in the working of another."""
        definition = self.plan.chosen[node.item.scope, name].definition
        reference = Ref(OWN_ITEM, definition.scope, name, name)
        return definition.is_bookkeeping or self.folder.tree(reference, (node,), {}, []) != reference

    def _branch(
        self, node: Node, name: str, variant: Variant, variables: Variables
    ) -> tuple[Branch | None, list[Tree]]:
        written = self.folder.written(node, name, variables)
        branch, facts = written.branch, written.facts
        definition = self.plan.chosen[node.item.scope, name].definition
        nameless = nameless_arguments(definition, self.plan.rules.sections[node.item.scope])
        numbers: dict[Tree, Tree] = {
            Variable(each): literal(variables[each], self.system, _FIGURES)
            for each in nameless
            if isinstance(variables[each].value, float)
        }
        if branch and numbers:
            branch = branch._replace(body=self.folder.tree(_replaced(branch.body, numbers), (node,), variables, []))
        if branch and definition.type == "boolean" and definition.role != "check":
            facts = list(dict.fromkeys([*facts, *_reasons(branch.body, node, variables)]))
        return branch, facts

    def _clause(self, node: Node, name: str, branch: Branch, variables: Variables) -> str:
        return self.folder.written(node, name, variables).clause

    def _bound(self, reference: Ref, node: Node) -> Tree:
        folded = self.folder.tree(reference, (node,), {}, [])
        return folded if isinstance(folded, Ref | Number | Negative) else reference

    def _step(self, target: Target) -> tuple[Step, list[Target]]:
        step, reads = super()._step(target)
        node = target[0]
        definition = self.plan.chosen[node.item.scope, step.name].definition
        if definition.is_stated and not isinstance(step.value, Unknown):
            step = step._replace(working=None, conditions=(), asides=(), bounds=())
        step = _comparing_words(step, node)
        bounds = [each for each in step.bounds if not isinstance(each.value, Unknown) or each.value.applicable]
        reads = list(dict.fromkeys(self._needed(step._replace(bounds=tuple(bounds)), reads)))
        if _is_said_in_words(step):
            step = step._replace(working=None, asides=tuple(each for each in step.asides if each.kind == "lookup"))
        step = step._replace(
            symbol=symbol_of(definition),
            arguments=written_arguments(definition, step.arguments),
            conditions=tuple(each._replace(formula=self._said(each.formula, node)) for each in step.conditions),
            bounds=tuple(each._replace(formula=self._shown(each.formula, node)) for each in bounds),
            unbounded=step.unbounded if bounds else None,
            asides=_keys_said_once([self._labelled(each, node) for each in step.asides]),
        )
        if step.working:
            read = {} if whole_lookup(step) else _read_as_numbers(step.asides)
            formula = self._shown(_replaced(step.working.formula, read), node)
            step = step._replace(working=Working(formula, self._shown(step.working.substitution, node)))
        if step.working and not step.check and (bare := in_bare_numbers(step.working, step.unit, node, self.system)):
            step = step._replace(working=bare[0], units_taken=bare[1])
        if isinstance(target, Invocation):
            step = step._replace(unlisted=tuple(self._unlisted(step, definition, target)))
            symbols = symbols_of_arguments(definition, self.plan.rules.sections[node.item.scope])
            step = _with_arguments_as(step, symbols)
        return step, reads

    def _unlisted(self, step: Step, function: Definition, call: Invocation) -> Iterator[Tree]:
        """The value of each argument that is in the formula, but not in the brackets of the function's symbol."""
        printed = set(walk(step.working.formula)) if step.working else set()
        for (name, unit), value in zip(function.args, call.arguments, strict=True):
            if Variable(name) in printed and name in unlisted_arguments(function):
                amount = Amount(value, unit if unit in UNITS else "")
                yield Compare("==", Variable(name), literal(amount, self.system, _FEWEST_FIGURES))

    def _said(self, condition: Tree, node: Node) -> Tree:
        """A condition that is a bare name is said by its title."""
        if not isinstance(condition, Ref):
            return self._shown(condition, node)
        clause = as_a_clause(self.plan.chosen[condition.quantity].definition.title)
        return Ref(condition.path, condition.scope, condition.name, clause)

    def _needed(self, step: Step, reads: list[Target]) -> Iterator[Target]:
        """What the step prints, and the inputs behind what it only reads."""
        # A condition that is a bare name is printed as its title.
        facts = [each.formula for each in step.conditions if step.working is None or not isinstance(each.formula, Ref)]
        trees = [*facts, *(each.formula for each in step.bounds), *(step.working or ())[:1]]
        printed = {name for tree in trees for name in self._names(tree)}
        for read in reads:
            if read[1] in printed or self._is_an_input(read):
                yield read
            else:
                yield from filter(self._is_an_input, self.reads(read))

    def _is_an_input(self, target: Target) -> bool:
        node, name = target[:2]
        return origin_of(node, self.plan.chosen[node.item.scope, name].definition) != "computed"

    def _names(self, tree: Tree, is_a_key: bool = False) -> Iterator[str]:
        """Without the words that only pick the row of a table, or that a function's symbol does not show."""
        if named := definition_used(tree):
            definition = self.plan.chosen[named.quantity].definition
            if not (is_a_key and definition.type in ("choice", "text", "boolean") and is_in_words(definition)):
                yield named.name
        shown = written_arguments(definition, tree.arguments) if isinstance(tree, Call) else None
        for child in (tree.left, tree.right) if isinstance(tree, Solve) else children(tree):
            yield from self._names(child, isinstance(tree, TableLookup) or (shown is not None and child not in shown))

    def _shown(self, tree: Tree, node: Node) -> Tree:
        """In symbols. A list's items are counted without saying how the rule picks them, if that is bookkeeping."""

        def in_symbols(name: Ref) -> Ref:
            owner, dot, written = name.written.rpartition(".")
            definition = self.plan.chosen[name.quantity].definition
            return Ref(
                name.path,
                name.scope,
                name.name,
                owner + dot + (symbol_of(definition) if definition.symbol else written),
            )

        match tree:
            case Ref():
                return in_symbols(tree)
            case Reported(reference):
                return Reported(in_symbols(reference))
            case Extreme(operation, members):
                return Extreme(operation, tuple(map(in_symbols, members)))
            case Call(function, arguments):
                arguments = written_arguments(self.plan.chosen[function.quantity].definition, arguments)
                tree = Call(in_symbols(function), arguments) if arguments else Variable(in_symbols(function).written)
            case Aggregate(loop, where, terms) if is_bookkeeping(where, node):
                tree = Aggregate(loop, TRUE, terms)
        return map_children(tree, lambda child: self._shown(child, node))

    def _labelled(self, aside: Aside, node: Node) -> Aside:
        """With what each key of a table is, so that the reading needs no word about the table itself."""
        if not isinstance(aside.formula, TableLookup):
            formula = aside.formula and self._shown(aside.formula, node)
            return aside._replace(working=self._shown(aside.working, node), formula=formula)
        labels = []
        axes = self.plan.rules.tables[aside.formula.table].variants[-1].axes
        for index, (key, value) in enumerate(zip(aside.formula.keys, children(aside.working), strict=True)):
            definition = self.plan.chosen[key.quantity].definition if isinstance(key, Ref) else None
            is_unsaid = definition is None or (
                word_of(value) is not None and definition.role != "input" and is_in_words(definition)
            )
            axis = axes[index].name if word_of(value) is not None and index < len(axes) else ""
            labels.append(axis if is_unsaid or definition is None else symbol_of(definition))
        return aside._replace(labels=tuple(labels))


def _reasons(test: Tree, node: Node, variables: Variables) -> Iterator[Tree]:
    """What makes a yes or a no so. That another named condition does not hold is said by its own step."""
    if isinstance(holds := evaluate(test, (node,), variables), bool) and not isinstance(test, Constant):
        for fact in simplest_facts(test if holds else Not(test), node, variables):
            if isinstance(fact, Compare | OneOf | Ref) and not is_bookkeeping(fact, node):
                yield fact


def _is_said_in_words(step: Step) -> bool:
    """A yes or a no, whose conditions say why; or a check that compares nothing, but only asks for one."""
    if step.check and step.working:
        return not any(isinstance(part, Compare | OneOf) for part in walk(step.working.formula))
    return isinstance(step.value, bool) and not whole_lookup(step)


def _comparing_words(step: Step, node: Node) -> Step:
    """Without the ranks that the rule looks up in order to compare two words."""
    conditions = tuple(Working(*without_ranks(*each, node)) for each in step.conditions)
    working = step.working and Working(*without_ranks(*step.working, node))
    if working is None or working == step.working:
        return step._replace(conditions=conditions)
    printed = set(walk(working.formula))
    asides = tuple(each for each in step.asides if each.kind != "lookup" or each.formula in printed)
    return step._replace(conditions=conditions, working=working, asides=asides)


def _keys_said_once(asides: list[Aside]) -> tuple[Aside, ...]:
    """Of several columns that are read from one row, only the last says which row it is."""

    def row(aside: Aside) -> tuple[str, tuple[Tree, ...]] | None:
        read = aside.working
        return (read.table, read.keys) if isinstance(read, TableLookup) and column_symbol(read) else None

    return tuple(
        each._replace(labels=()) if following and row(each) and row(each) == row(following) else each
        for each, following in zip_longest(asides, asides[1:])
    )


def _with_arguments_as(step: Step, symbols: dict[str, str]) -> Step:
    """A function's step, with its arguments in their symbols."""
    by: dict[Tree, Tree] = {Variable(name): Variable(symbol) for name, symbol in symbols.items() if name != symbol}
    return step._replace(
        working=step.working and step.working._replace(formula=_replaced(step.working.formula, by)),
        unlisted=tuple(_replaced(each, by) for each in step.unlisted),
        conditions=tuple(each._replace(formula=_replaced(each.formula, by)) for each in step.conditions),
        asides=tuple(each._replace(formula=each.formula and _replaced(each.formula, by)) for each in step.asides),
    )


def column_symbol(lookup: Tree) -> str:
    """The name of the column that is read, if it is a symbol such as `zg`; otherwise empty."""
    column = lookup.column if isinstance(lookup, TableLookup) else ""
    return column if is_symbol(column.partition("_")[0]) else ""


def _read_as_numbers(asides: tuple[Aside, ...]) -> dict[Tree, Tree]:
    """For each reading of a table, what stands for it in the formula: the column's symbol, or the number read."""
    found: dict[Tree, list[Tree]] = {}
    for aside in asides:
        if isinstance(aside.formula, TableLookup):
            symbol = column_symbol(aside.formula)
            found.setdefault(aside.formula, []).append(Variable(symbol) if symbol else aside.result)
    return {lookup: shown[0] for lookup, shown in found.items() if len(set(shown)) == 1}


def _replaced(tree: Tree, by: dict[Tree, Tree]) -> Tree:
    return by.get(tree) or map_children(tree, lambda child: _replaced(child, by))
