"""Whether a report was made from the evidence that lies beside it."""

import re
from pathlib import Path
from typing import Literal

from markupsafe import escape

from auditor.files.disk import read_up_to
from auditor.findings.audit import Findings
from auditor.visible import visible

Origin = Literal["this-evidence", "other-words", "other-evidence", "not-checked"]
_LARGEST = 500_000_000
_TAG = re.compile(rb'<meta name="evidence-digest" content="(\w+)">')


def origin_of(report: Path, findings: Findings) -> Origin:
    """A report of the first release has no digest, so only another plan would show."""
    page = read_up_to(report, _LARGEST, fix="Move it out of the folder.") or b""
    if not (tag := _TAG.search(page)):
        return "not-checked" if findings.history.plan_hash.encode() in page else "other-evidence"
    if tag[1].decode() != findings.digest:
        return "other-evidence"
    sentences = (escape(visible(pair.sentence)).encode() for pair in findings.analysis.tested)
    return "this-evidence" if all(sentence in page for sentence in sentences) else "other-words"
