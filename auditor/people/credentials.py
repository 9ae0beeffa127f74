"""The letters after a name: a generation, a degree, a licence."""

import polars as pl

from auditor.people.known_names import is_first_name, is_name

LISTED = (
    "JR|JNR|SR|SNR|II|III|IV|ESQ|PHD|MD|DDS|RN|NP|JD|MS|BS|DC|PT|RD|CPA|CFA|CMA|CNA|CPO|CLU|CISA|CISSP|CRNA|APRN|ARNP|"
    "MPA|MFA|BFA|BBA|DBA|DPA|MHA|MSED|MDIV|DMIN|PSYD|PHARMD|DPHIL|MPHIL|FACS|FACP|FAAP|FAAN|FACC|FACOG|FACHE|"
    "BCBA|LICSW|USN|USAF|USMC"
)
"""None of these is in the Census's names, but for the rare Ii and Iv."""
_ALSO_NAMES = (
    "MBA", "DO", "MA", "BA", "PA", "PE", "EA", "OD", "OT", "EDD", "MED", "MENG", "BENG", "AIA", "CEO", "OBE", "RET",
)  # fmt: skip
_SELDOM_INITIALS = ("JR", "SR", "II", "IV", "MD", "RN")
_NO_VOWEL = "[B-DF-HJ-NP-TV-XZ]{2,}"
_MOST_IN_A_ROW = 12
_LONGEST = 5
# One anchor for all, so that a name is read from its end and soon put aside.
_WORTH_A_LOOK = (
    rf"(?:(?i-u:[ ,](?:{LISTED}|MBA|{_NO_VOWEL})\.?)|\.[^ ,]+|[-/][A-Z]{{1,2}}|[®™]"
    r"|[a-z][^ ,]*[ ,].*[A-Z][^ ,]*[A-Z][^ ,]*| [^,]+,(?:.*[ ,])?[^ ,]{2,5})$"
)
_LAST_WORD = r"^(?<rest>[^ ,]+[ ,].*[^ ,]|[^ ,]+[ ,][^ ,])[ ,]+(?<word>[^ ,]+)$"
# As in D.V.M., Pharm.D. and M.Ed., but not St.John.
_DOTTED = r"(?i)^(?:[A-Z]\.(?:[A-Z]{1,5}\.)*[A-Z]{1,4}|(?:[A-Z]{1,5}\.)+[A-Z])\.?$"
# As in CISSP, MSc, PharmD and PA-C, but not McKee.
_ABBREVIATED = r"^(?:[A-Z]{2,5}[a-z]{0,3}|[A-Z][a-z]+[A-Z])(?:[-/][A-Z]{1,5})*[.®™]?$"


def without_credentials(names: pl.Series, *, lone_surname: str) -> pl.Series:
    """Two words always stay. `lone_surname` is the pattern of a surname of several, which initials may follow."""
    names, rows = names.clone(), names.str.contains(_WORTH_A_LOOK).arg_true()
    for _ in range(_MOST_IN_A_ROW):
        if rows.is_empty():
            break
        parts = names[rows].str.extract_groups(_LAST_WORD).struct.unnest().with_columns(name=names[rows])
        ends = _ends_in_letters(parts, lone_surname)
        rows, shorter = rows.filter(ends), parts["rest"].filter(ends)
        names.scatter(rows, shorter)
        rows = rows.filter(shorter.str.contains(_WORTH_A_LOOK))
    return names


def _ends_in_letters(parts: pl.DataFrame, lone_surname: str) -> pl.Series:
    name, rest, word = parts["name"], parts["rest"], parts["word"]
    letters = word.str.to_uppercase().str.replace_all(r"-.{1,2}$|/.*|[.®™]", "")
    size, comma = letters.str.len_chars(), name.str.contains(",", literal=True)
    dotted = word.str.contains(_DOTTED)
    like_a_word = word.str.contains("^[A-Z][a-z]+$")
    after_a_whole_name = comma & is_first_name(rest.str.extract("^([^ ,]+)").str.to_uppercase())
    abbreviated = word.str.contains(_ABBREVIATED) & rest.str.contains("[a-z]")

    also_name = letters.is_in(_ALSO_NAMES) & ~like_a_word & (comma | dotted | (letters == "MBA"))
    short = after_a_whole_name & (size <= _LONGEST) & ~like_a_word
    unless_a_name = letters.str.contains(f"^{_NO_VOWEL}$") | abbreviated | short
    by_form = dotted | (abbreviated & after_a_whole_name) | (unless_a_name & ~is_name(letters))
    # After "Garcia Lopez," two letters are more likely initials, and after "de la Vega," even most listed ones are.
    by_form &= (size > 2) | ((size == 2) & (after_a_whole_name | ~comma))
    initials = (size == 2) & comma & rest.str.contains(f"(?i)^{lone_surname}$") & ~letters.is_in(_SELDOM_INITIALS)
    return ((letters.str.contains(f"^(?:{LISTED})$") | also_name | by_form) & ~initials).fill_null(False)
