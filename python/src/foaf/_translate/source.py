"""Finds the syntax tree of a function, and names places in its source."""

import ast
import functools
import linecache
import sys
import weakref
from dataclasses import dataclass
from types import CodeType, FunctionType

Definition = ast.FunctionDef | ast.Lambda


class TranslationError(ValueError):
    """A rule or a term uses Python that cannot be translated to Java."""


class Refusal(Exception):
    """A TranslationError that does not know its line yet."""


@dataclass(frozen=True)
class Place:
    file: str
    line: int
    text: str

    def __str__(self) -> str:
        return f'File "{self.file}", line {self.line}\n    {self.text}'


_lines: "weakref.WeakKeyDictionary[FunctionType, list[str]]" = weakref.WeakKeyDictionary()


def remember(function: FunctionType) -> list[str]:
    """The lines of a function's file when it was first seen. The file may be edited later, and the function stays."""
    if function not in _lines:
        file = function.__code__.co_filename
        linecache.checkcache(file)
        lines = linecache.getlines(file, function.__globals__)
        if not lines and file == "<string>" and sys.argv[:1] == ["-c"]:
            lines = sys.orig_argv[-len(sys.argv)].splitlines(keepends=True)
        lines = list(lines)
        # Its neighbours in the file may be its helpers.
        for each in [function, *function.__globals__.values()]:
            if isinstance(each, FunctionType) and each.__code__.co_filename == file:
                _lines.setdefault(each, lines)
    return _lines[function]


def place(function: FunctionType, line: int) -> Place:
    return Place(function.__code__.co_filename, line, "".join(remember(function)[line - 1:line]).strip())


@functools.lru_cache(maxsize=16)
def _parsed(text: str) -> list[Definition]:
    try:
        return [node for node in ast.walk(ast.parse(text)) if isinstance(node, (ast.FunctionDef, ast.Lambda))]
    except SyntaxError:
        return []


def _heading(node: Definition) -> tuple[str, int, tuple[str, ...]]:
    names = tuple(argument.arg for argument in node.args.posonlyargs + node.args.args)
    if isinstance(node, ast.Lambda):
        return "<lambda>", node.lineno, names
    return node.name, min([node.lineno, *(each.lineno for each in node.decorator_list)]), names


def definition(function: FunctionType) -> Definition:
    code = function.__code__
    nodes = _parsed("".join(remember(function)))
    heading = code.co_name, code.co_firstlineno, code.co_varnames[:code.co_argcount]
    found = [node for node in nodes if _heading(node) == heading]
    if len(found) > 1:
        raise Refusal(f"line {code.co_firstlineno} of {code.co_filename} has several lambdas; give each its own line")
    if not found:
        raise Refusal(f"the source of {function.__name__} cannot be found; define it in a file or a notebook, in "
                      "a cell without %%time, and reload a file that has changed")
    return found[0]


def fingerprint(code: object) -> str:
    """Text that changes with what a code object does, and not with its place in a file."""
    if not isinstance(code, CodeType):
        return repr(sorted(map(repr, code)) if isinstance(code, frozenset) else code)
    return repr((code.co_code, code.co_names, [fingerprint(constant) for constant in code.co_consts]))
