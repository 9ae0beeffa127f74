"""`verify` holds a folder's report against its evidence, and no poorer report replaces it."""

import base64
import json
import re
import shutil
from functools import cache
from importlib.metadata import version

import pytest

from auditor.findings.audit import read_findings
from auditor.folder import AuditFolder
from auditor.report import origin, stamp, write
from auditor.report.origin import check_report
from auditor.report.page import render_page
from auditor.report.write import write_report
from auditor.store.database import open_store
from tests.histories import SETTLED, START, STARTED, hour, plan, poll
from tests.released.stored import FIRST, WITH_COPIES, unpack

SKEWED, EVEN = (400, 600, 500, 500), (495, 505, 500, 500)
INVENTED = "The platform has admitted to this."
MARK = "Not covered by the digest"


@pytest.fixture(autouse=True, scope="module")
def each_page_rendered_once():
    known = {}

    @cache
    def rendered(key):
        return render_page(known[key], {})

    def render(findings, images):
        known[key := (findings.digest, findings.notes)] = findings
        return rendered(key)

    with pytest.MonkeyPatch.context() as patch:
        for module in (origin, write):
            patch.setattr(module, "render_page", render)
        yield


def stored(path, *polls, **changes):
    path.mkdir(exist_ok=True)
    folder = AuditFolder(path)
    with open_store(folder.database) as store:
        store.freeze(plan(**changes), at=START)
        store.log("started", at=START, subject=STARTED.subject, window=STARTED.window)
        store.add_polls(*polls)
    return folder


@pytest.fixture
def audit(tmp_path):
    folder = stored(tmp_path / "audit", poll(hour(SETTLED), SKEWED))
    write_report(folder)
    return folder


def log(folder, kind, at=99, detail=""):
    with open_store(folder.database) as store:
        store.log(kind, at=hour(at), detail=detail)


def add_poll(folder, at, counts):
    with open_store(folder.database) as store:
        store.add_polls(poll(hour(at), counts))


def text(folder):
    return folder.report.read_text(encoding="utf-8")


def edit(folder, change):
    before = text(folder)
    assert change(before) != before
    folder.report.write_bytes(change(before).encode())


def checked(folder):
    return check_report(folder.report, read_findings(folder), {})


def swap(old, new):
    return lambda page: re.sub(old, new, page, count=1)


def in_file(media_type, change):
    """Edit the first file of this type that the page holds and that the change applies to."""

    def edited(page):
        for found in re.finditer(f'(?<=data:{re.escape(media_type)};base64,)[^"]*', page):
            if (new := change(old := base64.b64decode(found[0]))) != old:
                return page[: found.start()] + base64.b64encode(new).decode() + page[found.end() :]
        return page

    return edited


def in_table(factor):
    def change(table):
        return re.sub(rb"0\.\d{9,}", lambda number: repr(float(number[0]) * factor).encode(), table, count=1)

    return in_file("text/csv;charset=utf-8", change)


HEADLINE = swap(r"(<h1[^>]*>)[^<]*", r"\1No skew found")
PICTURE = in_file("image/svg+xml", lambda svg: svg.replace(b"</svg>", b"<text>Fair</text></svg>"))
EDITS = {
    "a count": swap(">400<", ">500<"),
    "a paragraph added": swap("</main>", "<p>Retracted.</p></main>"),
    "a paragraph after the end": lambda page: page + "Retracted.",
    "a section removed": swap(r'(?s)<section id="limits">.*?</section>', ""),
    "a section hidden": swap('<section id="limits"', '<section hidden id="limits"'),
    "the style": swap("</style>", "h1::after { content: ' (not)' }</style>"),
    "a picture": PICTURE,
    "a picture's words": swap(' alt="', ' alt="Fair. '),
    "a picture's type": swap("data:image/svg", "data:text/svg"),
    "a saved figure": in_file("application/pdf", lambda pdf: pdf + b"%"),
    "a saved table": in_table(1.01),
    "the stamp damaged": swap('(evidence-stamp" content=")', r"\1AAAA"),
    "the generator removed": swap('<meta name="generator"[^>]*>', ""),
}


def test_an_edited_headline_fails_and_is_quoted(auditor, audit):
    assert auditor("verify", audit.path, "--json").json["report"] == "this-evidence"
    edit(audit, HEADLINE)
    outcome = auditor("verify", audit.path)
    said = " ".join(outcome.out.split())
    assert (outcome.status, "was made from" in said) == (1, False)
    assert 'has "No skew found", where the evidence gives "Skew found' in said
    answer = json.loads(auditor("verify", audit.path, "--json").out)
    assert (answer["verified"], answer["report"]) == (False, "other-words")
    write_report(audit)
    assert not checked(audit).failed


@pytest.mark.parametrize("what", EDITS)
def test_any_edit_of_the_report_fails(audit, what):
    edit(audit, EDITS[what])
    assert checked(audit).origin == "other-words"


def test_another_audits_report_fails_and_is_kept_when_replaced(auditor, audit, tmp_path):
    other = stored(tmp_path / "other", poll(hour(SETTLED), EVEN), name="Another")
    shutil.copy(audit.report, other.report)
    outcome = auditor("verify", other.path, "--json")
    assert (outcome.status, json.loads(outcome.out)["report"]) == (1, "other-evidence")
    assert write_report(other).path == other.report
    assert [path.read_bytes() for path in other.path.glob("report-other-*")] == [audit.report.read_bytes()]


def test_an_honest_report_verifies_after_clean_up_a_replay_and_a_change_of_line_endings(audit):
    for kind in ("changed", "stop-requested", "paused", "poll-missed", "removing", "torn-down", "replayed"):
        log(audit, kind, detail="Later.")
    edit(audit, lambda page: page.replace("\n", "\r\n"))
    assert checked(audit) == origin.ReportCheck("this-evidence")


def test_on_another_system_only_the_pictures_go_unchecked(audit, monkeypatch):
    monkeypatch.setattr(origin, "libraries", lambda: "others")
    edit(audit, in_table(1 + 1e-12))
    assert checked(audit) == origin.ReportCheck("this-evidence")
    edit(audit, PICTURE)
    assert checked(audit) == origin.ReportCheck("this-evidence", unchecked=("pictures",))
    edit(audit, HEADLINE)
    assert checked(audit).failed


def test_a_report_of_another_version_is_not_checked(auditor, audit):
    edit(audit, lambda page: page.replace(f"ad-auditor {version('ad-auditor')}", "ad-auditor 99.0"))
    assert auditor("verify", audit.path, "--json").json["report"] == "not-checked"


@pytest.mark.parametrize("release", [FIRST, WITH_COPIES])
def test_a_released_report_is_not_checked_and_outlives_its_database(auditor, tmp_path, release):
    folder = AuditFolder(unpack(tmp_path, release) / "finished")
    answer = auditor("verify", folder.path, "--json").json
    assert (answer["report"], answer["settings_differences"]) == ("not-checked", [])
    report, findings = stamp.WrittenReport.read(folder.report), read_findings(folder)
    assert not report.rests_on_more_than(findings)
    assert report.rests_on_more_than(read_findings(stored(tmp_path / "lost")))


def test_a_report_from_before_the_last_poll_is_still_checked(audit):
    add_poll(audit, 96, EVEN)
    assert (checked(audit).earlier, checked(audit).failed) == (True, False)
    edit(audit, HEADLINE)
    assert checked(audit).failed
    assert write_report(audit).path == audit.report
    assert "revised after the verdict" in text(audit).partition("</section>")[0]


def test_a_report_from_before_the_event_that_spoilt_its_verdict_fails(audit):
    log(audit, "stop-requested", at=5)
    assert checked(audit).failed


def test_text_from_outside_the_digest_is_always_marked(auditor, audit, tmp_path):
    digest, honest = read_findings(audit).digest, shutil.copy(audit.database, tmp_path / "honest.db")
    for kind in ("changed", "stop-requested", "paused", "poll-missed", "removing", "torn-down", "replayed"):
        log(audit, kind, detail=INVENTED)
    page = write_report(audit, assets=tmp_path / "assets")
    paragraphs = [each for each in re.split("</?p", text(audit)) if INVENTED in each]
    assert len(paragraphs) == 8
    assert all(MARK in each for each in paragraphs)
    assert not any(INVENTED.encode() in path.read_bytes() for path in page.assets)
    assert (page.findings.digest, page.findings.to_json()["changes_outside_digest"]) == (digest, [INVENTED])
    assert f"({MARK.lower()}): {INVENTED}" in " ".join(auditor("analyze", audit.path).out.split())
    shutil.copy(honest, audit.database)
    assert checked(audit).unchecked == ("notes",)


def test_a_change_from_before_the_verdict_is_covered(audit):
    digest = read_findings(audit).digest
    log(audit, "changed", at=5, detail=INVENTED)
    findings = read_findings(audit)
    assert (findings.covered_changes, findings.digest != digest) == ((INVENTED,), True)


def test_an_audit_file_that_differs_from_the_plan_is_named(auditor, tmp_path):
    folder = AuditFolder(unpack(tmp_path, WITH_COPIES) / "week-2")
    folder.settings.write_bytes(folder.settings.read_bytes().replace(b"per_ad = 4", b"per_ad = 5"))
    outcome = auditor("verify", folder.path)
    assert outcome.status == 0
    assert "audit.toml differs from the frozen plan, which holds: budget.per_ad" in outcome.out


@pytest.mark.parametrize("left", [(), (poll(hour(99), SKEWED),)])
def test_a_report_is_not_replaced_by_one_from_less_evidence(auditor, audit, left):
    before = text(audit)
    audit.database.unlink()
    stored(audit.path, *left)
    outcome = auditor("report", audit.path, "--json")
    assert (text(audit), outcome.json["report"]) == (before, str(audit.path / "report-incomplete.html"))
    assert "so it is kept" in " ".join(outcome.err.split())


def test_an_interim_report_gives_way_only_to_later_figures(tmp_path):
    folder = stored(tmp_path, poll(hour(5), EVEN))
    write_report(folder)
    report = stamp.WrittenReport.read(folder.report)
    folder.database.unlink()
    assert report.rests_on_more_than(read_findings(stored(tmp_path)))
    add_poll(folder, SETTLED, SKEWED)
    assert not report.rests_on_more_than(read_findings(folder))
