"""Writing the leads from the Ad Library: report.html, and every ad in ads.csv."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.ticker import PercentFormatter

from auditor.errors import InputError
from auditor.files.disk import written_whole
from auditor.library import table, words
from auditor.library.leads import Leads
from auditor.report.drawing import BLUE, INK, Chart, chart, colours, label
from auditor.report.page import filled
from auditor.report.sheet import Column, Sheet, write_csv

PAGE, TABLE = "report.html", "ads.csv"
_MOST_SHOWN, _MOST_LISTED = 12, 2_000
_OURS = {PAGE: b'<meta name="subject" content="ad-library">', TABLE: ",".join(table.COLUMNS).encode()}
"""What is near the start of each file, if it was written here."""


def check_room(folder: Path) -> None:
    """An audit's report has the same name, and an export may have the table's."""
    for name, mark in _OURS.items():
        if (folder / name).is_file():
            with (folder / name).open("rb") as file:
                if mark not in file.read(2_000):
                    cause = "this is not from `auditor library`, so it was not replaced."
                    raise InputError(cause, fix="Give --out another folder.", file=folder / name)


def write_leads(leads: Leads, folder: Path) -> tuple[Path, Path]:
    mark = "simulated" if leads.simulated else ""
    status = ", ".join(filter(None, (mark, words.ONLY_A_LEAD)))
    with written_whole(folder / TABLE) as partial, partial.open("wb") as file:
        write_csv(file, table.COLUMNS, table.rows(leads), status)
    page = filled(
        "library.html",
        has_outcomes=False,
        leads=leads,
        words=words,
        mark=mark,
        most=_MOST_SHOWN,
        most_listed=_MOST_LISTED,
        whole_table=TABLE,
        colours=colours,
        kinds_table=_kinds_table(leads, mark),
        kinds_chart=_kinds_chart(leads, mark),
    )
    with written_whole(folder / PAGE) as partial:
        partial.write_bytes(page.html.encode())
    return folder / PAGE, folder / TABLE


def _kinds_table(leads: Leads, mark: str) -> Sheet:
    shares = [Column(heading, "{:.0%}".format) for heading in ("Women", "From", "To")]
    counts = [Column(heading, "{:,}".format) for heading in words.KIND_COUNTS]
    rows = [
        (kind.name, kind.women.share, *(kind.women.interval or (None, None)), *words.kind_counts(kind))
        for kind in leads.kinds
    ]
    caption = "Each kind's typical share of women, with its 90% interval. Leads, not findings"
    return Sheet("kinds", caption, [Column("Kind"), *shares, *counts], rows, mark)


def _kinds_chart(leads: Leads, mark: str) -> Chart | None:
    kinds = [kind for kind in leads.kinds if kind.women.share is not None]
    baseline = leads.baseline.shares.get("female") if leads.baseline else None

    def draw(axes: Axes) -> None:
        axes.set(xlim=(0, 1), ylim=(len(kinds) - 0.5, -0.5), xlabel="Share of women: a lead, not a finding")
        axes.xaxis.set_major_formatter(PercentFormatter(1))
        axes.set_yticks(range(len(kinds)), [label(kind.name, width=18) for kind in kinds])
        if baseline is not None:
            axes.axvline(baseline, color=INK, linewidth=0.8, linestyle="--")
            axes.annotate("baseline", (baseline, 1), (0, 3), axes.get_xaxis_transform(), "offset points", ha="center")
        for row, kind in enumerate(kinds):
            if kind.women.interval:
                axes.plot(kind.women.interval, [row, row], color=BLUE, linewidth=3, solid_capstyle="butt")
            axes.plot([kind.women.share or 0], [row], "o", color=BLUE, mfc=BLUE if kind.women.interval else "white")

    if not kinds:
        return None
    hollow = "" if all(kind.women.interval for kind in kinds) else " A hollow dot has too few Pages for one."
    return chart(
        "kinds",
        draw,
        height=0.9 + 0.35 * len(kinds),
        caption=f"A bar is a 90% interval.{hollow}" + ("" if baseline is None else f" {words.baseline(leads)}"),
        alternative="The share of women. " + " ".join(f"{kind.name}: {words.women(kind)}." for kind in kinds),
        mark=mark,
    )
