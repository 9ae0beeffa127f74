"""Made-up ads in the shape of the Library's replies, and the forms in which people save them."""

import json
from random import Random

from openpyxl import Workbook

BREAKDOWN = "age_country_gender_reach_breakdown"
TOKEN = "EAAmadeUpToken0123456789abcdefghij"
BANDS = ("18-24", "25-34", "35-44", "45-54", "55-64", "65+")


def place(country, *rows):
    """Each row is an age band and its women, men and unknown. As in the API, a zero has no key."""
    keyed = [dict(zip(("age_range", "female", "male", "unknown"), row, strict=False)) for row in rows]
    return {"country": country, "age_gender_breakdowns": [{k: v for k, v in row.items() if v} for row in keyed]}


def ad(number, women=500, men=500, *, page=1, text="A job", country="FR", **fields):
    """A field that is None is left out."""
    usual = {
        "id": str(number),
        "page_id": str(page),
        "page_name": f"Example {page}",
        "ad_creative_bodies": [text],
        "target_gender": "All",
        "target_ages": ["18", "65"],
        BREAKDOWN: [place(country, ("25-34", women, men))],
    }
    return {key: value for key, value in (usual | fields).items() if value is not None}


def page_of(ads):
    link = f"https://graph.example/v26.0/ads_archive?access_token={TOKEN}&after=QVFI"
    return {"data": ads, "paging": {"cursors": {"after": "QVFI"}, "next": link}}


def save(path, ads):
    path.write_text("".join(json.dumps(each, ensure_ascii=False) + "\n" for each in ads), encoding="utf-8")
    return path


def save_workbook(path, ads):
    """As AdDownloader does: lists as Python prints them, and a blank for a missing field."""
    header = list(dict.fromkeys(key for each in ads for key in each))
    book = Workbook()
    book.active.append(header)
    for each in ads:
        cells = each | {"id": f"ad_{each['id']}_img"}
        book.active.append([repr(cell) if isinstance(cell, list) else cell for cell in map(cells.get, header)])
    book.save(path)
    return path


def varied(number):
    """About as long as a real ad, at 2 kB. Four in ten were seen in several countries."""
    random = Random(number)
    countries = ["FR", *random.sample(["BE", "LU", "DE", "RE", "GP"], random.choice((0, 0, 0, 2, 3)))]
    size, lean, job = 10 ** random.uniform(1, 4), random.betavariate(4, 4), random.choice(("Chauffeur", "Infirmière"))
    shares = (lean, 1 - lean, 0.006)
    places = [
        place(code, *((band, *(int(random.random() * size * share) for share in shares)) for band in BANDS))
        for code in countries
    ]
    text = f"{job} (H/F) 🚚 Offre n° {number}. " + "Rejoignez une équipe près de chez vous, dès aujourd’hui. " * 4
    return ad(
        10**15 + number,
        page=10**14 + number // 20,
        text=text,
        ad_creation_time="2026-03-01",
        ad_delivery_start_time="2026-03-02",
        ad_creative_link_titles=[f"{job} en CDI"],
        ad_creative_link_captions=["example.org"],
        ad_snapshot_url=f"https://www.example.org/ads/archive/render_ad/?id={number}&access_token={TOKEN * 6}",
        target_gender=random.choice(["All"] * 18 + ["Women", "Men"]),
        target_ages=random.choice([["18", "65"]] * 4 + [["25", "50"]]),
        target_locations=[{"name": "France", "num_obfuscated": 0, "type": "countries", "excluded": False}],
        eu_total_reach=int(size * 3),
        **{BREAKDOWN: places},
    )
