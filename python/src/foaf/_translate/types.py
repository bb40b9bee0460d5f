"""The types of values, and the type that holds the values of two others."""

from __future__ import annotations

import enum
from dataclasses import dataclass, field

from .source import Refusal


class Kind(enum.Enum):
    """Each has its name in messages, and its Java type."""

    UNKNOWN = "nothing", "int"
    NONE = "None", "Object"
    BOOL = "a boolean", "boolean"
    INT32 = "a whole number", "int"
    INT = "an integer", "long"
    FLOAT = "a float", "double"
    # Python would hold an int at some times and a float at others. A double is exact for both up to 2**53.
    NUMBER = "a number", "double"
    TEXT = "a string", "String"
    LIST = "a list", "PyList"
    STEP = "the step", "Step"
    EVOLVING_STEP = "the step of evolve", "EvolvingStep"
    VERTEX = "the vertex of a weight", "Weight.Vertex"
    SNAPSHOT = "the snapshot", "Snapshot"
    SELF = "the rule", "Object"
    WEIGHT = "a function", "Weight"
    TRAIT = "a trait", "Trait"
    NETWORK = "a network", "Network"


WHOLE = (Kind.BOOL, Kind.INT32, Kind.INT)
NUMERIC = (*WHOLE, Kind.FLOAT, Kind.NUMBER)
STEPS = (Kind.STEP, Kind.EVOLVING_STEP)
_BOXED = {"int": "Integer", "long": "Long", "double": "Double", "boolean": "Boolean"}


class Mark(enum.Enum):
    BUILT = "is made or changed by the rule, and so is no plain array from the step"
    TUPLE = "is a tuple or a range"
    MIXED = "may be a list, a tuple or a range, which are never equal to each other"
    OUTSIDE = "is a constant from outside"
    NUMPY = "is a NumPy array"


@dataclass(frozen=True)
class Type:
    kind: Kind
    optional: bool = False
    """Whether the value may also be None."""
    _lists: Lists | None = None

    @property
    def lists(self) -> Lists:
        assert self._lists is not None
        return self._lists.root()

    @property
    def is_array(self) -> bool:
        return self.kind is Kind.LIST and Mark.BUILT not in self.lists.marks

    @property
    def is_primitive(self) -> bool:
        return self.java in _BOXED

    @property
    def java(self) -> str:
        name: str = "int[]" if self.is_array else self.kind.value[1]
        return _BOXED.get(name, name) if self.optional else name

    def required(self) -> Type:
        return Type(self.kind, False, self._lists)

    def __str__(self) -> str:
        return str(self.kind.value[0])


UNKNOWN, NONE, BOOL, INT32, INT, FLOAT, NUMBER, TEXT = (Type(kind) for kind in list(Kind)[:8])


@dataclass(eq=False)
class Lists:
    """Lists that may be one and the same object, and so must have one representation. A node of a union-find."""

    items: Type = UNKNOWN
    marks: set[Mark] = field(default_factory=set)
    parent: Lists | None = None

    def root(self) -> Lists:
        return self if self.parent is None else self.parent.root()


class Inference:
    """Widens types, and notes whether any has changed."""

    def __init__(self) -> None:
        self.changed = False
        self.uses_numpy = False

    def require_no_numpy(self, what: str, instead: str) -> None:
        """It is not known which values come from NumPy, so if any does, all are taken to."""
        if self.uses_numpy:
            raise Refusal(f"NumPy has its own meaning for {what}; {instead}, or convert your constants with tolist()")

    def join(self, one: Type, other: Type) -> Type:
        if Kind.BOOL in (one.kind, other.kind) and not {one.kind, other.kind} <= {Kind.BOOL, Kind.UNKNOWN}:
            self.require_no_numpy("a boolean among other values", "put it in int()")
        if Kind.UNKNOWN in (one.kind, other.kind):
            return other if one.kind is Kind.UNKNOWN else one
        if one.kind is other.kind is Kind.NONE:
            return NONE
        if Kind.NONE in (one.kind, other.kind):
            some = other if one.kind is Kind.NONE else one
            return Type(Kind.INT32 if some.kind is Kind.BOOL else some.kind, True, some._lists)
        optional, kinds = one.optional or other.optional, {one.kind, other.kind}
        if kinds == {Kind.LIST}:
            self._merge(one.lists, other.lists)
        if len(kinds) == 1:
            return Type(one.kind, optional, one._lists)
        if kinds <= set(NUMERIC):
            return Type(max(kinds, key=WHOLE.index) if kinds <= set(WHOLE) else Kind.NUMBER, optional)
        if kinds == set(STEPS):
            return Type(Kind.STEP, optional)
        raise Refusal(f"this may be {one} or {other}; keep each variable, list and result to one kind of value")

    def widen(self, old: Type, more: Type) -> Type:
        new = self.join(old, more)
        self.changed |= new != old
        return new

    def hold(self, container: Type, item: Type) -> None:
        items = self.widen(container.lists.items, item)
        container.lists.items = items
        if items.required() not in (UNKNOWN, INT32) or items.optional:
            self.mark(container, Mark.BUILT)

    def mark(self, container: Type, *marks: Mark) -> None:
        self.changed |= not container.lists.marks.issuperset(marks)
        container.lists.marks.update(marks)

    def _merge(self, one: Lists, other: Lists) -> None:
        if one is not other:
            self.changed, other.parent = True, one
            one.marks |= other.marks | ({Mark.MIXED} if Mark.TUPLE in one.marks ^ other.marks else set())
            items = self.join(one.items, other.items)
            one.root().items = items
