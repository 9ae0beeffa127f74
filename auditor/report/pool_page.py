"""Filling the template of a pool's report."""

from collections.abc import Iterator, Mapping

from auditor.design.plan import Content, PlannedAd
from auditor.findings.pooling import PooledAudits
from auditor.findings.words import pool as words
from auditor.report.answer import Answer
from auditor.report.page import Page, filled
from auditor.report.trend import trend, trend_tables


def render_pool_page(given: PooledAudits, images: Mapping[str, bytes]) -> Page:
    """It depends on the audits' evidence alone, so that anyone who has them gets the same page."""
    pool = given.in_time_order()
    analysis, histories = pool.analysis, [audit.history for audit in pool.audits.values()]
    charts = [trend(pool, number, whole) for number, whole in enumerate(analysis.pairs, 1)]
    ran = [list((pool.valid_for(key) or pool.planned_for(key)).values()) for key in pool.keys]
    groups = {(each.plan.groups.source, each.plan.groups.attribute) for each in histories}
    answer = Answer(
        analysis,
        [(_shown([pair.ad1 for pair in pairs]), _shown([pair.ad2 for pair in pairs])) for pairs in ran],
        images,
        title=words.title(pool),
        period=words.days_words(histories),
        inferred=next((attribute for source, attribute in sorted(groups) if source == "inferred"), None),
        pooled=words.standing(pool),
        chart=charts[0] if len(charts) == 1 else None,
    )
    trends = [
        (whole, None if answer.chart else chart, trend_tables(pool, number, whole))
        for number, (whole, chart) in enumerate(zip(analysis.pairs, charts, strict=True), 1)
    ]
    own_ads = list(dict.fromkeys(_own_ads(pool)))
    return filled("pool.html", answer=answer, pool=pool, analysis=analysis, trends=trends, own_ads=own_ads, words=words)


def _own_ads(pool: PooledAudits) -> Iterator[tuple[str, str, Content]]:
    """Each audit's ad and its role, where the audits' differ. Variants are shown with the result."""
    for pairs in map(pool.valid_for, pool.keys):
        for role, ads in (("tested", [p.ad1 for p in pairs.values()]), ("comparison", [p.ad2 for p in pairs.values()])):
            if len(set(map(_content, ads))) > 1 and not any(pair.ad1.variants for pair in pairs.values()):
                yield from ((name, f"{role} ad", _content(ad)) for name, ad in zip(pairs, ads, strict=True))


def _content(ad: PlannedAd) -> Content:
    return Content(**ad.model_dump(include=set(Content.model_fields)))


def _shown(ads: list[PlannedAd]) -> Content:
    """The ad that ran in every audit. Where they differ, no one picture stands for them all."""
    contents = set(map(_content, ads))
    if len(contents) == 1:
        return contents.pop()
    return Content(headline=" / ".join(dict.fromkeys(ad.headline for ad in ads)))
