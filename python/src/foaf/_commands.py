"""A function for each command. Any further keyword is a flag of that command."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

import jpype

from ._call import Call, is_model
from ._frames import observations, table, timed_graph
from ._inputs import is_a, name_of
from ._matrices import matrix
from ._network import Network
from ._result import Report, Result, csv, frame
from ._step import Rule

if TYPE_CHECKING:
    import pandas

    from ._model import Model

PathName = str | os.PathLike[str]
Plugins = PathName | Sequence[PathName]


def _is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def _is_graph(value: object) -> bool:
    return is_a(value, "networkx", "Graph") or is_a(value, "igraph", "Graph")


def _note(text: str, options: dict[str, Any]) -> None:
    if not options.get("quiet"):
        print(text, file=sys.stderr)


def _is_one_series(table: Any, options: dict[str, Any]) -> bool:
    return table.shape[1] == 1 and table.index.names == [None] and not options.keys() & {"columns", "column"}


def timed(call: Call, edges: Any, options: dict[str, Any]) -> Any:
    """The argument for the edges of a history."""
    if _is_path(edges):
        return edges
    if _is_graph(edges):
        return call.provide("data", timed_graph(edges), name_of(edges))
    if not is_a(edges, "pandas", "DataFrame"):
        raise ValueError(f"{call.command} takes a path, a DataFrame, or a graph of NetworkX or igraph whose edges have "
                         f"times, not {type(edges).__name__}")
    return call.provide("data", table(edges, options))


def _converted(graph: Any, directed: bool | None) -> Any:
    """A Network, unless the command is to read it."""
    if isinstance(graph, Network):
        return Network(graph, directed=False) if directed is False and graph.directed else graph
    as_it_is = graph is None or _is_path(graph) or is_a(graph, "pandas", "DataFrame")
    return graph if as_it_is else Network(graph, directed=directed)


def _is_directed(model: Any, plugins: Plugins) -> bool:
    if not isinstance(model, str):
        return False
    rules = json.loads(bytes(Call("rules").run(plugins=plugins, quiet=True).out()))["rules"]
    return any(rule["directed"] and rule["name"] == model.split(":")[0].strip() for rule in rules)


def _start(graph: Any, model: Any, plugins: Plugins, options: dict[str, Any]) -> Any:
    """A starting graph. One with no direction stays so, since the rule decides how its edges become arcs."""
    if graph is None or _is_path(graph):
        return graph
    if not options.get("directed") and _is_directed(model, plugins):
        options["directed"] = True
    return _converted(graph, None if _is_graph(graph) and not graph.is_directed() else options.get("directed"))


def _network(call: Call, graph: Any, options: dict[str, Any]) -> Any:
    graph = _converted(graph, options.get("directed"))
    if isinstance(graph, Network):
        if graph.directed and "directed" in options:
            options["directed"] = True
        return call.provide("network", graph._loaded, graph._name)
    if graph is None:
        raise ValueError(f"{call.command} takes a network, not None")
    if _is_path(graph):
        return graph
    return call.provide("data", matrix(graph, options, bool(options.get("directed"))) or table(graph, options))


def _run_model(command: str, model: Any, start: Any, **options: Any) -> Any:
    if not (_is_path(model) or callable(model) or is_model(model)):
        raise ValueError(f"{command} takes one model, as text such as 'friend:q=0.5,nq=1', not {model!r}")
    call = Call(command)
    if start is not None:
        options["start"] = _network(call, _start(start, model, options["plugins"], options), options)
    return call.run(call.model(model) if command in ("grow", "exact", "check") else model, **options)


def grow(model: PathName | Model | Rule, n: float | None = None, *, seed: int | None = None, start: Any = None,
         plugins: Plugins = (), directed: bool | None = None, vertices: Any = None, **options: Any) -> Network:
    """Grows a network of ``n`` vertices, from the model's own starting graph or from the network ``start``.

    A model is text such as ``"friend:q=0.3,nq=all"``, a function of a ``Step``, or a ``Model`` or its file,
    which by default grows to the size of its data.
    """
    options.update(directed=directed, vertices=vertices)
    start = _start(start, model, plugins, options)
    call = _run_model("grow", model, start, n=n, seed=seed, plugins=plugins, **options)
    loaded = call.result()
    network = Network._of(loaded, start if isinstance(start, Network) else None)
    summary = json.loads(bytes(call.out()))
    network.model, network.seed = summary["model"], summary["seed"]
    return network


def simulate(model: PathName | Model, n: float | str | Iterable[float] | None = None, *, runs: int | None = None,
             seed: int | None = None, start: Any = None, plugins: Plugins = (), directed: bool | None = None,
             vertices: Any = None, **options: Any) -> pandas.DataFrame:
    """Grows many networks at each point of a sweep, and gives summary.csv: each measure's mean beside its theory.

    With ``measures=["degrees"]`` it gives degrees.csv. ``attrs["seed"]`` has the seed, and ``out=`` keeps the runs and
    the degrees in a folder.
    """
    options.update(directed=directed, vertices=vertices)
    import pandas  # noqa: F401 (If it is missing, say so before the work.)
    results = _run_model(
        "simulate", model, start, n=n, runs=runs, seed=seed, plugins=plugins, **options).result()
    only_degrees = results.experiment().measures().isEmpty()
    if not only_degrees and "degrees" in str(options.get("measures")) and options.get("out") is None:
        _note("the result holds the other measures; for the degrees, ask for them alone or give out=", options)
    summary = frame(csv(results.degrees() if only_degrees else results.summary()))
    summary.attrs["seed"] = int(results.experiment().seed())
    return summary


def theory(model: str, n: float | None = None, *, stationary: bool = False, start: Any = None, plugins: Plugins = (),
           **options: Any) -> Result:
    """The expected counts and ``degrees`` at ``n`` vertices, or their ``stationary`` limit."""
    return Result(_run_model("theory", model, start, n=n, stationary=stationary, plugins=plugins, **options))


def exact(model: str | Rule, n: int, *, start: Any = None, plugins: Plugins = (), directed: bool | None = None,
          vertices: Any = None, **options: Any) -> Result:
    """The exact law of a small network under any rule."""
    options.update(directed=directed, vertices=vertices)
    laws = [Result(_run_model("exact", model, start, n=n, plugins=plugins, **options))
            for _ in range(2 if callable(model) else 1)]
    if laws[0] != laws[-1]:
        raise ValueError("the rule gave two different laws; it must keep no state, and draw only from its step")
    return laws[0]


def check(model: str | Rule, *, seed: int | None = None, plugins: Plugins = (), **options: Any) -> Result:
    """Checks that a rule keeps the contract. A fault is no exception: see ``passed`` and ``findings``."""
    if options.pop("start", None) is not None:
        raise ValueError("check takes no start: it tries a rule from its own starting graph, a triangle for a function")
    return Result(_run_model("check", model, None, seed=seed, plugins=plugins, **options))


def measure(graph: Any, *, plugins: Plugins = (), directed: bool | None = None, vertices: Any = None,
            **options: Any) -> Result:
    """The measures of a network: a path, a ``Network`` or what makes one, or a DataFrame of edges."""
    options.update(directed=directed, vertices=vertices)
    call = Call("measure")
    return Result(call.run(_network(call, graph, options), plugins=plugins, **options))


def tail(data: Any, *, seed: int | None = None, plugins: Plugins = (), directed: bool | None = None,
         vertices: Any = None, **options: Any) -> Result:
    """Fits a power law to observations: a sequence, those of a path or a DataFrame, or the degrees of a graph.

    ``in_degrees=True`` and ``out_degrees=True`` read any data as a directed network.
    With ``frequencies=True`` a Series or dict gives each value and how often it occurs, as ``value_counts()`` does.
    """
    options.update(directed=directed, vertices=vertices)
    call = Call("tail")
    if options.get("in_degrees") or options.get("out_degrees"):
        options.update(degrees=True, directed=True)
    if options.get("degrees") or isinstance(data, Network) or _is_graph(data) or hasattr(data, "tocsr"):
        options["degrees"] = True
        source = _network(call, data, options)
    elif _is_path(data):
        source = data
    elif is_a(data, "pandas", "DataFrame") and not _is_one_series(data, options):
        source = call.provide("data", table(data, options))
    else:
        sample, doubt = observations(data.iloc[:, 0] if is_a(data, "pandas", "DataFrame") else data, options)
        if doubt:
            _note(doubt, options)
        source = call.provide("data", sample)
    return Result(call.run(source, seed=seed, plugins=plugins, **options))


def fit(graph: Any, models: PathName | Model | Iterable[PathName | Model] = (), *, seed: int | None = None,
        plugins: Plugins = (), directed: bool | None = None, vertices: Any = None, **options: Any) -> Report:
    """Estimates, tests and ranks models of a network, by default all of them. Values that are left out are fitted."""
    options.update(directed=directed, vertices=vertices)
    call = Call("fit")
    given: Any = models
    several = [given] if _is_path(given) or is_model(given) or not isinstance(given, Iterable) else list(given)
    return Report(call.run(_network(call, graph, options), *several, seed=seed, plugins=plugins, **options))


def compare(graph: Any, models: Any = (), *, runs: int | None = None, seed: int | None = None, plugins: Plugins = (),
            directed: bool | None = None, vertices: Any = None, **options: Any) -> Report:
    """Sets a network beside models, other networks and three baselines.

    ``models`` is a list, or a dict that names its networks. Each entry is a model, a path, a network, or a list of
    networks that count as the runs of one model. So does a list that holds only networks.
    """
    options.update(directed=directed, vertices=vertices)
    call = Call("compare")
    observed = _network(call, graph, options)
    if isinstance(graph, Network) and graph.directed and directed is None:
        directed = True
    if type(models) is not dict:
        several = models if isinstance(models, (list, tuple)) else [models]
        if several and all(isinstance(each, Network) or _is_graph(each) for each in several):
            several = [several]
        models = {f"networks-{place}": each for place, each in enumerate(several, 1)}
    others = [each if _is_path(each) or is_model(each) or callable(each) else _ensemble(call, str(name), each, directed)
              for name, each in models.items()]
    return Report(call.run(observed, *others, runs=runs, seed=seed, plugins=plugins, **options))


def _ensemble(call: Call, name: str, graphs: Any, directed: bool | None) -> str:
    """The argument that stands for some networks."""
    networks = [each if isinstance(each, Network) else read(each, directed=directed, quiet=True)
                for each in (graphs if isinstance(graphs, (list, tuple)) else [graphs])]
    role = f"ensemble-{call.next_number()}"
    members = [call.provide(f"{role}-{place}", each._loaded, name) for place, each in enumerate(networks)]
    return call.provide(role, jpype.JArray(jpype.JString)(members), name)


def history(edges: Any, mechanisms: str | Iterable[str] = (), *, seed: int | None = None, plugins: Plugins = (),
            directed: bool | None = None, vertices: Any = None, **options: Any) -> Report:
    """Finds which mechanisms explain timed edges: a path, a DataFrame, or a graph of NetworkX or igraph."""
    options.update(directed=directed, vertices=vertices)
    call = Call("history")
    mechanisms = [mechanisms] if isinstance(mechanisms, str) else mechanisms
    return Report(call.run(timed(call, edges, options), *mechanisms, seed=seed, plugins=plugins, **options))


def kernel(subject: Any, n: float | None = None, *, seed: int | None = None, start: Any = None, plugins: Plugins = (),
           directed: bool | None = None, vertices: Any = None, **options: Any) -> Result:
    """How fast each degree gains links: in a model grown to ``n`` vertices, or in the edges of a history."""
    options.update(directed=directed, vertices=vertices)
    call = Call("kernel")
    start = None if start is None else _network(call, _start(start, subject, plugins, options), options)
    subject = subject if is_model(subject) else timed(call, subject, options)
    return Result(call.run(subject, n=n, seed=seed, start=start, plugins=plugins, **options))


def read(source: Any, *, plugins: Plugins = (), directed: bool | None = None, vertices: Any = None,
         **options: Any) -> Network:
    """Reads a network from a file in any format, or from a DataFrame of edges or an adjacency matrix.

    Its names are text, unless the table numbers the vertices from 0 with no gap.
    """
    options.update(directed=directed, vertices=vertices)
    call, source = Call("convert"), _converted(source, directed)
    arguments = _network(call, source, options), call.provide("result", "")
    return Network._of(call.run(*arguments, plugins=plugins, **options).result(),
                       source if isinstance(source, Network) else None)


def write(graph: Any, path: PathName, *, format: str | None = None, plugins: Plugins = (), directed: bool | None = None,
          vertices: Any = None, **options: Any) -> None:
    """Writes a network, in the format that is named or else that which the ending of the path tells."""
    options.update(directed=directed, vertices=vertices)
    call = Call("convert")
    call.run(_network(call, graph, options), path, to=format, plugins=plugins, **options)
