"""Rules and terms that are written in Python, and run as Java plug-ins."""

from __future__ import annotations

import contextlib
import copy
import functools
import hashlib
import importlib
import inspect
import os
import re
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from types import FunctionType
from typing import Any, ClassVar, Literal, get_origin, overload

from . import _mirror
from ._declarations import Parameter, value_text
from ._step import DirectedStep, EvolvingStep, Snapshot, Step
from ._translate import record
from ._translate.record import Heading, Translation
from ._translate.source import TranslationError, remember

_PARTS = ("__post_init__", "start", "least_links", "traits", "weights", "attach", "evolve")
_SCOPES = {"any": "Term", "vertex": "VertexTerm", "local": "LocalTerm"}


class Plugin:
    """It is translated anew for each use, so it sees the present values of constants from outside."""

    name: str

    def __init__(self, subject: Any, name: str | None) -> None:
        if not (inspect.isclass(subject) or isinstance(subject, FunctionType)):
            raise ValueError(f"only a plain function or a class can be translated, not {subject!r}")
        functools.update_wrapper(self, subject, updated=())
        self._subject: Any = subject
        words = re.sub(r"(?<=[a-z0-9])(?=[A-Z])|_+", "-", subject.__name__.strip("_<>"))
        vars(self)["name"] = name or words.lower()
        if not re.fullmatch("[a-z][a-z0-9-]*", self.name):
            raise ValueError(f"{self.name!r} cannot be a name; give name= in lower-case letters, digits and hyphens")
        summary = (subject.__doc__ or "").strip().split("\n\n")[0]
        reading = f"one unit more of {self.name}" if isinstance(self, Term) else ""
        self._heading = Heading(self.name, " ".join(summary.split()) or reading)
        for member in vars(subject).values() if inspect.isclass(subject) else [subject]:
            if isinstance(member, FunctionType):
                remember(member)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return vars(self)["values"][name] if name in vars(self).get("values", ()) else getattr(self._subject, name)

    def __setattr__(self, name: str, value: Any) -> None:
        if not name.startswith("_"):
            raise AttributeError(f"{self.name} cannot be changed; call it with other values, or define it again")
        super().__setattr__(name, value)

    def __mro_entries__(self, bases: tuple[Any, ...]) -> tuple[Any, ...]:
        """A class may inherit from a rule."""
        return (self._subject,)

    def _write_java(self) -> Translation:
        raise NotImplementedError

    def _translate(self) -> Translation:
        try:
            return self._write_java()
        except TranslationError as refusal:
            raise refusal.with_traceback(None) from None  # The translator's own calls tell the user nothing.

    def _verify(self, translation: Translation, file: Path) -> bool:
        """Raises if Python and Java disagree, and says whether they could be compared."""
        raise NotImplementedError

    def java(self) -> str:
        """The source of the plug-in. Saved as a .java file, it works with ``--plugins`` on the command line."""
        return self._translate().java

    def _prepare(self) -> tuple[Translation, Path]:
        translation = self._translate()
        file = saved(translation)
        verified = file.with_name(f"verified-{translation.python}")
        if not verified.exists() and self._verify(translation, file):
            with contextlib.suppress(OSError):
                verified.touch()
        return translation, file

    def __reduce__(self) -> tuple[Any, ...]:
        return _imported, (self._subject.__module__, self._subject.__qualname__, vars(self).get("values", {}))

    def __copy__(self) -> Plugin:
        other = object.__new__(type(self))
        vars(other).update(vars(self))
        return other


@dataclass(frozen=True)
class Frozen:
    """A term as it was when a model was learned, whatever happens to its constants later."""

    translation: Translation

    def _prepare(self) -> tuple[Translation, Path]:
        return self.translation, saved(self.translation)


def _imported(module: str, name: str, values: dict[str, Any]) -> Plugin:
    found: Any = functools.reduce(getattr, name.split("."), importlib.import_module(module))
    plugin: Plugin = found(**values) if values else found
    return plugin


@functools.cache
def _temporary() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="foaf-")


def saved(translation: Translation) -> Path:
    """The source as a file in foaf's cache or, if that cannot be written, in a temporary folder."""
    text = translation.java.encode()
    name = Path("python", hashlib.sha256(text).hexdigest()[:16], f"{translation.class_name}.java")
    cache = os.environ.get("FOAF_CACHE") or Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"),
                                                 "foaf")
    try:
        return _write(Path(cache, name).absolute(), text)
    except OSError:
        return _write(Path(_temporary().name, name), text)


def _write(file: Path, text: bytes) -> Path:
    if not (file.is_file() and file.read_bytes() == text):
        file.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=file.parent, delete=False) as part:
            part.write(text)
        os.replace(part.name, file)
    return file


def _annotations(subject: Any) -> dict[str, Any]:
    try:
        return inspect.get_annotations(subject, eval_str=True)
    except NameError as unknown:
        raise ValueError(f"an annotation of {subject.__name__} cannot be read: {unknown}") from None


def _step_of(function: FunctionType, place: int) -> Any:
    """The annotation of the step."""
    names = list(inspect.signature(function).parameters)
    if len(names) <= place:
        raise ValueError(f"{function.__qualname__} must take {'self and ' * place}the step")
    found = _annotations(function).get(names[place])
    return found if inspect.isclass(found) else Step


def runs_as_it_is(function: Any) -> bool:
    """Whether Python can run a plain function, which it can with a plain Step."""
    annotations = map(str, getattr(function, "__annotations__", {}).values())
    return not isinstance(function, Plugin) and not any(re.search("(Directed|Evolving)Step", each)
                                                        for each in annotations)


class Rule(Plugin):
    """A rule, with values for any of its parameters. It stands for a model in ``grow``, ``simulate`` and the rest."""

    values: dict[str, Any]

    def __init__(self, subject: Any, name: str | None = None, directed: bool = False) -> None:
        super().__init__(subject, name)
        vars(self)["values"] = {}
        required = inspect.Parameter.empty
        if inspect.isclass(subject):
            self._parts = {name: getattr(subject, name) for name in _PARTS if hasattr(subject, name)}
            steps = [_step_of(self._parts[name], 1) for name in ("attach", "evolve") if name in self._parts]
            if not steps or not all(isinstance(inspect.getattr_static(subject, name), FunctionType)
                                    for name in self._parts):
                raise ValueError(f"{subject.__name__} needs a method attach or evolve; these, and any of start, traits "
                                 "and weights, must be plain methods that take self")
            # That of a dataclass has no file.
            if isinstance(subject.__init__, FunctionType) and (
                    not hasattr(subject, "__dataclass_fields__") or remember(subject.__init__)):
                raise ValueError("a rule has no __init__; declare each parameter as in 'q: foaf.Probability'")
            fields = {name: annotation for each in subject.__mro__[::-1] for name,
                      annotation in _annotations(each).items()
                      if ClassVar not in (annotation, get_origin(annotation))}
            declared = [(name, annotation, getattr(subject, name, required)) for name, annotation in fields.items()]
        else:
            steps, annotations = [_step_of(subject, 0)], _annotations(subject)
            self._parts = {"evolve" if issubclass(steps[0], EvolvingStep) else "attach": subject}
            declared = [(name, annotations.get(name, required), each.default)
                        for name, each in list(inspect.signature(subject).parameters.items())[1:]]
        self._parameters = [Parameter.of(*each) for each in declared]
        self._directed = directed or any(issubclass(step, DirectedStep) for step in steps)
        self.__signature__ = inspect.Signature([
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)
            for name, annotation, default in declared])

    def __call__(self, /, *positional: Any, **values: Any) -> Rule:
        """The rule with these values. A list, range or array is swept by ``simulate``; "?" is estimated by ``fit``."""
        if positional and isinstance(positional[0], Step):  # Another rule calls this one.
            return self._subject(*positional, **values)  # type: ignore[no-any-return]
        names = [parameter.name for parameter in self._parameters]
        if len(positional) > len(names) or values.keys() - names[len(positional):]:
            wrong = ", ".join([*map(repr, positional), *values])
            raise ValueError(f"{self.name} takes {', '.join(names) or 'no parameters'}, and was given {wrong}")
        other = copy.copy(self)
        # A generator could be read only once.
        given = {**self.values, **dict(zip(names, positional)), **values}
        vars(other)["values"] = {name: list(each) if inspect.isgenerator(each) else each for name,
                                 each in given.items()}
        return other

    def _texts(self) -> dict[str, str]:
        values = {each.name: True for each in self._parameters if each.type is bool and each.default is True}
        return {name: value_text(value) for name, value in {**values, **self.values}.items()}

    def __str__(self) -> str:
        """The model as the command line writes it."""
        return f"{self.name}:{','.join(f'{name}={text}' for name, text in self._texts().items())}".rstrip(":")

    def __repr__(self) -> str:
        return f"<foaf.Rule {self}>"

    def _require_ranges(self) -> None:
        for each in self._parameters:
            if not each.can_be_fitted and self._texts().get(each.name, "" if each.has_default else "?") == "?":
                raise ValueError(f"to fit {each.name}, declare its range, as in '{each.name}: foaf.Real(0, 5)'")

    def _write_java(self) -> Translation:
        return record.rule(self._heading, self._subject, self._parameters, self._parts, self._directed)

    def _verify(self, translation: Translation, file: Path) -> bool:
        return _mirror.verify_rule(translation, file, self._subject, self._parts, self._parameters, self._texts())


class Term(Plugin):
    """A term of a choice model. Name it in ``choose=`` or ``act=`` of ``learn``."""

    def __init__(self, function: Any, name: str | None = None, scope: str = "any") -> None:
        super().__init__(function, name)
        if scope not in _SCOPES or inspect.isclass(function):
            raise ValueError("a term is a function of (now, vertex), and its scope is 'any', 'vertex' or 'local'")
        self._interface = _SCOPES[scope]

    def __call__(self, now: Snapshot, vertex: int) -> Any:
        return self._subject(now, vertex)

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"<foaf.Term {self}>"

    def _write_java(self) -> Translation:
        return record.term(self._heading, self._subject, self._interface)

    def _verify(self, translation: Translation, file: Path) -> bool:
        return _mirror.verify_term(translation, file, self._subject, self._interface == "VertexTerm")

    def _frozen(self) -> Frozen:
        return Frozen(self._prepare()[0])


@overload
def rule(subject: Callable[..., Any], /, *, name: str | None = None, directed: bool = False) -> Rule: ...


@overload
def rule(*, name: str | None = None, directed: bool = False) -> Callable[[Callable[..., Any]], Rule]: ...


def rule(subject: Any = None, /, *, name: str | None = None, directed: bool = False) -> Any:
    """Makes a rule of a function or a class, which then runs as Java.

    A function takes the step and then its parameters. A class has its parameters as annotated fields, and any of the
    methods ``attach``, ``evolve``, ``traits``, ``weights`` and ``start``. A rule that reads arcs is directed anyway.
    """
    return functools.partial(Rule, name=name, directed=directed) if subject is None else Rule(subject, name, directed)


@overload
def term(function: Callable[[Snapshot, int], float], /) -> Term: ...


@overload
def term(*, name: str | None = None,
         scope: Literal["any", "vertex", "local"] = "any") -> Callable[[Callable[[Snapshot, int], float]], Term]: ...


def term(function: Any = None, /, *, name: str | None = None, scope: str = "any") -> Any:
    """Makes a term for ``learn`` of a function of a ``Snapshot`` and a vertex, which then runs as Java.

    Growth is much quicker with a narrower ``scope``: "vertex" if the term ignores the actor and the time, and "local"
    if it is 0 beyond two steps from the actor.
    """
    return functools.partial(Term, name=name, scope=scope) if function is None else Term(function, name, scope)
