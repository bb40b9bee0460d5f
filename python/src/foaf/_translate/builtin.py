"""Translates calls of Python's built-in functions and of math."""

from __future__ import annotations

import ast
import math
import sys
from collections.abc import Sequence
from typing import Any

import numpy as np

from .._step import DRAWS
from . import expressions, lists, loops
from .operators import arithmetic
from .program import Scope, Variable
from .source import Refusal
from .types import BOOL, FLOAT, INT, INT32, NUMBER, NUMERIC, Kind, Mark, Type
from .values import Value, block, convert, exact, literal, number, rounded, size, truth, whole

# Of Java's two libraries that give the same bits everywhere, each function has the one nearer to the C library's.
_REAL: dict[Any, str] = {
    **{getattr(math, name): f"FastMath.{name}" for name in "exp log sin cos tan asin acos atan".split()},
    **{getattr(math, name): f"StrictMath.{name}" for name in "sqrt log10 log1p expm1 sinh cosh tanh".split()},
    math.log2: "Py.log2", math.fabs: "Math.abs", math.degrees: "Py.degrees", math.radians: "Py.radians",
    math.lgamma: "org.apache.commons.math3.special.Gamma.logGamma",
    math.erf: "org.apache.commons.math3.special.Erf.erf",
}
_TESTS: dict[Any, str] = {math.isnan: "isNaN", math.isinf: "isInfinite", math.isfinite: "isFinite"}
_ROUNDINGS: dict[Any, str] = {int: "", math.trunc: "", math.floor: "Math.floor", math.ceil: "Math.ceil",
                              round: "Math.rint"}
_OF_INTEGERS: dict[Any, int] = {math.isqrt: 1, math.factorial: 1, math.gcd: 2, math.comb: 2}
_KNOWN = ("abs, all, any, bool, divmod, enumerate, float, int, len, list, max, min, next, pow, range, reversed, round, "
          "sorted, sum, tuple and zip")


def call(scope: Scope, function: Any, node: ast.Call) -> Value:
    """A call of a function from outside that is not the user's."""
    arguments = node.args
    if not callable(function):
        raise Refusal(f"{ast.unparse(node.func)} is no function")
    if function in (min, max) and arguments:
        return _extreme(scope, node, ast.Lt() if function is min else ast.Gt())
    if function in (sum, math.prod) and 1 <= len(arguments) <= 2:
        return _total(scope, node, ast.Add() if function is sum else ast.Mult())
    if function is sorted and len(arguments) == 1:
        before: list[str] = []
        copy = scope.keep(lists.collect(scope, node, lambda body: loops.each(scope, arguments[0], body)), before,
                          "list")
        return block([*before, lists.sort(scope, copy, node)], copy)
    if function in (enumerate, zip, reversed):
        raise Refusal(f"{function.__name__} must be used where it is written; put it in list()")
    expressions.keywords(node)
    if function is range or (function in (list, tuple) and len(arguments) <= 1):
        scope.list_for(node, *[Mark.TUPLE] * (function is not list), *[Mark.MIXED] * (function is range))
        sources: list[ast.expr] = [node] if function is range else arguments
        return lists.collect(scope, node, lambda body: "".join(loops.each(scope, each, body) for each in sources))
    if function is len and len(arguments) == 1:
        return Value(size(lists.of(scope, arguments[0])), INT32)
    if function in (any, all) and len(arguments) == 1:
        search = loops.each(scope, arguments[0], lambda each: (
            f"if ({'!' * (function is all)}{truth(loops.packed(scope, each, node))}) {{\n"
            f"yield {literal(function is any).code};\n}}"))
        return block([search], literal(function is all))
    if function is next and 1 <= len(arguments) <= 2 and loops.is_lazy(scope, arguments[0]):
        return _first(scope, node)
    if function is divmod and len(arguments) == 2:
        kept: list[str] = []
        left, right = (scope.keep(expressions.value(scope, each), kept) for each in arguments)
        parts = arithmetic(ast.FloorDiv(), left, right), arithmetic(ast.Mod(), left, right)
        return block(kept, loops.packed(scope, parts, node))
    if function is round and len(arguments) == 2:
        scope.program.require_no_numpy("round with digits", "write round(x * 100) / 100")
    if function not in (*_REAL, *_TESTS, *_ROUNDINGS, *_OF_INTEGERS, abs, float, bool, pow, math.pow, math.hypot):
        raise Refusal(_advice(function, ast.unparse(node.func)))
    return of_values(function, node.func, [expressions.value(scope, argument) for argument in arguments])


def _advice(function: Any, name: str) -> str:
    owner = type(getattr(function, "__self__", None)).__module__
    if "random" in f"{getattr(function, '__module__', '')} {owner} {name}":
        return f"{name} would escape the seed; {DRAWS}"
    if hasattr(function, "__wrapped__"):
        return f"{name} has a decorator, which cannot be translated; remove it"
    if isinstance(function, np.ufunc) or f"{getattr(function, '__module__', '')}".startswith(("numpy", "scipy")):
        return f"{name} is not supported; use math and comprehensions"
    if function is print:
        return "a translated rule cannot print; raise ValueError(f'{x}') to see a value"
    if function in (set, frozenset, dict):
        return f"a {name} is not supported; use a list, with 'in' and append"
    if function in (map, filter):
        return f"{name} is not supported; use a comprehension"
    if f"{getattr(function, '__module__', '')}".startswith(("networkx", "igraph")):
        return f"{name} is not supported; use foaf.Network.complete(k) or foaf.Network(edges), or give start= to grow"
    return f"{name} is not supported; use your own plain functions, the usual ones of math, and {_KNOWN}"


def of_values(function: Any, node: ast.expr, given: Sequence[Value]) -> Value:
    """The functions of numbers."""
    match given:
        case [value] if function is bool:
            return Value(truth(value), BOOL)
        case [value] if function is len and value.kind is Kind.LIST:
            return Value(size(value), INT32)
        case [value] if function is float:
            if value.code in ('"inf"', '"-inf"', '"nan"'):
                return literal(float(value.code.strip('"')))
            return Value(rounded(value), FLOAT)
        case [value] if function is abs:
            value = number(value)
            return Value(f"Py.abs({value.code})", value.type if value.type.java == "double" else INT)
        case [value] if function in _ROUNDINGS:
            value = number(value)
            return Value(f"Py.toInteger({_ROUNDINGS[function]}({value.code}))",
                         INT) if value.type in (FLOAT, NUMBER) else value
        case [value, digits] if function is round:
            result = FLOAT if number(value).type == FLOAT else NUMBER
            return Value(f"Py.round({exact(value)}, {whole(digits).code})", result)
        case [value] if function in _TESTS:
            return Value(f"Double.{_TESTS[function]}({rounded(value)})", BOOL)
        case [value] if function in _REAL:
            return Value(f"Py.apply({rounded(value)}, {_REAL[function][::-1].replace('.', '::', 1)[::-1]})", FLOAT)
        case [_, _] if function is math.log:
            return arithmetic(ast.Div(), *(of_values(function, node, [value]) for value in given))
        case [base, exponent] if function is pow:
            return arithmetic(ast.Pow(), base, exponent)
        case [one, other] if function in (math.pow, math.hypot):
            name = "Py.power" if function is math.pow else "StrictMath.hypot"
            return Value(f"{name}({rounded(one)}, {rounded(other)})", FLOAT)
        case _ if _OF_INTEGERS.get(function) == len(given):
            return Value(f"Py.{function.__name__}({', '.join(whole(value).code for value in given)})", INT)
    raise Refusal(f"{ast.unparse(node)} cannot be called with these {len(given)} arguments here; write a lambda or a "
                  "function of your own")


def _accumulator(scope: Scope, key: object, *types: Type) -> Variable:
    """A variable of the translation's own, whose type lasts from pass to pass."""
    method = scope.method
    if key not in method.variables:
        method.variables[key] = Variable("", scope.program.unique("kept"), method)
    variable = method.variables[key]
    for type in types:
        variable.type = scope.program.widen(variable.type, type)
    return variable


def _assign(scope: Scope, key: object, value: Value) -> str:
    variable = _accumulator(scope, key, value.type)
    return f"{variable.java} = {convert(value, variable.type)};"


def _kept(scope: Scope, key: object) -> Value:
    variable = _accumulator(scope, key)
    return Value(variable.java, variable.type)


def _extreme(scope: Scope, node: ast.Call, beats: ast.cmpop) -> Value:
    """min or max. The first of equal items wins."""
    options, lines = expressions.keywords(node, "key", "default"), list[str]()
    key, default = options.get("key"), expressions.option(scope, options.get("default"))
    given = [expressions.value(scope, argument) for argument in node.args] if len(node.args) > 1 else []
    if len(given) == 2 and not options and not {Kind.LIST, Kind.BOOL} & {given[0].kind, given[1].kind}:
        one, other = map(number, given)
        joined = scope.program.join(one.type, other.type)
        name = "min" if isinstance(beats, ast.Lt) else "max"
        return Value(f"Py.{name}({convert(one, joined)}, {convert(other, joined)})", joined)
    empty = scope.keep(literal(True), lines, "empty").code

    def consider(each: loops.Item) -> str:
        item, first = loops.packed(scope, each, node), list[str]()
        rank = loops.key_of(scope, key, item)
        rank = scope.keep(rank, first, "key")
        update = [f"{empty} = false;", _assign(scope, node, item), _assign(scope, (node, "key"), rank)]
        better = expressions.compare(scope, beats, rank, _kept(scope, (node, "key")))
        return "\n".join([*first, f"if ({empty} || {better}) {{", *update, "}"])

    if len(node.args) == 1:
        lines.append(loops.each(scope, node.args[0], consider))
    else:
        items = [scope.keep(value, lines) for value in given]
        lines += map(consider, items)
    failure = 'Py.fail("ValueError", "min or max of an empty sequence");'
    return block([*lines, f"if ({empty}) {{", _assign(scope, node, default) if default else failure, "}"],
                 _kept(scope, node))


def _first(scope: Scope, node: ast.Call) -> Value:
    default = expressions.option(scope, node.args[1] if node.args[1:] else None)
    search = loops.each(scope, node.args[0], lambda each: (
        f"{_assign(scope, node, loops.packed(scope, each, node))}\nyield {_kept(scope, node).code};"))
    failure = 'Py.fail("StopIteration", "there is no next item");'
    return block([search, _assign(scope, node, default) if default else failure], _kept(scope, node))


def _total(scope: Scope, node: ast.Call, operator: ast.operator) -> Value:
    given = node.args[1] if node.args[1:] else expressions.keywords(node, "start").get("start")
    start = expressions.option(scope, given) or literal(0 if isinstance(operator, ast.Add) else 1)
    if start.kind not in (*NUMERIC, Kind.UNKNOWN):
        raise Refusal("only numbers can be summed; join lists with a comprehension")
    lines = [_assign(scope, node, start)]
    # From 3.12 on, Python's sum keeps the rounding error of floats, and adds it at the end (Neumaier 1974).
    error = scope.keep(literal(0.0), lines, "error").code
    compensated = isinstance(operator, ast.Add) and sys.version_info >= (3, 12)

    def add(each: loops.Item) -> str:
        item, total = number(loops.packed(scope, each, node)), _kept(scope, node)
        step = _assign(scope, node, arithmetic(operator, total, item))
        if compensated and item.type.java == "double":
            return f"{error} += Py.lostInSum({rounded(total)}, {item.code});\n{step}"
        return step

    lines.append(loops.each(scope, node.args[0], add))
    total = _kept(scope, node)
    corrected = compensated and total.type.java == "double"
    return block(lines, Value(f"Py.corrected({total.code}, {error})", total.type) if corrected else total)
