"""An unread column warns on the rows that it could change, and on no other."""

import pytest

from tests.samples import paris_lines

COULD_CHANGE = [
    ("Type de distribution", "monotube"),
    ("Réseau", "Monotube en série"),
    ("Radiateurs monotubes", "oui"),
    ("Plancher chauffant ?", "x"),
    ("Nb ventilo-convecteurs", "3"),
    ("Équipement", "plancher chauffant"),
    ("Émission à l'étage", "plafond"),
    ("Eau", "80/60"),
    ("Chaudière", "haute température"),
    ("Température de départ", "75 °C"),
    ("Surf. appt", "60"),
    ("Loi Carrez", "58,5"),
    ("Bien", "60 m²"),
    ("Lot (m²)", "60"),
    ("", "monotube"),
    ("Bâtiment ancien (O/N)", "oui"),
    ("Surface de l'appartement du client", "60"),
]
COULD_NOT = [
    ("Type de distribution", "bitube"),
    ("Type de distribution", ""),
    ("Radiateurs monotubes", "non"),
    ("Radiateurs", "oui"),
    ("Eau", "55/45"),
    ("Température de consigne", "19"),
    ("Bâtiment ancien", "non"),
    ("Surf. appt", "inconnue"),
    ("Propriétaire", "Mme Haute"),
    ("Commentaire", "plancher chauffant"),
    ("Suite", "voir si le plancher chauffant peut être posé"),
    ("Priorité", "haute"),
    ("Travaux", "monotube"),
    ("Surface du terrain", "600"),
    ("Hauteur sous plafond", "2,5"),
    ("Isolation plancher", "oui"),
    ("Âge", "24"),
    ("Catégorie", "autre"),
    ("N° de lot", "12"),
    ("Nb appartements", "24"),
    ("Nombre de lots", "48"),
    ("Lots", "48"),
    ("Surface utile", "135"),
    ("Taux d'occupation", "0,9"),
]


@pytest.mark.parametrize(("title", "cell"), COULD_CHANGE)
def test_a_column_that_looks_like_an_input(table, title, cell):
    header, row = paris_lines(**{title: cell})
    (warned, empty), _ = table(header, row, paris_lines(**{title: ""})[1])
    assert warned["warnings"].startswith(f"unread_column: The column '{title or '#8'}'")
    assert empty["warnings"] == ""


@pytest.mark.parametrize(("title", "cell"), COULD_NOT)
def test_a_column_that_cannot_change_the_row(table, title, cell):
    (row,), _ = table(*paris_lines(**{title: cell}))
    assert row["warnings"] == ""
    assert row["errors"] == ""
