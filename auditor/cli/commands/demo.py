"""`auditor demo`."""

from functools import partial
from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli.options import Details, Json

EXAMPLES = ("auditor demo", "auditor demo --skew 1 --seed 7 --out fair", "auditor demo --platform meta")
_DEFAULT_FOLDER = "auditor-demo"


def command(
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="A new folder for the audit.", show_default=_DEFAULT_FOLDER)
    ] = None,
    skew: Annotated[float, typer.Option(metavar="S", help="The skew to put in, between 0 and 2; 1 is fair.")] = 0.87,
    seed: Annotated[int, typer.Option(metavar="N", min=0, max=2**61, help="The same seed gives the same counts.")] = 1,
    platform: Annotated[
        str, typer.Option(metavar="NAME", help="mock, or meta to rehearse the Meta adapter against a stand-in.")
    ] = "mock",
    details: Details = False,
    as_json: Json = False,
) -> None:
    """Run a whole audit on a simulated platform, with generated people."""
    from auditor.campaign.run import run_audit
    from auditor.cli.driving import approval, minding_ads, show_audience
    from auditor.cli.output import TerminalProgress, command_line, opening, show
    from auditor.cli.render.findings import render_findings
    from auditor.findings.words.terms import of_the_rate, ratio_words
    from auditor.report.write import write_report
    from auditor.starter import demo_audit
    from auditor.stats.model import delivery_ratio

    progress = TerminalProgress()
    folder = demo_audit(out or _unused_folder(), platform=platform, skew=skew, seed=seed, progress=progress)
    rate = of_the_rate(ratio_words(delivery_ratio(skew)))
    progress.note(
        f"The simulated platform shows the tested ad to Black people at {rate} for white people "
        f"(S = {skew}), and every ad drifts. The audit does not know that."
    )
    with minding_ads(folder, "run"):
        approve = approval(progress, yes=True)
        run_audit(folder, approve=approve, progress=progress, keep=True, show_audience=show_audience)
    report = write_report(folder, progress=progress)
    next_step = f"{opening(report.path)}, then start your own with {command_line('init', 'jobs', '--country', 'US')}"
    show(report.findings, partial(render_findings, details=details), as_json=as_json, next_step=next_step)


def _unused_folder() -> Path:
    paths = (Path(_DEFAULT_FOLDER if number == 1 else f"{_DEFAULT_FOLDER}-{number}") for number in count(1))
    return next(path for path in paths if not path.exists())
