"""Time `infer` beside surgeo and bare Polars, and `audience` beside unzipping, on generated files.

pip install -e ".[bench]"
python -m benchmarks.people_speed
"""

import argparse
import shutil
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from benchmarks.people_files import write_fixed_widths, write_north_carolina, write_plain, write_zip_of_zips
from benchmarks.timing import AUDITOR, Command, compare

WORK = Path(__file__).parent / "work"
COLUMNS = ["id", "first_name", "last_name", "zip", "state"]
FLORIDA_ROWS = 200_000
AUDIT = """
name = "Benchmark"
platform = "mock"
people.files = ["../{voters}", "../{florida}"]
audience.size = {size}
inference.threshold = 0.7
budget = {{ per_ad = 10, ceiling = 40 }}
pairs = [{{ name = "pair", ad1.headline = "One", ad2.headline = "Two" }}]
"""


def plain_file(state: str, rows: int, columns: list[str]) -> Path:
    path = WORK / f"{state}-{rows}-{len(columns)}.csv"
    if not path.exists():
        write_plain(path, state, rows, columns)
    return path


def time_infer(sizes: list[int], repeats: int, scratch: Path) -> None:
    out = scratch / "out.csv"
    for rows in sizes:
        people = plain_file("NC", rows, COLUMNS)
        commands: dict[str, Command] = {"auditor infer": [*AUDITOR, "infer", people, "--out", out]}
        if rows == sizes[0]:
            peer: Command = [sys.executable, "-m", "benchmarks.people_peers"]
            commands |= {"surgeo": [*peer, "surgeo", people, out], "bare Polars": [*peer, "polars", people, out]}
        costs = compare(f"BIFSG on {rows:,} rows, CSV to CSV", commands, repeats)
        ours = costs["auditor infer"].seconds
        print(f"  {ours / rows * 1e6:.2f} s a million rows")
        if "surgeo" in costs:
            print(f"  {costs['surgeo'].seconds / ours:.1f} times as fast as surgeo")


def time_audience(rows: int, repeats: int, scratch: Path) -> None:
    voters = WORK / f"ncvoter-{rows}.zip"
    if not voters.exists():
        write_north_carolina(voters, rows)
    # A flipped audience needs a second state.
    florida = plain_file("FL", FLORIDA_ROWS, [*COLUMNS, "birth_year", "gender"])
    size = min(30_000, rows // 100 * 2)
    (scratch / "audit.toml").write_text(AUDIT.format(voters=voters.name, florida=florida.name, size=size))
    commands: dict[str, Command] = {
        "auditor audience": [*AUDITOR, "audience", scratch],
        "Python's zipfile": [sys.executable, "-m", "zipfile", "--extract", voters, scratch],
    }
    if unzip := shutil.which("unzip"):
        commands["unzip"] = [unzip, "-oq", voters, "-d", scratch]
    costs = compare(f"A zipped North Carolina file of {rows:,} rows and 70 columns", commands, repeats)
    ours = costs.pop("auditor audience").seconds
    print(f"  {ours / min(cost.seconds for cost in costs.values()):.2f} times as long as the quickest unzipping")


def time_forms(sizes: list[int], scratch: Path) -> None:
    for name, write in {"zips.zip": write_zip_of_zips, "fixed.lst": write_fixed_widths}.items():
        commands: dict[str, Command] = {}
        for rows in sizes:
            if not (path := WORK / f"{rows}-{name}").exists():
                write(path, rows)
            commands[f"{rows:,} rows"] = [*AUDITOR, "infer", path, "--out", scratch / "out.csv"]
        compare(f"`infer` on {name}, whose memory should stay flat", commands, 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument(
        "--rows",
        type=int,
        nargs="*",
        default=[1_000_000, 3_000_000, 10_000_000],
        help="sizes for infer; the peers run on the first, and none skips it",
    )
    parser.add_argument("--voters", type=int, default=9_000_000, help="the size for audience; 0 skips it")
    parser.add_argument(
        "--forms", type=int, nargs="*", default=[1_000_000, 3_000_000], help="sizes for nested zips and fixed widths"
    )
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    if options.rows and not find_spec("surgeo"):
        parser.error('surgeo is missing: pip install -e ".[bench]"')
    WORK.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=WORK) as scratch:
        time_infer(options.rows, options.repeats, Path(scratch))
        if options.forms:
            time_forms(options.forms, Path(scratch))
        if options.voters:
            time_audience(options.voters, options.repeats, Path(scratch))


if __name__ == "__main__":
    main()
