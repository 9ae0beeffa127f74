import pytest

from auditor.errors import InputError
from tests.people.reading import read, saved


def test_two_headers_for_one_field_are_refused_with_the_way_to_choose(tmp_path):
    path = saved(tmp_path, "surname,zip,ZIP code\nLee,27701,02134\n")
    with pytest.raises(InputError, match=r'"zip" \(column 2\) and "ZIP code" \(column 3\)') as refusal:
        read(path)
    assert '--column "zip=2"' in refusal.value.fix
    assert read(path, ("zip",), columns={"zip": "3"})[0] == [("02134",)]
    assert read(path, ("last_name",))[0] == [("Lee",)]


def test_a_mapping_names_headers_that_are_not_known(tmp_path):
    path = saved(tmp_path, "Socios\nNombre;Apellido;Código\nAna;Ruiz;27701\n")
    columns = {"first_name": "nombre", "last_name": "Apellido", "zip": "Código"}
    assert read(path, columns=columns)[0] == [("Ana", "Ruiz", "27701")]


def test_a_title_that_is_a_headers_word_is_not_taken_for_the_header(tmp_path):
    assert read(saved(tmp_path, "State,\nsurname,note\nLee,x\n"), ("last_name",))[0] == [("Lee",)]


def test_a_file_with_no_header_is_mapped_by_number(tmp_path):
    path = saved(tmp_path, "Ana,Ruiz,27701\nBo,Last,27705\n")
    assert read(path, columns={"last_name": "2", "zip": "3"})[0] == [(None, "Ruiz", "27701"), (None, "Last", "27705")]


def test_a_file_with_no_known_header_is_refused_without_quoting_its_first_row(tmp_path):
    with pytest.raises(InputError, match='--column "last_name=HEADER"') as refusal:
        read(saved(tmp_path, "Zelda,Quux,27701\n"))
    assert "Quux" not in str(refusal.value)


@pytest.mark.parametrize(
    ("columns", "cause"), [({"zip": "Postal"}, 'no column "Postal"'), ({"zipp": "zip"}, '"zipp" is not a column')]
)
def test_a_mistaken_mapping_is_refused(tmp_path, columns, cause):
    with pytest.raises(InputError, match=cause):
        read(saved(tmp_path, "surname,zip\nLee,27701\n"), columns=columns)


@pytest.mark.parametrize("header", ["p_white,p_black,p_hispanic", "white,black,hispanic", "pred.whi,pred.bla,pred.his"])
def test_other_tools_probabilities_are_recognised_and_are_no_labels(tmp_path, header):
    path = saved(tmp_path, f"surname,{header}\nWhite,0.25,7.5e-1,0\nBlack,NA,,1\n")
    assert read(path, ("p_white", "p_black", "race"))[0] == [(0.25, 0.75, None), (None, None, None)]


def test_percentages_are_not_taken_for_probabilities(tmp_path):
    with pytest.raises(InputError, match="p_black is not between 0 and 1 in line 3"):
        read(saved(tmp_path, "surname,p_black\nLee,0.5\nRay,53\n"), ("p_black",))


def test_labels_that_are_not_understood_are_located_but_unknown_ones_are_not(tmp_path):
    path = saved(tmp_path, "surname,race,sex,dob\nLee,U,Unknown,\nRay,3,,03/04/1980\n")
    note, _ = read(path, ("race", "gender", "birth_year"))[1].notes
    assert "race were not understood" in note
    assert f"{path}, line 3" in note
