"""SymPy's column of the report."""

from verify.gate.results import Result
from verify.paper import catalog
from verify.paper.identities import opinion, section
from verify.reading.plain.parser import parse_statement


def column(changes=None):
    (table,) = section([Result(claim, "proved") for claim in catalog.claims(changes)]).blocks
    return {row[0]: row[-1] for row in table.rows}


def test_it_agrees_on_each_identity_and_the_derivative():
    assert list(column().values()) == ["agrees"] * 11


def test_it_does_not_confirm_what_is_wrong():
    assert column({"share": "3/4"})["proposition-15-substitution"] == "does not confirm it"
    statement = parse_statement("x^3 == 2*x^2")
    assert opinion(statement, *statement.show.terms, by="x") == "does not confirm it"
