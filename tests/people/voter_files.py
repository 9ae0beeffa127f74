"""The states' layouts, and small generated files in them."""

from zipfile import ZIP_DEFLATED, ZipFile

NC_67 = """county_id county_desc voter_reg_num ncid last_name first_name middle_name name_suffix_lbl status_cd
voter_status_desc reason_cd voter_status_reason_desc res_street_address res_city_desc state_cd zip_code mail_addr1
mail_addr2 mail_addr3 mail_addr4 mail_city mail_state mail_zipcode full_phone_number confidential_ind registr_dt
race_code ethnic_code party_cd gender_code birth_year age_at_year_end birth_state drivers_lic precinct_abbrv
precinct_desc municipality_abbrv municipality_desc ward_abbrv ward_desc cong_dist_abbrv super_court_abbrv
judic_dist_abbrv nc_senate_abbrv nc_house_abbrv county_commiss_abbrv county_commiss_desc township_abbrv township_desc
school_dist_abbrv school_dist_desc fire_dist_abbrv fire_dist_desc water_dist_abbrv water_dist_desc sewer_dist_abbrv
sewer_dist_desc sanit_dist_abbrv sanit_dist_desc rescue_dist_abbrv rescue_dist_desc munic_dist_abbrv munic_dist_desc
dist_1_abbrv dist_1_desc vtd_abbrv vtd_desc""".split()  # noqa: SIM905
NC_70 = [*NC_67[:34], "ssn", "no_dl_ssn_chkbx", "hava_id_req", *NC_67[34:]]
OLD_SPELLINGS = {
    "age_at_year_end": "birth_age",
    "middle_name": "midl_name",
    "name_suffix_lbl": "name_sufx_cd",
    "birth_state": "birth_place",
    "confidential_ind": "Confidential_ind",
}
NC_71 = sorted(
    [*(OLD_SPELLINGS.get(name, name) for name in NC_67), "absent_ind", "name_prefx_cd", "dist_2_abbrv", "dist_2_desc"]
)

NC_VOTER = {
    "voter_reg_num": "000000012345", "ncid": "AA1", "last_name": "SMITH", "first_name": "MARY", "status_cd": "A",
    "res_city_desc": "DURHAM", "state_cd": "NC", "zip_code": "27701", "mail_state": "MA", "mail_zipcode": "02134",
    "confidential_ind": "N", "registr_dt": "##/##/####", "race_code": "W", "ethnic_code": "NL", "gender_code": "F",
    "birth_year": "1980",
}  # fmt: skip
FLORIDA_FIELDS = {
    "county": 1, "id": 2, "last": 3, "first": 5, "exempt": 7, "city": 10, "zip": 12, "gender": 20, "race": 21,
    "born": 22, "status": 29, "area": 35, "phone": 36, "email": 38,
}  # fmt: skip
FLORIDA_VOTER = {
    "county": "ALA", "id": "100000001", "last": "Smith", "first": "Mary", "exempt": "N", "city": "Gainesville",
    "zip": "326011234", "gender": "F", "race": "5", "born": "03/04/1980", "status": "ACT",
}  # fmt: skip


def north_carolina(*voters, layout=NC_70):
    """Each voter is what differs from NC_VOTER."""
    current = {old: name for name, old in OLD_SPELLINGS.items()}
    rows = [[(NC_VOTER | voter).get(current.get(name, name), " ") for name in layout] for voter in voters]
    return "".join("\t".join(f'"{cell}"' for cell in row) + "\r\n" for row in [layout, *rows]).encode("latin-1")


def florida(*voters):
    """Each voter is what differs from FLORIDA_VOTER."""
    numbered = [{FLORIDA_FIELDS[name]: cell for name, cell in (FLORIDA_VOTER | voter).items()} for voter in voters]
    return "".join("\t".join(row.get(number, "") for number in range(1, 39)) + "\r\n" for row in numbered).encode(
        "latin-1"
    )


def zipped(path, members):
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path
