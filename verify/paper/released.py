"""A claim that the paper never made, kept so that the name of its theorem in Coq still resolves."""

from verify.gate.results import Result, raise_faults
from verify.gate.runner import check_claims
from verify.language.claim import Claim
from verify.reading.plain.parser import parse_statement
from verify.runtime.workers import Workers

TITLE = "Kept under its released name"


def results(seconds: float, jobs: Workers) -> list[Result]:
    statement = parse_statement("K * 2*exp(-log2(K/beta)) <= beta", ["K >= 1", "0 < beta < 0.5"], ["K"])
    title = "K tails of the usual 2·exp(−x²) can exceed β; the paper does not use that bound"
    claim = Claim("erratum-lemma-8-union", statement, title, expect="refuted")
    checked = check_claims([claim], seconds=seconds, jobs=jobs)
    raise_faults(checked)
    return checked
