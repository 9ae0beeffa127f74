"""`auditor analyze`."""

from dataclasses import replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from auditor.cli import export_options as exports
from auditor.cli import statistics_options as stats
from auditor.cli.baseline_options import StatedBaseline
from auditor.cli.options import HERE, Details, Flag, Given, Json, Together
from auditor.cli.statistics_options import given, refuse_unused
from auditor.errors import InputError

if TYPE_CHECKING:
    from auditor.exports.question import Question
    from auditor.exports.reader import Reading
    from auditor.findings.audit import Findings
    from auditor.findings.results import Analysis

EXAMPLES = (
    "auditor analyze my-audit",
    "auditor analyze my-audit --group-a 55+ --group-b 18-34",
    "auditor analyze --export ads.csv",
    "auditor analyze --export ads.csv --baseline female=0.52,male=0.48",
    "auditor analyze --table counts.csv --ad2 Cashier --group-b white --make-up lists.csv",
    "auditor analyze --counts 976,1065,975,975 --audience 30000 --fdr 0.4727,0.030,0.144,0.032",
)
_COUNTS = "N1A,N1B,N2A,N2B"


def command(
    folders: Annotated[
        list[Path] | None,
        typer.Argument(metavar="DIR...", help="An audit's folder, or several to pool.", show_default="this folder"),
    ] = None,
    export: Annotated[
        Path | None, typer.Option(metavar="FILE", help="An export from Meta or Google Ads. Alone, it shows every ad.")
    ] = None,
    table: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Counts under the header replicate,rotation,ad,list,reach.")
    ] = None,
    counts: Annotated[
        list[str] | None,
        typer.Option(metavar=_COUNTS, help="Ad 1's reach in lists a and b, then ad 2's. Repeat for each replicate."),
    ] = None,
    *,
    lists: Annotated[
        Given,
        Together(
            stats.LISTS,
            rotations=Flag(int, "K", "Repeated --counts take turns between these.", "2"),
            make_up=Flag(Path, "FILE", "Who is truly in each list of --table."),
            **stats.OF_LISTS,
            calibration_size=stats.CALIBRATION_SIZE,
            purity_error=Flag(
                float, "SHARE", "How much less pure the lists may be. On a folder, it only shows how S moves.", "0.05"
            ),
        ),
    ],
    asked: exports.Asked,
    reading: exports.HowToRead,
    baseline: StatedBaseline,
    test: Annotated[exports.HowToTest, Together(stats.TEST, other=stats.OTHER)],
    details: Details = False,
    as_json: Json = False,
) -> None:
    """Give the outcome of an audit, of several pooled, of an export, or of counts."""
    purity_error = lists.get("purity_error")
    # The sensitivity is among the details, so asking for one asks for them.
    output = _Output(purity_error, details=details or purity_error is not None, as_json=as_json)
    options = given(counts=counts, table=table, export=export) | stats.parsed(lists) | asked | reading | test
    options |= baseline

    def only(reason: str, *names: str) -> None:
        refuse_unused(
            reason, **{name: value for name, value in options.items() if name not in ("purity_error", *names)}
        )

    if folders or not (counts or table or export):
        refuse_unused("with an audit's folder", counts=counts, export=export, table=table)
        if len(folders or ()) < 2 and asked.keys() & {"group_a", "group_b"}:
            only("with another comparison of an audit", "group_a", "group_b", *test.keys() - {"other", "verdict"})
            _afterwards((folders or [HERE])[0], asked, test, output)
        else:
            only("on an audit, which is analysed as its frozen plan says")
            _audits(folders or [HERE], output)
    elif counts:
        from auditor.counts.totals import analyze_counts

        only("with --counts", "counts", "group_a", "group_b", *lists.keys() - {"make_up"}, *test)
        group_a, *more = options.pop("group_a", ["group A"])
        if more:
            raise InputError("--counts has one group a.", fix="For several, give the counts with --table.")
        options["counts"] = [stats.numbers(row, "--counts", _COUNTS) for row in counts]
        output.analysis(analyze_counts(groups=(group_a, options.pop("group_b", "group B")), **options))
    elif table:
        from auditor.counts.table import analyze_table

        only("with --table", "table", "make_up", "reach_step", "encoding", *asked.keys() - {"campaign"}, *test)
        if not (asked.get("ad2") and asked.get("group_b")):
            fix = "Name the neutral ad with --ad2, and the comparison list with --group-b."
            raise InputError("A table does not say what to compare.", fix=fix)
        output.analysis(analyze_table(**options))
    elif export:
        only("with --export, whose groups are the platform's own", "export", *asked, *reading, *test, *baseline)
        show = _comparison if "ad1" in asked or "ad2" in asked else _overview
        show(export, exports.question_of(asked, test, baseline), exports.reading_of(reading), output)


class _Output:
    def __init__(self, purity_error: float | None, *, details: bool, as_json: bool) -> None:
        self.purity_error, self.details, self.as_json = purity_error, details, as_json

    def analysis(self, analysis: "Analysis") -> None:
        from auditor.cli.output import command_line, show
        from auditor.cli.render.analysis import render_analysis

        next_step = f"{command_line('plan', '--help')}, to size an audit that could tell more"
        show(analysis, partial(render_analysis, details=self.details), as_json=self.as_json, next_step=next_step)

    def findings(self, findings: "Findings", *next_command: str | Path) -> None:
        from auditor.cli.output import command_line, show
        from auditor.cli.render.findings import render_findings
        from auditor.findings.analyze import with_purity_error

        if self.purity_error is not None and findings.analysis.pairs:
            findings = replace(findings, analysis=with_purity_error(findings.analysis, self.purity_error))
        render = partial(render_findings, details=self.details)
        show(findings, render, as_json=self.as_json, next_step=command_line(*next_command))


def _audits(paths: list[Path], output: _Output) -> None:
    from auditor.cli.output import command_line, show
    from auditor.cli.render.pool import render_pool
    from auditor.findings.audit import read_findings
    from auditor.findings.pooling import read_pool
    from auditor.folder import AuditFolder

    if len(paths) == 1:
        folder = AuditFolder.existing(paths[0])
        output.findings(read_findings(folder), "report", folder.path)
        return
    refuse_unused("on pooled audits", purity_error=output.purity_error)
    next_step = command_line(
        "report", *(path.absolute() if path == HERE else path for path in paths), "--out", "pool.html"
    )
    show(read_pool(paths), partial(render_pool, details=output.details), as_json=output.as_json, next_step=next_step)


def _afterwards(path: Path, asked: Given, test: Given, output: _Output) -> None:
    from auditor.exports.vocabulary import label_of, tidy
    from auditor.findings.afterwards import compared_afterwards
    from auditor.findings.audit import read_findings
    from auditor.folder import AuditFolder

    refuse_unused("with another comparison of an audit", purity_error=output.purity_error)
    group_b, *group_a = (label_of(tidy(group)) for group in (asked.get("group_b", ""), *asked.get("group_a", ())))
    planned = read_findings(AuditFolder.existing(path))
    findings = compared_afterwards(planned, group_a, group_b, test)
    # A report gives the frozen comparison alone, and only a new audit can make this one a planned finding.
    output.findings(findings, *(("report", path) if findings is planned else ("init", "--help")))


def _overview(path: Path, asked: "Question", reading: "Reading", output: _Output) -> None:
    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.cli.render.overview import render_overview
    from auditor.exports.overview import overview_of

    refuse_unused("without --ad2", purity_error=output.purity_error)
    overview = overview_of(path, asked, reading, progress=TerminalProgress())
    flags = overview.example and [*overview.example.flags(), *reading.flags()]
    next_step = command_line("analyze", "--export", path, *flags) if flags else None
    if not asked.compares:
        next_step = command_line("replay", path, "--out", _new_folder(path), *asked.flags(), *reading.flags())
    show(overview, render_overview, as_json=output.as_json, next_step=next_step)


def _comparison(path: Path, question: "Question", reading: "Reading", output: _Output) -> None:
    from auditor.cli.output import TerminalProgress
    from auditor.findings.audit import findings_of
    from auditor.importing.read_only import export_history

    history = export_history(path, question, reading, progress=TerminalProgress())
    findings = replace(findings_of(history), stored=False)
    output.findings(findings, "replay", path, "--out", _new_folder(path), *question.flags(), *reading.flags())


def _new_folder(export: Path) -> str:
    stem = f"{export.resolve().stem[:60].lstrip('-.')}-report"
    return next(name for n in count(1) if not Path(name := f"{stem}-{n}" if n > 1 else stem).exists())
