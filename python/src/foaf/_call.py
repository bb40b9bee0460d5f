"""Runs one command in the JVM, shows its notes and progress, and turns its failure into an exception."""

import functools
import itertools
import json
import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import jpype
import numpy as np

from ._frames import vertex_table
from ._functions import Callback, FunctionMeasure, FunctionRule
from ._inputs import is_a
from ._jvm import java
from ._messages import with_keywords, with_python_lines
from ._progress import Progress
from ._rule import Frozen, Plugin, Rule, Term, runs_as_it_is
from ._translate.record import Translation

_POLL_MILLISECONDS = 100
_REFUSED = 2
_MEASURE_OPTIONS = ("measures", "fitted", "held_out", "match", "ignore", "distribution", "plot_measures")
_RUN_PLAIN_FUNCTIONS = ("grow", "exact", "check")


def _text(value: Any) -> str:
    if isinstance(value, (str, os.PathLike)):
        return os.path.expanduser(text) if (text := os.fsdecode(value)).startswith("~/") else text
    return str(int(value)) if isinstance(value, (float, np.floating)) and value.is_integer() else str(value)


@functools.cache
def known_flags(command: str) -> dict[str, bool]:
    """Whether each flag takes a value."""
    return {str(flag): bool(valued) for flag, valued in java("cli.command.Commands").flags(command).items()}


def listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, Iterable) and not isinstance(value, (str, os.PathLike)) else [value]


def _flags(command: str, options: Mapping[str, Any]) -> list[str]:
    if options.get("help") or options.get("output") == "-":
        raise ValueError(f"that prints to a terminal; run 'foaf {command}' there")
    flags, known = [], known_flags(command)
    for name, value in options.items():
        flag = "-n" if name == "n" else "--" + name.replace("_", "-")
        if is_a(value, "pandas", "DataFrame"):
            raise ValueError(f"{name} takes no DataFrame")
        texts = [_text(item) for item in listed(value)]
        if name == "title" and value is False:
            value = ""
        if isinstance(value, (bool, np.bool_)) and value and known.get(flag):
            raise ValueError(f"{name} needs a value, not True")
        if value is None or isinstance(value, (bool, np.bool_)):
            if not value and f"--no{flag[1:]}" in known:
                flags += [] if value is None else [f"--no{flag[1:]}"]
            elif value or flag not in known:  # The command refuses what it does not know.
                flags.append(flag)
        elif name == "title":
            flags.append(f"{flag}={value}")
        elif name == "plugins":
            flags += [f"{flag}={text}" for text in texts]
        else:
            flags.append(f"{flag}={('+' if name == 'n' else ',').join(texts) or 'none'}")
    return flags


def is_model(value: object) -> bool:
    """Whether it is a learned model, whose class is defined in terms of this module."""
    return isinstance(value, dict) and "_file" in getattr(value, "__dict__", {})


class Call:
    """Collects the inputs of a command that are in memory, and then runs it."""

    def __init__(self, command: str) -> None:
        self.command = command
        self.java = java("cli.python.Call")(os.getcwdb().decode(sys.getfilesystemencoding(), "replace"))
        self._callbacks: list[Callback] = []
        self._plugins: dict[Path, Translation] = {}
        self._models = 0
        self.next_number = itertools.count().__next__

    def provide(self, role: str, value: Any, name: str = "") -> str:
        """The argument that stands for a Java object. Reports call it by its name, or else by its role."""
        argument = f"{role} (in memory)"
        self.java.provide(argument, value, name or f"the {role}")
        return argument

    def _model(self, model: Any) -> Any:
        """The argument that stands for a model."""
        if is_model(model):
            self._models += 1
            name = "learned" if self._models == 1 else f"learned-{self._models}"
            return self.provide(name, jpype.JString(model._file), name)
        if not callable(model):
            return model
        if runs_as_it_is(model) and self.command in _RUN_PLAIN_FUNCTIONS:
            self._callbacks.append(function := FunctionRule(model))
            self.java.provideRule(function.name, function.proxy())
            return function.name
        if isinstance(model, Term):
            raise ValueError(f"{model} is a term, and no model; name it in choose= or act= of learn")
        rule = model if isinstance(model, Rule) else Rule(model)
        if self.command == "fit":
            rule._require_ranges()
        self._plugin(rule)
        return str(rule)

    def _plugin(self, plugin: Any) -> Any:
        """The file of a plug-in."""
        if not isinstance(plugin, (Plugin, Frozen)):
            return plugin
        translation, file = plugin._prepare()
        if any(each.class_name == translation.class_name for other, each in self._plugins.items() if other != file):
            raise ValueError(f"two different functions are named {translation.name}; give one another with name=")
        self._plugins[file] = translation
        return file

    def _measure(self, function: Any, name: str | None = None) -> Any:
        """The name of a measure."""
        if not callable(function):
            return function
        for known in self._callbacks:
            if known.function == function and name in (None, known.name):
                return known.name
        measure = FunctionMeasure(function, name)
        if any(known.name == measure.name for known in self._callbacks):
            raise ValueError(f"two different functions are named {measure.name}; give a dict that names each")
        self._callbacks.append(measure)
        self.java.provideMeasure(measure.name, measure.proxy(), measure.checksum())
        return measure.name

    def _words(self, arguments: tuple[Any, ...], options: dict[str, Any]) -> list[str]:
        plugins = listed(options.get("plugins") or ()) or next(
            (listed(each._plugins) for each in arguments if is_model(each) and each._plugins), [])
        words = [_text(self._model(argument)) for argument in arguments]
        own = {word.split(":")[0] for word, argument in zip(words, arguments) if callable(argument)}
        if hidden := own & {argument.split(":")[0] for argument in arguments if isinstance(argument, str)}:
            raise ValueError(f"your rule would replace the model {hidden.pop()}; give it another name, with name=")
        for name in _MEASURE_OPTIONS:
            if (given := options.get(name)) is not None:
                parts = [given] if isinstance(given, Mapping) else listed(given)
                options[name] = [self._measure(function, key) for part in parts
                                 for key, function in (part.items() if isinstance(part, Mapping) else [(None, part)])]
        if self.command in ("measure", "exact") and (self._callbacks or options.get("measures") is None):
            options.pop("measures", None)  # These report every measure that they know.
        options["plugins"] = list(dict.fromkeys([*map(self._plugin, plugins), *self._plugins]))
        if not isinstance(options.get("vertices"), (str, os.PathLike, type(None))):
            options["vertices"] = self.provide("vertices", vertex_table(options["vertices"]))
        return [self.command, *_flags(self.command, {**options, "json": self.command != "simulate"}), "--", *words]

    def run(self, *arguments: Any, **options: Any) -> "Call":
        """Runs the command to its end."""
        self.java.start(self._words(arguments, options))
        progress = Progress(self.command, bool(options.get("quiet")))
        try:
            self._wait(progress)
        except BaseException:
            self.java.cancel()
            raise
        finally:
            for callback in self._callbacks:
                callback.stop()
            # A cancelled command closes its files in this time.
            self.java.await_(1000)
            progress.clear()
        message = self._rewritten(str(self.java.err()).removeprefix("foaf: ").strip())
        failed = next((callback for callback in self._callbacks if callback.raised), None)
        if isinstance(failed, FunctionMeasure) and self.java.exitCode() != _REFUSED:
            raise ValueError(f"the measure {failed.name} raised {failed.raised!r}") from failed.raised
        if self.java.crash() is not None:
            raise RuntimeError(f"foaf failed, which is a bug in it or in a plug-in: {self.java.crash().toString()}")
        if self.java.exitCode() == _REFUSED:
            raise ValueError(message) from failed.raised if failed else None
        if self.java.exitCode() and message:
            raise OSError(message)
        return self

    def _rewritten(self, message: str) -> str:
        return with_python_lines(with_keywords(message, self.command, known_flags(self.command)),
                                 self._plugins.values(), quoting=True)

    def with_lines(self, text: object) -> str:
        return with_python_lines(str(text), self._plugins.values())

    def json(self) -> Any:
        if not self._plugins:
            return json.loads(bytes(self.java.out()))
        return json.loads(bytes(self.java.out()), object_hook=lambda found: {
            key: self.with_lines(value) if isinstance(value, str) else value for key, value in found.items()})

    def result(self, java_class: str | None = None) -> Any:
        """What the command made: its first report or network, or its first object of a class."""
        return self.java.result(*[jpype.JClass(java_class)] if java_class else [])

    def _wait(self, progress: Progress) -> None:
        done = False
        while not done:
            done = self.java.await_(_POLL_MILLISECONDS)
            while (note := self.java.nextNote()) is not None:
                progress.note(self._rewritten(str(note)))
            if not done:
                progress.update(self.java.stage())
