"""Countries by their two-letter codes: their names, their money, and where an ad must say who pays for it."""

from auditor.platform.labels import US

_EURO = {
    "AT", "BE", "BG", "CY", "DE", "EE", "ES", "FI", "FR", "GR", "HR", "IE", "IT", "LT", "LU", "LV", "MT", "NL", "PT",
    "SI", "SK", "AX", "GF", "GP", "MF", "MQ", "RE", "YT",
}  # fmt: skip
EU = frozenset({*_EURO, "CZ", "DK", "HU", "PL", "RO", "SE"})
"""With the parts of it that have codes of their own. The Digital Services Act holds there."""
_BORROWED = dict.fromkeys((*_EURO, "AD", "BL", "MC", "ME", "PM", "SM", "VA"), "EUR") | {
    "LI": "CHF", "FO": "DKK", "GL": "DKK", "GG": "GBP", "IM": "GBP", "JE": "GBP",
}  # fmt: skip
_IN_A_DOLLAR = {
    **dict.fromkeys(("CHF", "EUR", "GBP", "USD"), 1), **dict.fromkeys(("AUD", "CAD", "NZD", "SGD"), 1.5),
    **dict.fromkeys(("AED", "ILS", "MYR", "PEN", "PLN", "QAR", "RON", "SAR"), 4), "BRL": 5,
    **dict.fromkeys(("BOB", "CNY", "DKK", "GTQ", "HKD", "MOP"), 7.5), "NOK": 10, "SEK": 10,
    **dict.fromkeys(("CZK", "MXN", "ZAR"), 20), **dict.fromkeys(("HNL", "THB", "TWD"), 30),
    **dict.fromkeys(("EGP", "NIO", "PHP", "TRY", "UYU"), 50), "INR": 100,
    **dict.fromkeys(("BDT", "DZD", "ISK", "JPY", "KES"), 150), "PKR": 300, "HUF": 350, "CRC": 500, "CLP": 1_000,
    **dict.fromkeys(("ARS", "KRW", "NGN"), 1_500), "COP": 4_000, "PYG": 7_500, "IDR": 15_000, "VND": 25_000,
}  # fmt: skip
"""The currencies that ad accounts can have."""
_ALSO_CALLED = {"UK": "GB", "EL": "GR"}
_SHORT = {"RU": "Russia", "PS": "Palestine", "CD": "Democratic Republic of the Congo", "BN": "Brunei"}
_WITH_ARTICLE = ("United ", "Islands", "Republic", "Netherlands", "Philippines", "Bahamas", "Gambia", "Maldives")


def country_code(text: str) -> str:
    """The code in capitals. What is no code raises ValueError, which names the code that may have been meant."""
    import pycountry  # An audit on lists never needs it.

    code = text.strip().upper()
    if pycountry.countries.get(alpha_2=code):
        return code
    try:
        meant = _ALSO_CALLED.get(code) or pycountry.countries.lookup(code).alpha_2
    except LookupError:
        raise ValueError(f'"{text[:40]}" is not the two-letter code of a country, such as "FR"') from None
    raise ValueError(f'"{text}" is not a two-letter country code. For {country_name(meant)}, write "{meant}"')


def country_name(code: str) -> str:
    """As a sentence has it, such as "France" or "the Netherlands"."""
    name = "United States" if code == US else _SHORT.get(code) or _iso_name(code)
    return f"the {name}" if any(word in name for word in _WITH_ARTICLE) else name


def currency_of(code: str) -> str:
    """US dollars, where no ad account can be held in the country's own. A currency's code starts with its country's."""
    return _BORROWED.get(code) or next((currency for currency in _IN_A_DOLLAR if currency.startswith(code)), "USD")


def in_a_dollar(currency: str) -> float:
    """Roughly how many units a US dollar buys. It sizes examples and warnings, and never converts real money."""
    return _IN_A_DOLLAR.get(currency, 1)


def _iso_name(code: str) -> str:
    import pycountry

    found = pycountry.countries.get(alpha_2=code)
    return str(getattr(found, "common_name", found.name)) if found else code
