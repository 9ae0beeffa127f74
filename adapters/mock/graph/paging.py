"""Lists, a page at a time."""

import base64
import re
from collections.abc import Sequence
from urllib.parse import urlencode

from adapters.mock.graph.errors import GraphError, Json
from adapters.mock.graph.parameters import ListRead
from adapters.mock.graph.request import Request


def page(request: Request, read: ListRead, rows: Sequence[Json]) -> Json:
    options = request.account.options
    start, empty = _position(read.after) if read.after is not None else (0, False)
    if not rows:
        return {"data": []}
    end = start if empty else start + min(read.limit or options.page_size, options.largest_page)
    if options.largest_reply is not None and len(rows[start:end]) > options.largest_reply:
        raise GraphError("Ask for less data, and try again.", code=1, status=500)
    after = _cursor(end, empty=options.empty_pages and not empty)
    paging: Json = {"cursors": {"before": _cursor(start, empty=False), "after": after}}
    if end < len(rows):
        paging["next"] = f"{request.url}?{urlencode({**request.query, 'after': after})}"
    return {"data": rows[start:end], "paging": paging}


def _cursor(position: int, *, empty: bool) -> str:
    return base64.b32encode(f"{position}{'-' if empty else '+'}".encode()).decode()


def _position(cursor: str) -> tuple[int, bool]:
    try:
        found = re.fullmatch(rb"(\d{1,9})([-+])", base64.b32decode(cursor))
    except ValueError:
        found = None
    if not found:
        raise GraphError("Invalid cursor.", code=2642)
    return int(found[1]), found[2] == b"-"
