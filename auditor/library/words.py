"""What the terminal and the page say about leads."""

import math

from auditor.findings.words import viewers
from auditor.library.ad import EXCERPT, TOP_AGE, LibraryAd
from auditor.library.leads import FEWEST_REACHED, Kind, Leads
from auditor.stats.typical_share import FEWEST_CLUSTERS
from auditor.visible import one_line

ONLY_LEADS = (
    "These are leads, not findings. The Library shows no ad's budget, objective, interests or customer lists, so it "
    "cannot tell the advertiser's choices from the platform's."
)
ONLY_A_LEAD = "not a finding: the Library does not show all of an ad's targeting"
TO_TEST = "An audit tests a lead: it runs such an ad beside a neutral one, with the same audience and budget."
SIMULATED = "These ads were made up for a rehearsal. They say nothing about any real advertiser or platform."
AIMED = "This is their stated targeting. Ages are narrow if they leave out any adults."
DISTANCE = f"{viewers.DISTANCE} Ads are ranked by the low end of its 90% interval, so that tiny ones do not lead."
KINDS = (
    f"An ad counts if it was aimed at all genders and reached {FEWEST_REACHED} or more women and men. Each Page "
    f"(an advertiser) counts once, and an interval takes {FEWEST_CLUSTERS} Pages."
)
KIND_COUNTS = ("Ads counted", "Pages", "Aimed at women", "Aimed at men", "All its ads")
_MOST_NAMED = 5


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def title(leads: Leads) -> str:
    where = f", seen in {leads.countries[0]}" if len(leads.countries) == 1 else ""
    return f"{counted(len(leads.ads), 'ad')} from Meta's Ad Library{where}"


def summary(leads: Leads) -> str:
    collection, (women, men, unknown) = leads.collection, leads.by_gender.sum(axis=0).tolist()
    sentences = [f"Their reach adds up to {women:,} women, {men:,} men and {unknown:,} of unknown gender."]
    if collection.repeats:
        sentences.append(
            f"An ad counts once, with its largest figures: {counted(collection.repeats, 'repeat')} left out."
        )
    if collection.elsewhere:
        sentences.append(f"{counted(collection.elsewhere, 'more ad')} reached nobody in {leads.country}.")
    return " ".join(sentences)


def warnings(leads: Leads) -> list[str]:
    found = list(leads.collection.warnings)
    if len(leads.countries) > 1:
        found.append(
            f"These ads were seen in {len(leads.countries)} countries ({_some(leads.countries)}), whose audiences "
            f"differ, and are summed and ranked together. Keep one, as with --country {leads.countries[0]}."
        )
    if bare := [ad.id for ad in leads.ads if not ad.countries]:
        found.append(
            f"There is no breakdown of reach for {counted(len(bare), 'ad')} ({_some(bare)}). Meta gives one only for "
            "ads seen in the EU or the UK, and only if the download asks for it."
        )
    if unknown := sum(ad.aimed_at is None or ad.ages is None for ad in leads.ads):
        found.append(
            f"For {counted(unknown, 'ad')}, the gender or the ages aimed at are not given. Such an ad may be "
            "lopsided only because it was aimed."
        )
    return found


def aimed_count(leads: Leads) -> str:
    if not len(leads.aimed):
        return "No ad is known to have been aimed at one gender or narrow ages."
    aims = [leads.ads[ad].aimed_at for ad in leads.aimed.tolist()]
    women, men = aims.count("women"), aims.count("men")
    parts = {"at women": women, "at men": men, "at narrow ages alone": len(aims) - women - men}
    listed = ", ".join(f"{count:,} {aimed}" for aimed, count in parts.items() if count)
    return f"{counted(len(aims), 'ad')}: {listed}. {AIMED}"


def baseline(leads: Leads) -> str:
    if leads.baseline is None:
        return "No ad reached enough people to take a baseline from. State one with --baseline."
    if leads.stated:
        return viewers.baseline_words(leads.stated)
    return f"No baseline was stated, so it is {leads.baseline.words}. That is not the population."


def lopsided_count(leads: Leads) -> str:
    return f"The interval starts above 0 for {len(leads.lopsided):,} of {counted(leads.measured, 'ad')}."


def aim(ad: LibraryAd) -> str:
    gender = {"all": "all genders", None: "gender not given"}.get(ad.aimed_at, ad.aimed_at)
    return f"{gender}, {ages(ad) or 'ages not given'}"


def ages(ad: LibraryAd) -> str | None:
    if ad.ages is None:
        return None
    first, last = ad.ages
    return f"{first}+" if last >= TOP_AGE else f"{first} to {last}"


def advertiser(ad: LibraryAd) -> str:
    return one_line(ad.page_name) or (f"Page {ad.page}" if ad.page else "")


def excerpt(ad: LibraryAd) -> str:
    return one_line(ad.excerpt) + ("…" if len(ad.excerpt) == EXCERPT else "")


def shares(leads: Leads, ad: int) -> dict[str, float]:
    return {viewers.group_words(group): share for group, share in leads.shares(ad).items()}


def reach(leads: Leads, ad: int) -> str:
    return f"{leads.reach[ad]:,}" if leads.ads[ad].countries else "–"


def leaning(leads: Leads, ad: int) -> str:
    group = leads.leaning(ad)
    return f"{leads.shares(ad)[group]:.0%} {viewers.group_words(group)}"


def distance(leads: Leads, ad: int) -> str:
    found = leads.distance
    if math.isnan(found.value[ad]):
        return "–"
    return viewers.distance_words(found.value[ad], found.low[ad], found.high[ad])


def women(kind: Kind) -> str:
    if kind.women.share is None:
        return "no ad counts"
    interval = "{:.0%} to {:.0%}".format(*kind.women.interval) if kind.women.interval else "too few Pages"
    return f"{kind.women.share:.0%} ({interval})"


def kind_counts(kind: Kind) -> tuple[int, ...]:
    return kind.women.ads, kind.women.clusters, kind.aimed_at_women, kind.aimed_at_men, kind.matched


def next_command(leads: Leads) -> tuple[str, ...]:
    return "init", "follow-up", "--country", leads.countries[0] if leads.countries else "XX", "--platform", "meta"


def _some(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + (", …" if len(names) > _MOST_NAMED else "")
