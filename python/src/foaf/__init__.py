"""Grow, solve, measure and fit 'friend of a friend' networks.

    net = foaf.grow("friend:q=0.3,nq=all", n=10_000, seed=7)
    foaf.measure(net)["average_clustering"]

Each function runs the command of its name, and takes that command's flags as keywords: ``path_length=True`` is
``--path-length``. ``foaf COMMAND --help`` lists them. Bad input raises ValueError with the command's message.
``directed=True`` keeps direction, and ``vertices=`` takes a path or a DataFrame of the vertices' traits.
"""

from importlib.metadata import version

from ._commands import check, compare, exact, fit, grow, history, kernel, measure, read, simulate, tail, theory, write
from ._declarations import Count, Probability, Real, Trait
from ._figures import reproduce
from ._model import Model, learn
from ._network import Network
from ._result import HistoryReport, Report, Result
from ._rule import Rule, Term, rule, term
from ._step import DirectedEvolvingStep, DirectedStep, EvolvingStep, Snapshot, Step, Vertex
from ._translate.source import TranslationError

__version__ = version("foaf-networks")
__all__ = [
    "Count", "DirectedEvolvingStep", "DirectedStep", "EvolvingStep", "HistoryReport", "Model", "Network", "Probability",
    "Real", "Report", "Result", "Rule", "Snapshot", "Step", "Term", "Trait", "TranslationError", "Vertex",
    "check", "compare", "exact", "fit", "grow", "history", "kernel", "learn", "measure", "read", "reproduce", "rule",
    "simulate", "tail", "term", "theory", "write",
]
