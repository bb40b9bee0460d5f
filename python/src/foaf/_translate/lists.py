"""Reads, makes and changes lists."""

from __future__ import annotations

import ast
from collections.abc import Callable, Sequence

from . import expressions, loops
from .operators import comparison
from .program import Scope
from .source import Refusal
from .types import FLOAT, INT32, WHOLE, Kind, Mark, Type
from .values import Value, block, convert, effect, exact, literal, present, sequence, size, truth, whole

_COPIED_MARKS = {Mark.TUPLE, Mark.MIXED, Mark.NUMPY}


def require(scope: Scope, value: Value, key: object) -> Value:
    value = present(value)
    if value.kind in (Kind.UNKNOWN, Kind.NONE):  # In a later pass it may turn out to be a list.
        unknown = scope.list_for((key, "unknown"), Mark.BUILT)
        return Value(f"((PyList) Py.present((Object) {value.code}))", unknown)
    if value.kind is not Kind.LIST:
        raise Refusal(f"a list is needed here, not {value.type}")
    return value


def of(scope: Scope, node: ast.expr) -> Value:
    return require(scope, expressions.value(scope, node), node)


def item(container: Value, index: str) -> Value:
    items = container.type.lists.items
    if container.type.is_array:
        return Value(f"Py.item({container.code}, {index})", items)
    call = {"int": "(int) {}.get({})", "long": "{}.get({})", "boolean": "{}.get({}) != 0", "double": "{}.real({})"}
    return Value(f"({call.get(items.java, f'({items.java}) {{}}.object({{}})').format(container.code, index)})", items)


def stored(scope: Scope, container: Type, value: Value) -> str:
    """The code of a value as one of these lists holds it."""
    scope.program.mark(container, Mark.BUILT)
    scope.program.hold(container, value.type)
    items = container.lists.items
    code = convert(value, items)
    return f"({code} ? 1 : 0)" if items.java == "boolean" else code if items.is_primitive else f"(Object) {code}"


def from_values(scope: Scope, made: Type, values: Sequence[Value]) -> Value:
    if not values:
        return Value("(new int[0])" if made.is_array else "new PyList()", made)
    codes = ", ".join(stored(scope, made, value) for value in values)
    items = made.lists.items
    element = "double" if items.java == "double" else "long" if items.is_primitive else "Object"
    return Value(f"PyList.of(new {element}[] {{{codes}}})", made)


def from_array(scope: Scope, code: str, key: object) -> Value:
    made = scope.list_for(key)
    scope.program.hold(made, INT32)
    return Value(code, made) if made.is_array else collect(scope, key, lambda body: loops.over_list(
        scope, Value(code, _array(scope)), body))


def _array(scope: Scope) -> Type:
    plain = scope.program.list_for("array")
    scope.program.hold(plain, INT32)
    return plain


def collect(scope: Scope, key: object, loop: Callable[[loops.Body], str]) -> Value:
    """A new list of the values that a loop gives."""
    statements: list[str] = []
    made = scope.keep(Value("new PyList()", scope.list_for(key, Mark.BUILT)), statements, "list")
    return block([*statements, loop(appender(scope, made, key))], made)


def appender(scope: Scope, container: Value, key: object) -> loops.Body:
    return lambda each: f"{container.code}.add({stored(scope, container.type, loops.packed(scope, each, key))});"


def subscript(scope: Scope, node: ast.Subscript) -> Value:
    container = of(scope, node.value)
    if isinstance(node.slice, ast.Slice):
        return _slice(scope, node, container, node.slice)
    if isinstance(node.slice, ast.Tuple) and Mark.NUMPY not in container.type.lists.marks:
        raise Refusal("a list takes one index; write table[row][column]")
    *rows, last = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
    for row in rows:
        container = require(scope, item(container, whole(expressions.value(scope, row)).code), row)
    return item(container, whole(expressions.value(scope, last)).code)


def _bound(scope: Scope, node: ast.expr | None) -> str:
    end = literal(None) if node is None else expressions.value(scope, node)
    if end.kind is Kind.NONE or (end.type.optional and end.kind in WHOLE):
        return convert(end, Type(Kind.INT, True))
    return f"(long) {whole(end).code}"


def _slice(scope: Scope, node: ast.expr, container: Value, bounds: ast.Slice) -> Value:
    statements: list[str] = []
    source = scope.keep(container, statements, "list")
    ends = ", ".join(_bound(scope, end) for end in (bounds.lower, bounds.upper, bounds.step))
    scope.list_for(node, *source.type.lists.marks & _COPIED_MARKS)
    indices = Value(f"Py.slice({ends}, {size(source)})", _array(scope))
    return block(statements, collect(scope, node, lambda body: loops.over_list(
        scope, indices, lambda index: body(item(source, loops.packed(scope, index, node).code)))))


def arithmetic(scope: Scope, node: ast.AST, operator: ast.operator, left: Value, right: Value) -> Value:
    """Joins two lists, or repeats one."""
    statements: list[str] = []
    left, right = scope.keep(left, statements), scope.keep(right, statements)
    parts = [present(each) for each in (left, right) if each.kind is Kind.LIST]
    marks = {mark for part in parts for mark in part.type.lists.marks}
    if Mark.NUMPY in marks or not isinstance(operator, (ast.Add, ast.Mult)):
        raise Refusal("this arithmetic on a whole list is not supported; use a comprehension")
    scope.list_for(node, *marks & _COPIED_MARKS)
    if isinstance(operator, ast.Add):
        parts = [require(scope, each, node) for each in (left, right)]
        return block(statements, collect(scope, node, lambda body: "\n".join(
            loops.over_list(scope, part, body) for part in parts)))
    times = whole(right if left.kind is Kind.LIST else left)
    return block(statements, collect(scope, node, lambda body: loops.over_range(
        scope, [times], lambda _: loops.over_list(scope, parts[0], body))))


def compare(scope: Scope, operator: ast.cmpop, left: Value, right: Value) -> str:
    """By the first items that differ, or else by length."""
    marks = left.type.lists.marks, right.type.lists.marks
    if (marks[0] | marks[1]) & {Mark.MIXED, Mark.NUMPY} or Mark.TUPLE in marks[0] ^ marks[1]:
        raise Refusal("only two lists or two tuples can be compared; put each in list()")
    lines: list[str] = []
    one, other = (scope.keep(present(each), lines, "list") for each in (left, right))
    index = scope.program.temporary("index")
    items = item(one, index), item(other, index)
    lines += [f"for (int {index} = 0; {index} < {size(one)} && {index} < {size(other)}; {index}++) {{",
              f"if ({expressions.compare(scope, ast.NotEq(), *items)}) {{",
              f"yield {expressions.compare(scope, operator, *items)};", "}", "}"]
    return sequence(lines, "boolean", comparison(operator, Value(size(one), INT32), Value(size(other), INT32)))


def changeable(scope: Scope, container: Value) -> Value:
    marks = container.type.lists.marks
    if Mark.OUTSIDE in marks:
        raise Refusal("a list from outside cannot be changed, since a rule keeps no state; copy it with list()")
    if Mark.TUPLE in marks:
        raise Refusal("a tuple or a range cannot be changed; use a list")
    scope.program.mark(container.type, Mark.BUILT)
    return container


def extend(scope: Scope, container: Value, source: ast.expr) -> str:
    """A generator sees the items as they are added. Anything else is read first, since it may be the list itself."""
    add = appender(scope, container, source)
    if loops.is_lazy(scope, source):
        return loops.each(scope, source, add)
    return loops.over_list(scope, collect(scope, (source, "copy"), lambda body: loops.each(scope, source, body)), add)


def sort(scope: Scope, container: Value, call: ast.Call) -> str:
    options = expressions.keywords(call, "key", "reverse")
    reverse = expressions.option(scope, options.get("reverse")) or literal(False)

    def rank(each: loops.Item) -> Value:
        """A float, or a list of floats."""
        key = loops.key_of(scope, options.get("key"), loops.packed(scope, each, call))
        if key.kind is not Kind.LIST:
            return Value(exact(key), FLOAT)
        return collect(scope, (call, "key"), lambda body: loops.over_list(
            scope, present(key), lambda part: body(Value(exact(loops.packed(scope, part, call)), FLOAT))))
    keys = collect(scope, (call, "keys"), lambda body: loops.over_list(scope, container, lambda each: body(rank(each))))
    return f"{container.code}.sort({keys.code}, {truth(reverse)});"


def _position(scope: Scope, container: Value, wanted: Value) -> str:
    index = scope.program.temporary("index")
    return block([f"for (int {index} = 0; {index} < {size(container)}; {index}++) {{",
                  f"if ({expressions.compare(scope, ast.Eq(), item(container, index), wanted)}) {{", f"yield {index};",
                  "}", "}"],
                 Value('(int) Py.fail("ValueError", "the value is not in the list")', INT32)).code


def method(scope: Scope, receiver: Value, name: str, call: ast.Call) -> Value:
    before: list[str] = []
    container = scope.keep(receiver, before, "list")
    if name in ("append", "extend", "insert", "pop", "remove", "clear", "reverse", "sort"):
        changeable(scope, container)
    if name == "sort" and not call.args:
        return effect(*before, sort(scope, container, call))
    expressions.keywords(call)
    if name == "extend" and len(call.args) == 1:
        return effect(*before, extend(scope, container, call.args[0]))
    given = [scope.keep(expressions.value(scope, argument), before) for argument in call.args]
    match name, given:
        case "append", [value]:
            return effect(*before, f"{container.code}.add({stored(scope, container.type, value)});")
        case "insert", [index, value]:
            return effect(*before, f"{container.code}.add({stored(scope, container.type, value)});",
                          f"{container.code}.moveLastTo({whole(index).code});")
        case "pop", [] | [_]:
            at = whole(given[0]).code if given else "-1"
            popped = scope.keep(item(container, at), before)
            return block([*before, f"{container.code}.delete({at});"], popped)
        case "remove", [value]:
            return effect(*before, f"{container.code}.delete({_position(scope, container, value)});")
        case "clear" | "reverse", []:
            return effect(*before, f"{container.code}.{name}();")
        case "copy", []:
            scope.list_for(call, *container.type.lists.marks & _COPIED_MARKS)
            return block(before, collect(scope, call, lambda body: loops.over_list(scope, container, body)))
        case "index", [value]:
            return block(before, Value(_position(scope, container, value), INT32))
        case "count", [value]:
            count = scope.keep(literal(0), before, "count")

            def tally(each: loops.Item) -> str:
                equal = expressions.compare(scope, ast.Eq(), loops.packed(scope, each, call), value)
                return f"{count.code} += {equal} ? 1 : 0;"
            return block([*before, loops.over_list(scope, container, tally)], count)
    raise Refusal(f"a list has no method {name} with {len(given)} arguments here; it has append, extend, insert, pop, "
                  "remove, clear, reverse, sort, copy, index and count")
