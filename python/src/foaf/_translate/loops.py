"""Iteration: over lists, ranges, comprehensions, enumerate, zip and reversed."""

from __future__ import annotations

import ast
from collections.abc import Callable, Sequence
from typing import Union

from . import calls, expressions, lists, statements
from .program import Loop, Scope
from .source import Refusal
from .types import INT, INT32, Mark
from .values import Value, literal, size, whole

Item = Union[Value, tuple["Item", ...]]
"""A tuple that is unpacked at once need not become a list."""
Body = Callable[[Item], str]


def packed(scope: Scope, item: Item, key: object) -> Value:
    if isinstance(item, Value):
        return item
    parts = [packed(scope, part, (key, place)) for place, part in enumerate(item)]
    return lists.from_values(scope, scope.list_for((key, "tuple"), Mark.TUPLE), parts)


def key_of(scope: Scope, key: ast.expr | None, item: Value) -> Value:
    return item if key is None else calls.apply(scope, key, [item])


def _called(scope: Scope, node: ast.expr) -> object:
    found = expressions.constant(scope, node.func) if isinstance(node, ast.Call) else None
    return found.value if found and callable(found.value) else None


def is_lazy(scope: Scope, node: ast.expr) -> bool:
    """Whether Python makes the items only as they are used."""
    return isinstance(node, ast.GeneratorExp) or _called(scope, node) in (enumerate, zip, reversed)


def each(scope: Scope, node: ast.expr, body: Body) -> str:
    """Statements that run a body for each item. Unless the node is a generator, they end in one Java loop."""
    if isinstance(node, ast.GeneratorExp):
        return comprehension(scope, node, body)
    function = _called(scope, node)
    if not isinstance(node, ast.Call) or function not in (range, enumerate, zip, reversed):
        return over_list(scope, lists.of(scope, node), body)
    before: list[str] = []
    if function is enumerate and 1 <= len(node.args) <= 2:
        start = node.args[1] if node.args[1:] else expressions.keywords(node, "start").get("start")
        counter = scope.program.temporary("counter")
        before.append(f"long {counter} = {whole(expressions.option(scope, start) or literal(0)).code};")

        def numbered(item: Item) -> str:
            first: list[str] = []
            number = scope.keep(Value(f"{counter}++", INT), first, "number")
            return "\n".join([*first, body((number, item))])
        return "\n".join([*before, each(scope, node.args[0], numbered)])
    expressions.keywords(node)
    if function is range and 1 <= len(node.args) <= 3:
        return over_range(scope, [whole(expressions.value(scope, argument)) for argument in node.args], body)
    sources = [scope.keep(lists.of(scope, argument), before, "list") for argument in node.args]
    index = scope.program.temporary("index")
    within = " && ".join(f"{index} < {size(source)}" for source in sources)
    if function is reversed and len(sources) == 1:
        head = f"int {index} = {size(sources[0])} - 1; {index} >= 0 && {within}; {index}--"
    elif function is zip and sources:
        head = f"int {index} = 0; {within}; {index}++"
    else:
        raise Refusal(f"{ast.unparse(node.func)} cannot take {len(node.args)} arguments")
    before.append(f"for ({head}) {{")
    items = tuple(scope.keep(lists.item(source, index), before, "item") for source in sources)
    return "\n".join([*before, body(items if function is zip else items[0]), "}"])


def over_list(scope: Scope, container: Value, body: Body) -> str:
    if container.type.is_array:
        name = scope.program.temporary("item")
        return f"for (int {name} : {container.code}) {{\n{body(Value(name, container.type.lists.items))}\n}}"
    lines: list[str] = []
    source, index = scope.keep(container, lines, "list"), scope.program.temporary("index")
    # As in Python, the loop sees items that are added meanwhile.
    lines.append(f"for (int {index} = 0; {index} < {size(source)}; {index}++) {{")
    item = scope.keep(lists.item(source, index), lines, "item")
    return "\n".join([*lines, body(item), "}"])


def over_range(scope: Scope, arguments: Sequence[Value], body: Body) -> str:
    start, stop = (literal(0), arguments[0]) if len(arguments) == 1 else arguments[:2]
    small = start.type == stop.type == INT32
    index, end, by = (scope.program.temporary(hint) for hint in ("index", "end", "by"))
    if len(arguments) < 3:
        head = f"{'int' if small else 'long'} {index} = {start.code}, {end} = {stop.code}; {index} < {end}; {index}++"
    else:
        head = (f"long {index} = {start.code}, {end} = {stop.code}, {by} = Py.stride({arguments[2].code}); "
                f"{by} > 0 ? {index} < {end} : {index} > {end}; {index} = Py.add({index}, {by})")
    item = Value(f"((int) {index})" if small and len(arguments) == 3 else index, INT32 if small else INT)
    return f"for ({head}) {{\n{body(item)}\n}}"


def comprehension(scope: Scope, node: ast.ListComp | ast.GeneratorExp, body: Body) -> str:
    outer, assigned = scope.names, set(scope.assigned)
    inner = scope.names = outer.new_child()
    for generator in node.generators:
        for name in statements.bound_names([generator.target]):
            scope.variable(name, node)

    def from_clause(clauses: Sequence[ast.comprehension]) -> str:
        if not clauses:
            lines: list[str] = []
            item = statements.unpackable(scope, node.elt, lines)
            scope.names = outer
            return "\n".join([*lines, body(item)])

        def turn(item: Item) -> str:
            scope.names = inner
            scope.loops.append(Loop(""))
            lines = [statements.bind(scope, clauses[0].target, item)]
            scope.loops.pop()
            lines += [f"if ({expressions.condition(scope, test)}) {{" for test in clauses[0].ifs]
            return "\n".join([*lines, from_clause(clauses[1:]), *"}" * len(clauses[0].ifs)])
        return each(scope, clauses[0].iter, turn)

    # The first iterable belongs to the enclosing scope.
    scope.names = outer
    code = from_clause(node.generators)
    scope.names, scope.assigned = outer, assigned
    return code
