"""Reads a DataFrame that is an adjacency matrix, by the labels of its rows and columns."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._inputs import ends, texts
from ._jvm import java

_TOTALS = ("all", "total", "sum", "grand total")


def _numeric(frame: Any) -> bool:
    return frame.shape[1] > 0 and all(dtype.kind in "biuf" for dtype in frame.dtypes)


def _is_default(labels: Any) -> bool:
    """Whether labels only count the rows or columns."""
    return labels.name is None and labels.dtype.kind in "iu" and np.array_equal(labels, range(len(labels)))


def _labelled(frame: Any) -> Any:
    """The frame indexed by the labels of its rows, where read_csv or reset_index left those in the first column."""
    if not _is_default(frame.index) or not _numeric(frame.iloc[:, 1:]) or not frame.iloc[:, 0].is_unique:
        return frame
    first = frame.iloc[:, 0]
    labels = first.dtype.kind == "O" or frame.columns.name is not None or (
        not _is_default(frame.columns) and set(map(str, first)) == set(map(str, frame.columns[1:])))
    return frame.iloc[:, 1:].set_axis(first, axis=0) if labels else frame


def _is_crosstab(frame: Any) -> bool:
    return frame.index.name is not None and frame.columns.name is not None


def _has_matrix_labels(frame: Any) -> bool:
    (height, width), rows, columns = frame.shape, frame.index, frame.columns
    same = height == width and set(map(_name, rows)) == set(map(_name, columns))
    # A table of edges can be square by chance, but hardly a large one.
    return _is_crosstab(frame) or (same and (width > 4 or not (_is_default(rows) and _is_default(columns))))


def _as_numbers(frame: Any) -> Any:
    """The frame with a numeric type in each column of objects or text that holds only numbers, blanks and dashes."""
    import pandas
    cells = frame.astype(object)
    try:
        return cells.mask(cells.isin(["", "-"]) | cells.isna()).apply(pandas.to_numeric)
    except (TypeError, ValueError):
        return frame


def _is_matrix(frame: Any) -> bool:
    """Whether the labels are those of a matrix or, where they say nothing, the values."""
    (height, width), rows, columns = frame.shape, frame.index, frame.columns
    if not _numeric(frame) or rows.nlevels > 1 or {"source", "target"} <= {str(label).lower() for label in columns}:
        return False
    if _has_matrix_labels(frame):
        return True
    values = _values(frame)
    if height == width and width > 1:
        symmetric, loopless = np.array_equal(values, values.T), not values.diagonal().any()
        if (symmetric and loopless) or (width > 3 and (symmetric or loopless)):
            return True
    return width > 2 and bool(np.isin(values, (0, 1)).all() or (rows.dtype.kind == "O" and (values == 0).mean() > 0.2))


def _values(frame: Any) -> Any:
    return frame.to_numpy(dtype=float, na_value=0)


def matrix(frame: Any, options: dict[str, Any], directed: bool) -> Any:
    """Java's network if the frame is a matrix, or else None. The options that it uses are taken from ``options``."""
    form = options.get("format")
    if form == "edgelist" or (form != "matrix"
                              and any(options.get(flag) is not None for flag in ("columns", "column"))):
        return None
    if frame.columns.nlevels == 2 and len(frame.columns.unique(0)) == 1:
        frame = frame.droplevel(0, axis=1)  # The name of the values, which pivot puts above the labels.
    frame = _labelled(frame)
    if not _numeric(frame) and (form == "matrix" or _has_matrix_labels(frame)):
        frame = _as_numbers(frame)
    if form != "matrix" and not _is_matrix(frame):
        return None
    if not _numeric(frame):
        raise ValueError("an adjacency matrix holds numbers, with the labels of its rows as its index")
    for unused in "format", "header", "encoding", "zero_weights":
        options.pop(unused, None)
    values = _values(frame)
    rows, columns, notes = _names(frame, values, bool(options.pop("two_mode", False)))
    number = {name: vertex for vertex, name in enumerate(dict.fromkeys(columns + rows))}
    down, across = np.nonzero(values)
    pairs = np.column_stack([np.array([number[name] for name in rows], np.int64)[down], across])
    if not np.isin(values, (0, 1)).all():
        notes.append("dropped the weights or other data of the edges")
    if directed:
        notes.append("the arcs run from the rows to the columns")
    elif set(rows) == set(columns) and not np.isin(pairs @ (len(number), 1), pairs @ (1, len(number))).all():
        notes.append("the matrix is not symmetric; if the edges have a direction, give --directed")
    transfer = java("cli.python.Transfer")
    names = None if list(number) == list(map(str, range(len(number)))) else texts(number)
    loaded = transfer.with_(transfer.network(ends(pairs), len(number), directed), names, transfer.texts(texts([])))
    return transfer.noted(loaded, texts(notes))


def _name(label: Any) -> str:
    """A crosstab of integers beside floats has the labels 1 and 1.0 for one vertex."""
    return str(int(label) if isinstance(label, (float, np.floating)) and label % 1 == 0 else label)


def _names(frame: Any, values: Any, two_mode: bool) -> tuple[list[str], list[str], list[str]]:
    """The vertex of each row and of each column, and notes on them."""
    rows, columns = list(map(_name, frame.index)), list(map(_name, frame.columns))
    notes = ["read the DataFrame as an adjacency matrix; if each row is an edge, give format='edgelist'"]
    for side, labels in ("row", rows), ("column", columns):
        if len(set(labels)) < len(labels):
            raise ValueError(f"the matrix has more than one {side} labelled {max(labels, key=labels.count)!r}")
    margins = _is_crosstab(frame) and "All" in rows[-1:] + columns[-1:]
    if margins or (len(rows) > 2 and rows[-1].lower() in _TOTALS and np.allclose(values[-1], values[:-1].sum(axis=0))):
        raise ValueError("the last row or column of the matrix holds its totals; leave them out, as with margins=False")
    if two_mode:
        return [f"row-{name}" for name in rows], [f"column-{name}" for name in columns], notes
    shared = len(set(rows) & set(columns))
    if len(rows) == len(columns) > shared and (_is_default(frame.index) or _is_default(frame.columns)):
        rows = columns = columns if _is_default(frame.index) else rows
        notes.append("took the rows for the columns in their order; if they are different things, give two_mode=True")
    elif not shared:
        notes.append("no row has the label of a column, so the rows and the columns are separate vertices")
    elif shared < max(len(rows), len(columns)) or _is_crosstab(frame):
        notes.append("a row and a column with the same label are one vertex; to keep them apart, give two_mode=True")
    return rows, columns, notes
