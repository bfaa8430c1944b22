"""A table of named columns, from CSV, TSV or xlsx."""

import csv
import io
import itertools
import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from bearingnb._checks import Array, Values
from bearingnb.errors import InputError
from bearingnb.files import workbook
from bearingnb.files.decoding import encodings
from bearingnb.files.figures import to_numbers
from bearingnb.files.headers import PERCENT, Column, Heading, headings, likeness, with_unit_row
from bearingnb.files.workbook import Rows

HEADER_WITHIN = 100
_TOTALS = {"total", "totals", "sum", "итого", "всего", "جمع", "مجموع"}
_PERCENT_SIGN = re.compile(r"^[%٪] ?|[ \u00a0]?[%٪]$", re.M)


@dataclass(frozen=True, eq=False)
class Table:
    """Numbers are in our units, with NaN for an empty cell. `rows` holds each row's place."""

    headings: dict[str, Heading]
    numbers: dict[str, Array]
    texts: dict[str, list[str]]
    rows: Values

    def where(self, key: str, index: int) -> str:
        return f"row {self.rows[index]}, column {self.headings[key].text!r:.40}"


@dataclass(frozen=True)
class _Start:
    """A row that may be the header. `delimiter` is empty for a sheet, which `label` then names."""

    likeness: int
    line: int
    cells: list[str]
    rest: Rows
    delimiter: str
    label: str


def read_table(
    data: bytes, columns: Mapping[str, Column], most_rows: int, sheet: str | None = None
) -> Table:
    start = _find_header(data, columns, sheet)
    try:
        return _read_rows(start, columns, most_rows)
    except InputError as error:
        raise InputError(f"sheet {start.label!r}, {error}" if start.label else str(error)) from None


def _read_rows(start: _Start, columns: Mapping[str, Column], most_rows: int) -> Table:
    rows: Rows = (row for row in start.rest if "".join(row[1]).strip())
    header, below = start.cells, next(rows, None)
    if below and (joined := with_unit_row(header, below[1])):
        header, below = joined, next(rows, None)
    try:
        found = headings(columns, header)
    except InputError as error:
        raise InputError(f"row {start.line}: {error}") from None
    if below is None:
        raise InputError(f"there are no rows below the header in row {start.line}")

    rows, lines = itertools.chain([below], rows), []
    pieces: dict[str, list[str]] = {key: [] for key in found}
    while chunk := list(itertools.islice(rows, 20000)):
        lines.append(np.array([line for line, _ in chunk]))
        if sum(map(len, lines)) > most_rows:
            raise InputError(f"the table has more than the limit of {most_rows:,} rows")
        for line, cells in chunk:
            if len(cells) != len(header):
                _fit(line, cells, len(header), start.delimiter)
        line, last = chunk[-1]
        if _TOTALS & {cell.strip(" :").casefold() for cell in last}:
            raise InputError(f"row {line} looks like a row of totals; remove it")
        for key, heading in found.items():
            texts = [cells[heading.index].strip() for _, cells in chunk]
            if columns[key].numeric:
                pieces[key].append("\0".join(texts).replace("\n", "↵").replace("\0", "\n"))
            else:
                pieces[key] += texts

    table = Table(
        found,
        {},
        {k: v for k, v in pieces.items() if not columns[k].numeric},
        np.concatenate(lines),
    )
    written = {key: "\n".join(pieces.pop(key)) for key in found if columns[key].numeric}
    for key, text in written.items():
        if text.count("\n") + 1 != table.rows.size:
            raise InputError(f"the column {found[key].text!r:.40} holds null characters")
        if found[key].unit in PERCENT and ("%" in text or "٪" in text):
            written[key] = _PERCENT_SIGN.sub("", text)
        elif not columns[key].required:
            written[key] = re.sub(r"^[-–—]$", "", text, flags=re.M)
    for key, values in to_numbers(written, table.where, start.delimiter == ",").items():
        with np.errstate(over="ignore"):
            table.numbers[key] = values * columns[key].units[found[key].unit]
    return table


def _fit(line: int, cells: list[str], width: int, delimiter: str) -> None:
    if delimiter and "".join(cells[width:]).strip():
        hint = " Is a comma used inside a number?" if delimiter == "," else ""
        raise InputError(f"row {line} has {len(cells)} cells, but the header has {width}.{hint}")
    cells += [""] * (width - len(cells))


def _find_header(data: bytes, columns: Mapping[str, Column], sheet: str | None) -> _Start:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            "this is an old .xls or a password-protected workbook; save it as xlsx or CSV"
        )
    if data.startswith(b"PK\x03\x04"):
        sheets = workbook.sheets(data)
        if sheet is not None and sheet not in sheets:
            raise InputError(
                f"there is no sheet {sheet!r:.40}, only: {', '.join(map(repr, sheets))}"
            )
        starts = [
            _best_row(rows, columns, "", name)
            for name, rows in sheets.items()
            if sheet in (None, name)
        ]
        whole = [s.label for s in starts if s.likeness >= sum(c.required for c in columns.values())]
        if len(whole) > 1:
            raise InputError(
                f"the sheets {whole[0]!r} and {whole[1]!r} both hold such a table; name the sheet"
            )
    else:
        starts = [
            _best_row(_text_rows(data, encoding, delimiter), columns, delimiter, "")
            for encoding in encodings(data)
            for delimiter in "\t;,|"
        ]
    best = max(starts, key=lambda start: start.likeness, default=None)
    if best is None or best.likeness < 2:
        wanted = ", ".join(repr(column.title) for column in columns.values() if column.required)
        raise InputError(f"none of the first {HEADER_WITHIN} rows is a header with {wanted}")
    return best


def _best_row(rows: Rows, columns: Mapping[str, Column], delimiter: str, label: str) -> _Start:
    """The first of the top rows that names the most columns."""
    top: list[tuple[int, list[str]]] = []
    try:
        top.extend(itertools.islice(rows, HEADER_WITHIN))
    except InputError as error:
        # With the wrong delimiter a file need not parse. With the right one this comes later.
        rows = _failing(error)
        if not delimiter:
            raise
    scores = [likeness(columns, cells) for _, cells in top]
    if not top:
        return _Start(0, 0, [], rows, delimiter, label)
    at = scores.index(max(scores))
    return _Start(scores[at], *top[at], itertools.chain(top[at + 1 :], rows), delimiter, label)


def _failing(error: InputError) -> Rows:
    yield from ()
    raise error


def _text_rows(data: bytes, encoding: str, delimiter: str) -> Rows:
    stream = io.TextIOWrapper(io.BytesIO(data), encoding, newline="")
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            f"row {line} cannot be read ({error}); is a quotation mark unpaired?"
        ) from None
