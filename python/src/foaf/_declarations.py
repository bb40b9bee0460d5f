"""What a rule declares: its parameters, and the traits of its vertices."""

from __future__ import annotations

import inspect
import math
import numbers
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Literal, get_args, get_origin

import numpy as np


@dataclass(frozen=True)
class Real:
    """The range of a real parameter, both ends included. A fit searches all of it."""

    min: float
    max: float


@dataclass(frozen=True)
class Count:
    """The range of a whole parameter. With ``or_all`` it may be "all", which the rule receives as ``Count.ALL``."""

    ALL: ClassVar[int] = 2**31 - 1
    min: int = 1
    max: int = 10_000
    or_all: bool = False


Probability = Annotated[float, Real(0, 1)]

_ANY_REAL = Real(-1e15, 1e15)
_REQUIRED = inspect.Parameter.empty


@dataclass(frozen=True)
class Trait:
    """A property of every vertex, with the distribution from which it is drawn at birth."""

    factory: str
    arguments: tuple[Any, ...]

    @classmethod
    def binary(cls, name: str, probability: float) -> Trait:
        """1 with this probability, and otherwise 0."""
        return cls("binary", (name, float(probability)))

    @classmethod
    def discrete(cls, name: str, weights: Sequence[float]) -> Trait:
        """The group i, with probability in proportion to ``weights[i]``."""
        return cls("discrete", (name, [float(weight) for weight in weights]))

    @classmethod
    def constant(cls, name: str, value: int) -> Trait:
        """The same whole number at every birth, for ``evolve`` to change."""
        return cls("constant", (name, value))

    @classmethod
    def uniform(cls, name: str, low: float, high: float) -> Trait:
        """A real number, uniform between two others."""
        return cls("uniform", (name, float(low), float(high)))

    @classmethod
    def continuous(cls, name: str, quantile: Callable[[float], float]) -> Trait:
        """A real number, from the inverse of its distribution function."""
        return cls("continuous", (name, quantile))


def value_text(value: Any) -> str:
    """A value of a parameter, or several for a sweep, as the command line writes it."""
    if isinstance(value, (bool, np.bool_)):
        return str(bool(value)).lower()
    if isinstance(value, numbers.Real):
        return "all" if value == Count.ALL else str(int(value)) if float(value).is_integer() else str(value)
    if isinstance(value, np.ndarray) and value.ndim == 0:
        return value_text(value[()])
    if isinstance(value, Iterable) and not isinstance(value, str):
        if not (texts := [value_text(each) for each in value]):
            raise ValueError("a sweep needs at least one value of each parameter")
        return "+".join(texts)
    return str(value)


@dataclass(frozen=True)
class Parameter:
    name: str
    range: Real | Count | None
    """None for a boolean or a choice."""
    choices: tuple[str, ...]
    default: Any

    @classmethod
    def of(cls, name: str, annotation: Any, default: Any) -> Parameter:
        """With no annotation, the default gives the type."""
        if annotation is _REQUIRED:
            annotation = float if default is _REQUIRED else type(default)
        if get_origin(annotation) is Annotated:
            own = [each for each in get_args(annotation) if isinstance(each, (Real, Count)) or each is Count]
            annotation = own[-1] if own else get_args(annotation)[0]
        if get_origin(annotation) is Literal:
            choices = get_args(annotation)
            if all(isinstance(each, str) and re.fullmatch("[a-z][a-z0-9_-]*", each) for each in choices):
                return cls(name, None, choices, default)
        for kind, found in ((bool, None), (float, _ANY_REAL), (int, Count(min=0, max=Count.ALL - 1)), (Count, Count())):
            if annotation is kind:
                return cls(name, found, (), default)
        if isinstance(annotation, (Real, Count)) and math.isfinite(annotation.max - annotation.min):
            return cls(name, annotation, (), default)
        raise ValueError(f"the parameter {name} must be a foaf.Probability, foaf.Real(min, max), foaf.Count(min, max), "
                         f"bool, or a Literal of lower-case words, not {annotation!r}")

    @property
    def type(self) -> Any:
        return str if self.choices else bool if self.range is None else float if isinstance(self.range, Real) else int

    @property
    def java_type(self) -> str:
        return {str: f"{self.name}$Choice", bool: "boolean", float: "double", int: "int"}[self.type]

    def java(self) -> str:
        """As a component of a record. Java's booleans are false by default, so a true default is passed as a value."""
        settings = [] if self.default is _REQUIRED else [f'byDefault = "{value_text(self.default)}"']
        if self.range is not None and self.range != Real(0, 1):
            settings[:0] = [f"{end} = {self.type(getattr(self.range, end))}" for end in ("min", "max")]
        if isinstance(self.range, Count) and self.range.or_all:
            settings.append("orAll = true")
        name = "Choice" if self.choices else "Probability" if self.range == Real(0, 1) else type(self.range).__name__
        annotation = "" if self.type is bool else f"@{name}{'(' + ', '.join(settings) + ')' if settings else ''} "
        return f"{annotation}{self.java_type} {self.name}"

    def java_choices(self) -> str:
        constants = ", ".join(choice.upper().replace("-", "_") for choice in self.choices)
        texts = ", ".join(f'"{choice}"' for choice in self.choices)
        return (f"public enum {self.java_type} {{ {constants} }}\n"
                f"private static final String[] {self.name}$choices = {{{texts}}};")

    @property
    def has_default(self) -> bool:
        return self.default is not _REQUIRED

    @property
    def can_be_fitted(self) -> bool:
        return self.range != _ANY_REAL

    def from_java(self, value: float) -> Any:
        return self.choices[int(value)] if self.choices else self.type(value)

    def typical(self) -> float:
        """A value inside the range, and a small one, so that a trial network stays small."""
        if self.range is None:
            return 0
        low = max(self.range.min, min(0, self.range.max))
        return low + 0.4 * min(1, self.range.max - low) if self.type is float else min(max(low, 2), self.range.max)
