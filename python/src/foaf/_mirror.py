"""Runs a rule or a term in Python itself, and checks that its translation gives the same."""

import inspect
import itertools
import math
import random
import time
import traceback
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from types import FunctionType
from typing import Any

import jpype

from ._declarations import Parameter
from ._jvm import java
from ._step import DirectedEvolvingStep, DirectedStep, Snapshot, Vertex
from ._translate.record import Translation
from ._translate.source import Place, TranslationError, place

_NEWCOMERS = (6, 40)
_SECONDS = 0.25
"""No larger network is tried after this time. Python is slow, and a rule may be too."""
_LONGEST_SECONDS = 2.0
_CAUSES = ("The function may keep state, or its file may have changed since it was imported. If not, this is a bug in "
           "foaf; please report it")


class _OutOfTime(Exception):
    pass


def loaded(translation: Translation, file: Path) -> Any:
    try:
        found = java("cli.wiring.Wiring").load(jpype.JObject(file, "java.nio.file.Path"), translation.class_name)
        return java("core.Declaration").of(found)
    except java("core.BadInputException") as bad:
        raise ValueError(str(bad.getMessage())) from None


def created(declaration: Any, values: Mapping[str, float]) -> Any:
    return declaration.create(jpype.JClass("java.util.HashMap")({name: float(each) for name, each in values.items()}))


def _where(raised: BaseException, translation: Translation) -> Place | None:
    files = {each.file for each in translation.places.values()}
    frames = [frame for frame in traceback.extract_tb(raised.__traceback__) if frame.filename in files]
    return Place(frames[-1].filename, frames[-1].lineno or 0, frames[-1].line or "") if frames else None


class Mirror:
    """A Java rule that calls the Python functions. Where there is none, as for hashCode, the translation answers."""

    def __init__(self, translated: Any, subject: Any, parts: Mapping[str, FunctionType], values: Mapping[str, Any]):
        self._translated, self._parts, self._values = translated, parts, values
        self._instance = object.__new__(subject) if inspect.isclass(subject) else None
        for name, value in values.items() if self._instance is not None else ():
            object.__setattr__(self._instance, name, value)
        self.raised: BaseException | None = None
        self.deadline = math.inf
        kind = translated.getClass()
        handler = jpype.JProxy("java.lang.reflect.InvocationHandler", {"invoke": self._guarded(self._invoke)})
        self.rule = jpype.JClass("java.lang.reflect.Proxy").newProxyInstance(
            kind.getClassLoader(), kind.getInterfaces(), handler)

    def _guarded(self, function: Callable[..., Any]) -> Callable[..., Any]:
        def run(*arguments: Any) -> Any:
            try:
                if time.monotonic() > self.deadline:
                    raise _OutOfTime
                return function(*arguments)
            except jpype.JException:
                raise
            except BaseException as raised:
                self.raised = self.raised or raised
                raise jpype.JClass("java.lang.IllegalStateException")(repr(raised)) from None
        return run

    def _real(self, function: Callable[[Any], Any]) -> Callable[[Any], Any]:
        return self._guarded(lambda argument: float(function(argument)))

    def _invoke(self, proxy: Any, method: Any, arguments: Any) -> Any:
        name = str(method.getName())
        if name not in self._parts:
            return method.invoke(self._translated, arguments or jpype.JArray(jpype.JObject)(0))
        steps = [(DirectedEvolvingStep if name == "evolve" else DirectedStep)(step) for step in arguments or ()]
        part = self._parts[name]
        result = part(*steps, **self._values) if self._instance is None else part(self._instance, *steps)
        if name == "traits":
            made = [getattr(java("core.Trait"), trait.factory)(
                *(self._real(each) if callable(each) else each for each in trait.arguments)) for trait in result]
        elif name == "weights":
            made = [jpype.JProxy("foaf.core.Weight", {"of": self._real(
                lambda vertex, weight=weight: weight(Vertex(vertex)))}) for weight in result]  # type: ignore[misc]
        else:
            return result._java if name == "start" else None
        return jpype.JClass("java.util.ArrayList")(made)


def _grown(rule: Any, seed: int, newcomers: int) -> Any:
    """The network, or None if the rule fails."""
    try:
        growth = java("core.Growth").of(rule).seed(seed).threads(1)
        return growth.grow(growth.start().vertices() + newcomers)
    except java("core.BadInputException"):
        return None


def _same(one: Any, other: Any) -> bool:
    """Traits may differ in their last bits, as the functions of math may."""
    return list(one.toArcArray()) == list(other.toArcArray()) and all(
        math.isclose(a, b, abs_tol=1e-12) for first, second in zip(one.traits(), other.traits())
        for a, b in zip(first.toArray(), second.toArray()))


def _points(declaration: Any, parameters: Sequence[Parameter], texts: Mapping[str, str]) -> list[dict[str, float]]:
    """The values to try: the middle one of a sweep, and typical ones for those that a fit is to find."""
    given, typical = {}, {each.name: each.typical() for each in parameters}
    for each in parameters:
        declared, options = declaration.parameter(each.name), texts.get(each.name, "").split("+")
        try:
            given[each.name] = declared.parse(options[len(options) // 2])
        except java("core.BadInputException"):
            given[each.name] = declared.byDefault().orElse(typical[each.name])
    return [given] + [typical] * (typical != given)


def verify_rule(translation: Translation, file: Path, subject: Any, parts: Mapping[str, FunctionType],
                parameters: Sequence[Parameter], texts: Mapping[str, str]) -> bool:
    """A failure in Java is left for the real run to report, since that may be a check, or have its own start."""
    declaration, compared, began = loaded(translation, file), False, time.monotonic()
    for newcomers, point in itertools.product(_NEWCOMERS, _points(declaration, parameters, texts)):
        if newcomers > _NEWCOMERS[0] and compared and time.monotonic() - began > _SECONDS:
            break
        try:
            translated = created(declaration, point)
        except java("core.BadInputException"):
            continue
        values = {each.name: each.from_java(point[each.name]) for each in parameters}
        mirror = Mirror(translated, subject, parts, values)
        mirror.deadline = time.monotonic() + _LONGEST_SECONDS
        # Python goes first, since Ctrl-C can stop an endless loop there.
        expected = _grown(mirror.rule, newcomers, newcomers)
        if isinstance(mirror.raised, KeyboardInterrupt):
            raise mirror.raised
        if isinstance(mirror.raised, _OutOfTime) or (found := _grown(translated, newcomers, newcomers)) is None:
            continue
        if mirror.raised is not None:
            raise ValueError(f"rule {declaration.name()} raised {type(mirror.raised).__name__}: {mirror.raised}\n"
                             f"  {_where(mirror.raised, translation)}") from mirror.raised
        if expected is None or not _same(expected, found):
            first = next(iter(parts.values()))
            raise TranslationError(f"the rule {declaration.name()} gives one network in Python and another in Java"
                                   f"{f', at {values}' if values else ''}. {_CAUSES}\n"
                                   f"  {place(first, first.__code__.co_firstlineno)}")
        compared = True
    return compared


def _history(directed: bool, traits: frozenset[str]) -> Any:
    draws, builder, vertices = random.Random(1), java("core.HistoryBuilder")().directed(directed), 10
    for event in range(25):
        builder.add(*draws.sample(range(min(vertices, 2 + event)), 2), float(event // 2))
    columns = [java("core.TraitColumn").discrete(name, [float(draws.randint(1, 3)) for _ in range(vertices)])
               for name in sorted(traits) if name]
    return builder.build(str, jpype.JClass("java.util.ArrayList")(columns))


def verify_term(translation: Translation, file: Path, function: FunctionType, of_vertex: bool) -> bool:
    translated, faults, compared = created(loaded(translation, file), {}), list[Exception](), list[bool]()

    earlier: dict[tuple[int, int], float] = {}

    def compare(now: Any) -> None:
        for vertex in range(now.vertices()):
            try:
                found = translated.value(now, vertex)
            except jpype.JException:
                continue
            try:
                expected = float(function(Snapshot(now), vertex))
            except Exception as raised:
                faults.append(ValueError(f"the term raised {raised!r}\n  {_where(raised, translation)}"))
                continue
            compared.append(True)
            if of_vertex and earlier.setdefault((vertex, now.lastEvent(vertex)), expected) != expected:
                faults.append(ValueError(f"the term {translation.name} changes between the events of its vertex, so "
                                         "its scope cannot be 'vertex'"))
            if not (math.isclose(expected, found, abs_tol=1e-12) or math.isnan(expected) and math.isnan(found)):
                faults.append(TranslationError(f"the term gives {expected} in Python and {found} in Java. {_CAUSES}\n"
                                               f"  {place(function, function.__code__.co_firstlineno)}"))

    for directed in (False, True):
        earlier.clear()
        java("stats.history.Snapshot").replay(_history(directed, translation.texts), compare)
    if faults:
        raise faults[0]
    return bool(compared)
