"""What an ad set must declare, by the countries that it is aimed at."""

from adapters.mock.graph.account import AdAccount
from adapters.mock.graph.errors import GraphError, Json
from auditor.platform.countries import EU

_DSA = {"dsa_payor": 3858079, "dsa_beneficiary": 3858081}
_VERIFIED = {"AU", "BR", "MY", "SG", "TH", "TW"}
"""Meta demands it of every advertiser in two of these, and of some in the others."""
_VERIFIED_FOR_FINANCE = {"IN"}


def check_country(adset: Json, campaign: Json) -> None:
    countries, categories = _countries(adset), campaign["special_ad_categories"]
    if categories and not countries <= set(campaign["special_ad_category_country"]):
        raise GraphError("special_ad_category_country must name each country that is targeted.", 2909035)
    if countries & _VERIFIED or ("FINANCIAL_PRODUCTS_SERVICES" in categories and countries & _VERIFIED_FOR_FINANCE):
        raise GraphError("A verified beneficiary and payer are needed in this country.", 3858634)


def disclosed(account: AdAccount, adset: Json) -> Json:
    """With who pays and who benefits, as they are stored: in the EU alone, and from the account if they are missing."""
    fields = {name: value for name, value in adset.items() if name not in _DSA}
    for name, subcode in _DSA.items() if _countries(adset) & EU else ():
        fields[name] = adset.get(name) or account.options.default_payer
        if not fields[name]:
            raise GraphError(f"An ad set that reaches the EU needs {name}.", subcode)
    return fields


def _countries(adset: Json) -> set[str]:
    return set(adset["targeting"]["geo_locations"].get("countries", ()))
