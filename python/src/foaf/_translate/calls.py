"""Translates calls of the user's functions and of foaf's own, and functions as values."""

from __future__ import annotations

import ast
import inspect
import sys
from collections import ChainMap
from collections.abc import Mapping, Sequence
from types import FunctionType
from typing import Any

from .. import _step
from .._declarations import Trait
from .._network import Network
from . import builtin, expressions, lists, loops, statements
from .program import Method, Scope, Variable
from .source import Definition, Refusal, definition
from .types import BOOL, FLOAT, INT, INT32, NONE, STEPS, TEXT, Kind, Type
from .values import (Value, as_expression, block, convert, effect, int32, literal, present, rounded, sequence, size,
                     truth)

_INTERFACES = {Kind.STEP: _step.DirectedStep, Kind.EVOLVING_STEP: _step.DirectedEvolvingStep,
               Kind.VERTEX: _step.Vertex, Kind.SNAPSHOT: _step.Snapshot}
_RESULTS = {int: INT32, float: FLOAT, bool: BOOL, str: TEXT}


def _new_method(scope: Scope, key: object, node: Definition, function: FunctionType) -> Method:
    program = scope.program
    if node.args.vararg or node.args.kwarg:
        raise Refusal(f"{getattr(node, 'name', 'a lambda')} takes * or **; name each argument, and use no decorator")
    if key not in program.methods:
        method = Method(program.unique(getattr(node, "name", "lambda") + "_"), node, function, ChainMap())
        for argument in node.args.posonlyargs + node.args.args + node.args.kwonlyargs:
            variable = Variable(argument.arg, program.unique(argument.arg), method, assignments={argument})
            method.parameters.append(method.variables.setdefault((None, argument.arg), variable))
        program.methods[key] = method
    return program.methods[key]


def method_of(scope: Scope, function: Any) -> Method:
    """The method for a function from outside."""
    return _new_method(scope, function, definition(function), function)


def _inner(scope: Scope, node: Definition) -> Method:
    method = _new_method(scope, (scope.method, node), node, scope.method.function)
    method.outer, method.is_inner = scope.names, True
    return method


def name_function(scope: Scope, name: str, node: Definition) -> str:
    outer = scope.method.node
    assert isinstance(outer, ast.FunctionDef)
    if statements.bound_names(outer.body)[name] > 1 or any(each.name == name for each in scope.method.parameters):
        raise Refusal(f"{name} is a function, and cannot be assigned again; use another name")
    if not all(isinstance(each, (ast.Constant, type(None))) for each in node.args.defaults + node.args.kw_defaults):
        raise Refusal(f"the defaults of {name} must be plain numbers; pass the value as an argument")
    scope.names[name] = _inner(scope, node)
    return ""


def _unwrapped(found: object) -> object:
    """A rule that is a function can be called by another."""
    return vars(found).get("_subject", found) if type(found).__module__ == "foaf._rule" else found


def _is_own(found: object) -> bool:
    """Whether it is a function of the user's, and not of a library."""
    package = getattr(found, "__module__", "") or ""
    return isinstance(found, FunctionType) and package.split(".")[0] not in {
        *sys.stdlib_module_names, "foaf", "numpy", "scipy", "networkx", "pandas"} - {"__main__", "test"}


def _function(scope: Scope, node: ast.expr) -> tuple[Method, list[Value]] | None:
    """The user's function that a node names, with self if it is a method."""
    if isinstance(node, ast.Lambda):
        return _inner(scope, node), []
    if isinstance(node, ast.Name) and isinstance(inner := scope.names.get(node.id), Method):
        return inner, []
    if found := expressions.constant(scope, node):
        return (method_of(scope, _unwrapped(found.value)), []) if _is_own(_unwrapped(found.value)) else None
    if isinstance(node, ast.Attribute) and ast.unparse(node.value) == "super()":
        order = getattr(scope.program.subject, "__mro__", ())
        later = [order[place + 1:] for place, each in enumerate(order) if scope.method.function in vars(each).values()]
        member = next((vars(each)[node.attr] for each in sum(later[:1], ()) if node.attr in vars(each)), None)
        if not isinstance(member, FunctionType):
            raise Refusal(f"no base class has a method {node.attr}")
        return method_of(scope, member), [Value("this", Type(Kind.SELF))]
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        owner = scope.names[node.value.id] if node.value.id in scope.names else None
        if isinstance(owner, Variable) and owner.type.kind is Kind.SELF:
            member = inspect.getattr_static(scope.program.subject, node.attr, None)
            if isinstance(member, staticmethod):
                return method_of(scope, member.__func__), []
            if isinstance(member, FunctionType):
                return method_of(scope, member), [Value("this", owner.type)]
    return None


def is_function(scope: Scope, node: ast.expr) -> bool:
    return _function(scope, node) is not None


def _defaults(scope: Scope, method: Method, names: Sequence[str]) -> dict[str, Value]:
    arguments = method.node.args
    positional = [each.arg for each in arguments.posonlyargs + arguments.args]
    if not method.is_inner:
        found = dict(zip(positional[::-1], (method.function.__defaults__ or ())[::-1]))
        found.update(method.function.__kwdefaults__ or {})
        return {name: expressions.from_outside(scope, found[name]) for name in names if name in found}
    nodes: dict[str, ast.expr | None] = dict(zip(positional[::-1], arguments.defaults[::-1]))
    nodes.update(zip((each.arg for each in arguments.kwonlyargs), arguments.kw_defaults))
    return {name: value for name in names if (value := expressions.option(scope, nodes.get(name)))}


def invoke(scope: Scope, method: Method, given: Sequence[Value], named: Mapping[str, Value],
           frozen: list[str] | None = None) -> Value:
    """Calls a method. For a call inside a Java lambda, what it reads of this scope is first copied into ``frozen``."""
    names = [parameter.name for parameter in method.parameters]
    before: list[str] = []
    if named:  # The arguments are evaluated as they are written, and passed as they are declared.
        given = [scope.keep(value, before) for value in given]
        named = {name: scope.keep(value, before) for name, value in named.items()}
    defaults = _defaults(scope, method, [name for name in names[len(given):] if name not in named])
    values = {**dict(zip(names, given)), **named,
              **{name: value if frozen is None else scope.keep(value, frozen) for name, value in defaults.items()}}
    if len(given) + len(named) + len(defaults) != len(names) or values.keys() != set(names):
        raise Refusal(f"{getattr(method.node, 'name', 'the lambda')} takes ({', '.join(names)}), and this call "
                      "does not give each once")
    for parameter in method.parameters:
        parameter.type = scope.program.widen(parameter.type, values[parameter.name].type)
    statements.define(scope.program, method)
    captured = [scope.read(variable) for variable in list(method.captured)]
    codes = [convert(values[parameter.name], parameter.type) for parameter in method.parameters]
    codes += [(value if frozen is None else scope.keep(value, frozen)).code for value in captured]
    code = f"{method.java}({', '.join(codes)})"
    if method.returns == NONE:
        return effect(*before, code + ";")
    return block(before, Value(code, method.returns))


def apply(scope: Scope, function: ast.expr, arguments: Sequence[Value]) -> Value:
    """Calls whatever a node names with these values, as min does with its key."""
    if own := _function(scope, function):
        return as_expression(invoke(scope, own[0], [*own[1], *arguments], {}))
    if isinstance(function, ast.Attribute) and not expressions.constant(scope, function):
        return as_expression(_of_interface(scope, expressions.value(scope, function.value), function, arguments))
    found = expressions.constant(scope, function)
    return builtin.of_values(found.value if found else None, function, arguments)


def _java_lambda(scope: Scope, node: ast.expr, interface: str, *parameters: Type) -> str:
    own = _function(scope, node)
    if own is None:
        raise Refusal("a function of your own or a lambda is needed here")
    arguments, frozen = [Value(scope.program.temporary("argument"), type) for type in parameters], list[str]()
    result = invoke(scope, own[0], [*own[1], *arguments], {}, frozen)
    for variable in own[0].captured if parameters else ():
        # Such a function runs later, when Python would see the last value of the variable.
        if len(variable.assignments) > 1:
            raise Refusal(f"{variable.name} changes after this function is made, which then sees only its last value; "
                          f"bind it, as in 'lambda vertex, {variable.name}={variable.name}: ...'")
    body = rounded(as_expression(result)) if parameters else f"{{\n{statements.discarded(scope, result)}\n}}"
    made = f"(({interface}) ({', '.join(argument.code for argument in arguments)}) -> {body})"
    return sequence(frozen, interface, made)


def weight(scope: Scope, node: ast.expr) -> Value:
    """A function as a value. The only use for one is as the weight of a vertex."""
    own = _function(scope, node)
    takes = len(own[0].node.args.args) - len(own[0].node.args.defaults) - len(own[1]) if own else 0
    if takes != 1 or scope.program.entry != "weights":
        raise Refusal("a function can be kept or passed on only as a weight of one vertex; call it here")
    return Value(_java_lambda(scope, node, "Weight", Type(Kind.VERTEX)), Type(Kind.WEIGHT))


def call(scope: Scope, node: ast.Call) -> Value:
    if own := _function(scope, node.func):
        given = [expressions.value(scope, argument) for argument in node.args]
        named = {str(keyword.arg): expressions.value(scope, keyword.value) for keyword in node.keywords}
        return invoke(scope, own[0], [*own[1], *given], named)
    if found := expressions.constant(scope, node.func):
        return _declaration(scope, found.value, node) or builtin.call(scope, found.value, node)
    if not isinstance(node.func, ast.Attribute):
        raise Refusal(f"{ast.unparse(node.func)} cannot be called here; call a function or a method by its own name")
    owner = present(expressions.value(scope, node.func.value))
    if owner.kind in (Kind.LIST, Kind.UNKNOWN, Kind.NONE):
        return lists.method(scope, lists.require(scope, owner, node), node.func.attr, node)
    expressions.keywords(node)
    if (owner.kind, node.func.attr, len(node.args)) == (Kind.NETWORK, "directed_by_age", 0):
        return Value(f"{owner.code}.directedByAge()", owner.type)
    if (owner.kind, node.func.attr, len(node.args)) == (Kind.EVOLVING_STEP, "repeat_while", 2):
        chance = rounded(expressions.value(scope, node.args[0]))
        return effect(f"{owner.code}.repeatWhile({chance}, {_java_lambda(scope, node.args[1], 'Runnable')});")
    return _of_interface(scope, owner, node.func, [expressions.value(scope, argument) for argument in node.args])


def _of_interface(scope: Scope, owner: Value, node: ast.Attribute, given: Sequence[Value]) -> Value:
    """A method of the step, of a weight's vertex or of a term's snapshot."""
    name, interface = node.attr, _INTERFACES.get(owner.kind)
    signatures = _step.signatures(interface, name) if interface else []
    fitting = [signature for signature in signatures if len(signature) == len(given) + 1]
    if not fitting:
        if owner.kind is Kind.STEP and len(_step.signatures(_step.DirectedEvolvingStep, name)) > len(signatures):
            raise Refusal(f"this {name} changes old links or needs the newcomer joined; move it to a method 'evolve'")
        counts = " or ".join(str(len(signature) - 1) for signature in signatures)
        raise Refusal(f"{name} takes {counts} arguments, not {len(given)}" if signatures else
                      f"{owner.type} has no method {name}{_step.nearest(interface, name) if interface else ''}")
    *parameters, result = fitting[0]
    receiver = owner.code
    if scope.program.entry == "VertexTerm" and name in ("actor", "common_friends", "event", "vertices"):
        raise Refusal(f"a term of scope 'vertex' cannot depend on {name}; give it another scope")
    if owner.kind in STEPS and not _step.signatures(_step.EvolvingStep, name):
        scope.program.directed, receiver = True, f"((Directed{owner.type.java}) {owner.code})"
    arguments = ", ".join(_argument(scope, value, wanted, node) for value, wanted in zip(given, parameters))
    code = f"{receiver}.{_step.java_name(name)}({arguments})"
    if result == list[int]:
        return lists.from_array(scope, code, node)
    return Value(code, INT if name in ("edges", "arcs")
                 else _RESULTS[result]) if result in _RESULTS else effect(code + ";")


def _argument(scope: Scope, value: Value, wanted: object, key: object) -> str:
    if wanted is str:
        if value.kind is not Kind.TEXT:
            raise Refusal(f"a name in quotes is needed here, not {value.type}")
        return present(value).code
    if wanted in (int, float):
        return int32(value) if wanted is int else rounded(value)
    source = lists.require(scope, value, key)
    if source.type.is_array and wanted == list[int]:
        return source.code
    before: list[str] = []
    source, index = scope.keep(source, before, "list"), scope.program.temporary("index")
    each = _argument(scope, lists.item(source, index), int if wanted == list[int] else float, key)
    element, array = "int" if wanted == list[int] else "double", scope.program.temporary("array")
    return sequence([*before, f"{element}[] {array} = new {element}[{size(source)}];",
                     f"for (int {index} = 0; {index} < {array}.length; {index}++) {{", f"{array}[{index}] = {each};",
                     "}"],
                    f"{element}[]", array)


def _declaration(scope: Scope, function: Any, node: ast.Call) -> Value | None:
    """What ``traits`` and ``start`` call to make their results."""
    is_trait = getattr(function, "__self__", None) is Trait
    if not (is_trait or function is Network or function is Network.complete):
        return None
    try:
        given = inspect.signature(function).bind(*node.args, **{str(each.arg): each.value for each in node.keywords})
    except TypeError as bad:
        raise Refusal(f"{ast.unparse(node.func)}: {bad}") from None
    nodes = given.arguments
    if function is Network:
        return _network(scope, nodes)
    codes = [_java_lambda(scope, nodes[name], "java.util.function.DoubleUnaryOperator", FLOAT) if name == "quantile"
             else _argument(scope, expressions.value(scope, nodes[name]), wanted, node)
             for name, wanted in inspect.get_annotations(function, eval_str=True).items() if name != "return"]
    made = Type(Kind.TRAIT if is_trait else Kind.NETWORK)
    return Value(f"{made.java}.{function.__name__}({', '.join(codes)})", made)


def _network(scope: Scope, nodes: Mapping[str, ast.expr]) -> Value:
    if nodes.keys() & {"names", "traits"}:
        raise Refusal("a network in a rule takes only edges, n and directed; give any other as start= when you grow")
    vertices, directed = (expressions.value(scope, nodes[name]) if name in nodes else literal(0)
                          for name in ("n", "directed"))
    builder = scope.program.temporary("builder")

    def add(pair: loops.Item) -> str:
        ends = _argument(scope, loops.packed(scope, pair, nodes["graph"]), list[int], nodes["graph"])
        return f"{builder}.addEdges(Py.pair({ends}));"
    made = f"new NetworkBuilder().ensureVertices({int32(vertices)}).directed({truth(directed)})"
    return block([f"NetworkBuilder {builder} = {made};", loops.each(scope, nodes["graph"], add)],
                 Value(f"{builder}.build()", Type(Kind.NETWORK)))
