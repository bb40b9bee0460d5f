"""Java expressions with their types, and the conversions between those."""

import json
import math
import re
from dataclasses import dataclass

from .source import Refusal
from .types import BOOL, FLOAT, INT, INT32, NONE, NUMERIC, TEXT, Kind, Mark, Type


@dataclass(frozen=True)
class Value:
    code: str
    """A Java expression that needs no brackets around it."""
    type: Type
    is_statement: bool = False
    """Whether the code is instead Java statements, run for their effect. The value is then None."""

    @property
    def kind(self) -> Kind:
        return self.type.kind


def effect(*statements: str) -> Value:
    return Value("\n".join(statements), NONE, True)


def sequence(statements: list[str], java_type: str, result: str) -> str:
    """An expression that runs statements first."""
    lines = "\n".join([*statements, f"yield {result};"])
    return f"(({java_type}) switch (0) {{ default -> {{\n{lines}\n}} }})" if statements else result


def block(statements: list[str], result: Value) -> Value:
    return Value(sequence(statements, result.type.java, result.code), result.type)


def as_expression(value: Value) -> Value:
    return block([value.code], literal(None)) if value.is_statement else value


def quoted(text: str) -> str:
    return json.dumps(text)


def literal(value: object) -> Value:
    if value is None:
        return Value("null", NONE)
    if isinstance(value, bool):
        return Value(str(value).lower(), BOOL)
    if isinstance(value, str):
        return Value(quoted(value), TEXT)
    if isinstance(value, int):
        if not -2**63 <= value < 2**63:
            raise Refusal(f"{value} does not fit in 64 bits; write it as a float")
        code, type = (f"{value:d}", INT32) if -2**31 <= value < 2**31 else (f"{value:d}L", INT)
    elif isinstance(value, float):
        sign = "NEGATIVE" if value < 0 else "POSITIVE"
        special = "Double.NaN" if math.isnan(value) else f"Double.{sign}_INFINITY"
        code, type = float.__repr__(value) if math.isfinite(value) else special, FLOAT
    else:
        raise Refusal(f"a value of type {value.__class__.__name__} cannot be used; use numbers, booleans and lists")
    return Value(f"({code})" if code.startswith("-") else code, type)


def present(value: Value) -> Value:
    """The value, with an error at run time if it is None."""
    if not value.type.optional:
        return value
    required = value.type.required()
    return Value(f"(({required.java}) Py.present({value.code}))", required)


def number(value: Value) -> Value:
    """The value as an operand of arithmetic."""
    value = present(value)
    if value.kind is Kind.BOOL:
        return Value(f"({value.code} ? 1 : 0)", INT32)
    # In a later pass these may turn out to be numbers. If not, Python fails here too.
    if value.kind is Kind.UNKNOWN:
        return Value(value.code, INT32)
    if value.kind is Kind.NONE:
        return Value(f"((int) Py.present((Integer) {value.code}))", INT32)
    if value.kind not in NUMERIC:
        advice = "; compare or compute with one item at a time" if value.kind is Kind.LIST else ""
        raise Refusal(f"a number is needed here, not {value.type}{advice}")
    return value


def rounded(value: Value) -> str:
    """As a double, as Python's float() gives it."""
    value = number(value)
    return value.code if value.type.java == "double" else f"((double) {value.code})"


def exact(value: Value) -> str:
    """As a double, with an error at run time if that would round it."""
    if re.fullmatch(r"\(?-?\d+L\)?", value.code) and abs(int(value.code.strip("()L"))) >= 2**53:
        raise Refusal(f"{value.code.strip('()L')} is too large to be mixed with floats exactly; write it as a float")
    return f"Py.exact({number(value).code})" if value.kind is Kind.INT else rounded(value)


def whole(value: Value) -> Value:
    value = number(value)
    if value.kind is Kind.FLOAT:
        raise Refusal("an integer is needed here, not a float; convert it with int()")
    return Value(f"Py.whole({value.code})", INT) if value.kind is Kind.NUMBER else value


def int32(value: Value) -> str:
    value = whole(value)
    return value.code if value.kind is Kind.INT32 else f"Py.int32({value.code})"


def truth(value: Value) -> str:
    if value.kind is Kind.LIST and Mark.NUMPY in value.type.lists.marks:
        raise Refusal("a NumPy array has no truth value; test its len()")
    if value.type == BOOL:
        return value.code
    if value.type.is_primitive:
        return f"({value.code} != 0)"
    if value.kind is Kind.LIST and not value.type.optional:
        return f"({size(value)} > 0)"
    return f"Py.truth({value.code})"


def size(container: Value) -> str:
    return f"{container.code}.{'length' if container.type.is_array else 'size'}"


def convert(value: Value, to: Type) -> str:
    """The code of a value, for a place whose type is at least as wide."""
    if to.kind in (Kind.UNKNOWN, Kind.NONE) or (value.kind, value.type.optional) == (to.kind, to.optional):
        return value.code
    if value.kind is Kind.UNKNOWN and to.kind not in NUMERIC:
        return f"(({to.java}) Py.present((Object) {value.code}))"
    if value.kind is Kind.NONE or to.kind not in NUMERIC:
        return f"(({to.java}) {value.code})" if value.kind is Kind.NONE else value.code
    if value.type.optional:
        return f"Py.optional{to.java}({value.code})"
    if to.optional:
        return f"{to.java}.valueOf({convert(value, to.required())})"
    if to.kind is Kind.BOOL:
        return truth(value)
    if to.java == "double":
        return exact(value)
    return f"((long) {number(value).code})" if to.kind is Kind.INT else number(value).code
