"""A certificate as an outline that a mathematician can follow, from the claim down to evident facts.

It leaves out the steps that only simplify. The certificate is the proof; this is a guide to it.
"""

from dataclasses import replace
from typing import NamedTuple

from verify.kernel.check import Certificate, sequents
from verify.kernel.facts import FALSE, Fact
from verify.kernel.meaning import comparisons, domains
from verify.language.statement import Chain
from verify.language.substitution import with_found
from verify.report.proofs.abbreviations import abbreviated
from verify.report.proofs.argument import Argument
from verify.report.proofs.lines import ProofLine
from verify.report.proofs.repetitions import without_repetitions
from verify.report.proofs.skeleton import Skeleton
from verify.report.proofs.vocabulary import Vocabulary
from verify.search.base.problem import Problem, known_of_constants, proved_cases


class Outline(NamedTuple):
    lines: list[ProofLine]
    unprinted: int  # symbols of the steps that a reader is left to work out

    @property
    def length(self) -> int:
        """A proof does not get shorter by leaving more to the reader."""
        return sum(line.weight for line in self.lines) + self.unprinted


def proof_lines(certificate: Certificate) -> list[ProofLine]:
    return outline_of(certificate).lines


def outline_of(certificate: Certificate) -> Outline:
    statement, shown = certificate.statement, sequents(certificate.steps)
    names = [*statement.variables(), *(each.name for each in statement.definitions())]
    argument = Argument(Skeleton(certificate.steps, shown), Vocabulary(statement, shown), names)
    if certificate.verdict == "vacuous":
        known = [[*given, *known_of_constants(statement)] for given in domains(statement)]
        cases = [Problem((), tuple(given), (FALSE,), ()) for given in known]
    else:
        cases = proved_cases(certificate)
    show = (with_found(statement, dict(certificate.found)) if certificate.found else statement).show
    links = [Chain((a, b), (relation,)) for a, relation, b in show.alternatives()[-1].links()]
    stated = {comparisons(link)[0]: link for link in links}
    has_others = len(show.alternatives()) > 1 and certificate.verdict == "proved"
    lines = [ProofLine(0, ("The last alternative holds wherever the others fail.",))] * has_others
    known_anyway = set.intersection(*(set(case.given) for case in cases)) if cases else set()
    if has_others:
        known_anyway &= {fact for given in domains(statement) for fact in given}
    for case in cases:
        given = set(case.given)
        steps = {
            each.fact: argument.skeleton.shortest(i)
            for i, each in enumerate(shown)
            if each.assumptions <= given
        }
        own = [fact for fact in case.given if fact not in known_anyway]
        conditions = [part for fact in own for part in (", ", *argument.words.stated(fact))][1:]
        lines += [ProofLine(0, ("In the case ", *conditions, ":"))] * bool(own)
        lines += [
            replace(line, depth=line.depth + bool(own)) for line in _case_lines(argument, case, steps, stated)
        ]
    return Outline(abbreviated(without_repetitions(lines), names, links), argument.reasons.unprinted)


def _case_lines(
    argument: Argument, case: Problem, steps: dict[Fact, int], stated: dict[Fact, Chain]
) -> list[ProofLine]:
    if not case.compared:
        return argument.claim(steps[FALSE], 0, "The conditions give ")
    conditions = [steps[fact] for fact in case.goals if fact not in case.compared]
    conditions = [i for i in conditions if argument.steps[i].fact.variables or argument.skeleton.is_hard[i]]
    lines = [line for fact in case.compared for line in argument.goal(steps[fact], stated.get(fact))]
    hard = [index for index in conditions if argument.skeleton.is_hard[index]]
    if conditions:
        opening = "Every term is defined: the signs needed are evident"
        lines.append(ProofLine(0, (opening + (", but for these." if hard else "."),)))
    return lines + [line for index in hard for line in argument.claim(index, 1)]
