"""A function for each command. Any further keyword is a flag of that command."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal

import jpype

from . import _sweep
from ._call import Call, is_model, known_flags
from ._declarations import value_text
from ._frames import observations, table, timed_graph
from ._functions import Measure, RuleFunction
from ._inputs import is_a, name_of
from ._matrices import matrix
from ._network import Network
from ._result import HistoryReport, Report, Result
from ._rule import Plugin, Rule, runs_as_it_is

if TYPE_CHECKING:
    import pandas

    from ._model import Model

PathName = str | os.PathLike[str]
Plugins = PathName | Plugin | Sequence[PathName | Plugin]
Measures = str | Measure | Iterable[str | Measure | Mapping[str, Measure]] | Mapping[str, Measure]
Column = str | int
Closure = Literal["mean-field", "pair"]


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


def _declared(model: Any, plugins: Plugins) -> dict[str, Any]:
    """What 'foaf rules' says of the rule that a text names, if any."""
    rules = Call("rules").run(plugins=plugins, quiet=True).json()["rules"] if isinstance(model, str) else []
    return next((rule for rule in rules if rule["name"] == model.split(":")[0].strip()), {})


def _is_directed(model: Any, plugins: Plugins) -> bool:
    return model._translate().directed if isinstance(model, Rule) else _declared(model, plugins).get("directed", False)


def _with_values(command: str, model: Any, options: dict[str, Any]) -> Any:
    """Moves the keywords that are parameters of the model, and not flags, from the options to the model."""
    others = [name for name in options if name != "n" and not {
        f"--{name}".replace("_", "-"), f"--no-{name}".replace("_", "-")} & known_flags(command).keys()]
    if isinstance(model, Rule):
        return model(**{each.name: options.pop(each.name) for each in model._parameters if each.name in others})
    names = [each["name"] for each in _declared(model, options["plugins"]).get("parameters", ())] if others else []
    values = [f"{name}={value_text(options.pop(name))}" for name in others if name in names]
    return f"{model}{',' if ':' in model else ':'}{','.join(values)}" if values else model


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


def _run_model(command: str, model: Any, start: Any, **options: Any) -> Call:
    if not (_is_path(model) or callable(model) or is_model(model)):
        raise ValueError(f"{command} takes one model, as text such as 'friend:q=0.5,nq=1', not {model!r}")
    call, model = Call(command), _with_values(command, model, options)
    if start is not None:
        options["start"] = _network(call, _start(start, model, options["plugins"], options), options)
    return call.run(model, **options)


def grow(model: PathName | Model | Rule | RuleFunction, n: float | None = None, *, seed: int | None = None,
         run: int | None = None, start: Any = None, threads: int | None = None, plugins: Plugins = (),
         directed: bool | None = None, vertices: Any = None, quiet: bool = False, **options: Any) -> Network:
    """Grows a network of ``n`` vertices, from the model's own starting graph or from the network ``start``.

    A model is text such as ``"friend:q=0.3,nq=all"``, a ``Rule``, a plain function of a ``Step``, or a ``Model`` or its
    file, which by default grows to the size of its data. The parameters of a rule may also be given as keywords.
    """
    options.update(run=run, threads=threads, directed=directed, vertices=vertices, quiet=quiet)
    start = _start(start, model, plugins, options)
    call = _run_model("grow", model, start, n=n, seed=seed, plugins=plugins, **options)
    loaded = call.result()
    network = Network._of(loaded, start if isinstance(start, Network) else None)
    summary = call.json()
    network.model, network.seed = summary["model"], summary["seed"]
    return network


def simulate(model: PathName | Model | Rule, n: float | str | Iterable[float] | None = None, *, runs: int | None = None,
             measures: Measures | None = None, seed: int | None = None, start: Any = None, out: PathName | None = None,
             theory: bool = True, closure: Closure | None = None, threads: int | None = None, plugins: Plugins = (),
             directed: bool | None = None, vertices: Any = None, quiet: bool = False,
             **options: Any) -> pandas.DataFrame:
    """Grows many networks at each point of a sweep, and gives each measure's mean beside its theory.

    ``n`` and any parameter may be a list, a range or an array, as in ``simulate("friend", q=[0.2, 0.8], nq=2, ...)``.
    A measure is a name, or any function of a ``Network``. With ``measures=["degrees"]`` the result is their table.
    The result also has ``tables["runs"]``, ``tables["degrees"]``, ``plot()``, and the seed in ``attrs["seed"]``.
    """
    options.update(measures=measures, out=out, theory=None if theory else False, closure=closure, threads=threads,
                   directed=directed, vertices=vertices, quiet=quiet)
    import pandas  # noqa: F401 (If it is missing, say so before the work.)
    return _sweep.summary(_run_model("simulate", model, start, n=n, runs=runs, seed=seed, plugins=plugins, **options),
                          out)


def theory(model: str, n: float | None = None, *, stationary: bool = False, closure: Closure | None = None,
           cliques: int | None = None, tolerance: float | None = None, effort: float | None = None, start: Any = None,
           plugins: Plugins = (), quiet: bool = False, **options: Any) -> Result:
    """The expected counts and ``degrees`` at ``n`` vertices, or their ``stationary`` limit."""
    options.update(closure=closure, cliques=cliques, tolerance=tolerance, effort=effort, quiet=quiet)
    return Result(_run_model("theory", model, start, n=n, stationary=stationary, plugins=plugins, **options))


def exact(model: str | Rule | RuleFunction, n: int, *, distribution: str | Measure | None = None, start: Any = None,
          plugins: Plugins = (), directed: bool | None = None, vertices: Any = None, quiet: bool = False,
          **options: Any) -> Result:
    """The exact law of a small network under any rule, with the whole ``distribution`` of one measure."""
    options.update(distribution=distribution, directed=directed, vertices=vertices, quiet=quiet)
    laws = [Result(_run_model("exact", model, start, n=n, plugins=plugins, **options))
            for _ in range(2 if callable(model) and runs_as_it_is(model) else 1)]
    if laws[0] != laws[-1]:
        raise ValueError("the rule gave two different laws; it must keep no state, and draw only from its step")
    return laws[0]


def check(model: str | Rule | RuleFunction, *, seed: int | None = None, plugins: Plugins = (), quiet: bool = False,
          **options: Any) -> Result:
    """Checks that a rule keeps the contract. A fault is no exception: see ``passed`` and ``findings``."""
    if options.pop("start", None) is not None:
        raise ValueError("check takes no start: it tries a rule from its own starting graph, a triangle for a function")
    return Result(_run_model("check", model, None, seed=seed, plugins=plugins, quiet=quiet, **options))


def measure(graph: Any, *, measures: Measures | None = None, path_length: bool = False, modularity: bool = False,
            curves: bool = False, largest_component: bool = False, seed: int | None = None, quiet: bool = False,
            plugins: Plugins = (), directed: bool | None = None, vertices: Any = None,
            **options: Any) -> Result:
    """The measures of a network: a path, a ``Network`` or what makes one, or a DataFrame of edges."""
    options.update(measures=measures, path_length=path_length, modularity=modularity, curves=curves,
                   largest_component=largest_component, seed=seed, quiet=quiet, directed=directed, vertices=vertices)
    call = Call("measure")
    return Result(call.run(_network(call, graph, options), plugins=plugins, **options))


def tail(data: Any, *, seed: int | None = None, xmin: float | None = None, bootstrap: int | None = None,
         degrees: bool = False, frequencies: bool = False, continuous: bool = False, quiet: bool = False,
         plugins: Plugins = (), directed: bool | None = None,
         vertices: Any = None, **options: Any) -> Result:
    """Fits a power law to observations: a sequence, those of a path or a DataFrame, or the degrees of a graph.

    ``in_degrees=True`` and ``out_degrees=True`` read any data as a directed network.
    With ``frequencies=True`` a Series or dict gives each value and how often it occurs, as ``value_counts()`` does.
    """
    options.update(xmin=xmin, bootstrap=bootstrap, degrees=degrees, frequencies=frequencies, continuous=continuous,
                   quiet=quiet, directed=directed, vertices=vertices)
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


def fit(graph: Any, models: PathName | Model | Rule | Iterable[PathName | Model | Rule] = (), *,
        seed: int | None = None,
        measures: Measures | None = None, fitted: Measures | None = None, held_out: Measures | None = None,
        match: Measures | None = None, ignore: Measures | None = None, effort: float | None = None,
        largest_component: bool = False, out: PathName | None = None, threads: int | None = None, quiet: bool = False,
        plugins: Plugins = (), directed: bool | None = None, vertices: Any = None, **options: Any) -> Report:
    """Estimates, tests and ranks models of a network, by default all of them. Values that are left out are fitted.

    The statistics in ``measures`` are held out beside the standard ones. Any may be a function of a ``Network``.
    """
    options.update(measures=measures, fitted=fitted, held_out=held_out, match=match, ignore=ignore, effort=effort,
                   largest_component=largest_component, out=out, threads=threads, quiet=quiet, directed=directed,
                   vertices=vertices)
    call = Call("fit")
    given: Any = models
    several = [given] if _is_path(given) or is_model(given) or not isinstance(given, Iterable) else list(given)
    return Report(call.run(_network(call, graph, options), *several, seed=seed, plugins=plugins, **options))


def compare(graph: Any, models: Any = (), *, runs: int | None = None, seed: int | None = None,
            measures: Measures | None = None, largest_component: bool = False, out: PathName | None = None,
            threads: int | None = None, quiet: bool = False, plugins: Plugins = (),
            directed: bool | None = None, vertices: Any = None, **options: Any) -> Report:
    """Sets a network beside models, other networks and three baselines.

    ``models`` is a list, or a dict that names its networks. Each entry is a model, a path, a network, or a list of
    networks that count as the runs of one model. So does a list that holds only networks.
    """
    options.update(measures=measures, largest_component=largest_component, out=out, threads=threads, quiet=quiet,
                   directed=directed, vertices=vertices)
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


def history(edges: Any, mechanisms: str | Iterable[str] = (), *, seed: int | None = None, time: Column | None = None,
            look_alikes: int | None = None, out: PathName | None = None, threads: int | None = None,
            quiet: bool = False, plugins: Plugins = (),
            directed: bool | None = None, vertices: Any = None, **options: Any) -> HistoryReport:
    """Finds which mechanisms explain timed edges: a path, a DataFrame, or a graph of NetworkX or igraph."""
    options.update(time=time, look_alikes=look_alikes, out=out, threads=threads, quiet=quiet, directed=directed,
                   vertices=vertices)
    call = Call("history")
    mechanisms = [mechanisms] if isinstance(mechanisms, str) else mechanisms
    return HistoryReport(call.run(timed(call, edges, options), *mechanisms, seed=seed, plugins=plugins, **options))


def kernel(subject: Any, n: float | None = None, *, seed: int | None = None, start: Any = None, runs: int | None = None,
           time: Column | None = None, quiet: bool = False, plugins: Plugins = (),
           directed: bool | None = None, vertices: Any = None, **options: Any) -> Result:
    """How fast each degree gains links: in a model grown to ``n`` vertices, or in the edges of a history."""
    options.update(runs=runs, time=time, quiet=quiet, directed=directed, vertices=vertices)
    call = Call("kernel")
    start = None if start is None else _network(call, _start(start, subject, plugins, options), options)
    subject = subject if is_model(subject) or callable(subject) else timed(call, subject, options)
    return Result(call.run(subject, n=n, seed=seed, start=start, plugins=plugins, **options))


def read(source: Any, *, format: str | None = None, columns: Sequence[Column] | str | None = None,
         header: bool | None = None, largest_component: bool = False, quiet: bool = False, plugins: Plugins = (),
         directed: bool | None = None, vertices: Any = None,
         **options: Any) -> Network:
    """Reads a network from a file in any format, or from a DataFrame of edges or an adjacency matrix.

    Its names are text, unless the table numbers the vertices from 0 with no gap.
    """
    options.update(format=format, columns=columns, header=header, largest_component=largest_component, quiet=quiet,
                   directed=directed, vertices=vertices)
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
