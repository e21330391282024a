"""The expression tree: a class for each form that a resolved expression can take.

Read a tree with `match`. Where every form needs an answer, end with `assert_never`, so that mypy names the one left
out.
"""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple, NoReturn, assert_never, dataclass_transform

if TYPE_CHECKING:
    from checker.language.model import Variant

PARENT, JOINED, ABOVE, BELOW = RELATIVES = "parent", "joined", "above", "below"
NEIGHBOURS = ("above", "below", "at_and_above", "at_and_below")


class Path(NamedTuple):
    """The way from a formula to an item of the case."""

    frame: int  # 0 is the item that owns the formula, 1 the item of the outermost loop, and so on
    steps: tuple[str, ...] = ()  # each is one of RELATIVES, or the key of a section

    def then(self, step: str) -> "Path":
        return Path(self.frame, (*self.steps, step))


OWN_ITEM = Path(0)


class Loop(NamedTuple):
    """The list that an `Aggregate` goes through, and what it does with it."""

    operation: str
    path: Path  # to the item that holds the list, or to the item whose neighbours are meant
    key: str  # the list's key, or one of NEIGHBOURS
    scope: str
    frame: int
    written: str


@dataclass_transform(frozen_default=True)
class _Form:
    """A frozen record of its annotated fields, given by position, and equal only to one of its own class.

    Every check imports these classes. Frozen dataclasses would do the same, at a cost to each start.
    """

    def __init_subclass__(cls) -> None:
        cls.__match_args__ = tuple(cls.__annotations__)  # type: ignore[attr-defined,misc]

    def __init__(self, *values: Any) -> None:
        vars(self).update(zip(self.__match_args__, values, strict=True))  # type: ignore[attr-defined]

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a tree cannot be changed")

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __hash__(self) -> int:
        return hash((type(self), *vars(self).values()))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, vars(self).values()))})"


class Number(_Form):
    value: float  # in base units
    digits: str  # as written, or "pi"
    unit: str


class Constant(_Form):
    value: str | bool


class Ref(_Form):
    """The name of an input or a quantity."""

    path: Path  # to the item that holds it
    scope: str
    name: str
    written: str

    @property
    def quantity(self) -> tuple[str, str]:
        """The scope and the name: what is referred to, whichever item holds it."""
        return self.scope, self.name


class Reported(_Form):
    """`reported.V`: the number that the design states."""

    reference: Ref


class Call(_Form):
    """A call of a function that a rule file defines."""

    function: Ref
    arguments: tuple["Tree", ...]


class ItemName(_Form):
    path: Path


class Variable(_Form):
    """An argument of a function, or the unknown of an equation."""

    name: str


class Given(_Form):
    path: Path
    store: str  # where the item would keep it: values, reported or children
    key: str
    written: str


class Negative(_Form):
    operand: "Tree"


class Not(_Form):
    operand: "Tree"


class Arithmetic(_Form):
    operator: str  # + - * / **
    left: "Tree"
    right: "Tree"


class Compare(_Form):
    operator: str  # < <= > >= == !=
    left: "Tree"
    right: "Tree"


class OneOf(_Form):
    """`operand in ["C", "D"]`, or `not in`."""

    operand: "Tree"
    words: tuple[str, ...]
    negated: bool


class Logic(_Form):
    operator: str  # and, or
    operands: tuple["Tree", ...]


class Conditional(_Form):
    condition: "Tree"
    then: "Tree"
    otherwise: "Tree"


class BuiltIn(_Form):
    """A call of a function of the language, such as `sqrt`."""

    name: str
    arguments: tuple["Tree", ...]


class TableLookup(_Form):
    table: str
    column: str  # "" in a table of single values
    keys: tuple["Tree", ...]


class Aggregate(_Form):
    """`sum(levels, w, where=h > 0 ft)` and the like."""

    loop: Loop
    where: "Tree"
    terms: tuple["Tree", ...]  # none for count, two for at_max and at_min, otherwise one


class Solve(_Form):
    variable: str
    left: "Tree"
    right: "Tree"
    low: "Tree"
    high: "Tree"


class Extreme(_Form):
    operation: str  # least_of, greatest_of
    members: tuple[Ref, ...]

    @property
    def function(self) -> str:
        """The function of the language as which it is printed."""
        return "min" if self.operation == "least_of" else "max"


class NoValue(_Form):
    """What `needs`, `incomplete` and `not_applicable` give."""

    reason: str
    missing: tuple[str, ...]
    applicable: bool


class Uncovered(_Form):
    """The body of a rule in an edition that it does not cover."""

    standard: str


Leaf = Number | Constant | Ref | Reported | ItemName | Variable | Given | NoValue | Uncovered
Operation = Negative | Not | Arithmetic | Compare | OneOf | Logic | Conditional
Tree = Leaf | Operation | Call | BuiltIn | TableLookup | Aggregate | Solve | Extreme

TRUE, FALSE = Constant(True), Constant(False)


# These are plain tuples, which load several times as fast as named ones. An audit follows thousands of them.
Way = tuple[int, tuple[str, ...]]  # the fields of a Path
QuantityKey = tuple[str, str]  # one quantity of any item: its scope and name
# A quantity that a formula can use: the loops that it stands in, from the outermost, each as the path and the key of
# its list; then the path to the item that holds it; then which quantity it is.
Read = tuple[tuple[tuple[Way, str], ...], Way, QuantityKey]


def number(value: float, digits: str = "", unit: str = "") -> Number:
    """A literal for a value in base units. Without `digits` it is printed to six figures."""
    return Number(value, digits or f"{value:g}", unit)


def children(tree: Tree) -> tuple[Tree, ...]:
    """The trees directly inside a tree, in the order of its fields."""
    if isinstance(tree, Leaf):
        return ()
    match tree:
        case Arithmetic() | Compare():
            return tree.left, tree.right
        case Negative() | Not() | OneOf():
            return (tree.operand,)
        case Logic():
            return tree.operands
        case Conditional():
            return tree.condition, tree.then, tree.otherwise
        case Call() | BuiltIn():
            return tree.arguments
        case TableLookup():
            return tree.keys
        case Aggregate():
            return tree.where, *tree.terms
        case Solve():
            return tree.left, tree.right, tree.low, tree.high
        case Extreme():
            return tree.members
    assert_never(tree)


def map_children(tree: Tree, change: Callable[[Tree], Tree]) -> Tree:
    """The tree with `change` made to each child. The members of an `Extreme` must be names, so they stay."""
    if isinstance(tree, Leaf | Extreme):
        return tree
    new = tuple(map(change, children(tree)))
    match tree:
        case Arithmetic() | Compare():
            return type(tree)(tree.operator, *new)
        case Negative() | Not() | Conditional():
            return type(tree)(*new)
        case OneOf():
            return OneOf(new[0], tree.words, tree.negated)
        case Logic():
            return Logic(tree.operator, new)
        case Call():
            return Call(tree.function, new)
        case BuiltIn():
            return BuiltIn(tree.name, new)
        case TableLookup():
            return TableLookup(tree.table, tree.column, new)
        case Aggregate():
            return Aggregate(tree.loop, new[0], new[1:])
        case Solve():
            return Solve(tree.variable, *new)
    assert_never(tree)


def walk(tree: Tree) -> Iterator[Tree]:
    """The tree and every tree inside it, each before its children."""
    yield tree
    for child in children(tree):
        yield from walk(child)


def trees_of(variant: "Variant") -> Iterator[Tree]:
    """Everything that is evaluated to get the variant's value."""
    for branch in variant.branches:
        if branch.when is not None:
            yield branch.when
        yield branch.body
    yield from variant.at_most
    yield from variant.at_least


def definition_used(tree: Tree) -> Ref | None:
    """The quantity that the tree names or the function that it calls; None for any other form."""
    return tree if isinstance(tree, Ref) else tree.function if isinstance(tree, Call) else None


def compared_sides(requirement: Tree) -> tuple[Tree, Tree, bool] | None:
    """A check's demand, its limit and whether equality fails; None if it compares no numbers."""
    match requirement:
        case Compare("<" | "<=" as operator, demand, limit) | Compare(">" | ">=" as operator, limit, demand):
            return demand, limit, "=" not in operator
    return None


def word_of(tree: Tree) -> str | None:
    """The text of a quoted word; None for any other form."""
    return tree.value if isinstance(tree, Constant) and isinstance(tree.value, str) else None


def path_of(tree: Tree) -> Path | None:
    """The path to the item that the tree itself reads; None if it reads none."""
    match tree:
        case Ref() | Given() | ItemName():
            return tree.path
        case Reported(reference) | Call(reference):
            return reference.path
        case Aggregate(loop):
            return loop.path
    return None
