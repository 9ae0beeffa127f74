"""Made-up voters in every layout. The places and codes are written out here, and never taken from the product."""

import csv
import io
from dataclasses import dataclass, field

ZIPS = {
    "CO": "80205", "FL": "32601", "GA": "30303", "MI": "48201", "NC": "27701", "NJ": "07102", "NV": "89101",
    "NY": "10027", "OH": "43215", "OK": "73102", "PA": "19104", "TX": "77004", "VA": "23220", "WA": "98122",
    "WI": "53206",
}  # fmt: skip
MAIL = "02134"
NAMES = [("Ada", "Núñez"), ("Omar", "Whitfield"), ("Ines", "O'Rourke"), ("Theo", "de la Vega")]


@dataclass(frozen=True)
class Form:
    state: str
    cells: dict
    """A template for each header, field number or first character."""
    statuses: dict
    """Each code, and why it bars a voter."""
    width: int = 0
    """Fields or characters, for a file with no header."""
    separator: str = ","
    encoding: str = "latin-1"
    races: dict = field(default_factory=dict)

    def records(self, placeholder):
        return any(f"{{{placeholder}}}" in cell for cell in self.cells.values())

    def voter(self, number, **own):
        first, last = NAMES[number % len(NAMES)]
        usual = {"id": 7000 + number, "first": first, "last": last, "zip": ZIPS[self.state], "state": self.state}
        return usual | {"mail": MAIL, "year": 1975, "age": 51, "sex": "F", "race": "", "status": self.active} | own

    @property
    def active(self):
        return next(iter(self.statuses), "")

    def rows(self, voters):
        filled = [{place: cell.format(**voter) for place, cell in self.cells.items()} for voter in voters]
        if not self.width:
            return [list(self.cells), *(list(row.values()) for row in filled)]
        return [[row.get(number, "") for number in range(1, self.width + 1)] for row in filled]

    def text(self, voters):
        if self.separator:
            csv.writer(text := io.StringIO(), delimiter=self.separator).writerows(self.rows(voters))
            return text.getvalue()
        return "".join(_laid_out(row) + "\r\n" for row in self.rows(voters))

    def content(self, voters=None):
        return self.text(voters or [self.voter(number) for number in range(len(NAMES))]).encode(self.encoding)


def _laid_out(row):
    line = ""
    for start, cell in enumerate(row):
        line = line.ljust(start) + cell if cell else line
    return line.ljust(len(row))


def _headed(text):
    return dict(cell.strip().partition("=")[::2] for cell in text.split(";"))


def _placed(text):
    return {int(place): cell for place, cell in _headed(text).items()}


_LETTERS, _WORDS = dict.fromkeys("AI"), dict.fromkeys(("Active", "Inactive"))
_MICHIGAN = {"A": None, "V": None, "CH": None, "C": "removed", "R": "denied"}
_TEXAS = {"V": None, "S": None, "C": "removed"}
_CAPITALS = "LAST_NAME={last}; FIRST_NAME={first}; MIDDLE_NAME=Q;"
_JOINED = "LastName={last}; FirstName={first}; MiddleName=Q;"

FORMS = {
    "co": Form(
        "CO",
        _headed(f"""VOTER_ID={{id}}; {_CAPITALS} VOTER_NAME=X; STATUS_CODE=A; RESIDENTIAL_STATE=CO; STATUS={{status}};
        RESIDENTIAL_ZIP_CODE={{zip}}; BIRTH_YEAR={{year}}; GENDER={{sex}}; MAILING_ZIP_CODE={{mail}}"""),
        _WORDS,
        encoding="utf-8-sig",
    ),
    "co-boulder": Form(
        "CO",
        _headed(_CAPITALS + "VOTER_ID={id}; YOB={year}; RES_ZIP_CODE={zip}; VR_PHONE; GENDER={sex}; STATUS={status}"),
        _WORDS,
        separator="|",
    ),
    "fl": Form(
        "FL",
        _placed("1=ALA; 2={id}; 3={last}; 5={first}; 7=N; 12={zip}; 18={mail}; 20={sex}; 22=05/06/{year}; 29={status}"),
        {"ACT": None, "INA": None, "PRE": "pre-registered"},
        38,
        "\t",
    ),
    "ga": Form(
        "GA",
        _headed("""County=Fulton; Voter Registration Number={id}; Status={status}; Last Name={last}; First Name={first};
        Birth Year={year}; Mailing Zipcode={mail}; Residence Zipcode={zip}; Race={race}; Gender={sex}"""),
        dict.fromkeys(("ACTIVE", "INACTIVE")),
        races={
            "WHITE": "white", "Black": "black", "HISPANIC/LATINO": "hispanic", "ASIAN/PACIFIC ISLANDER": "api",
            "AMERICAN INDIAN": "aian", "ALASKAN NATIVE": "aian", "OTHER": "other", "UNKNOWN": None,
        },
    ),
    "ga-2022": Form(
        "GA",
        _placed("1=060; 2={id}; 3={status}; 4={last}; 5={first}; 14={zip}; 15={year}; 17={race}; 18={sex}; 60={mail}"),
        _LETTERS,
        63,
        "|",
        races={"WH": "white", "BH": "black", "HP": "hispanic", "AP": "api", "AI": "aian", "OT": "other", "U": None},
    ),
    "mi": Form(
        "MI",
        _headed(_CAPITALS + """YEAR_OF_BIRTH={year}; GENDER={sex}; STATE=MI; ZIP_CODE={zip};
        MAILING_ADDRESS_LINE_ONE=MA {mail}; VOTER_IDENTIFICATION_NUMBER={id}; VOTER_STATUS_TYPE_CODE={status}"""),
        _MICHIGAN,
    ),
    "mi-fixed": Form(
        "MI",
        _placed("1={last}; 36={first}; 79={year}; 83={sex}; 192=MI; 194={zip}; 449={id}; 462=82; 518={status}"),
        _MICHIGAN,
        519,
        "",
    ),
    "nc": Form(
        "NC",
        _headed("""ncid={id}; last_name={last}; first_name={first}; status_cd={status}; zip_code={zip};
        mail_zipcode={mail}; gender_code={sex}; birth_year={year}"""),
        {"A": None, "I": None, "S": None, "R": "removed", "D": "denied"},
        separator="\t",
    ),
    "nj": Form(
        "NJ",
        _headed("last={last}; first={first}; middle; zip={zip}; county=Essex; party; dob_year={year}; status={status}"),
        {"Active": None, "Inactive Confirmation": None, "Active Need ID": None, "Pending Under 18": "pre-registered"},
    ),
    "nv": Form(
        "NV",
        _placed("1={id}; 2=Clark; 3={first}; 5={last}; 7=05/06/{year}; 12=NV; 13={zip}; 22={status}"),
        _WORDS | {"P-17": "pre-registered"},
        24,
    ),
    "ny": Form(
        "NY",
        _placed("1={last}; 2={first}; 9=LN; 14={zip}; 17=MA {mail}; 20={year}0506; 21={sex}; 42={status}; 46={id}"),
        dict.fromkeys(("A", "AM", "AF", "AP", "AU", "I")) | {"P": "removed", "17": "pre-registered"},
        47,
    ),
    "ny-2021": Form(
        "NY",
        _placed("1={last}; 2={first}; 12={zip}; 18={year}0506; 19={sex}; 40={status}"),
        {"ACTIVE": None, "INACTIVE": None, "PURGED": "removed", "PREREG": "pre-registered"},
        45,
    ),
    "oh": Form(
        "OH",
        _headed("SOS_VOTERID={id};" + _CAPITALS + """DATE_OF_BIRTH={year}-05-06; VOTER_STATUS={status};
        RESIDENTIAL_STATE=OH; RESIDENTIAL_ZIP={zip}; RESIDENTIAL_POSTALCODE; MAILING_ZIP={mail}; CITY"""),
        dict.fromkeys(("ACTIVE", "CONFIRMATION")),
    ),
    "ok": Form(
        "OK",
        _headed(_JOINED + """VoterID={id}; PolitalAff=IND; Status={status}; Zip={zip}; DateOfBirth=05/06/{year};
        MailState=MA; MailZip={mail}"""),
        _LETTERS,
    ),
    "pa": Form(
        "PA",
        _placed("1={id}; 3={last}; 4={first}; 7={sex}; 8=05/06/{year}; 10={status}; 19=PA; 20={zip}; 25={mail}; 152=X"),
        _LETTERS,
        154,
        "\t",
    ),
    "tx": Form(
        "TX",
        _headed("""vuid={id}; last_name={last}; first_name={first}; gender={sex}; dob={year}-05-06; cd_status={status};
        residential_address=12345 ELM ST ANYTOWN {zip}; mailing_address=PO BOX 7 MA {mail}"""),
        _TEXAS,
    ),
    "tx-686": Form(
        "TX",
        _placed("14={id}; 24={last}; 74={first}; 228={sex}; 229={year}0506; 398={zip}; 657=20200102; 665={status}"),
        _TEXAS,
        685,
        "",
    ),
    "tx-680": Form(
        "TX",
        _placed("8={id}; 18={last}; 68={first}; 222={sex}; 223={year}0506; 392={zip}; 651=20200102; 659={status}"),
        _TEXAS,
        679,
        "",
    ),
    "tx-667": Form(
        "TX",
        _placed("14={id}; 24={last}; 74={first}; 228={sex}; 229={year}0506; 398={zip}; 657={status}20200102"),
        _TEXAS,
        666,
        "",
    ),
    "va": Form(
        "VA",
        _headed("IDENTIFICATION_NUMBER={id};" + _CAPITALS + """GENDER={sex}; DOB={year}; STATUS={status}; STATE=VA;
        ZIP={zip}; MAILING_ZIP={mail}; LOCALITYNAME=X"""),
        _WORDS | {"Cancelled": "removed", "Denied": "denied", "Incomplete": "denied"},
    ),
    "wa": Form(
        "WA",
        _headed("""StateVoterID={id}; FName={first}; MName; LName={last}; Birthyear={year}; Gender={sex}; RegState=WA;
        RegZipCode={zip}; MailZip={mail}; MailState=MA; StatusCode={status}"""),
        _WORDS | _LETTERS | dict.fromkeys(("C", "CD", "CF", "CS", "CT"), "removed") | {"Pending": "pre-registered"},
        separator="|",
    ),
    "wi": Form(
        "WI",
        _headed("Voter Reg Number={id};" + _JOINED + """ZipCode={zip}-1234; MailingCityStateZip=MA {mail}; State=IN;
        Voter Status={status}; Voter Status Reason=X"""),
        {"Active": None, "Inactive": "removed"},
    ),
    "l2": Form(
        "OH",
        _headed("""LALVOTERID={id}; Voters_Active={status}; Voters_FirstName={first}; Voters_LastName={last};
        Mailing_Addresses_Zip={mail}; Residence_Addresses_Zip={zip}; Residence_Addresses_ZipPlus4=2134;
        Voters_Gender={sex}; Voters_BirthDate=05/06/{year}; EthnicGroups_EthnicGroup1Desc=European"""),
        _LETTERS,
        separator="\t",
    ),
    "targetsmart": Form(
        "VA",
        _headed("""voterbase_id={id}; vb_tsmart_first_name={first}; vb_tsmart_last_name={last}; vb_tsmart_zip={mail};
        vb_vf_reg_zip={zip}; vb_vf_reg_state=VA; vb_voterbase_gender={sex}; vb_voterbase_age={age};
        vb_voterbase_race=Caucasian; vb_vf_voter_status={status}"""),
        _WORDS,
    ),
    "van": Form(
        "WI",
        _headed("Voter File VANID={id}; mZip5={mail}; Zip5={zip}; Zip4=2134;" + _JOINED + "Sex={sex}; Age={age}"),
        {},
        separator="\t",
        encoding="utf-16",
    ),
}  # fmt: skip
