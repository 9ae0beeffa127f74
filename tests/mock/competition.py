"""Many audits of two ads that want the same people, and are alike but for who loses when they meet."""

import math

import numpy as np
import polars as pl

from auditor.planning.draws import counts_of, judged
from auditor.planning.proposal import Proposal
from auditor.platform import AdOrder, Creative, Window
from tests.mock.worlds import EXACT, connect, hashed, order, people, wait

HEADLINES = ("Neutral", "Jobs")


def false_findings(folder, *, split, wanted, replicates, reached, noise, runs):
    """The share of audits with a finding, where both ads want these shares of group b and of group a."""
    rate = sum(wanted) / 2
    size = math.ceil(reached / (4 * replicates * rate))
    proposal = Proposal(audience=2 * size, rate=rate).revised(replicates=replicates, flip=True)
    skew = wanted[1] / rate
    ads = {"Neutral": {"skew": skew}, "Jobs": {"skew": skew, "priority": -1}}
    options = {**EXACT, "rate": rate, "noise": noise, "overlap": True, "ads": ads}
    copies = [
        AdOrder(name=f"{own}{ad}", audience=f"{own}{ad if split else ''}", creative=Creative(headline=ad))
        for own in range(replicates)
        for ad in HEADLINES
    ]
    # Gender marks the lists, so that the rotations need no states.
    lists = {
        name: pl.concat(
            people(size, race=race, gender=gender, surname=f"{name}{race}")
            for race, gender in (("white", "male"), ("black", "female"))
        )
        for name in dict.fromkeys(ad.audience for ad in copies)
    }
    population, pair = pl.concat(lists.values()), order().model_copy(update={"ads": tuple(copies)})
    platform = connect(folder, population, **options)
    for name, members in lists.items():
        platform.upload_audience(name, hashed(members))
    wait(platform, 1)
    now = platform.clock.now()
    platform.create_pair(pair, Window(start=now, end=now.replace(day=now.day + 1)))
    platform.switch_on(pair)
    wait(platform, 72)

    def reach(seed):
        """Delivery is drawn when it is asked for, so another seed runs the same audit afresh."""
        figures = connect(folder, population, seed=seed, **options).figures(pair, "gender")
        return [[sum(row.reach for row in ad.rows if row.label == own) for own in ("male", "female")] for ad in figures]

    counts = np.stack([reach(seed) for seed in range(runs)], axis=-1).reshape(replicates, 2, 2, runs)
    return float(judged(proposal, counts_of(proposal, counts.astype(float)), proposal.truth).found[0].mean())
