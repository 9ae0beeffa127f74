"""Filling the report's template. Everything that the page shows is inside it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import PurePath

from jinja2 import Environment, PackageLoader, StrictUndefined

from auditor.findings import group_shares
from auditor.findings.audit import Findings
from auditor.findings.words import author, reader, summary, terms, viewers
from auditor.prose import listed
from auditor.report import charts, tables
from auditor.report.answer import Answer, data_url
from auditor.report.distance_chart import distance_chart
from auditor.report.drawing import colours
from auditor.report.forest import forest
from auditor.report.latex import to_latex
from auditor.report.marks import marks
from auditor.report.sheet import Sheet
from auditor.report.viewers import ViewerTables
from auditor.visible import visible

_MEDIA_TYPES = {".svg": "image/svg+xml", ".pdf": "application/pdf", ".csv": "text/csv;charset=utf-8"}


@dataclass(frozen=True)
class Page:
    html: str
    files: dict[str, bytes]
    """Each figure and table of the page, by its file's name."""


def render_page(findings: Findings, images: Mapping[str, bytes]) -> Page:
    history, plan = findings.history, findings.history.plan
    values = {"findings": findings, "history": history, "plan": plan, "viewers": ViewerTables(findings)}
    if plan.unpaired:
        return filled("baseline.html", **values)
    answer = Answer(
        findings.analysis,
        [(pair.ad1, pair.ad2) for pair in plan.pairs],
        images,
        title=plan.name,
        period=author.period(history, findings.analysis),
        inferred=plan.groups.attribute if plan.groups.source == "inferred" else None,
    )
    return filled("report.html", answer=answer, analysis=findings.analysis, **values)


def filled(template: str, **values: object) -> Page:
    files: dict[str, bytes] = {}

    def offer(name: str, content: bytes) -> str:
        files[name] = content
        return data_url(_MEDIA_TYPES[PurePath(name).suffix], content)

    def keep(sheet: Sheet) -> str:
        """These files are not inside the page, so the template gets nothing to print."""
        for each in (sheet, *sheet.parts):
            files.update({f"{each.name}.csv": each.to_csv(), f"{each.name}.tex": to_latex(each)})
        return ""

    html = _environment().get_template(template).render(offer=offer, keep=keep, version=version("ad-auditor"), **values)
    return Page(html, files)


@cache
def _environment() -> Environment:
    """It keeps the templates that it has compiled."""
    environment = Environment(
        loader=PackageLoader("auditor.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_shown,
    )
    environment.globals.update(tables=tables, charts=charts, forest=forest, marks=marks, terms=terms)
    environment.globals.update(reader=reader, summary=summary, author=author, colours=colours)
    environment.globals.update(viewer_words=viewers, distance_chart=distance_chart, listed=listed)
    environment.globals.update(group_shares=group_shares)
    environment.filters["time"] = terms.time_words
    return environment


def _shown(value: object) -> object:
    """Every value that the template prints passes through here. Markup is ours, and its parts already have."""
    return visible(value) if type(value) is str else value
