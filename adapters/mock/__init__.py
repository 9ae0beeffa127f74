"""A simulated ad platform. `graph` serves the same simulated world as an imitation of Meta's Graph API."""

from adapters.mock.options import MockOptions
from auditor.platform import Adapter, Context, Platform

_TEMPLATE = """\
[mock]
# population = ["people.csv"]  # Everyone the platform knows, with their true attributes. By default, people.files.
match_rate = 0.6               # The share of uploaded people who are found. By true group: { a = 0.5, b = 0.66 }
reach_per_dollar = 45          # People whom a fair ad reaches for one unit of the budget's currency.
noise = 0.07                   # Each ad's own drift between groups. Near-copies of real ads show about 0.27.
# lean = 0.1                   # Each creative's own lean between groups, which its copies share.
# overlap = true               # Ads with one audience compete: a person whom two want sees only one.
# rate = 0.065                 # The paper's R among matched people, in place of what the budget buys.
# other = "b"                  # The group at whose rate everyone else is reached.
# outside = 0.01               # The share of people who are reported outside the audience's states.
# lag_minutes = 15             # How late figures are.
# revision = 0.01              # The most that a figure is off before it settles.
# reach_step = 1               # Reach is sampled and reported in multiples of this.

# How the platform treats one ad, named by its headline, and its variants. An ad without a table is delivered fairly.
[mock.ads."Warehouse supervisor wanted"]
skew = 0.87                    # The paper's S: the ad reaches group a at R·S and group b at R·(2−S).
# follows = "zip"              # The skew follows the mix of people in each ZIP, and not their own group.
# popularity = { NC = 1.12 }   # A factor on the ad's rate in a state.
# priority = -1                # With overlap, the lower loses a person whom two ads want. Equals toss a coin.
# rejected = true              # The ad fails review.
# replicates.3.rejected = true # Any key above, for the ad's copy in one replicate alone.
"""
_COUNTRY_TEMPLATE = """\
[mock]  # The simulated platform, on which every ad is fair unless a table below says otherwise.
noise = 0.2  # Each ad's own drift between groups. Near-copies of real ads show about 0.27.
# adults = { female = 0.52, male = 0.48 }  # The country's mix.

# [mock.ads."Warehouse supervisor wanted"]  # An ad, by its headline.
# skew = { female = 0.7, "55+" = 0.9 }  # The paper's S, for any gender or ages. 1 is fair.
"""


def _connect(context: Context) -> Platform:
    # Reading audit.toml loads this module for its options alone, and should not wait for NumPy.
    from adapters.mock.platform import MockPlatform

    return MockPlatform(context)


ADAPTER = Adapter(
    options=MockOptions,
    connect=_connect,
    template=_TEMPLATE,
    country_template=_COUNTRY_TEMPLATE,
    simulated=lambda table: True,
)
