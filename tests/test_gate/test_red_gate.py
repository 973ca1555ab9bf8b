"""`verify check` of the paper goes red when one of its constants is changed to a false one."""

import json
from functools import partial

import mpmath
import pytest

from verify.language.expansion import expand
from verify.language.expression import fold
from verify.paper import catalog
from verify.reading.plain.parser import parse_expression


def value(text):
    def computed(term, args):
        if term.op == "number":
            return mpmath.mpf(term.value.numerator) / term.value.denominator
        operations = {
            "+": mpmath.fadd,
            "-": mpmath.fsub,
            "*": mpmath.fmul,
            "/": mpmath.fdiv,
            "^": mpmath.power,
        }
        return (operations.get(term.op) or {"neg": mpmath.fneg}.get(term.op) or getattr(mpmath, term.op))(
            *args
        )

    return fold(expand(parse_expression(text)), computed)


def xi(K, rho, beta, exponent):
    return 1000 / mpmath.sqrt(rho) * (1 + mpmath.log(K, 2)) ** exponent * mpmath.log(1000 * (K + 1) / beta, 2)


def test_the_central_claims_pass_as_the_paper_states_them(run):
    found = run("check", "--only", "lemma-5", "--only", "lemma-6", "--only", "proposition-15", "--json")
    verdicts = {each["id"]: each["verdict"] for each in json.loads(found.stdout)["claims"]}
    assert verdicts == {"lemma-10": "proved", "lemma-11": "proved", "proposition-15": "proved"}
    assert found.exit_code == 0


@pytest.mark.parametrize("change", [{"factor": 37}, {"exponent": 9}, {"threshold": 900}], ids=str)
def test_a_false_constant_turns_the_gate_red(run, monkeypatch, change):
    monkeypatch.setattr(catalog, "claims", partial(catalog.claims, change))
    found = run("check", "--only", "proposition-15", "--json", "--timeout", 60)
    (claim,) = json.loads(found.stdout)["claims"]
    assert (found.exit_code, claim["verdict"]) == (1, "refuted")

    # The witness is held against the proposition as it is typed here, apart from the paper's data.
    constants = {"factor": 36, "exponent": 10, "threshold": 1000, **change}
    with mpmath.workdps(100):
        K, rho, beta = (value(claim["witness"][name]) for name in ("K", "rho", "beta"))
        assert constants["threshold"] <= K and rho > 0 and 0 < beta <= mpmath.mpf(1) / 1000
        smaller = xi(3 * mpmath.sqrt(K), 4 * rho / 5, 4 * beta / 5, constants["exponent"])
        assert xi(K, rho, beta, constants["exponent"]) < constants["factor"] * smaller
