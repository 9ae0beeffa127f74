"""What a launch would create and could spend, as text."""

from rich.console import Console

from auditor.campaign.preview import Preview


def render_preview(console: Console, preview: Preview) -> None:
    settings, account = preview.settings, preview.account
    pairs = [f'"{pair.name}"' for pair in settings.pairs] + ["the control"] * settings.control
    where = f"{settings.platform}, in {account.label}" if account else "the platform, by hand"
    audiences = len(settings.design().audiences)
    each = (
        "each to an audience of its own"
        if settings.audience.split
        else f"{settings.ad_count // audiences} to each audience"
    )
    console.print(f"A launch creates on {where}:")
    console.print(f"  {audiences} mixed audiences of {settings.audience.size:,} hashed people")
    console.print(f"  {settings.ad_count} ads, {each}, for: {', '.join(pairs)}")
    console.print(f"  each with a lifetime budget of {settings.budget.each}, for {settings.schedule.hours} hours")
    console.print(f"It can spend at most {settings.most_spend}; the ceiling is {preview.ceiling}.", style="bold")
    if account and account.launch_minutes:
        console.print(
            f"The launch takes about {account.launch_minutes} minutes up to the start, "
            "plus the platform's matching and review, which can take a day each."
        )
    for warning in account.warnings if account else ():
        console.print(warning, style="yellow")
    if account and account.simulated:
        console.print("The platform is simulated, so no real money is spent and nobody sees an ad.")
