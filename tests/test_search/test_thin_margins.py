"""Claims in several variables whose sides nearly meet, or touch along curves; each with a near miss."""

import pytest

from verify.certificates.format import certificate_from_json, certificate_to_json
from verify.gate.decide import decide
from verify.kernel.check import check
from verify.reading.plain.parser import parse_statement

SMALL = ["-1/10 <= x <= 1/10", "-1/10 <= y <= 1/10", "-1/10 <= z <= 1/10"]
# A template, its conditions, a value for which it holds, and one for which it does not.
CASES = {
    "a power series with a parameter": (
        "abs(x^a - 1 - a*(x - 1) - a*(a - 1)*(x - 1)^2/2 - a*(a - 1)*(a - 2)*(x - 1)^3/6) <= {}",
        ["0.9 <= x <= 1.1", "1 <= a <= 2"],
        "2.6*10^-6",
        "2.4*10^-6",
    ),
    "three variables": (
        "ln((exp(x) + exp(y) + exp(z))/3) - (x + y + z)/3 - (x^2 + y^2 + z^2)/6 + (x + y + z)^2/18 <= {}",
        SMALL,
        "0.0001",
        "0.00009",
    ),
    "on a disc": (
        "abs(cos(x)*cosh(y) - 1 + x^2/2 - y^2/2 - (x^4 + y^4)/24 + x^2*y^2/4) <= {}",
        ["x^2 + y^2 <= 1/16"],
        "10^-6",
        "10^-7",
    ),
    "Kearns and Saul": (
        "p*exp(t*(1 - p)) + (1 - p)*exp(-t*p) <= exp(t^2*(1 - 2*p)/({}*ln((1 - p)/p)))",
        ["0 < p < 1", "p != 1/2"],
        "4",
        "4.001",
    ),
    "Ordentlich and Weinberger": (
        "q*ln(q/p) + (1 - q)*ln((1 - q)/(1 - p)) >= {}*ln((1 - p)/p)/(1 - 2*p)*(q - p)^2",
        ["0 < p < 1/2", "0 < q < 1"],
        "1",
        "1.001",
    ),
    "Jaakkola and Jordan": (
        "ln(1 + exp(x)) <= ln(1 + exp(a)) + (x - a)/2 + tanh(a/2)/({}*a)*(x^2 - a^2)",
        ["a > 0"],
        "4",
        "4.001",
    ),
    "Topsøe": ("-p*log2(p) - (1 - p)*log2(1 - p) <= (4*p*(1 - p))^({}/ln(4))", ["0 < p < 1"], "1", "1.001"),
}


@pytest.mark.parametrize(("template", "given", "holds", "fails"), CASES.values(), ids=CASES)
def test_the_claim_is_proved_and_its_near_miss_refuted(template, given, holds, fails):
    verdicts = [decide(parse_statement(template.format(each), given), 120).verdict for each in (holds, fails)]
    assert verdicts == ["proved", "refuted"]


def test_a_joint_bound_is_stored_as_version_2():
    template, given, holds, _ = CASES["three variables"]
    stored = certificate_to_json(decide(parse_statement(template.format(holds), given), 120).certificate)
    assert stored["format_version"] == 2
    assert check(certificate_from_json(stored)) == "proved"
