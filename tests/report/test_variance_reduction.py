from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest
from jinja2 import ChainableUndefined, Environment, PackageLoader

from auditor.design.settings import Delivery
from tests.histories import plan


@pytest.mark.parametrize(("category", "said"), [("employment", True), ("none", False), (None, True)])
def test_the_report_names_the_system_unless_the_ads_are_known_to_be_outside_it(category, said):
    delivery = category and Delivery(special_category=category)
    limits = Environment(loader=PackageLoader("auditor.report"), undefined=ChainableUndefined).get_template(
        "limits.html"
    )
    analysis = SimpleNamespace(pairs=[MagicMock()], tested=[])
    text = limits.render(plan=plan(delivery=delivery), analysis=analysis, author=MagicMock(), summary=MagicMock())
    assert ("Variance Reduction System" in text and "small copies may end before it does" in text) == said
