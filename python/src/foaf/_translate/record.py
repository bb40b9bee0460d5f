"""Writes the Java file of a rule or a term."""

import ast
import functools
import hashlib
import inspect
import re
from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from types import FunctionType
from typing import Any

from .._declarations import Parameter
from . import calls, lists, statements
from .program import JAVA_WORDS, Method, Program, Scope
from .source import Place, Refusal, TranslationError, fingerprint, place
from .types import BOOL, FLOAT, INT32, NONE, TEXT, Kind, Type
from .values import Value, as_expression, int32, present, quoted, rounded

_IMPORTS = ("foaf.core.*", "foaf.stats.history.*", "java.math.*", "java.util.*",
            "java.util.function.DoubleUnaryOperator", "org.apache.commons.math3.util.FastMath")
_TAKEN = JAVA_WORDS | set("""
    attach evolve traits weights start leastLinks clone finalize getClass hashCode notify notifyAll toString wait
    """.split())
_INTERFACES = {"traits": "TraitRule", "weights": "WeightedRule"}
_TYPES = {float: FLOAT, int: INT32, bool: BOOL}


@dataclass(frozen=True)
class Translation:
    name: str
    class_name: str
    java: str
    places: Mapping[int, Place]
    """The line of Python behind each line of Java."""
    directed: bool
    texts: frozenset[str]
    """The strings in the source, among which are the names of any traits."""
    python: str
    """A checksum of the functions as Python runs them, which their source may no longer be."""


@dataclass(frozen=True)
class Heading:
    """What a plug-in says of itself."""

    name: str
    summary: str

    @property
    def class_name(self) -> str:
        return "Python" + self.name.title().replace("-", "")


def rule(heading: Heading, subject: Any, parameters: Sequence[Parameter], parts: Mapping[str, FunctionType],
         directed: bool) -> Translation:
    """The rule whose parts, such as attach, are these functions. The subject is their class, or the one function."""
    for parameter in parameters:
        if parameter.name in _TAKEN:
            raise TranslationError(f"a parameter cannot be named {parameter.name}, a word that Java needs; rename it")
    fields = {each.name: Value(f"{each.name}$choices[this.{each.name}.ordinal()]", TEXT) if each.choices
              else Value(f"this.{each.name}", _TYPES[each.type]) for each in parameters}
    program = Program(subject, f"the rule {heading.name}", fields)
    program.directed = directed
    own = [Value("this", Type(Kind.SELF))] if inspect.isclass(subject) else []

    def members() -> list[str]:
        found = [each.java_choices() for each in parameters if each.choices]
        for name, function in parts.items():
            program.entry = name
            step = Value("step", Type(Kind.EVOLVING_STEP if name == "evolve" else Kind.STEP))
            given = own + [step] * (name in ("attach", "evolve"))
            found.append(_entry(program, function, given, {} if own else fields, functools.partial(
                _part, name, heading, parameters)))
        return found

    entries = _until_stable(program, members)
    base = ("Directed" if program.directed else "") + ("Evolving" if "evolve" in parts else "") or "Attachment"
    interfaces = ", ".join([base + "Rule", *(_INTERFACES[name] for name in parts if name in _INTERFACES)])
    return _file(program, heading, ", ".join(each.java() for each in parameters), interfaces, entries)


def term(heading: Heading, function: FunctionType, interface: str) -> Translation:
    program = Program(function, f"the term {heading.name}", {})
    program.entry = interface
    given = [Value("now", Type(Kind.SNAPSHOT)), Value("vertex", INT32)]
    entries = _until_stable(program, lambda: [_entry(program, function, given, {}, lambda scope, result: (
        f"@Override\npublic double value(Snapshot now, int vertex) {{\nreturn {rounded(as_expression(result))};\n}}"))])
    return _file(program, heading, "", interface, entries)


def _until_stable(program: Program, translate: Callable[[], list[str]]) -> list[str]:
    while True:
        program.begin_pass()
        directed, entries = program.directed, translate()
        if not program.changed and directed == program.directed:
            return entries


def _entry(program: Program, function: FunctionType, given: Sequence[Value], named: Mapping[str, Value],
           write: Callable[[Scope, Value], str]) -> str:
    """A public Java method that calls one of the user's functions."""
    caller = program.methods.setdefault(("caller", function), Method("", ast.Lambda(None, None), function, ChainMap()))
    scope = Scope(program, caller)
    try:
        method = calls.method_of(scope, function)
        # Fields are read in no particular order, so they can go by position.
        values = [*given, *(named[each.name] for each in method.parameters[len(given):] if each.name in named)]
        return scope.comment(method.node) + "\n" + write(scope, calls.invoke(scope, method, values, {}))
    except Refusal as refusal:
        where = place(function, function.__code__.co_firstlineno)
        raise TranslationError(f"cannot translate {program.title}: {refusal}\n  {where}") from None


def _part(name: str, heading: Heading, parameters: Sequence[Parameter], scope: Scope, result: Value) -> str:
    if name in ("attach", "evolve", "__post_init__"):
        if result.type not in (NONE, Type(Kind.UNKNOWN)):
            raise Refusal(f"a rule links with step.link and returns None, not {result.type}")
        call = statements.discarded(scope, result)
        if name == "__post_init__":
            declared = ", ".join(f"{each.java_type} {each.name}" for each in parameters)
            assigned = [f"this.{each.name} = {each.name};" for each in parameters]
            return "\n".join([f"public {heading.class_name}({declared}) {{", *assigned, call, "}"])
        step = "Directed" * scope.program.directed + "Evolving" * (name == "evolve") + "Step"
        return f"@Override\npublic void {name}({step} step) {{\n{call}\n}}"
    result = present(as_expression(result))
    if name == "least_links":
        return f"@Override\npublic int leastLinks() {{\nreturn {int32(result)};\n}}"
    if name == "start":
        if result.kind is not Kind.NETWORK:
            raise Refusal(f"start must return foaf.Network.complete(k) or foaf.Network(edges), not {result.type}")
        return f"@Override\npublic Network start() {{\nreturn {result.code};\n}}"
    wanted = Type(Kind.TRAIT if name == "traits" else Kind.WEIGHT)
    if result.kind is not Kind.LIST or result.type.lists.items not in (wanted, Type(Kind.UNKNOWN)):
        raise Refusal(f"{name} must return a list, in which each item is {wanted}")
    scope.program.hold(result.type, wanted)
    return "\n".join([
        f"@Override\npublic List<{wanted.java}> {name}() {{", f"PyList items = {result.code};",
        f"List<{wanted.java}> all = new ArrayList<>();", "for (int index = 0; index < items.size; index++) {",
        f"all.add({lists.item(Value('items', result.type), 'index').code});", "}", "return all;", "}"])


def _file(program: Program, heading: Heading, components: str, interfaces: str, entries: list[str]) -> Translation:
    body = "\n\n".join([*entries, *program.members.values()])
    lines = [*(f"import {name};" for name in _IMPORTS), "", "/** Translated from Python by foaf. */",
             f"@Rule(name = {quoted(heading.name)}, summary = {quoted(heading.summary)})",
             f"public record {heading.class_name}({components}) implements {interfaces} {{"]
    places, where, depth = {}, None, 1
    for line in body.splitlines():
        if line.startswith("//@"):
            where = program.places[int(line[3:])]
            # Java reads a backslash and a u as an escape, even in a comment.
            lines.append("    " * depth + "// " + re.sub(r"[^ -\[\]-~]", "?", where.text))
        elif line or depth == 1:
            depth -= line.startswith("}")
            lines.append(("    " * depth + line).rstrip())
            depth += line.endswith("{")
        if where:
            places[len(lines)] = where
    java = "\n".join([*lines, *_support(body), "}", ""])
    python = hashlib.sha256("".join(fingerprint(each.function.__code__) for each in program.methods.values()).encode())
    return Translation(heading.name, heading.class_name, java, places, program.directed, frozenset(program.texts),
                       python.hexdigest()[:16])


@functools.cache
def _members(name: str) -> list[str]:
    text = Path(__file__).with_name(f"{name}.java").read_text(encoding="utf-8")
    body = text[text.index(f"class {name} {{"):].partition("\n")[2].removesuffix("}\n")
    return [member.rstrip() for member in re.split(r"\n\n(?=    \S)", body)]


def _support(code: str) -> list[str]:
    """The classes Py and PyList, with only the methods that the code needs."""
    kept: set[str] = set()
    while True:
        used = set(re.findall(r"(?:::(?=\w)|\b(?=\w+\())(\w+)", code + "".join(kept)))
        needed = {member for name in ("Py", "PyList") for member in _members(name)
                  if not (found := re.search(r"^    \w[\w <>\[\]]* (?!Py\()(\w+)\(", member, re.MULTILINE))
                  or found[1] in used}
        if needed == kept:
            break
        kept = needed
    lines = []
    for name in ("Py", "PyList"):
        members = "\n\n".join(member for member in _members(name) if member in kept)
        if re.search(r"\bPy(List)?\b", code):
            lines += ["", f"    private static final class {name} {{",
                      *(f"    {line}".rstrip() for line in members.splitlines()), "    }"]
    return lines
