"""Rules that are Python functions."""

import ctypes
import re
import threading
from collections.abc import Callable
from typing import Any

import jpype


class Step:
    """What a rule can see and do while one newcomer arrives: the methods of Java's ``foaf.core.Step``, in snake case.

    Reads show the network as it was before the step. A choice with nothing to choose from gives ``NOBODY``, who has no
    friends and whom ``link`` ignores. Lists are in rising order.
    """

    NOBODY = -2**31

    vertices: Callable[[], int]
    newcomer: Callable[[], int]
    edges: Callable[[], int]
    degree: Callable[[int], int]
    older_degree: Callable[[int], int]
    younger_degree: Callable[[int], int]
    friend: Callable[[int, int], int]
    friends: Callable[[int], list[int]]
    older_friends: Callable[[int], list[int]]
    younger_friends: Callable[[int], list[int]]
    friends_of_any: Callable[[list[int]], list[int]]
    are_friends: Callable[[int, int], bool]
    link: Callable[[int], None]
    is_linked: Callable[[int], bool]
    links: Callable[[], list[int]]
    redraw: Callable[[], None]
    chance: Callable[[float], bool]
    pick: Callable[[int], int]
    pick_weighted: Callable[[list[float]], int]
    any_vertex: Callable[[], int]
    any_vertex_by_degree: Callable[[], int]
    any_friend: Callable[[int], int]
    any_older_friend: Callable[[int], int]
    any_younger_friend: Callable[[int], int]
    unlinked_vertex: Callable[[], int]
    unlinked_vertex_by_degree: Callable[[], int]
    unlinked_friend: Callable[[int], int]
    unlinked_older_friend: Callable[[int], int]
    unlinked_younger_friend: Callable[[int], int]
    distinct_picks: Callable[[int, int], list[int]]
    distinct_vertices: Callable[[int], list[int]]
    distinct_friends: Callable[[int, int], list[int]]
    vertices_with_chance: Callable[[float], list[int]]
    friends_with_chance: Callable[[int, float], list[int]]

    def __init__(self, step: Any) -> None:
        self._java = step


def _integers(array: Any) -> list[int]:
    return memoryview(bytes(memoryview(array))).cast("i").tolist()


_FROM_JAVA: dict[Any, Callable[[Any], Any]] = {list[int]: _integers, int: int, bool: bool}


def _forward(name: str, signature: Any) -> Callable[..., Any]:
    method = re.sub("_(.)", lambda match: match[1].upper(), name)
    returned = signature.__args__[-1]
    convert = _FROM_JAVA.get(returned, lambda nothing: None)

    def call(self: Step, *arguments: Any) -> Any:
        try:
            return convert(getattr(self._java, method)(*arguments))
        except TypeError:
            raise TypeError(f"step.{name} cannot take {arguments}; it is a {signature}") from None

    call.__name__, call.__doc__ = name, f"{signature}: see Step.{method} in the manual's page on rules."
    return call


for _name, _signature in Step.__annotations__.items():
    setattr(Step, _name, _forward(_name, _signature))

Rule = Callable[[Step], None]


class FunctionRule:
    """Runs a rule for Java's threads, and keeps what it raised."""

    def __init__(self, function: Rule) -> None:
        self.function = function
        self.name = re.sub(r"\W", "", getattr(function, "__name__", "")) or "function"
        self.raised: BaseException | None = None
        self._running: set[int] = set()

    def apply(self, step: Any) -> str:
        """What the function raised, in words; empty if nothing."""
        thread = threading.get_ident()
        try:
            self._running.add(thread)
            returned: object = self.function(Step(step))
            if returned is not None:
                raise TypeError(f"a rule links with step.link and returns None, not {type(returned).__name__}")
            return ""
        except jpype.JException:
            raise
        except BaseException as raised:
            self.raised = self.raised or raised
            return f"{type(raised).__name__}: {raised}"
        finally:
            self._running.discard(thread)

    def stop(self) -> None:
        """Ends calls that are stuck in Python code, where a Java interrupt cannot reach them."""
        for thread in list(self._running):
            ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), ctypes.py_object(KeyboardInterrupt))
