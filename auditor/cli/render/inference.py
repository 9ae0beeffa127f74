"""The result of `infer`."""

from rich.console import Console

from auditor.cli.render.account import render_account
from auditor.inference.annotate import Annotation


def render_annotation(console: Console, result: Annotation) -> None:
    console.print(f"Wrote {result.out}, with {', '.join(result.model.columns)} and basis added.\n")
    render_account(console, result.account)
    if result.account.left_out:
        console.print("Rows that were left out are written too, with no probabilities.")
    if result.barred:
        counts = ", ".join(f"{count:,} {reason}" for reason, count in sorted(result.barred.items()))
        console.print(f"Among the rows used are people who never enter an audience: {counts}.")
