"""Translates statements, and whole functions."""

from __future__ import annotations

import ast
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from . import calls, expressions, lists, loops
from .program import Loop, Method, Program, Scope, Variable
from .source import Refusal
from .types import NONE, Kind
from .values import Value, as_expression, convert, literal, present, quoted, size, whole

_STATE = "a rule keeps no state and a function cannot assign outside itself; return the value, or use a trait"
_UNSUPPORTED = {
    ast.Global: _STATE, ast.Nonlocal: _STATE,
    ast.Import: "import at the top of the file", ast.ImportFrom: "import at the top of the file",
    ast.Try: "try is not supported; test for the case with if",
    ast.Match: "match is not supported; use if and elif",
}
_ZEROS = {"int": "0", "long": "0", "double": "0", "boolean": "false"}


def bound_names(nodes: Iterable[ast.AST]) -> Counter[str]:
    """How often each name is bound, apart from inner functions and comprehensions."""
    names: Counter[str] = Counter()
    for node in nodes:
        if isinstance(node, ast.FunctionDef):
            names[node.name] += 1
        elif isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            names[node.id] += 1
        elif not isinstance(node, (ast.Lambda, ast.ListComp, ast.GeneratorExp)):
            names += bound_names(ast.iter_child_nodes(node))
    return names


def define(program: Program, method: Method) -> None:
    """Translates a function, unless this pass has already begun to."""
    if method in program.members:
        return
    program.members[method] = ""
    scope, node = Scope(program, method), method.node
    body = node.body if isinstance(node, ast.FunctionDef) else [ast.copy_location(ast.Return(node.body), node.body)]
    for name in bound_names(body):
        scope.variable(name)
    scope.names.update({parameter.name: parameter for parameter in method.parameters})
    scope.assigned.update(method.parameters)
    code = _block(scope, body)
    if scope.reachable:
        method.returns = program.widen(method.returns, NONE)
        code += "" if method.returns == NONE else "\nreturn null;"
    declared = [f"{each.type.java} {each.java} = {_ZEROS.get(each.type.java, 'null')};"
                + f"\nboolean {each.java}$set = false;" * each.may_be_unset
                for each in method.variables.values() if each not in method.parameters]
    parameters = ", ".join(f"{each.type.java} {each.java}" for each in method.parameters + method.captured)
    head = f"private {'void' if method.returns == NONE else method.returns.java} {method.java}({parameters}) {{"
    program.members[method] = "\n".join([head, *declared, code, "}"])


def _block(scope: Scope, body: Sequence[ast.stmt]) -> str:
    lines = []
    for node in body:
        # Java refuses a statement that cannot be reached.
        if scope.reachable and not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
            with scope.at(node):
                lines += [scope.comment(node), _statement(scope, node)]
    return "\n".join(lines)


def _statement(scope: Scope, node: ast.stmt) -> str:
    before: list[str] = []
    match node:
        case ast.Pass() | ast.AnnAssign(value=None):
            return ""
        case ast.FunctionDef(name=name, decorator_list=[]) as function:
            return calls.name_function(scope, name, function)
        case ast.Assign([ast.Name(name)], ast.Lambda() as unnamed):
            return calls.name_function(scope, name, unnamed)
        case ast.Expr():
            return discarded(scope, expressions.value_or_effect(scope, node.value))
        case ast.Assign([ast.Name() as target], given) | ast.AnnAssign(ast.Name() as target, _, ast.expr() as given):
            return scope.write(target, expressions.value(scope, given))
        case ast.Assign():
            item = unpackable(scope, node.value, before)
            if len(node.targets) > 1:
                item = scope.keep(loops.packed(scope, item, node), before)
            return "\n".join([*before, *(bind(scope, target, item) for target in node.targets)])
        case ast.AugAssign():
            return _augmented(scope, node)
        case ast.Delete([ast.Subscript(container, index)]) if not isinstance(index, ast.Slice):
            changed = lists.changeable(scope, lists.of(scope, container))
            return f"{changed.code}.delete({whole(expressions.value(scope, index)).code});"
        case ast.If():
            return _if(scope, node)
        case ast.For() | ast.While():
            return _loop(scope, node)
        case ast.Break() | ast.Continue():
            scope.reachable = False
            if isinstance(node, ast.Continue):
                return "continue;"
            scope.loops[-1].exits.append(set(scope.assigned))
            return scope.loops[-1].leave
        case ast.Return():
            return _return(scope, node)
        case ast.Raise(ast.Call(error, [] | [_] as message, [])) | ast.Raise(ast.Name() as error, None as message):
            scope.reachable = False
            return _throw(scope, ast.unparse(error), message[0] if message else None)
        case ast.Assert():
            test = expressions.condition(scope, node.test)
            return f"if (!{test}) {{\n{_throw(scope, 'AssertionError', node.msg)}\n}}"
    raise Refusal(_UNSUPPORTED.get(type(node), "this statement is not supported; use assignments, if, for and while"))


def discarded(scope: Scope, value: Value) -> str:
    return value.code if value.is_statement else f"Py.discard({value.code});"


def unpackable(scope: Scope, node: ast.expr, before: list[str]) -> loops.Item:
    """Evaluates an expression, and each part of a tuple on its own."""
    if isinstance(node, ast.Tuple):
        return tuple(unpackable(scope, part, before) for part in node.elts)
    return scope.keep(expressions.value(scope, node), before)


def bind(scope: Scope, target: ast.expr, item: loops.Item) -> str:
    """Assigns a value that has been evaluated already."""
    lines: list[str] = []
    if isinstance(target, (ast.Tuple, ast.List)):
        if isinstance(item, Value):
            source = lists.require(scope, item, target)
            lines.append(f"Py.unpack({size(source)}, {len(target.elts)});")
            item = tuple(scope.keep(lists.item(source, str(place)), lines) for place in range(len(target.elts)))
        if len(item) != len(target.elts):
            raise Refusal(f"{len(item)} values cannot be assigned to {len(target.elts)} names")
        return "\n".join([*lines, *(bind(scope, part, each) for part, each in zip(target.elts, item))])
    value = loops.packed(scope, item, target)
    if isinstance(target, ast.Name):
        return scope.write(target, value)
    container, index = _slot(scope, target, lines)
    return "\n".join([*lines, f"{container.code}.set({index}, {lists.stored(scope, container.type, value)});"])


def _slot(scope: Scope, target: ast.expr, before: list[str]) -> tuple[Value, str]:
    if isinstance(target, ast.Attribute):
        raise Refusal("a rule keeps no state, so an attribute cannot be assigned; use a variable, or a trait")
    if not isinstance(target, ast.Subscript) or isinstance(target.slice, (ast.Slice, ast.Tuple)):
        raise Refusal(f"{ast.unparse(target)} cannot be assigned; assign to a name, or to one item of a list")
    container = scope.keep(lists.changeable(scope, lists.of(scope, target.value)), before, "list")
    return container, scope.keep(whole(expressions.value(scope, target.slice)), before, "index").code


def _augmented(scope: Scope, node: ast.AugAssign) -> str:
    lines: list[str] = []
    if isinstance(node.target, ast.Name):
        old = expressions.value(scope, node.target)
    else:
        container, index = _slot(scope, node.target, lines)
        old = scope.keep(lists.item(container, index), lines)
    if old.kind is Kind.LIST:
        if not isinstance(node.op, ast.Add):
            raise Refusal("a list takes only +=; assign a new list with =")
        changed = scope.keep(lists.changeable(scope, present(old)), lines, "list")
        return "\n".join([*lines, lists.extend(scope, changed, node.value)])
    new = expressions.binary(scope, node, node.op, old, expressions.value(scope, node.value))
    if isinstance(node.target, ast.Name):
        return scope.write(node.target, new)
    return "\n".join([*lines, f"{container.code}.set({index}, {lists.stored(scope, container.type, new)});"])


def _rejoin(scope: Scope, paths: list[set[Variable]]) -> None:
    scope.reachable = bool(paths)
    scope.assigned = set.intersection(*paths) if paths else scope.assigned


def _if(scope: Scope, node: ast.If) -> str:
    test, before, paths, codes = expressions.condition(scope, node.test), scope.assigned, [], []
    for branch in (node.body, node.orelse):
        scope.assigned, scope.reachable = set(before), True
        codes.append(_block(scope, branch))
        paths += [scope.assigned] * scope.reachable
    _rejoin(scope, paths)
    return f"if ({test}) {{\n{codes[0]}\n}}" + f" else {{\n{codes[1]}\n}}" * bool(node.orelse)


def _loop(scope: Scope, node: ast.For | ast.While) -> str:
    # The label lets a break skip the else, and leave all the Java loops that a generator needs.
    label, before = scope.program.temporary("loop"), set(scope.assigned)
    labelled = bool(node.orelse) or (isinstance(node, ast.For) and loops.is_lazy(scope, node.iter))
    loop = Loop(f"break {label};" if labelled else "break;")

    def turn(item: loops.Item | None = None) -> str:
        scope.loops.append(loop)
        first = bind(scope, node.target, item) + "\n" if isinstance(node, ast.For) and item is not None else ""
        body = _block(scope, node.body)
        scope.loops.pop()
        return first + body

    endless = isinstance(node, ast.While) and isinstance(node.test, ast.Constant) and bool(node.test.value)
    if isinstance(node, ast.For):
        code = loops.each(scope, node.iter, turn)
    else:
        test = "true" if endless else expressions.condition(scope, node.test)
        # Java would find code unreachable if the test were a constant.
        code = f"while ({test if endless or re.search(r'[a-z$][(]', test) else f'Py.holds({test})'}) {{\n{turn()}\n}}"
    scope.assigned, scope.reachable = before, not endless
    code += "\n" + _block(scope, node.orelse)
    _rejoin(scope, loop.exits + [scope.assigned] * scope.reachable)
    return f"{label}: {{\n{code}\n}}" if labelled else code


def _return(scope: Scope, node: ast.Return) -> str:
    value = literal(None) if node.value is None else expressions.value_or_effect(scope, node.value)
    scope.method.returns = scope.program.widen(scope.method.returns, value.type)
    scope.reachable = False
    if scope.method.returns == NONE:
        return ("" if value.code == "null" else discarded(scope, value) + "\n") + "return;"
    return f"return {convert(as_expression(value), scope.method.returns)};"


def _throw(scope: Scope, error: str, message: ast.expr | None) -> str:
    parts = message.values if isinstance(message, ast.JoinedStr) else [] if message is None else [message]
    texts = [expressions.value(scope, part.value if isinstance(part, ast.FormattedValue) else part) for part in parts]
    return f"throw new Py.Raised({quoted(error)}, {' + '.join([quoted(''), *(text.code for text in texts)])});"
