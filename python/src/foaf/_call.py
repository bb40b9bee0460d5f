"""Runs one command in the JVM, shows its notes and progress, and turns its failure into an exception."""

import functools
import itertools
import os
import sys
import time
from collections.abc import Iterable, Mapping
from typing import Any

import jpype
import numpy as np

from ._frames import vertex_table
from ._inputs import is_a
from ._jvm import java
from ._step import FunctionRule, Rule

_POLL_MILLISECONDS = 100
_SECONDS_BEFORE_PROGRESS = 1.0
_REFUSED = 2


def _text(value: Any) -> str:
    if isinstance(value, (str, os.PathLike)):
        return os.path.expanduser(text) if (text := os.fsdecode(value)).startswith("~/") else text
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


@functools.cache
def _known_flags(command: str) -> set[str]:
    return {str(flag) for flag in java("cli.command.Commands").flags(command)}


def _flags(command: str, options: Mapping[str, Any]) -> list[str]:
    if options.get("help") or options.get("output") == "-":
        raise ValueError(f"that prints to a terminal; run 'foaf {command}' there")
    flags, known = [], _known_flags(command)
    for name, value in options.items():
        flag = "-n" if name == "n" else "--" + name.replace("_", "-")
        if is_a(value, "pandas", "DataFrame"):
            raise ValueError(f"{name} takes no DataFrame")
        several = isinstance(value, Iterable) and not isinstance(value, (str, os.PathLike))
        texts = [_text(item) for item in (value if several else [value])]
        if name == "title" and value is False:
            value = ""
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
        self._rule: FunctionRule | None = None
        self._line = ""
        self._models = 0
        self.next_number = itertools.count().__next__

    def provide(self, role: str, value: Any, name: str = "") -> str:
        """The argument that stands for a Java object. Reports call it by its name, or else by its role."""
        argument = f"{role} (in memory)"
        self.java.provide(argument, value, name or f"the {role}")
        return argument

    def model(self, model: str | Rule) -> str:
        """The argument that stands for a model."""
        if not callable(model):
            return model
        self._rule = FunctionRule(model)
        self.java.provideRule(self._rule.name, jpype.JProxy("java.util.function.Function", inst=self._rule))
        return self._rule.name

    def _provided(self, model: Any) -> str:
        self._models += 1
        name = "learned" if self._models == 1 else f"learned-{self._models}"
        return self.provide(name, jpype.JString(model._file), name)

    def run(self, *arguments: Any, **options: Any) -> Any:
        """Runs the command to its end, and returns Java's side of the call."""
        if any(callable(argument) for argument in arguments):
            raise ValueError(f"{self.command} needs a model by name; a Python function works in grow, check and exact")
        models = [argument for argument in arguments if is_model(argument)]
        options["plugins"] = options.get("plugins") or next((each._plugins for each in models if each._plugins), ())
        arguments = tuple(self._provided(argument) if is_model(argument) else argument for argument in arguments)
        if not isinstance(options.get("vertices"), (str, os.PathLike, type(None))):
            options["vertices"] = self.provide("vertices", vertex_table(options["vertices"]))
        flags = _flags(self.command, {**options, "json": self.command != "simulate"})
        self.java.start([self.command, *flags, "--", *map(_text, arguments)])
        try:
            self._wait(not options.get("quiet"))
        except BaseException:
            self.java.cancel()
            raise
        finally:
            if self._rule:
                self._rule.stop()
            # A cancelled command closes its files in this time.
            self.java.await_(1000)
            self._show("")
        message = str(self.java.err()).removeprefix("foaf: ").strip()
        if self.java.crash() is not None:
            raise RuntimeError(f"foaf failed, which is a bug in it or in a plug-in: {self.java.crash().toString()}")
        if self.java.exitCode() == _REFUSED:
            raise ValueError(message) from self._rule.raised if self._rule else None
        if self.java.exitCode() and message:
            raise OSError(message)
        return self.java

    def _wait(self, with_progress: bool) -> None:
        began, done = time.monotonic(), False
        watched = with_progress and (sys.stderr.isatty() or "ipykernel" in sys.modules)
        while not done:
            done = self.java.await_(_POLL_MILLISECONDS)
            while (note := self.java.nextNote()) is not None:
                self._show("")
                print(note, file=sys.stderr)
            seconds, stage = time.monotonic() - began, self.java.stage()
            if watched and not done and seconds > _SECONDS_BEFORE_PROGRESS:
                count = f"{stage.done():,} of {stage.total():,} {stage.unit()}, " if stage else ""
                self._show(f"{self.command}: {count.replace(' of 100 percent', '%')}{seconds:.0f} s")

    def _show(self, line: str) -> None:
        if line != self._line:
            print("\r" + line.ljust(len(self._line)), end="" if line else "\r", file=sys.stderr, flush=True)
            self._line = line
