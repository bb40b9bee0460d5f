"""What is known of the functions, variables and lists of one plug-in. It lasts from one pass to the next."""

from __future__ import annotations

import ast
import builtins
import contextlib
import itertools
import re
from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from types import FunctionType

from .source import Definition, Place, Refusal, TranslationError, place
from .types import UNKNOWN, Inference, Kind, Lists, Mark, Type
from .values import Value, convert, quoted

JAVA_WORDS = frozenset("""
    _ abstract boolean byte case catch char const default do double enum extends false final float goto implements
    instanceof int interface long native new null package permits private protected public record sealed short static
    strictfp super switch synchronized this throw throws transient true var void volatile""".split())


@dataclass(eq=False)
class Variable:
    name: str
    java: str
    owner: Method
    type: Type = UNKNOWN
    assignments: set[object] = field(default_factory=set)
    """The nodes that assign to it. One inside a loop counts twice."""
    may_be_unset: bool = False


@dataclass(eq=False)
class Method:
    """The Java method for a function or a lambda."""

    java: str
    node: Definition
    function: FunctionType
    """The function itself, or the one in which it is written."""
    outer: ChainMap[str, Variable | Method]
    variables: dict[object, Variable] = field(default_factory=dict)
    parameters: list[Variable] = field(default_factory=list)
    captured: list[Variable] = field(default_factory=list)
    """The variables of enclosing functions that it reads. They are passed after its parameters."""
    returns: Type = UNKNOWN
    is_inner: bool = False


class Program(Inference):
    def __init__(self, subject: object, title: str, fields: Mapping[str, Value]) -> None:
        super().__init__()
        self.subject, self.title, self.fields = subject, title, fields
        self.directed = False
        self.entry = ""
        """The method of the rule that is being translated, or the interface of the term."""
        self.methods: dict[object, Method] = {}
        self.lists: dict[object, Type] = {}
        self.constants: dict[object, str] = {}
        self._names: set[str] = set()
        self.begin_pass()

    def begin_pass(self) -> None:
        self.changed = False
        self.members: dict[object, str] = {}
        """The Java declarations of this pass: methods and constants."""
        self.places: list[Place] = []
        self.texts: set[str] = set()
        self._temporaries = itertools.count(1)

    def unique(self, name: str) -> str:
        """A Java name like this one. Those with a capital could hide a class."""
        base = re.sub(r"\W", "_", name, flags=re.ASCII)
        base += "$" * (base in JAVA_WORDS or base in ("org", "java") or base[0].isupper())
        found = next(each for each in itertools.chain([base], (f"{base}$v{n}" for n in itertools.count(2)))
                     if each not in self._names)
        self._names.add(found)
        return found

    def temporary(self, hint: str) -> str:
        return f"{hint}${next(self._temporaries)}"

    def list_for(self, key: object, *marks: Mark) -> Type:
        """The type of the lists that one place in the source makes."""
        made = self.lists.setdefault(key, Type(Kind.LIST, False, Lists()))
        self.mark(made, *marks)
        return made


@dataclass
class Loop:
    leave: str
    exits: list[set[Variable]] = field(default_factory=list)
    """For each break, the variables that are surely set there."""


class Scope:
    """Where the translation of one method has got to."""

    def __init__(self, program: Program, method: Method) -> None:
        self.program, self.method = program, method
        self.names = method.outer.new_child()
        self.assigned: set[Variable] = set()
        self.loops: list[Loop] = []
        self.reachable = True

    def variable(self, name: str, key: object = None) -> Variable:
        """Declares a local variable or, with its node as the key, one of a comprehension."""
        if (key, name) not in self.method.variables:
            self.method.variables[key, name] = Variable(name, self.program.unique(name), self.method)
        self.names[name] = self.method.variables[key, name]
        return self.method.variables[key, name]

    def read(self, variable: Variable) -> Value:
        if variable.owner is not self.method:
            if variable not in self.method.captured:
                self.method.captured.append(variable)
                self.program.changed = True
        elif variable not in self.assigned:
            self.program.changed |= not variable.may_be_unset
            variable.may_be_unset = True
            if variable not in self.method.parameters:
                return Value(f"(Py.isSet({variable.java}$set, {quoted(variable.name)}) ? {variable.java} : "
                             f"{variable.java})", variable.type)
        return Value(variable.java, variable.type)

    def write(self, target: ast.Name, value: Value) -> str:
        variable = self.names[target.id]
        if not isinstance(variable, Variable) or variable.owner is not self.method:
            raise Refusal(f"{target.id} cannot be assigned here; use another name")
        before = len(variable.assignments)
        variable.assignments |= {target, (target, bool(self.loops))} if self.loops else {target}
        self.program.changed |= len(variable.assignments) > before
        variable.type = self.program.widen(variable.type, value.type)
        self.assigned.add(variable)
        noted = f"\n{variable.java}$set = true;" * (variable.may_be_unset and variable not in self.method.parameters)
        return f"{variable.java} = {convert(value, variable.type)};{noted}"

    def keep(self, value: Value, statements: list[str], hint: str = "value") -> Value:
        """Evaluates a value once, in a further statement."""
        name = self.program.temporary(hint)
        statements.append(f"{value.type.java} {name} = {value.code};")
        return Value(name, value.type)

    def list_for(self, key: object, *marks: Mark) -> Type:
        return self.program.list_for((self.method, key), *marks)

    def outside(self, name: str) -> object:
        """The present value of a name that the function does not assign."""
        function = self.method.function
        cells = dict(zip(function.__code__.co_freevars, function.__closure__ or ()))
        try:
            if name in cells:
                return cells[name].cell_contents
            return function.__globals__[name] if name in function.__globals__ else getattr(builtins, name)
        except (ValueError, AttributeError):
            raise Refusal(f"the name {name} is not defined") from None

    def comment(self, node: ast.stmt | ast.expr) -> str:
        """A line that ties the Java after it to this line of Python."""
        self.program.places.append(place(self.method.function, node.lineno))
        return f"//@{len(self.program.places) - 1}"

    @contextlib.contextmanager
    def at(self, node: ast.stmt | ast.expr) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            where = place(self.method.function, node.lineno)
            raise TranslationError(f"cannot translate {self.program.title}: {refusal}\n  {where}") from None
