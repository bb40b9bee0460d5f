"""Translates expressions."""

from __future__ import annotations

import ast
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._step import Step
from . import calls, lists, loops
from .operators import arithmetic, comparison, unary
from .program import Scope, Variable
from .source import Refusal
from .types import BOOL, STEPS, Kind, Mark
from .values import Value, as_expression, block, convert, literal, truth

_MOST_ITEMS = 4000
_CONNECTIVES = {ast.And: " && ", ast.Or: " || "}
_SET = "a set is not supported, since its order would decide the network; use a list, with 'in' and append"
_DICT = "a dict is not supported; use a list, or two lists side by side"
_UNSUPPORTED = {
    ast.Set: _SET, ast.SetComp: _SET, ast.Dict: _DICT, ast.DictComp: _DICT,
    ast.GeneratorExp: "a generator must be used where it is written; put it in square brackets",
    ast.JoinedStr: "text cannot be formatted here; use a plain string",
    ast.Starred: "* cannot unpack here; join lists with +",
    ast.Yield: "a function cannot yield; return a list", ast.YieldFrom: "a function cannot yield; return a list",
    ast.NamedExpr: ":= is not supported; assign in a statement of its own",
}


@dataclass(frozen=True)
class Constant:
    """A Python object that is known before growth."""

    value: Any


def constant(scope: Scope, node: ast.expr) -> Constant | None:
    """What a name from outside stands for, or an attribute of one."""
    if isinstance(node, ast.Name):
        return None if node.id in scope.names else Constant(scope.outside(node.id))
    if isinstance(node, ast.Subscript) and (table := constant(scope, node.value)) and isinstance(table.value, dict):
        key = Constant(node.slice.value) if isinstance(node.slice, ast.Constant) else constant(scope, node.slice)
        if key is None or key.value not in table.value:
            raise Refusal("a dict from outside takes only one of its keys, written as a constant; use a list")
        return Constant(table.value[key.value])
    if isinstance(node, ast.Attribute) and (owner := constant(scope, node.value)):
        if isinstance(owner.value, (list, tuple)) and callable(getattr(owner.value, node.attr, None)):
            return None
        if not hasattr(owner.value, node.attr):
            raise Refusal(f"{ast.unparse(node.value)} has no attribute {node.attr}")
        return Constant(getattr(owner.value, node.attr))
    return None


def from_outside(scope: Scope, found: Any) -> Value:
    if isinstance(found, (np.ndarray, np.generic)) and found.dtype not in (np.int64, np.float64):
        raise Refusal(f"NumPy's {found.dtype} has other arithmetic than Python; convert it with tolist()")
    if isinstance(found, (np.ndarray, np.generic)) and not scope.program.uses_numpy:
        scope.program.uses_numpy = scope.program.changed = True
    if isinstance(found, np.generic):
        return literal(found.item())
    if isinstance(found, (set, frozenset, dict)):
        raise Refusal(_DICT if isinstance(found, dict) else _SET)
    if isinstance(found, str):
        scope.program.texts.add(found)
    if not isinstance(found, (list, tuple, range, np.ndarray)):
        return literal(found)
    # A property may give a new list in each pass, so lists are told apart by their contents.
    contents = repr(found.tolist() if isinstance(found, np.ndarray) else found), type(found)
    name = scope.program.constants.setdefault(contents, f"constant${len(scope.program.constants)}")
    made = _constant_list(scope, found, name)
    scope.program.members[name] = f"private static final PyList {name} = {made.code};"
    return Value(name, made.type)


def _constant_list(scope: Scope, found: Any, key: object) -> Value:
    if np.size(found) > _MOST_ITEMS if isinstance(found, np.ndarray) else len(found) > _MOST_ITEMS:
        raise Refusal(f"a list from outside can have {_MOST_ITEMS:,} items; use a formula, or a trait of the start")
    marks = [Mark.NUMPY] if isinstance(found, np.ndarray) else [] if isinstance(found, list) else [Mark.TUPLE]
    marks += [Mark.MIXED] * isinstance(found, range)
    made = scope.program.list_for(key, Mark.BUILT, Mark.OUTSIDE, *marks)
    return lists.from_values(scope, made, [
        _constant_list(scope, each, (key, "row")) if isinstance(each, (list, tuple, range, np.ndarray))
        else from_outside(scope, each) for each in found])


def keywords(call: ast.Call, *known: str) -> dict[str, ast.expr]:
    for keyword in call.keywords:
        if keyword.arg not in known:
            takes = f"only {' and '.join(known)}" if known else "its arguments by position"
            raise Refusal(f"{ast.unparse(call.func)} takes {takes} here, not {keyword.arg or '**'}")
    return {str(keyword.arg): keyword.value for keyword in call.keywords}


def option(scope: Scope, node: ast.expr | None) -> Value | None:
    """An argument that Java evaluates earlier or later than Python, which only a call could notice."""
    if node is not None and any(isinstance(part, ast.Call) for part in ast.walk(node)):
        raise Refusal(f"{ast.unparse(node)} cannot be computed in this argument; assign it to a name first")
    return None if node is None else value(scope, node)


def value(scope: Scope, node: ast.expr) -> Value:
    return as_expression(value_or_effect(scope, node))


def condition(scope: Scope, node: ast.expr) -> str:
    """The truth of an expression, whose operands may be of different kinds."""
    if isinstance(node, ast.BoolOp):
        return f"({_CONNECTIVES[type(node.op)].join(condition(scope, operand) for operand in node.values)})"
    return truth(value(scope, node))


def value_or_effect(scope: Scope, node: ast.expr) -> Value:
    with scope.at(node):
        if calls.is_function(scope, node):
            return calls.weight(scope, node)
        if found := constant(scope, node):
            return from_outside(scope, found.value)
        return _translate(scope, node)


def _translate(scope: Scope, node: ast.expr) -> Value:
    match node:
        case ast.Constant():
            return from_outside(scope, node.value)
        case ast.Name() if isinstance(variable := scope.names[node.id], Variable):
            return scope.read(variable)
        case ast.Attribute():
            return _attribute(scope, node)
        case ast.UnaryOp(ast.USub(), ast.Constant(int() | float() as number)):
            return literal(-number)
        case ast.UnaryOp(ast.Not()):
            return Value(f"(!{condition(scope, node.operand)})", BOOL)
        case ast.UnaryOp():
            if (operand := value(scope, node.operand)).kind is Kind.BOOL:
                scope.program.require_no_numpy("this operator on a boolean", "write 'not'")
            return unary(node.op, operand)
        case ast.BinOp():
            return binary(scope, node, node.op, value(scope, node.left), value(scope, node.right))
        case ast.BoolOp():
            return _first_deciding(scope, node.op, [value(scope, operand) for operand in node.values])
        case ast.Compare():
            return _compare(scope, node)
        case ast.IfExp():
            return _either(scope, condition(scope, node.test), value(scope, node.body), value(scope, node.orelse))
        case ast.List() | ast.Tuple():
            made = scope.list_for(node, *[Mark.TUPLE] * isinstance(node, ast.Tuple))
            return lists.from_values(scope, made, [value(scope, each) for each in node.elts])
        case ast.ListComp() as written:
            return lists.collect(scope, node, lambda body: loops.comprehension(scope, written, body))
        case ast.Subscript():
            return lists.subscript(scope, node)
        case ast.Call():
            return calls.call(scope, node)
    raise Refusal(_UNSUPPORTED.get(type(node), f"{ast.unparse(node)} is not supported; write it with if and for"))


def _attribute(scope: Scope, node: ast.Attribute) -> Value:
    owner = value(scope, node.value)
    if owner.kind in STEPS and node.attr == "NOBODY":
        return literal(Step.NOBODY)
    if owner.kind is not Kind.SELF:
        raise Refusal(f"{ast.unparse(node)} must be called here; only min, max and sorted take a function, as key=")
    if node.attr in scope.program.fields:
        return scope.program.fields[node.attr]
    if not hasattr(scope.program.subject, node.attr):
        raise Refusal(f"the rule has no attribute {node.attr}; declare a parameter as '{node.attr}: foaf.Probability'")
    found = getattr(scope.program.subject, node.attr)
    if isinstance(found, property):
        return calls.invoke(scope, calls.method_of(scope, found.fget), [owner], {})
    return from_outside(scope, found)


def binary(scope: Scope, node: ast.AST, operator: ast.operator, left: Value, right: Value) -> Value:
    if Kind.LIST in (left.kind, right.kind):
        return lists.arithmetic(scope, node, operator, left, right)
    if left.kind is right.kind is Kind.BOOL and isinstance(operator, (ast.Add, ast.Sub)):
        scope.program.require_no_numpy("a sum of booleans", "put each in int()")
    return arithmetic(operator, left, right)


def compare(scope: Scope, operator: ast.cmpop, left: Value, right: Value) -> str:
    if left.kind is right.kind is Kind.LIST and not isinstance(operator, (ast.Is, ast.IsNot)):
        return lists.compare(scope, operator, left, right)
    return comparison(operator, left, right)


def _either(scope: Scope, test: str, one: Value, other: Value) -> Value:
    joined = scope.program.join(one.type, other.type)
    return Value(f"({test} ? {convert(one, joined)} : {convert(other, joined)})", joined)


def _first_deciding(scope: Scope, operator: ast.boolop, operands: list[Value]) -> Value:
    """``and`` and ``or`` give one of their operands."""
    if all(operand.type == BOOL for operand in operands):
        return Value(f"({_CONNECTIVES[type(operator)].join(operand.code for operand in operands)})", BOOL)
    if len(operands) == 1:
        return operands[0]
    before: list[str] = []
    first, rest = scope.keep(operands[0], before), _first_deciding(scope, operator, operands[1:])
    if_true, if_false = (rest, first) if isinstance(operator, ast.And) else (first, rest)
    return block(before, _either(scope, truth(first), if_true, if_false))


def _compare(scope: Scope, node: ast.Compare) -> Value:
    left, before = value(scope, node.left), list[str]()
    if any(isinstance(operator, (ast.In, ast.NotIn)) for operator in node.ops):
        if len(node.ops) > 1:
            raise Refusal("'in' cannot be part of a chain of comparisons; join them with 'and'")
        wanted, found = scope.keep(left, before), literal(isinstance(node.ops[0], ast.In))
        search = loops.each(scope, node.comparators[0], lambda each: (
            f"if ({compare(scope, ast.Eq(), wanted, loops.packed(scope, each, node))}) {{\nyield {found.code};\n}}"))
        return block([*before, search], literal(isinstance(node.ops[0], ast.NotIn)))
    if len(node.ops) == 1:
        return Value(compare(scope, node.ops[0], left, value(scope, node.comparators[0])), BOOL)
    left = scope.keep(left, before)
    for operator, operand in zip(node.ops, node.comparators):
        right = scope.keep(value(scope, operand), before)
        before.append(f"if (!{compare(scope, operator, left, right)}) {{\nyield false;\n}}")
        left = right
    return block(before, literal(True))
