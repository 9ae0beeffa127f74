"""Seeded damage to bytes, tables and nested documents."""

import json
from contextlib import suppress
from copy import deepcopy

WHOLE = (0, 1, 2, 3, 7, -1, 50, 999, 10**4, 10**6, 10**9, 2**31, 2**63, 10**30, -(10**30), 10**400)
FRACTIONS = (
    0.0,
    1e-320,
    1e-30,
    1e-17,
    1e-9,
    0.001,
    0.3,
    0.5,
    0.999,
    1 - 1e-16,
    1.0,
    1.5,
    2 - 1e-15,
    2.0,
    -0.5,
    1e9,
    1e30,
)
NUMBERS = (*WHOLE, *FRACTIONS, 1e308, float("inf"), float("nan"))
TEXTS = (
    *("", " ", "-", "0", "1", "1.000", "1,234", "1e5", "9999999999", "9" * 5000, "٣", "²", "50%", "nan", "-3", "0.5"),
    *("total", "Total: all", "unknown", "female", "male", "black", "other", "age", "NC", "55+", "00-00", "99-18"),
    *("Reach", "Ad name", "Age", "Day", "Campaign ID", "Region", "rejected", "active", "Ongoing", "USD", "JPY"),
    *("2026-03-02", "2026-02-30", "0001-01-01T00:00:00Z", "9999-12-31T23:59:59Z", "2026-03-02T09:30:00", "1/2/26"),
    *(
        "\0",
        "\n",
        '"',
        "'",
        "a > b",
        "a + b",
        "[/x]",
        "{0}",
        "%s",
        "$x^$",
        "\\",
        "\x1b[2J",
        "\u202e",
        "İß",
        "求人",
        "a" * 300,
    ),
)
_BYTES = (b"\0", b'"', b"\r", b"\n", b",", b";", b"\t", b"\xff\xfe", b"\xef\xbb\xbf", b"\xe9", b"[", b"{", b": ", b"\\")


def spoil_bytes(rng, data):
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(data) + 1)
        end = start + rng.choice((0, 1, 1, 5, 60, len(data)))
        data = data[:start] + rng.choice((b"", rng.choice(_BYTES), rng.randbytes(2), data[start:end] * 2)) + data[end:]
    return data


def spoil_rows(rng, rows):
    rows = [[*row] for row in rows]
    for _ in range(rng.randint(1, 3)):
        row = rng.choice(rows)
        column, text = rng.randrange(len(row)), rng.choice((*TEXTS, *map(str, NUMBERS)))
        match rng.randrange(7):
            case 0:
                rows.insert(rng.randrange(len(rows)), [*row])
            case 1:
                rows = [other for other in rows if other is not row] or rows
            case 2:
                rows = [[text if cell == row[column] else cell for cell in other] for other in rows]
            case 3:
                rows[1:] = [[*other[:column], text, *other[column + 1 :]] for other in rows[1:]]
            case 4:
                rows = [[*other[:column], *other[column + 1 :]] or other for other in rows]
            case _:
                row[column] = text
    return rows


def spoil_document(rng, document, *, empty=None):
    """Mostly a value of the same type, which gets furthest. Text that holds JSON is spoilt inside."""
    document = deepcopy(document)
    for _ in range(rng.choice((1, 1, 2, 3))):
        if not (places := [*_places(document)]):
            break
        parent, key = rng.choice(places)
        if rng.random() < 0.1:
            del parent[key]
        elif rng.random() < 0.15:
            parent[key] = deepcopy(rng.choice((empty, True, [], {}, [parent[key]], *NUMBERS[:3], *TEXTS[:3])))
        else:
            parent[key] = _alike(rng, parent[key])
    return document


def _places(node):
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from _places(node[key])


def _alike(rng, value):
    match value:
        case bool():
            return not value
        case int():
            return rng.choice(WHOLE)
        case str():
            with suppress(ValueError):
                if value.startswith("{"):
                    return json.dumps(spoil_document(rng, json.loads(value)))
            return rng.choice(TEXTS)
        case list():
            return deepcopy(rng.choice((value[1:], value[::-1], value + value[:1])))
        case dict():
            return {rng.choice((key, key, key, rng.choice(TEXTS))): each for key, each in value.items()}
    return rng.choice(NUMBERS)
