"""What the commands give."""

from __future__ import annotations

import base64
import html
import io
import json
import re
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jpype

from ._jvm import JavaAttribute, forked, java

if TYPE_CHECKING:
    import pandas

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


class Result(dict[str, Any]):
    """The command's JSON object. It prints as the command's text.

    Each key is also an attribute, and there a list of rows is a DataFrame: ``result.degrees``.
    """

    def __init__(self, call: Any) -> None:
        super().__init__(json.loads(bytes(call.out())))
        self._text = str(call.text())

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
    """The result of ``fit``, ``compare``, ``history`` or ``learn``. In a notebook it shows its text and its first picture."""

    _java = JavaAttribute()

    def __init__(self, call: Any) -> None:
        super().__init__(call)
        self._java = call.result()
        self._details = str(self._java.details())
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
