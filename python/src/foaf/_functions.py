"""Python functions that Java calls as they are: plain rules, and measures."""

import ctypes
import hashlib
import math
import re
import threading
import traceback
from collections.abc import Callable
from typing import Any

import jpype

from ._jvm import java
from ._network import Network
from ._step import Step
from ._translate.source import fingerprint

RuleFunction = Callable[[Step], None]
Measure = Callable[[Network], float | None]


class Callback:
    """Runs a function for Java's threads, and keeps what it raised."""

    def __init__(self, function: Callable[[Any], Any], name: str) -> None:
        self.function, self.name = function, name
        self.raised: BaseException | None = None
        self._running: set[int] = set()

    def call(self, argument: Any) -> float:
        raise NotImplementedError

    def apply(self, argument: Any) -> Any:
        """The result as a number, or else what the function raised, in words."""
        thread = threading.get_ident()
        try:
            self._running.add(thread)
            return jpype.JDouble(self.call(argument))
        except jpype.JException:
            raise
        except BaseException as raised:
            self.raised = self.raised or raised
            file = getattr(getattr(self.function, "__code__", None), "co_filename", None)
            own = [frame for frame in traceback.extract_tb(raised.__traceback__) if frame.filename == file]
            return f"{type(raised).__name__}: {raised}" + "".join(f" ({file}, line {at.lineno})" for at in own[-1:])
        finally:
            self._running.discard(thread)

    def proxy(self) -> Any:
        return jpype.JProxy("java.util.function.Function", inst=self)

    def stop(self) -> None:
        """Ends calls that are stuck in Python code, where a Java interrupt cannot reach them."""
        for thread in list(self._running):
            ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), ctypes.py_object(KeyboardInterrupt))


class FunctionRule(Callback):
    def __init__(self, function: RuleFunction) -> None:
        super().__init__(function, re.sub(r"\W", "", getattr(function, "__name__", "")) or "function")

    def call(self, argument: Any) -> float:
        returned = self.function(Step(argument))
        if returned is not None:
            raise TypeError(f"a rule links with step.link and returns None, not {type(returned).__name__}")
        return 0


class FunctionMeasure(Callback):
    def __init__(self, function: Measure, name: str | None = None) -> None:
        name = name or str(getattr(getattr(function, "func", function), "__name__", ""))
        if not re.fullmatch(r"[A-Za-z][\w-]*", name, re.ASCII):
            raise ValueError(f"a measure cannot be named {name!r}; name it with letters, digits and _, in its def or "
                             "in a dict such as measures={'mine': function}")
        super().__init__(function, name)

    def call(self, argument: Any) -> float:
        network = Network._of(java("cli.python.Transfer").loaded(argument))
        library = str(getattr(getattr(self.function, "func", self.function), "__module__", "")).split(".")[0]
        value = self.function(network.to_networkx() if library == "networkx" else network)
        if getattr(value, "ndim", 0) or not (value is None or hasattr(value, "__float__")):
            raise TypeError(f"a measure returns one number, or None if it is undefined, not {type(value).__name__}")
        return math.nan if value is None else float(value)

    def checksum(self) -> str:
        """Changes with the function's own code, so that a run folder is not resumed with another measure."""
        function = getattr(self.function, "func", self.function)
        given = [getattr(self.function, name, None) for name in ("args", "keywords", "__defaults__")]
        text = f"{self.name} {fingerprint(getattr(function, '__code__', ''))} {given}"
        return hashlib.sha256(re.sub(" at 0x[0-9a-f]+", "", text).encode(errors="replace")).hexdigest()
