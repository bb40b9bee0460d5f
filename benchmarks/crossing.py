"""Times the Python package in one process, and prints the seconds as JSON."""

import importlib
import json
import time
from collections.abc import Callable
from typing import Any

foaf: Any = importlib.import_module("foaf")
numpy: Any = importlib.import_module("numpy")
seconds: dict[str, float] = {}


def timed(name: str, work: Callable[[], Any]) -> Any:
    began = time.perf_counter()
    result = work()
    seconds[name] = time.perf_counter() - began
    return result


def two_step(step: Any) -> None:
    target = step.any_vertex()
    step.link(target)
    if step.chance(0.5):
        step.link(step.any_friend(step.any_friend(target)))


network = foaf.grow("friend:q=1,nq=2", 3_333_336, seed=1)
edges = timed("10^7 edges into an array", network.edges)
timed("10^7 edges from an array", lambda: foaf.Network(edges))
random = numpy.random.default_rng(1)
shuffled = random.permutation(network.n_vertices)[random.permutation(edges)]
timed("the same, shuffled and renumbered", lambda: foaf.Network(shuffled))
timed("`grow` of a plain Python function, 10^5", lambda: foaf.grow(two_step, 100_000, seed=1))
timed("`exact` of it, n=7", lambda: foaf.exact(two_step, 7))
timed("`check` of it", lambda: foaf.check(two_step))
print(json.dumps(seconds))
