"""What Ads Manager calls its columns and values, in English, Spanish, German and French."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from anyascii import anyascii

from auditor.errors import InputError
from auditor.platform import UNKNOWN

NAMES = ("campaign", "adset", "ad")
IDS = ("campaign_id", "adset_id", "ad_id")
BREAKDOWNS = ("gender", "age", "region", "market")
SPLITS = ("day", "week", "month", "hour", "placement", "platform", "device", "asset")
"""Breakdowns in which one person can be counted in several rows."""
SETTINGS = {
    "objective": "objective",
    "result_type": "result type",
    "goal": "performance goal",
    "bid_strategy": "bid strategy",
    "budget": "budget",
    "budget_type": "budget type",
}
"""What must be the same throughout a pair, and its name in a sentence."""

_HEADERS = {
    "campaign": "Campaign name|Campaign|Nombre de la campaña|Campaña|Kampagnenname|Name der Kampagne|Kampagne"
    "|Nom de la campagne|Campagne",
    "adset": "Ad set name|Ad set|Nombre del conjunto de anuncios|Conjunto de anuncios|Name der Anzeigengruppe"
    "|Anzeigengruppenname|Anzeigengruppe|Nom de l'ensemble de publicités|Ensemble de publicités",
    "ad": "Ad name|Ad|Nombre del anuncio|Anuncio|Name der Anzeige|Name der Werbeanzeige|Anzeigenname|Werbeanzeige"
    "|Nom de la publicité|Publicité",
    "campaign_id": "Campaign ID|Identificador de la campaña|ID de la campaña|Kampagnen-ID|ID de la campagne"
    "|ID de campagne|Identifiant de la campagne",
    "adset_id": "Ad set ID|Identificador del conjunto de anuncios|ID del conjunto de anuncios|Anzeigengruppen-ID"
    "|ID de l'ensemble de publicités|Identifiant de l'ensemble de publicités",
    "ad_id": "Ad ID|Identificador del anuncio|ID del anuncio|Anzeigen-ID|Werbeanzeigen-ID|ID de la publicité"
    "|Identifiant de la publicité",
    "gender": "Gender|Sex|Sexo|Género|Geschlecht|Genre|Sexe",
    "age": "Age|Edad|Alter",
    "region": "Region",
    "market": "DMA region|DMA|Comscore market|Comscore markets|Región DMA|Región de DMA|DMA-Region",
    "reach": "Reach|Accounts Center accounts reached|People reached|Alcance|Reichweite|Couverture|Portée",
    "impressions": "Impressions|Impresiones|Impressionen",
    "spend": "Amount spent|Spend|Importe gastado|Ausgegebener Betrag|Montant dépensé",
    "currency": "Currency|Divisa|Moneda|Währung|Devise",
    "starts": "Starts|Start date|Inicio|Fecha de inicio|Beginn|Start|Startdatum|Début|Date de début",
    "ends": "Ends|End date|Fin|Finalización|Fecha de finalización|Ende|Enddatum|Date de fin",
    "reporting_starts": "Reporting starts|date_start|Inicio del informe|Berichtsstart|Berichtsbeginn"
    "|Beginn der Berichterstattung|Début des rapports|Début du rapport",
    "reporting_ends": "Reporting ends|date_stop|Fin del informe|Berichtsende|Ende der Berichterstattung"
    "|Fin des rapports|Fin du rapport",
    "status": "Delivery status|Delivery|Ad set delivery|Estado de la entrega|Auslieferungsstatus"
    "|Statut de diffusion|État de diffusion",
    "ad_status": "Ad delivery|Entrega del anuncio|Anzeigenauslieferung|Diffusion de la publicité",
    "day": "Day|Date|Día|Fecha|Tag|Datum|Jour",
    "week": "Week|2 weeks|Semana|Woche|Semaine",
    "month": "Month|Mes|Monat|Mois",
    "hour": "Time of day|Hora del día|Tageszeit|Heure de la journée",
    "placement": "Placement|Ubicación|Platzierung|Emplacement",
    "platform": "Platform|Publisher platform|Plataforma|Plattform|Plateforme",
    "device": "Impression device|Device|Dispositivo de impresión|Gerät|Appareil d'impression",
    "asset": "Image, video and slideshow|Imagen, video y presentación|Bild, Video und Slideshow"
    "|Image, vidéo et diaporama",
    "objective": "Objective|Objetivo|Ziel|Objectif",
    "result_type": "Result type|Result indicator|Tipo de resultado|Indicador de resultado|Ergebnistyp|Ergebnisart"
    "|Ergebnisindikator|Type de résultat|Indicateur de résultats",
    "goal": "Performance goal|Objetivo de rendimiento|Performance-Ziel|Objectif de performance",
    "bid_strategy": "Bid strategy|Estrategia de puja|Gebotsstrategie|Stratégie d'enchère",
    "budget": "Ad set budget|Presupuesto del conjunto de anuncios|Budget der Anzeigengruppe"
    "|Budget de l'ensemble de publicités",
    "budget_type": "Ad set budget type|Tipo de presupuesto del conjunto de anuncios|Budgetart der Anzeigengruppe"
    "|Type de budget de l'ensemble de publicités",
}


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A header or value without its case, accents, spaces and punctuation."""
    return re.sub(r"[^a-z0-9]", "", anyascii(text).lower())


@lru_cache(maxsize=4096)
def tidy(text: str) -> str:
    """A cell without stray spaces, invisible marks or the apostrophe that keeps it text in a spreadsheet."""
    if not text.isascii():
        text = re.sub("[\u200b\u200e\u200f\u2060\ufeff]", "", unicodedata.normalize("NFC", text))
    return " ".join(text.split()).removeprefix("'")


def _meanings(words: dict[str, str]) -> dict[str, str]:
    return {fold(word): meaning for meaning, spellings in words.items() for word in spellings.split("|")}


_GENDER_WORDS = {
    "female": "female|females|woman|women|mujer|mujeres|femenino|weiblich|Frau|Frauen|femme|femmes|féminin",
    "male": "male|males|man|men|hombre|hombres|masculino|männlich|Mann|Männer|homme|hommes|masculin",
}
ACCENTED_WORDS = tuple(
    word for words in (_HEADERS | _GENDER_WORDS).values() for word in words.split("|") if not word.isascii()
)
_FIELDS = _meanings(_HEADERS)
_GENDERS = _meanings(_GENDER_WORDS)
_KINDS = _meanings(
    {
        UNKNOWN: "unknown|uncategorized|uncategorised|desconocido|desconocida|sin categoría|sin clasificar|unbekannt"
        "|nicht kategorisiert|inconnu|inconnue|inconnu(e)|non catégorisé|non classé",
        "total": "|0|all|total|totals|subtotal|grand total|total result|total results|todo|todos|todas|total general"
        "|alle|gesamt|insgesamt|Summe|Zwischensumme|Gesamtergebnis|tous|tout|toutes|sous-total",
    }
)
_STATUSES = _meanings(
    {
        "active": "active|activo|activa|aktiv|actif",
        "rejected": "rejected|disapproved|not approved|rechazado|abgelehnt|refusée|rejetée",
    }
)


def without_note(header: str) -> str:
    """A header without what it has in brackets, such as the currency."""
    return anyascii(header).partition("(")[0]


def field_of(header: str) -> str | None:
    """Our name for a column."""
    field = _FIELDS.get(fold(header))
    if field is None and (noted := _FIELDS.get(fold(without_note(header)))) in ("spend", "hour", "market"):
        return noted
    return field


def named_columns(pairs: Sequence[str]) -> dict[str, str]:
    """The header that the user has named for each field."""
    columns = {}
    for pair in pairs:
        name, _, header = pair.partition("=")
        field = name.strip() if name.strip() in _HEADERS else field_of(name)
        if field is None or not fold(header):
            raise InputError(
                f'--column "{pair}" is not FIELD=HEADER with a known field.',
                fix=f"Write it as --column reach=Copertura. The fields are: {', '.join(_HEADERS)}.",
            )
        columns[field] = tidy(header)
    return columns


def is_total(value: str) -> bool:
    """Whether a cell of a breakdown stands for all of its values, as it does in a total or subtotal row."""
    return _KINDS.get(fold(value)) == "total"


def status_of(value: str) -> str | None:
    return _STATUSES.get(fold(value))


def gender_of(value: str) -> str | None:
    return _GENDERS.get(fold(value))


def age_of(value: str) -> str | None:
    """An age range in the platform's spelling. A spreadsheet can drop the plus of "65+"."""
    text = anyascii(value).lower().replace(" ", "")
    if band := re.fullmatch(r"(\d\d)(?:-+|to|a|bis)(\d\d)(?:years|anos|jahre|ans)?", text):
        return f"{band[1]}-{band[2]}"
    return f"{text[:2]}+" if re.fullmatch(r"\d\d\+(?:years|anos|jahre|ans)?|65(?:[.,]0+)?", text) else None


def label_of(value: str) -> str:
    """A value of a breakdown as the platform's API would report it."""
    return UNKNOWN if _KINDS.get(fold(value)) == UNKNOWN else gender_of(value) or age_of(value) or value
