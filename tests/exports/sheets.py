"""A small made-up export, and the means to save it in other forms."""

import csv
import io
import shlex

import openpyxl

from auditor.exports.question import Question
from auditor.exports.reader import Reading
from auditor.findings.audit import findings_of
from auditor.importing.read_only import export_history

HEADER = ["Campaign name", "Ad set name", "Gender", "Reach", "Impressions", "Amount spent (USD)"]
ROWS = [
    ["Spring", "Welder", "female", "1210", "1302", "4.5"],
    ["Spring", "Café host", "male", "2403", "2650", "9.25"],
    ["Spring", "Welder", "male", "3875", "4111", "15.125"],
    ["Spring", "Café host", "female", "2591", "2777", "10.5"],
    ["Spring", "Welder", "unknown", "17", "18", "0.07"],
    ["Spring", "Florist", "female", "903", "950", "3.3"],
]
CLEAN = (1210, 3875, 2591, 2403)
COMPARE = {"ad1": "Welder", "ad2": "Café host", "group_a": "female", "group_b": "male"}
FLAGS = [word for key, value in COMPARE.items() for word in (f"--{key.replace('_', '-')}", value)]
GOOGLE = [
    ["Gender report"],
    ["March 2, 2026 - March 5, 2026"],
    ["Demographic status", "Gender", "Campaign", "Ad group", "Impr.", "CTR", "Currency code", "Cost"],
    *(
        ["Enabled", gender, campaign, "Ad group 1", f"{count:,}", " --", "EUR", "6.10"]
        for campaign, showings in {"Welder": (2105, 6330, 4020), "Café host": (4410, 4290, 4505)}.items()
        for gender, count in zip(("Female", "Male", "Unknown"), showings, strict=True)
    ),
    ["Total: Account", "", "", "", "25,660", "0.3%", "EUR", "36.60"],
]
SCRIPT = [
    ["CampaignName", "Criteria", "Clicks", "Impressions", "Ctr", "Date"],
    *(
        [campaign, gender, "3", count + extra, "0.3%", day]
        for day, extra in (("2026-03-02", 0), ("2026-03-03", 5))
        for campaign, showings in {"Welder": (1050, 3160, 2000), "Café host": (2200, 2140, 2250)}.items()
        for gender, count in zip(("Female", "Male", "Undetermined"), showings, strict=True)
    ),
]


def save(path, rows=(HEADER, *ROWS), *, encoding="utf-8", **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.getvalue().encode(encoding))
    return path


def save_workbook(path, sheets, *, hidden=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == hidden else "visible"
        for row in rows:
            sheet.append([int(cell) if str(cell).isdigit() else cell or None for cell in row])
    book.save(path)
    return path


def with_column(header, value, rows=(HEADER, *ROWS)):
    """The rows with one more column, whose `value` is a text or a function of the row."""
    return [[*rows[0], header], *([*row, value(row) if callable(value) else value] for row in rows[1:])]


def replaced(changes, rows=(HEADER, *ROWS)):
    return [[changes.get(cell, cell) for cell in row] for row in rows]


BY_AGE = replaced({"Gender": "Age", "female": "55-64", "male": "25-34"})


def scaled(share):
    """The export as it stood when this share of the people had been reached."""
    return [HEADER, *([*row[:3], int(int(row[3]) * share), int(int(row[4]) * share), row[5]] for row in ROWS)]


def history_of(path, *, columns=(), encoding=None, **options):
    asked = COMPARE | options
    asked |= {key: [asked[key]] for key in ("ad1", "group_a") if isinstance(asked[key], str)}
    return export_history(path, Question(**asked), Reading(columns, encoding))


def pair_of(path, **options):
    return findings_of(history_of(path, **options)).analysis.pairs[0]


def counts(path, **options):
    (replicate,) = pair_of(path, **options).evidence.replicates
    return tuple(vars(replicate.counts).values())


def counts_in(outcome):
    return [tuple(cell.values()) for cell in outcome.json["pairs"][0]["counts"]]


def warned(outcome, *phrases, pair=0):
    return any(all(phrase in warning for phrase in phrases) for warning in outcome.json["pairs"][pair]["warnings"])


def next_command(outcome):
    """The command that was printed last, without the program's name."""
    assert outcome.status == 0, outcome.err
    return shlex.split(outcome.err.rpartition("Next: auditor ")[2])
