"""Lays out the Coq files: the library, the certificates, and one file with all the theorems."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import resources
from pathlib import PurePath

from verify.coq.encoding import certificate_text, unknown_parts
from verify.coq.names import comment, distinct_names
from verify.coq.outline import outline
from verify.coq.theorem import SharedDefinitions, TheoremText
from verify.gate.results import Result
from verify.kernel.check import Certificate
from verify.language.claim import Claim

ROOT = "Verify"
THEOREMS = "Theorems.v"
CERTIFICATES = "Certificates"
SIGNATURE = "Written by `verify coq`"
MARK = f"{SIGNATURE}, format 1."
# Each file may need those before it, and the last needs all.
LIBRARY = (
    "Meaning",
    "Gauss",
    "Wallis",
    "Ranges",
    "Terms",
    "Entry",
    "Taylor",
    "Elementary",
    "Erfc",
    "Trigonometry",
    "Counting",
    "Table",
    "Signs",
    "Algebra",
    "Calculus",
    "Continuity",
    "BinderRules",
    "Series",
    "JointModels",
    "Floats",
    "Enclosure",
    "Rules",
    "Abbreviations",
    "Written",
    "Claims",
)
_REQUIRED = re.compile(rf"^From {ROOT}\.Library Require (?:Import |Export )?([\w ]+)\.$", re.MULTILINE)
MAX_FILE_CHARACTERS = 400_000  # about as much work as ten start-ups of coqc, so that the cores stay busy


@dataclass(frozen=True)
class Export:
    """One claim in Coq: a module in the certificate file `path`, and a module in the file of theorems."""

    id: str
    module: str
    path: str
    certificate: str
    theorem_name: str
    statement: str
    theorem: str
    definitions: tuple[str, ...] = ()  # those that the theorem needs; they stand outside its module

    @property
    def lemma(self) -> str:
        return f"{self.module}.accepted"

    @property
    def qualified_theorem(self) -> str:
        return f"{self.module}.{self.theorem_name}"


def why_unsupported(result: Result) -> str:
    """Empty if the claim can be exported."""
    if result.claim is None:
        return "it is not an arithmetic claim"
    if result.certificate is None or result.certificate.verdict != result.verdict:
        return f"it is {result.verdict}, so there is no proof to check"
    lacking = unknown_parts(result.certificate, _library_text())
    return f"the Coq library lacks {', '.join(lacking)}" if lacking else ""


def exports(decided: Sequence[tuple[Claim, Certificate]]) -> list[Export]:
    """Claims share a certificate file only if they share a claim file, so that an edit changes few files."""
    modules = distinct_names((claim.id for claim, _ in decided), "claim")
    stems = distinct_names((PurePath(claim.file).stem for claim, _ in decided), "claims")
    filled = dict.fromkeys(stems.values(), (1, 0))
    made, shared = [], SharedDefinitions()
    for claim, certificate in decided:
        module, stem = modules[claim.id], stems[PurePath(claim.file).stem]
        said = outline(claim.statement, certificate.verdict)
        data = f"Module {module}.\n{certificate_text(certificate, said)}\nEnd {module}."
        part, size = filled[stem]
        if size and size + len(data) > MAX_FILE_CHARACTERS:
            part, size = part + 1, 0
        filled[stem] = part, size + len(data)
        path = f"{CERTIFICATES}/{stem}_{part}.v"
        text = TheoremText(said, module, shared)
        lines = [
            comment(" | ".join(filter(None, [claim.id, claim.source, claim.title]))),
            f"Module {module}.",
            text.theorem(),
            f"Proof. exact {logical_name(path)}.{module}.accepted. Qed.",
            f"End {module}.",
        ]
        made.append(
            Export(
                claim.id, module, path, data, text.name, text.statement(), "\n".join(lines), text.definitions
            )
        )
    return made


def logical_name(path: str) -> str:
    return ".".join([ROOT, *PurePath(path).with_suffix("").parts])


def marked(*blocks: str) -> str:
    return "\n\n".join([f"(* {MARK} *)", *blocks]) + "\n"


def library_files() -> dict[str, str]:
    folder = resources.files("verify.coq") / "library"
    return {
        f"Library/{name}.v": marked((folder / f"{name}.v").read_text("utf-8").rstrip()) for name in LIBRARY
    }


@cache
def _library_text() -> str:
    return "\n".join(library_files().values())


def library_needs() -> dict[str, list[str]]:
    """The files of the library that each requires, so that those apart can be compiled at once."""
    return {
        path: [f"Library/{name}.v" for names in _REQUIRED.findall(text) for name in names.split()]
        for path, text in library_files().items()
    }


def by_file(claims: Iterable[Export]) -> dict[str, list[Export]]:
    groups: dict[str, list[Export]] = {}
    for claim in claims:
        groups.setdefault(claim.path, []).append(claim)
    return groups


def certificate_file(claims: Sequence[Export]) -> str:
    """Each `Check` prints a line, by which the caller follows coqc's progress."""
    head = [
        "From Coq Require Import List ZArith Uint63.",
        "From Bignums Require Import BigN BigZ.",
        f"From {ROOT}.Library Require Import Terms Table Rules Claims.",
        "Import ListNotations.",
        "Open Scope uint63_scope.",
    ]
    return marked("\n".join(head), *(f"{claim.certificate}\nCheck {claim.lemma}." for claim in claims))


def _theorems(claims: Sequence[Export]) -> Iterator[str]:
    """Each definition stands once, before the first theorem that needs it."""
    stated: set[str] = set()
    for claim in claims:
        if new := [text for text in dict.fromkeys(claim.definitions) if text not in stated]:
            stated.update(new)
            yield "\n".join(new)
        yield f"{claim.theorem}\nCheck {claim.qualified_theorem}."


def theorem_file(claims: Sequence[Export]) -> str:
    """Print Assumptions takes seconds, nearly all of it in Interval, so it is asked once for all theorems."""
    head = [
        "From Coq Require Import Reals List.",
        f"From {ROOT}.Library Require Import Meaning.",
        *(f"Require {logical_name(path)}." for path in by_file(claims)),
        "Import ListNotations.",
        "Open Scope R_scope.",
    ]
    uses = "".join(f"  let _ := {claim.qualified_theorem} in\n" for claim in claims)
    return marked(
        "\n".join(head),
        *_theorems(claims),
        f"Definition All_theorems :=\n{uses}  tt.\nPrint Assumptions All_theorems.",
    )


def _make_rules(certificates: Sequence[str], needs: Mapping[str, Sequence[str]]) -> Iterator[str]:
    library = [f"Library/{name}.vo" for name in LIBRARY]
    if needs:
        yield f"all: {THEOREMS}o {list(needs)[-1]}o"
    yield f"{THEOREMS}o: {library[-1]}" + "".join(f" \\\n  {path}o" for path in certificates)
    yield from (f"{path}o: {library[-1]}" for path in certificates)
    needs = {**library_needs(), **needs}
    yield from (f"{path}o: {' '.join(f'{each}o' for each in them)}" for path, them in needs.items() if them)
    yield "COQC ?= $(if $(shell command -v coqc),coqc,rocq compile)"
    yield f"%.vo: %.v\n\t$(COQC) -q -noglob -Q . {ROOT} $<"


def project_files(
    claims: Sequence[Export], needs: Mapping[str, Sequence[str]] | None = None
) -> dict[str, str]:
    """`needs` names further files for the Makefile, with what each requires. The last gathers all."""
    groups = by_file(claims)
    advice = f"# {MARK}\n# `make -j2` checks the theorems and prints the axioms that they use."
    return {
        "Makefile": "\n".join([advice, *_make_rules(list(groups), needs or {})]) + "\n",
        **library_files(),
        **{path: certificate_file(group) for path, group in groups.items()},
        THEOREMS: theorem_file(claims),
    }
