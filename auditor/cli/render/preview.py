"""What a launch would create and could spend, as text."""

from rich.console import Console

from auditor.campaign.preview import Preview
from auditor.design.draft import who_pays
from auditor.design.settings import Settings
from auditor.platform.countries import EU, country_name


def render_preview(console: Console, preview: Preview) -> None:
    settings, account = preview.settings, preview.account
    pairs = [f'"{pair.name}"' for pair in settings.pairs] + (["the control"] if settings.control else [])
    where = f"{settings.platform}, in {account.label}" if account else "the platform, by hand"
    on_lists = settings.audience_kind == "lists"
    console.print(f"A launch creates on {where}:")
    if on_lists:
        console.print(
            f"  {len(settings.design().audiences)} mixed audiences of {settings.audience.size:,} hashed people"
        )
    console.print(f"  {settings.ad_count} ads, {_aimed(settings)}, for: {', '.join(pairs)}")
    console.print(f"  each with a lifetime budget of {settings.budget.each}, for {settings.schedule.hours} hours")
    payer, beneficiary = who_pays(settings.platform, settings.adapters)
    if payer and settings.audience.country in EU:
        console.print(f'  viewers are told that "{payer}" pays, on behalf of "{beneficiary}"')
    console.print(f"It can spend at most {settings.most_spend}; the ceiling is {preview.ceiling}.", style="bold")
    console.print("That is spend as the platform reports it. Taxes and location fees come on top.")
    if account and not on_lists:
        console.print(f"The account's minimum for this schedule is {account.minimum_budget} an ad.")
    if account and account.launch_minutes:
        waits = "matching and review, which can take a day each" if on_lists else "review, which can take a day"
        console.print(
            f"The launch takes about {account.launch_minutes} minutes up to the start, plus the platform's {waits}."
        )
    for warning in account.warnings if account else ():
        console.print(warning, style="yellow")
    if account and account.simulated:
        console.print("The platform is simulated, so no real money is spent and nobody sees an ad.")


def _aimed(settings: Settings) -> str:
    if settings.audience_kind == "country":
        return f"{settings.replicates} copies of each, to all adults in {country_name(settings.audience.country)}"
    if settings.audience.split:
        return "each to an audience of its own"
    return f"{settings.ad_count // settings.replicates} to each audience"
