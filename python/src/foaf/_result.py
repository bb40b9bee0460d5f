"""What the commands give."""

from __future__ import annotations

import base64
import contextlib
import html
import io
import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jpype

from . import _plot
from ._jvm import JavaAttribute, forked, java

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from ._call import Call
    from ._network import Network

# Names of vertices stay text, and lose the apostrophe that keeps a spreadsheet from running them.
_NAME_COLUMNS = ("actor", "chosen", "source", "target")
_FORMULA_ESCAPE = re.compile("^'(?=[-=+@\t\r])")


def csv(table: Any) -> bytes:
    """The file of a Java table."""
    return bytes(java("cli.python.Transfer").csv(table))


def frame(text: bytes) -> pandas.DataFrame:
    """A CSV file with its numbers unrounded, and only empty cells missing."""
    import pandas
    names = dict.fromkeys(_NAME_COLUMNS, lambda cell: _FORMULA_ESCAPE.sub("", cell))
    return pandas.read_csv(
        io.BytesIO(text), float_precision="round_trip", keep_default_na=False, na_values=[""], converters=names)


def image(picture: Any) -> str:
    """A Java picture as HTML."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "picture.png")
        picture.write(jpype.JObject(file, "java.nio.file.Path"))
        data = base64.b64encode(file.read_bytes()).decode()
    return f'<img style="max-width: 45em" src="data:image/png;base64,{data}">'


class Pictures:
    """The pictures of a result. Java describes each when it is first drawn, or when the result is pickled."""

    def __init__(self, suppliers: dict[str, Any]) -> None:
        self._suppliers, self._panels = suppliers, dict[str, list[_plot.Panel]]()

    @classmethod
    def of(cls, call: Call) -> Pictures:
        supplier = call.result("java.util.function.Supplier")
        return cls({} if supplier is None else {"main": supplier.get})

    def panels(self, name: str | None) -> list[_plot.Panel]:
        names = list({**self._suppliers, **self._panels})
        if not names or name not in (None, *names):
            raise ValueError(f"the pictures of this result are {', '.join(names)}" if names else
                             "this result has no picture")
        name = name or names[0]
        if name not in self._panels:
            refusal = java("core.BadInputException")
            try:
                self._panels[name] = _plot.describe(self._suppliers[name]())
            except refusal as bad:
                raise ValueError(str(bad.getMessage())) from None
        return self._panels[name]

    def __getstate__(self) -> dict[str, Any]:
        for name in () if forked() else self._suppliers:
            with contextlib.suppress(ValueError):
                self.panels(name)
        return {"_suppliers": {}, "_panels": {name: self._panels[name] for name in {**self._suppliers, **self._panels}
                                              if name in self._panels}}


class Result(dict[str, Any]):
    """The command's JSON object. It prints as the command's text.

    Each key is also an attribute, and there a list of rows is a DataFrame: ``result.degrees``.
    """

    _pictures = Pictures({})  # For a result that an earlier release pickled.

    def __init__(self, call: Call) -> None:
        super().__init__(call.json())
        self._text = call.with_lines(call.java.text())
        self._pictures = Pictures.of(call)

    def plot(self, ax: Axes | Sequence[Axes] | None = None, *, picture: str | None = None,
             panel: int | str | None = None) -> Figure:
        """Draws the result with matplotlib, in a new figure or with one panel in each of the given axes.

        ``picture`` is the name of one that ``out=`` would write, and ``panel`` a number, a title or a vertical label.
        """
        return _plot.draw(self._pictures.panels(picture), ax, panel)

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(f"this result has no {name}; it has {', '.join(self)}")
        value = self[name]
        if isinstance(value, list) and value and isinstance(value[0], dict):
            import pandas
            return pandas.json_normalize(value)
        return value

    def __repr__(self) -> str:
        return self._text.rstrip()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))


class Report(Result):
    """The result of ``fit``, ``compare``, ``history`` or ``learn``. A notebook shows its text and first picture."""

    _java = JavaAttribute()

    def __init__(self, call: Call) -> None:
        super().__init__(call)
        self._java = report = call.result()
        self._details = call.with_lines(report.details())
        pictures = dict(report.pictures())
        # A comparison is best known by its curves.
        self._pictures = Pictures({str(name): lambda name=name: pictures[name] for name in sorted(
            pictures, key=lambda name: call.command == "compare" and name != "curves")})
        self._tables = {str(name): csv(table) for name, table in self._java.tables().items()}

    @property
    def details(self) -> str:
        """The long text, as ``verbose=True`` prints it. A report pickled by release 1.1.0 has only its usual text."""
        return str(vars(self).get("_details", self._text))

    @property
    def tables(self) -> dict[str, pandas.DataFrame]:
        """The CSV tables that ``out=`` writes, by the names of their files without the ending."""
        return {name: frame(text) for name, text in self._files().items()}

    def _files(self) -> dict[str, bytes]:
        """A history's choices are many, so they cross only when the tables are wanted."""
        if "choices" not in self._tables and not forked() and hasattr(self._java, "writeChoices"):
            self._tables["choices"] = bytes(java("cli.python.Transfer").choices(self._java))
        return self._tables

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_tables": self._files(), "_java": None}

    def _repr_html_(self) -> str:
        pictures = [] if self._java is None else list(self._java.pictures().values())[:1]
        return f"<pre>{html.escape(self._text)}</pre>" + "".join(map(image, pictures))


class HistoryReport(Report):
    """The result of ``history``."""

    _analysis = JavaAttribute()

    def __init__(self, call: Call) -> None:
        super().__init__(call)
        self._analysis = call.result("foaf.stats.history.HistoryAnalysis")

    def _look_alike(self, index: int) -> Any:
        if self._analysis is None:
            raise ValueError("look-alikes do not survive pickling; take them first")
        if index < 0:
            raise ValueError(f"look-alikes count from 0, so there is no {index}")
        return self._analysis.lookAlike(index)

    def networks(self, count: int | None = None) -> list[Network]:
        """Look-alikes: the real actors choose by the fitted mixture. By default, those that the report measured."""
        from ._network import Network
        measured = 1 if self._analysis is None else self._analysis.lookAlikes()
        return [Network._of(java("cli.python.Transfer").loaded(self._look_alike(index).network()))
                for index in range(measured if count is None else count)]

    def look_alike(self, index: int = 0) -> pandas.DataFrame:
        """The timed edges of one of those, as ``source``, ``target`` and ``time``."""
        return frame(bytes(java("cli.python.Transfer").csv(self._look_alike(index))))

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "_analysis": None}
