"""Whether a report shows what the evidence beside it gives. It is made again and compared whole."""

import base64
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path
from typing import Literal

from markupsafe import Markup

from auditor.findings.audit import Findings, Notes, findings_of
from auditor.findings.pooling import PooledAudits
from auditor.report.page import render_page
from auditor.report.pool_page import render_pool_page
from auditor.report.stamp import WrittenReport, generator, libraries
from auditor.store.digest import evidence_digest

Origin = Literal["this-evidence", "other-words", "other-evidence", "not-checked"]
Unchecked = Literal["page", "pictures", "notes"]
_FILE = re.compile(r'(?<="data:)([\w/+;=-]{1,80});base64,([A-Za-z0-9+/=]*)(?=")')
_FRACTION = re.compile(rb"(-?\d{1,20}(?:\.\d{1,20}(?:e[-+]\d{1,3})?|e[-+]\d{1,3}))")
_MOST_QUOTED = 160


@dataclass(frozen=True)
class ReportCheck:
    origin: Origin
    difference: str | None = None
    """The first, for `other-words`."""
    unchecked: tuple[Unchecked, ...] = ()
    """What could not be compared, in a report that does not fail."""
    earlier: bool = False
    """For `other-evidence`: the same audit's, from before its last polls or events, with no verdict since changed."""

    @property
    def failed(self) -> bool:
        return self.origin in ("other-words", "other-evidence") and not self.earlier


def check_report(path: Path, findings: Findings, images: Mapping[str, bytes]) -> ReportCheck:
    report = WrittenReport.read(path)
    digest = report.tag("evidence-digest")
    if digest is None and not report.tag("generator") and findings.history.plan_hash in report.html:
        # The first release had no digest.
        return ReportCheck("not-checked")
    source = findings if digest == findings.digest else _earlier(findings, digest, report.polls)
    if source is None:
        return ReportCheck("other-evidence")
    check = check_page(report, findings.notes, lambda notes: render_page(replace(source, notes=notes), images).html)
    if source is findings or check.failed:
        return check
    unchecked = ("page",) if check.origin == "not-checked" else check.unchecked
    return ReportCheck("other-evidence", unchecked=unchecked, earlier=True)


def check_pool_report(path: Path, pool: PooledAudits, images: Mapping[str, bytes]) -> ReportCheck:
    report = WrittenReport.read(path)
    if report.tag("evidence-digest") != pool.digest:
        return ReportCheck("other-evidence")
    return check_page(report, Notes(), lambda notes: render_pool_page(pool, images).html)


def check_page(report: WrittenReport, notes: Notes, render: Callable[[Notes], str]) -> ReportCheck:
    """`render` gets the notes that the report was made with, since a teardown or a replay has changed today's."""
    stamp, made_by = report.stamp, report.tag("generator")
    if made_by != generator() and (made_by or not stamp):
        return ReportCheck("not-checked")
    if stamp is None:
        return ReportCheck("other-words", "Its record of how it was made is damaged.")
    found, wanted = (_FILE.split(html) for html in (report.html, stamp.put_on(render(stamp.notes))))
    # The parts take turns: the page's own text, a file's media type, and its content.
    if found[::3] != wanted[::3] or found[1::3] != wanted[1::3]:
        return ReportCheck("other-words", _first_difference("".join(found[::3]), "".join(wanted[::3])))
    files = zip(wanted[1::3], found[2::3], wanted[2::3], strict=True)
    other = [(media_type.startswith("text/"), theirs, ours) for media_type, theirs, ours in files if theirs != ours]
    if any(is_table and not _same_table(theirs, ours) for is_table, theirs, ours in other):
        return ReportCheck("other-words", "A table that it offers for saving differs.")
    unchecked: list[Unchecked] = []
    if not all(is_table for is_table, _, _ in other):
        if stamp.libraries == libraries():
            return ReportCheck("other-words", "One of its pictures differs.")
        unchecked.append("pictures")
    if not (set(stamp.notes.events) <= set(notes.events) and set(stamp.notes.edits) <= set(notes.edits)):
        unchecked.append("notes")
    return ReportCheck("this-evidence", unchecked=tuple(unchecked))


def _earlier(findings: Findings, digest: str | None, polls: int) -> Findings | None:
    """The audit as it was when it had this digest, unless it then had a verdict that it has no more."""
    history = findings.history
    if digest is None or polls > len(history.polls):
        return None
    counts = range(len(history.events), 0, -1)
    stages = (replace(history, polls=history.polls[:polls], events=history.events[:count]) for count in counts)
    stage = next((each for each in stages if evidence_digest(each) == digest), None)
    if stage is None:
        return None
    earlier = findings_of(stage)
    both = zip(earlier.analysis.pairs, findings.analysis.pairs, strict=True)
    return earlier if all(then.outcome in ("running", now.outcome) for then, now in both) else None


def _same_table(theirs: str, ours: str) -> bool:
    """A saved table has every digit, and the last few depend on the machine."""
    try:
        found, wanted = (_FRACTION.split(base64.b64decode(content)) for content in (theirs, ours))
    except ValueError:
        return False
    return found[::2] == wanted[::2] and all(
        math.isclose(float(one), float(other), rel_tol=1e-6, abs_tol=1e-12)
        for one, other in zip(found[1::2], wanted[1::2], strict=True)
    )


def _first_difference(found: str, wanted: str) -> str:
    lines = zip_longest(found.split("\n"), wanted.split("\n"), fillvalue="")
    number, both = next(((n, both) for n, both in enumerate(lines, 1) if both[0] != both[1]), (0, ("", "")))
    theirs, ours = (Markup(line[:20_000]).striptags() for line in both)
    if theirs == ours:
        return f"Its markup differs{f' at line {number:,}' if number else ''}."
    same = next(n for n, (one, other) in enumerate(zip_longest(theirs, ours)) if one != other)
    start = max(0, same - _MOST_QUOTED // 2)
    theirs, ours = (
        ("…" if start else "") + text[start:][:_MOST_QUOTED] + ("…" if text[start + _MOST_QUOTED :] else "")
        for text in (theirs, ours)
    )
    return f'Line {number:,} has "{theirs}", where the evidence gives "{ours}".'
