"""A model that is learned from timed edges."""

from __future__ import annotations

import json
import numbers
import tempfile
from collections.abc import Hashable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._call import Call, listed
from ._commands import Column, PathName, Plugins, timed
from ._jvm import java
from ._result import Report, Result, frame
from ._rule import Term

if TYPE_CHECKING:
    import pandas

Terms = str | Term | Iterable[str | Term]


class Model(Report):
    """The report of ``learn``, which also stands for a model in ``grow``, ``simulate``, ``compare`` and the rest."""

    _file: str
    _plugins: Any

    @classmethod
    def load(cls, path: PathName, *, plugins: Plugins = ()) -> Model:
        """The model in a file, which holds no report."""
        Call("grow").run(path, n=2, quiet=True, plugins=plugins)  # It names any damage.
        model = cls.__new__(cls)
        model._file, model._plugins = Path(path).expanduser().read_text(encoding="utf-8-sig"), _frozen(plugins)
        model._java, model._tables, model._text = None, {}, f"<foaf.Model of {path}>"
        model.update(json.loads(model._file))
        return model

    @property
    def coefficients(self) -> pandas.DataFrame:
        """A row for each ``part`` and ``term``, with its ``coefficient``; unless loaded, also its interval."""
        if "coefficients" in self._tables:
            return frame(self._tables["coefficients"])
        import pandas
        rows = [(part, *term) for part in ("choose", "mixture", "act") for term in self.get(part, {}).items()]
        return pandas.DataFrame(rows, columns=["part", "term", "coefficient"])

    def save(self, path: PathName) -> None:
        """Writes the model's file, whose name ends in .json. It holds none of the data's edges or names."""
        if Path(path).suffix.lower() != ".json":
            raise ValueError(f"a model file must end in .json, and {path} does not")
        Path(path).expanduser().write_text(self._file, encoding="utf-8")

    def predict(self, edges: Any, actor: Hashable, top: int = 10, **options: Any) -> pandas.DataFrame:
        """The likeliest next choices of a vertex after these timed edges, as ``vertex`` and ``probability``."""
        import pandas
        call = Call("predict")
        name = actor if isinstance(actor, float) else str(actor)
        found = Result(call.run(self, timed(call, edges, options), actor=name, top=top, **options))["predictions"]
        rows = pandas.DataFrame(found, columns=["vertex", "probability"])
        numbered = isinstance(actor, numbers.Integral) and all(_is_number(vertex) for vertex in rows["vertex"])
        return rows.astype({"vertex": int}) if numbered else rows

    def extend(self, edges: Any, events: int, *, seed: int = 1, **options: Any) -> pandas.DataFrame:
        """These timed edges and so many more, as ``source``, ``target`` and ``time``. Names are text."""
        call = Call("predict")
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "history.csv")
            call.run(self, timed(call, edges, options), events=events, seed=seed, output=file, **options)
            return frame(file.read_bytes())


def _frozen(plugins: Plugins) -> list[Any]:
    return [each._frozen() if isinstance(each, Term) else each for each in listed(plugins or ())]


def _is_number(name: str) -> bool:
    return name.removeprefix("-").isdecimal() and str(int(name)) == name


def learn(edges: Any, *, choose: Terms | None = None, act: Terms | None = None,
          candidates: int | str | None = None, seed: int | None = None, time: Column | None = None,
          look_alikes: int | None = None, out: PathName | None = None, threads: int | None = None, quiet: bool = False,
          plugins: Plugins = (),
          directed: bool | None = None, vertices: Any = None, **options: Any) -> Model:
    """Learns who acts and whom they choose from timed edges: a path, a DataFrame, or a graph of NetworkX or igraph.

    A term is a name, a product such as "shared*degree", or a ``Term`` of your own.
    """
    options.update(time=time, look_alikes=look_alikes, out=out, threads=threads, quiet=quiet, choose=choose, act=act,
                   candidates=candidates, directed=directed, vertices=vertices)
    for part in ("choose", "act"):
        if options[part] is not None:
            options[part] = [each if isinstance(each, Term) or not callable(each) else Term(each)
                             for each in listed(options[part])]
            plugins = [*listed(plugins or ()), *(each for each in options[part] if isinstance(each, Term))]
    call = Call("learn")
    model = Model(call.run(timed(call, edges, options), seed=seed, plugins=plugins, **options))
    model._file, model._plugins = str(java("study.Models").text(model._java.model())), _frozen(plugins)
    return model
