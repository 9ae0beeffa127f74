"""Commands on spoilt input, each made from its seed alone. They use the mock platform and recorded replies only.

Each kind takes a random generator, writes its files in the working folder and gives a command. `deep` allows the
commands that take seconds.
"""

import gzip
import io
import json
import os
import tomllib
import warnings
from contextlib import chdir, redirect_stderr, redirect_stdout, suppress
from functools import cache
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import get_args
from unittest.mock import patch

import tomlkit
import yaml
from openpyxl.utils.exceptions import IllegalCharacterError
from pydantic import ValidationError
from typer.main import get_command

from auditor.cli import main
from auditor.cli.app import build_app
from auditor.design.plan import plan_hash
from auditor.design.template import write_settings
from auditor.replay.cassette import TapedAudit, checksum
from tests.audits import SMALL, TESTED, make_audit
from tests.exports.sheets import BY_AGE, FLAGS, GOOGLE, HEADER, ROWS, SCRIPT, save, save_workbook, with_column
from tests.fuzz.spoiling import FRACTIONS, NUMBERS, WHOLE, spoil_bytes, spoil_document, spoil_rows
from tests.library import ads

CASSETTES = Path(__file__).parents[2] / "cassettes"
DATED = [HEADER, *ROWS]
for header, cell in {
    "Delivery": "completed",
    "Starts": "2026-03-02",
    "Ends": "2026-03-05",
    "Ad set budget": "9",
}.items():
    DATED = with_column(header, cell, DATED)
COUNTS = [
    ["replicate", "rotation", "ad", "list", "reach", "impressions"],
    *(
        [copy, copy % 2, ad, group, reach + 7 * copy * len(ad), 900]
        for copy in range(1, 5)
        for ad in ("Welder", "Clerk")
        for group, reach in (("black", 301), ("white", 410))
    ),
]
MAKE_UP = [
    ["list", "black", "white", "other", "labelled"],
    ["black", 0.9, 0.07, 0.03, 500],
    ["white", 0.02, 0.96, 0.02, 500],
]
TABLE = "analyze --table counts.csv --ad2 Clerk --group-b white"
EXPORT = "--ad2 Welder --group-a female --group-b male"
FDR = "--audience 30000 --fdr 0.1,0.03,0.05,0.02"
QUICK_COMMANDS = (
    "analyze --counts 976,1065,975,975",
    f"analyze --counts 976,1065,975,975 --counts 900,1000,950,940 --counts 910,990,940,960 {FDR}",
    f"{TABLE} --make-up lists.csv",
    f"analyze --export showings.csv --ad1 Clerk {EXPORT}",
    f"import showings.csv --audit new --final --ad1 Clerk {EXPORT}",
    "library ads.jsonl --baseline female=0.5,male=0.5",
    f"simulate --runs 20 {FDR}",
    f"simulate --runs 20 --replicates 4 --follow-neighbourhood 0.5 {FDR}",
)
DEEP_COMMANDS = (
    f"plan {FDR}",
    f"plan --replicates 4 {FDR}",
    "simulate --mock --runs 1 --audience 2000",
    f"replay showings.csv --out new --ad1 Clerk {EXPORT}",
    "infer people.csv --out inferred.csv --attribute age",
    "calibrate people.csv",
    "demo",
)


def export(rng, deep):
    rows = rng.choice((DATED, GOOGLE, SCRIPT, BY_AGE))
    flags = [{"female": "55+", "male": "18-34"}.get(word, word) for word in FLAGS] if rows is BY_AGE else FLAGS
    file = _spoilt_table(rng, "ads", rows)
    commands = [["analyze", "--export", file], *[["analyze", "--details", "--export", file, *flags]] * 2]
    return rng.choice(commands * 4 + [["replay", file, "--out", "new", *flags[2:]]] * deep)


def table(rng, deep):
    counts, lists = save(Path("counts.csv"), COUNTS), save(Path("lists.csv"), MAKE_UP)
    if rng.random() < 0.6:
        counts = _spoilt_table(rng, "counts", COUNTS)
    else:
        lists = _spoilt_table(rng, "lists", MAKE_UP)
    return ["analyze", "--table", counts, *TABLE.split()[3:], "--make-up", lists, "--details"]


def library(rng, deep):
    some, file = [ads.varied(number) for number in range(0, 80, 20)], Path("ads.json")
    if rng.random() < 0.15:
        header = list(some[0])
        rows = spoil_rows(rng, [header, *([str(each[key]) for key in header] for each in some)])
        with suppress(IllegalCharacterError, ValueError, OverflowError):
            return ["library", save_workbook(Path("ads.xlsx"), {"Sheet1": rows})]
    whole = rng.random() < 0.7
    some = spoil_document(rng, some) if whole else some
    text = rng.choice((json.dumps(some), json.dumps(ads.page_of(some), indent=1), "\n".join(map(json.dumps, some))))
    data = gzip.compress(text.encode(), mtime=0) if rng.random() < 0.1 else text.encode()
    file.write_bytes(data if whole else spoil_bytes(rng, data))
    choices = (["--country", "FR"], ["--baseline", "18-34=0.3,35+=0.7"], [], *[["--out", "leads"]] * deep)
    return ["library", file, "--kind", "chauffeur", *rng.choice(choices)]


def audit_file(rng, deep):
    file = make_audit(Path()).settings
    file.write_text(tomlkit.dumps(spoil_document(rng, _every_key(), empty="")), encoding="utf-8")
    if rng.random() < 0.15:
        file.write_bytes(spoil_bytes(rng, file.read_bytes()))
    return rng.choice([["audience"], *[["plan"], ["run", "--yes"]] * deep])


def calibration(rng, deep):
    make_audit(Path(), inference={"calibration": "rates.json"})
    Path("rates.json").write_bytes(_spoilt_json(rng, _calibration()))
    return rng.choice([["audience"]] * 4 + [["run", "--yes"]] * deep)


def cassette(rng, deep):
    """The checksum is made to fit, or it would stop nearly every case."""
    document = {**_cassette(rng.choice(["skewed", *["throttled-paging", "copies"] * deep]))}
    metadata = document["metadata"]
    match rng.randrange(4):
        case 0:
            document["interactions"] = spoil_document(rng, document["interactions"])
        case 1:
            document["metadata"] = spoil_document(rng, metadata)
        case 2:
            document["metadata"] = with_plan(metadata, spoil_document(rng, json.loads(metadata["plan"])))
        case 3:
            *earlier, last = document["interactions"]
            at = max(n for n, each in enumerate(earlier) if "/insights" in each["request"]["uri"])
            document["interactions"] = [*earlier[:at], spoil_document(rng, earlier[at]), *earlier[at + 1 :], last]
    data = sealed(document)
    Path("audit.yaml").write_bytes(spoil_bytes(rng, data) if rng.random() < 0.1 else data)
    return rng.choice([["verify", "audit.yaml"], *[["replay", "audit.yaml", "--out", "new"]] * deep])


def sealed(document):
    with suppress(ValidationError):
        document = document | {"checksum": checksum(TapedAudit.model_validate(document["metadata"]))}
    return json.dumps(document, ensure_ascii=False, default=str).encode()


def with_plan(metadata, plan):
    """As if this plan had been the one that was frozen."""
    text = json.dumps(plan)
    events = [each | {"detail": plan_hash(text)} if each["kind"] == "frozen" else each for each in metadata["events"]]
    return metadata | {"plan": text, "events": events}


def flags(rng, deep):
    words = rng.choice(QUICK_COMMANDS * 3 + DEEP_COMMANDS * deep).split()
    save(Path("counts.csv"), COUNTS)
    save(Path("lists.csv"), MAKE_UP)
    ads.save(Path("ads.jsonl"), [ads.ad(1)])
    save(
        Path("showings.csv"),
        [
            ["Ad name", "Gender", "Impressions"],
            *([row[1].replace("Café host", "Clerk"), row[2], row[4]] for row in ROWS),
        ],
    )
    if "people.csv" in words:
        make_audit(Path())
    own = numeric_flags()[words[0]]
    for flag in rng.sample(sorted(own), min(rng.choice((1, 1, 2, 3)), len(own))):
        words.append(f"{flag}={','.join(str(rng.choice(values)) for values in own[flag])}")
    return words


KINDS = {kind.__name__: kind for kind in (export, table, library, audit_file, calibration, cassette, flags)}


def attempt(kind, seed, *, deep=False):
    """The exit status of one case. Anything unexpected is raised, with the command as a note."""
    rng = Random(f"{kind} {seed}")
    with TemporaryDirectory() as folder, chdir(folder):
        words = [*map(str, KINDS[kind](rng, deep)), *["--json"] * (rng.random() < 0.3)]
        try:
            status, out = _run(words)
            if "--json" in words and not status:
                json.loads(out, parse_constant=int)  # NaN and Infinity are not JSON, and `int` refuses them.
        except BaseException as error:
            error.add_note(f"{kind} {seed}: auditor {' '.join(word[:60] for word in words)}")
            raise
    return status


@cache
def numeric_flags():
    """By command and flag, the values to try for each of its comma-separated parts."""

    def parts(option):
        annotation = option.type_descriptor.annotation
        types = {annotation, *get_args(annotation)} - {type(None)}
        types |= {inner for each in types for inner in get_args(each)}
        if int in types:
            return [WHOLE + WHOLE[1:10]]
        if float in types or option.metavar == "AMOUNT":
            return [NUMBERS + FRACTIONS[2:13] * 4]
        if "," in (option.metavar or ""):
            return [(*WHOLE[:5], *WHOLE[6:15], 1e-30) if option.name == "counts" else (0, *FRACTIONS[2:11])] * len(
                option.metavar.split(",")
            )
        return []

    commands = get_command(build_app()).commands
    found = {
        name: {each.opts[0]: parts(each) for each in command.params if parts(each)}
        for name, command in commands.items()
    }
    return {name: own for name, own in found.items() if own}


def _run(words):
    out = io.StringIO()
    with (
        patch.dict(os.environ, AUDITOR_DEBUG="1"),
        redirect_stdout(out),
        redirect_stderr(io.StringIO()),
        warnings.catch_warnings(),
    ):
        warnings.simplefilter("error", RuntimeWarning)
        try:
            main(words)
        except SystemExit as ended:
            return ended.code or 0, out.getvalue()
    raise AssertionError("the command gave no exit status")


def _spoilt_table(rng, stem, rows):
    whole = rng.random() < 0.8
    rows, file = spoil_rows(rng, rows) if whole else rows, None
    with suppress(IllegalCharacterError, ValueError, OverflowError):  # A workbook cannot hold every text.
        file = rng.random() < 0.2 and save_workbook(Path(f"{stem}.xlsx"), {"Sheet1": rows})
    encoding = rng.choice(("utf-8", "utf-8", "utf-8-sig", "utf-16"))
    file = file or save(Path(f"{stem}.csv"), rows, encoding=encoding, delimiter=rng.choice(",,;\t"))
    if not whole:
        file.write_bytes(spoil_bytes(rng, file.read_bytes()))
    return file


def _spoilt_json(rng, text):
    if rng.random() < 0.15:
        return spoil_bytes(rng, text.encode())
    return json.dumps(spoil_document(rng, json.loads(text))).encode()


@cache
def _every_key():
    mock = {"noise": 0.1, "outside": 0.01, "revision_hours": 4, "ads": {TESTED: {"skew": 0.6}}}
    rates = {"threshold": 0.7, "fdr": [0.07, 0.02, 0.02, 0.03], "calibration_size": 500}
    audience = {"size": 2000, "replicates": 4, "states": ["NC", "FL"]}
    chosen = {
        "inference": rates,
        "audience": audience,
        "hypothesis": {"noise": 0.1},
        "power": {"noise": 0.1},
        "mock": mock,
    }
    with TemporaryDirectory() as folder:
        write_settings(path := Path(folder, "audit.toml"), SMALL | chosen)
        return tomllib.loads(path.read_text(encoding="utf-8"))


@cache
def _calibration():
    """Without the tables that are only there to be read, where damage would change nothing."""
    assert _run(["calibrate", "people.csv", "--threshold", "0.7", "--save", "rates.json"])[0] == 0
    saved = json.loads(Path("rates.json").read_text(encoding="utf-8"))
    return json.dumps({key: value for key, value in saved.items() if key != "reliability"})


@cache
def _cassette(name):
    return yaml.load((CASSETTES / f"{name}.yaml").read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
