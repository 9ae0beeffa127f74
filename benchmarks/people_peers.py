"""BIFSG from CSV to CSV by other means: `python -m benchmarks.people_peers surgeo|polars IN OUT`."""

import sys
from pathlib import Path

TABLES = Path(__file__).parent.parent / "auditor" / "people" / "data"
RACES = ("white", "black", "hispanic", "api", "aian", "other")


def with_surgeo(source: str, out: str) -> None:
    import pandas as pd
    import surgeo

    people = pd.read_csv(source, dtype=str, keep_default_na=False)
    found = surgeo.BIFSGModel().get_probabilities(people["first_name"], people["last_name"], people["zip"])
    pd.concat([people, found.iloc[:, 3:]], axis=1).to_csv(out, index=False)


def with_polars(source: str, out: str) -> None:
    """A scan, three joins and a write, with no cleaning, fallbacks or checks."""
    import polars as pl

    people = pl.scan_csv(source, infer_schema=False)
    own = people.collect_schema().names()
    for table, column in (("surnames", "last_name"), ("first_names", "first_name"), ("zctas", "zip")):
        total = pl.sum_horizontal(RACES) if table == "surnames" else pl.col(RACES).sum()
        shares = pl.scan_parquet(TABLES / f"{table}.parquet").select(
            pl.first().alias("key"), (pl.col(RACES) / total).name.prefix(table)
        )
        key = pl.col(column).str.to_uppercase()
        people = people.join(shares, left_on=key, right_on="key", how="left", maintain_order="left", coalesce=False)
        people = people.drop("key")
    joint = [pl.col(f"surnames{race}") * pl.col(f"first_names{race}") * pl.col(f"zctas{race}") for race in RACES]
    posterior = ((term / pl.sum_horizontal(joint)).alias(race) for race, term in zip(RACES, joint, strict=True))
    people.select(*own, *posterior).sink_csv(out)


if __name__ == "__main__":
    peer, source, out = sys.argv[1:]
    {"surgeo": with_surgeo, "polars": with_polars}[peer](source, out)
