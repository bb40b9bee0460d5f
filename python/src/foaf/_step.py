"""What rules and terms can call: the methods of Java's interfaces, in snake case."""

import difflib
import re
from collections.abc import Callable
from typing import Any


class _Interface:
    """Each annotation becomes a method that calls Java's."""

    def __init__(self, step: Any) -> None:
        self._java = step


class Step(_Interface):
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
    trait: Callable[[str, int], float]
    link: Callable[[int], None]
    is_linked: Callable[[int], bool]
    links: Callable[[], list[int]]
    redraw: Callable[[], None]
    chance: Callable[[float], bool]
    pick: Callable[[int], int]
    pick_weighted: Callable[[list[float]], int]
    any_vertex: Callable[[], int]
    any_vertex_by_degree: Callable[[], int]
    any_vertex_by_weight: Callable[..., int]
    any_friend: Callable[[int], int]
    any_older_friend: Callable[[int], int]
    any_younger_friend: Callable[[int], int]
    unlinked_vertex: Callable[[], int]
    unlinked_vertex_by_degree: Callable[[], int]
    unlinked_vertex_by_weight: Callable[..., int]
    unlinked_friend: Callable[[int], int]
    unlinked_older_friend: Callable[[int], int]
    unlinked_younger_friend: Callable[[int], int]
    distinct_picks: Callable[[int, int], list[int]]
    distinct_vertices: Callable[[int], list[int]]
    distinct_friends: Callable[[int, int], list[int]]
    vertices_with_chance: Callable[[float], list[int]]
    friends_with_chance: Callable[[int, float], list[int]]


class EvolvingStep(Step):
    """The step of ``evolve``, once the newcomer has joined. ``link`` also takes two vertices."""

    link: Callable[..., None]
    unlink: Callable[[int, int], None]
    set_trait: Callable[[str, int, float], None]
    any_non_friend: Callable[[int], int]
    any_non_friend_by_degree: Callable[[int], int]
    any_non_friend_by_weight: Callable[..., int]
    repeat_while: Callable[[float, Callable[[], None]], None]


class DirectedStep(Step):
    """The step of a rule whose links are arcs."""

    arcs: Callable[[], int]
    has_arc: Callable[[int, int], bool]
    out_degree: Callable[[int], int]
    in_degree: Callable[[int], int]
    out_neighbour: Callable[[int, int], int]
    in_neighbour: Callable[[int, int], int]
    out_neighbours: Callable[[int], list[int]]
    in_neighbours: Callable[[int], list[int]]
    any_out_neighbour: Callable[[int], int]
    any_in_neighbour: Callable[[int], int]
    distinct_out_neighbours: Callable[[int, int], list[int]]
    distinct_in_neighbours: Callable[[int, int], list[int]]
    unlinked_vertex_by_in_degree: Callable[[float], int]


class DirectedEvolvingStep(DirectedStep, EvolvingStep):
    """The step of ``evolve`` in a directed rule."""

    any_non_out_neighbour: Callable[[int], int]
    any_non_out_neighbour_by_weight: Callable[[int, int], int]


class Vertex(_Interface):
    """What a weight may know of a vertex."""

    number: Callable[[], int]
    degree: Callable[[], int]
    older_degree: Callable[[], int]
    younger_degree: Callable[[], int]
    out_degree: Callable[[], int]
    in_degree: Callable[[], int]
    trait: Callable[[str], float]


class Snapshot(_Interface):
    """The network just before an event, as a term sees it."""

    actor: Callable[[], int]
    event: Callable[[], int]
    time: Callable[[int], float]
    vertices: Callable[[], int]
    name: Callable[[int], str]
    trait: Callable[[str, int], float]
    degree: Callable[[int], int]
    friend: Callable[[int, int], int]
    friendship_event: Callable[[int, int], int]
    in_degree: Callable[[int], int]
    out_degree: Callable[[int], int]
    in_neighbour: Callable[[int, int], int]
    out_neighbour: Callable[[int, int], int]
    has_arc: Callable[[int, int], bool]
    first_event: Callable[[int], int]
    last_event: Callable[[int], int]
    are_friends: Callable[[int, int], bool]
    common_friends: Callable[[int], list[int]]


# The methods declared with "..." above, whose last argument is optional.
_LONG_FORMS = {"any_vertex_by_weight": (int,), "unlinked_vertex_by_weight": (int,), "link": (int, int),
               "any_non_friend_by_weight": (int, int)}


def signatures(interface: type, name: str) -> list[tuple[Any, ...]]:
    """For each form of a method, the types of its arguments and then that of its result."""
    declared = [vars(each)["_declared"][name] for each in interface.__mro__ if name in vars(each).get("_declared", ())]
    if not declared or declared[0].__args__[0] is not Ellipsis:
        return [each.__args__ for each in declared[:1]]
    return [(*arguments, declared[0].__args__[-1]) for arguments in (_LONG_FORMS[name][:-1], _LONG_FORMS[name])]


DRAWS = "draw from the step, with chance, pick or pick_weighted; step.pick(10**9) / 10**9 is nearly uniform"


def nearest(interface: type, name: str) -> str:
    """A hint at the method that a wrong name may stand for."""
    if name in ("random", "uniform", "choice", "sample", "randint"):
        return f"; {DRAWS}"
    known = [each for each in dir(interface) if signatures(interface, each)]
    wanted = re.sub("^neighbou?r", "friend", name)
    return "".join(f"; did you mean {each}?" for each in difflib.get_close_matches(wanted, known, 1))


def java_name(name: str) -> str:
    return re.sub("_(.)", lambda match: match[1].upper(), name)


def _integers(array: Any) -> list[int]:
    return memoryview(bytes(memoryview(array))).cast("i").tolist()


def _plain(argument: Any) -> Any:
    """JPype takes no boolean for a number."""
    if isinstance(argument, (list, tuple, range)):
        return [_plain(each) for each in argument]
    return int(argument) if isinstance(argument, bool) else argument


_FROM_JAVA: dict[Any, Callable[[Any], Any]] = {list[int]: _integers, int: int, bool: bool, float: float, str: str}


def _forward(name: str, signature: Any) -> Callable[..., Any]:
    method = java_name(name)
    convert = _FROM_JAVA.get(signature.__args__[-1], lambda nothing: None)

    def call(self: _Interface, *arguments: Any) -> Any:
        try:
            return convert(getattr(self._java, method)(*map(_plain, arguments)))
        except TypeError:
            if any(map(callable, arguments)):  # The function that was passed has raised it.
                raise
            raise TypeError(f"step.{name} cannot take {arguments}; it is a {signature}") from None

    call.__name__, call.__doc__ = name, f"{signature}: see docs/guide/python-rules.md, or {method} in the Javadoc."
    return call


for _interface in (Step, EvolvingStep, DirectedStep, DirectedEvolvingStep, Vertex, Snapshot):
    setattr(_interface, "_declared", _interface.__annotations__)
    for _name, _signature in _interface.__annotations__.items():
        setattr(_interface, _name, _forward(_name, _signature))
