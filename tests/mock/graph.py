"""A plain HTTP client for the stand-in, and parameters that it accepts."""

import base64
import json
from datetime import timedelta

import requests

from tests.mock.worlds import hashed

PNG = base64.b64encode(b"\x89PNG\r\n\x1a\n....").decode()


class Client:
    def __init__(self, server):
        context = server.context
        self.server = server
        self.clock = server.clock
        self.account = f"act_{context.options['meta']['account_id']}"
        self.page = context.options["meta"]["page_id"]
        self.token = context.environment["META_ACCESS_TOKEN"]
        self.http = requests.Session()
        self.http.trust_env = False
        self.http.headers["Authorization"] = f"Bearer {self.token}"

    def send(self, method, path, *, version="v26.0", timeout=20, **parameters):
        form = {k: v if isinstance(v, str) else json.dumps(v) for k, v in parameters.items() if v is not None}
        place = "data" if method == "POST" else "params"
        return self.http.request(method, f"{self.server.url}/{version}/{path}", timeout=timeout, **{place: form})

    def get(self, path, **parameters):
        return self.send("GET", path, **parameters)

    def post(self, path, **parameters):
        return self.send("POST", path, **parameters)

    def delete(self, path, **parameters):
        return self.send("DELETE", path, **parameters)

    def read(self, node, field):
        return ok(self.get(node, fields=field)).get(field)

    def listed(self, path):
        return [row["id"] for row in ok(self.get(path))["data"]]

    def edit(self, node, **parameters):
        self.clock.sleep(30)
        return self.post(node, **parameters)

    def wait(self, hours):
        self.clock.sleep(hours * 3600)

    def at(self, hours):
        return (self.clock.now() + timedelta(hours=hours)).isoformat()

    def create(self, edge, defaults, changes):
        return self.post(f"{self.account}/{edge}", **defaults | changes)

    def audience(self, **changes):
        defaults = {"name": "list", "subtype": "CUSTOM", "customer_file_source": "USER_PROVIDED_ONLY"}
        return self.create("customaudiences", defaults, changes)

    def upload(self, audience, rows, schema=("FN", "LN", "ZIP", "ST", "COUNTRY"), *, batch=None, last=True):
        session = batch and {"session_id": 7, "batch_seq": batch, "last_batch_flag": last}
        return self.post(f"{audience}/users", payload={"schema": schema, "is_raw": True, "data": rows}, session=session)

    def filled(self, population):
        audience = made(self.audience())
        ok(self.upload(audience, hashed(population).rows))
        return audience

    def campaign(self, **changes):
        defaults = {
            "name": "campaign",
            "objective": "OUTCOME_TRAFFIC",
            "special_ad_categories": [],
            "status": "PAUSED",
            "is_adset_budget_sharing_enabled": False,
        }
        return self.create("campaigns", defaults, changes)

    def adset(self, campaign=None, **changes):
        defaults = {
            "name": "ad set",
            "campaign_id": campaign or made(self.campaign()),
            "lifetime_budget": 2000,
            "start_time": self.at(1),
            "end_time": self.at(25),
            "billing_event": "IMPRESSIONS",
            "optimization_goal": "LINK_CLICKS",
            "targeting": targeting(),
            "status": "PAUSED",
        }
        return self.create("adsets", defaults, changes)

    def creative(self, headline="Jobs", *, page=None, image=None, **changes):
        image = image or next(iter(ok(self.post(f"{self.account}/adimages", bytes=PNG))["images"].values()))["hash"]
        link = {"link": "https://example.org/", "name": headline, "image_hash": image}
        defaults = {"name": "creative", "object_story_spec": {"page_id": page or self.page, "link_data": link}}
        return self.create("adcreatives", defaults, changes)

    def ad(self, adset=None, creative=None, **changes):
        defaults = {
            "name": "ad",
            "adset_id": adset or made(self.adset()),
            "creative": {"creative_id": creative or made(self.creative())},
            "status": "PAUSED",
        }
        return self.create("ads", defaults, changes)

    def launch(self, audience, headline="Jobs", *, paused=None, **targets):
        """The ids, by level, of an ad that runs from an hour ahead for a day, unless a level is `paused`."""
        status = {level: "PAUSED" if level == paused else "ACTIVE" for level in ("campaign", "adset", "ad")}
        campaign = made(self.campaign(status=status["campaign"]))
        aim = targeting(custom_audiences=[{"id": audience}], **targets)
        adset = made(self.adset(campaign, status=status["adset"], targeting=aim))
        ad = made(self.ad(adset, made(self.creative(headline)), status=status["ad"]))
        return {"campaign": campaign, "adset": adset, "ad": ad}

    def insights(self, node, **changes):
        defaults = {"fields": "ad_id,reach,impressions,spend", "level": "ad", "date_preset": "maximum"}
        return self.get(f"{node}/insights", **defaults | changes)

    def reach(self, node, breakdown="region"):
        rows = ok(self.insights(node, breakdowns=breakdown, limit=100))["data"]
        return {row[breakdown]: int(row["reach"]) for row in rows}


def targeting(**changes):
    defaults = {
        "geo_locations": {"countries": ["US"]},
        "targeting_relaxation_types": {"custom_audience": 0, "lookalike": 0},
        "targeting_automation": {"advantage_audience": 0},
    }
    return {key: value for key, value in (defaults | changes).items() if value is not None}


def ok(reply):
    assert reply.status_code == 200, reply.text
    return reply.json()


def made(reply):
    return ok(reply)["id"]


def refusal(reply):
    """The code, or the code and subcode."""
    assert reply.status_code == 400, reply.text
    error = reply.json()["error"]
    return (error["code"], error["error_subcode"]) if "error_subcode" in error else error["code"]
