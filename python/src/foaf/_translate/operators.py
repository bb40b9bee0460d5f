"""Python's arithmetic and comparisons of numbers."""

import ast

from .source import Refusal
from .types import BOOL, FLOAT, INT, INT32, NUMBER, NUMERIC, Kind
from .values import Value, exact, number, present, rounded, whole

_PLAIN = {ast.Add: ("+", "add"), ast.Sub: ("-", "subtract"), ast.Mult: ("*", "multiply")}
_CALLED = {ast.FloorDiv: "floorDivide", ast.Mod: "modulo", ast.Pow: "power", ast.Div: "divide"}
_BITS = {ast.BitAnd: "&", ast.BitOr: "|", ast.BitXor: "^"}
_SHIFTS = {ast.LShift: "shiftLeft", ast.RShift: "shiftRight"}
_ORDERS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}


def arithmetic(operator: ast.operator, left: Value, right: Value) -> Value:
    which = type(operator)
    if which is ast.MatMult:
        raise Refusal("@ is not supported; write the sum of products")
    if which in _BITS or which in _SHIFTS:
        return _bitwise(which, left, right)
    left, right = number(left), number(right)
    kinds = {left.kind, right.kind}
    if Kind.FLOAT in kinds:
        return Value(_of_doubles(which, rounded(left), rounded(right)), FLOAT)
    if which is ast.Div:
        return Value(_of_doubles(which, exact(left), exact(right)), FLOAT)
    # A negative exponent makes a float of two integers.
    if Kind.NUMBER in kinds or (which is ast.Pow and not right.code.isdecimal()):
        return Value(f"Py.bounded({_of_doubles(which, exact(left), exact(right))})", NUMBER)
    if which in _PLAIN and kinds == {Kind.INT32}:
        return Value(f"((long) {left.code} {_PLAIN[which][0]} {right.code})", INT)
    call = f"Py.{_PLAIN[which][1] if which in _PLAIN else _CALLED[which]}({left.code}, {right.code})"
    return Value(f"((int) {call})", INT32) if which is ast.Mod and right.type == INT32 else Value(call, INT)


def _of_doubles(which: type[ast.operator], left: str, right: str) -> str:
    return f"({left} {_PLAIN[which][0]} {right})" if which in _PLAIN else f"Py.{_CALLED[which]}({left}, {right})"


def _bitwise(which: type[ast.operator], left: Value, right: Value) -> Value:
    if which in _BITS and left.type == right.type == BOOL:
        return Value(f"({left.code} {_BITS[which]} {right.code})", BOOL)
    one, other = whole(left).code, whole(right).code
    return Value(f"((long) {one} {_BITS[which]} {other})" if which in _BITS else f"Py.{_SHIFTS[which]}({one}, {other})",
                 INT)


def unary(operator: ast.unaryop, operand: Value) -> Value:
    operand = number(operand)
    if isinstance(operator, ast.Invert):
        return Value(f"(~(long) {whole(operand).code})", INT)
    if isinstance(operator, ast.UAdd):
        return operand
    if operand.type.java == "double":
        return Value(f"(-{operand.code})", operand.type)
    return Value(f"Py.subtract(0, {operand.code})", INT)


def comparison(operator: ast.cmpop, left: Value, right: Value) -> str:
    negation = "!" if isinstance(operator, (ast.NotEq, ast.IsNot)) else ""
    if isinstance(operator, (ast.Is, ast.IsNot)) and "null" not in (left.code, right.code):
        raise Refusal("'is' works only with None; use ==")
    if isinstance(operator, (ast.Eq, ast.NotEq, ast.Is, ast.IsNot)):
        if Kind.TEXT in (left.kind, right.kind) and {left.kind, right.kind} & set(NUMERIC):
            raise Refusal('a number never equals a string; a count of "all" arrives as foaf.Count.ALL')
        if not (left.type.is_primitive and right.type.is_primitive):
            if Kind.NONE not in (left.kind, right.kind) and not {left.kind, right.kind} <= {*NUMERIC, Kind.TEXT,
                                                                                            Kind.UNKNOWN}:
                raise Refusal(f"{left.type} cannot be compared with {right.type}; compare numbers")
            return f"({negation}Py.equal({left.code}, {right.code}))"
    left, right = number(present(left)), number(present(right))
    if "double" in (left.type.java, right.type.java):
        return f"({exact(left)} {_ORDERS[type(operator)]} {exact(right)})"
    return f"({left.code} {_ORDERS[type(operator)]} {right.code})"
