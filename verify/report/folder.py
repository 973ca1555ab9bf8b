"""A report as the files of a folder: making them, comparing them with what is there, and replacing them."""

import hashlib
import json
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from pathlib import Path, PurePosixPath
from typing import Any

from verify.coq.check import CoqReport
from verify.gate.evidence import Plot, Table
from verify.gate.results import Result
from verify.report.figures.graph import graph_svg
from verify.report.figures.plots import plot_svg
from verify.report.html import report_html
from verify.report.json_results import result_json, results_json
from verify.report.markdown import GRAPH_FILE, plot_file, report_markdown
from verify.report.model import Report
from verify.report.page_proofs import WrittenProofs
from verify.report.summary import finding_label, summarize
from verify.runtime.errors import InputError
from verify.runtime.files import write_atomically
from verify.runtime.workers import interrupts_deferred

INDEX = "report.json"
FORMAT = "selection-verify report"


def report_files(report: Report, written: Sequence[WrittenProofs] = ()) -> dict[str, str]:
    """Each text by its relative path. The index comes last, and lists the others."""
    files = {"report.html": report_html(report, written), "report.md": report_markdown(report, written)}
    if graph := graph_svg(report, standalone=True):
        files[GRAPH_FILE] = graph
    for section in report.sections:
        plots = [block for block in section.blocks if isinstance(block, Plot)]
        files |= {plot_file(plot): plot_svg(plot, standalone=True) for plot in plots}
    if any(entry.statement for entry in report.coq.claims.values()):
        files |= {f"coq/{name}": text for name, text in report.coq.files.items()}
    index = {**_document(report), "files": {name: _digest(text.encode()) for name, text in files.items()}}
    return {**files, INDEX: json.dumps(index, indent=1, ensure_ascii=False) + "\n"}


def _document(report: Report) -> dict[str, Any]:
    def entry(result: Result) -> dict[str, Any]:
        return {
            **result_json(result),
            "long_sweep": asdict(result.long_sweep) if result.long_sweep else None,
            **report.coq.claims[result.id].as_json(),
        }

    def block_json(block: str | Table | Plot) -> dict[str, Any]:
        if isinstance(block, Plot):
            return {"kind": "plot", "caption": block.caption, "file": plot_file(block)}
        return (
            {"kind": "table", **asdict(block)}
            if isinstance(block, Table)
            else {"kind": "text", "text": block}
        )

    summary = summarize(report)
    return {
        "format": FORMAT,
        "title": report.title,
        "answer": " ".join([summary.headline, *summary.sentences]),
        **results_json(report.results),
        "exit_status": report.exit_status,
        "claims": [entry(result) for result in report.results],
        "further_claims": [entry(result) for result in report.further_results],
        "findings": [{**asdict(each), "status": finding_label(report, each)[1]} for each in report.findings],
        "sections": [
            {"id": each.id, "title": each.title, "blocks": [block_json(block) for block in each.blocks]}
            for each in report.sections
        ],
    }


def require_writable(folder: Path) -> None:
    """Fails before the long work rather than after it."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    if not nearest.is_dir():
        raise InputError(f"{folder}: cannot write the report there: {nearest} is not a folder")
    if not os.access(nearest, os.W_OK | os.X_OK):
        raise InputError(f"{folder}: cannot write the report there: no permission")


def differences(folder: Path, files: Mapping[str, str]) -> list[str]:
    found = {name: _content(folder / name) for name in files}
    return [
        f"{folder / name} {'is missing' if found[name] is None else 'differs'}"
        for name, text in files.items()
        if found[name] != _unix_lines(text.encode())
    ]


def write_files(folder: Path, files: Mapping[str, str]) -> None:
    """Ctrl-C waits until the last file is in place, so that the files always belong to one report."""
    leftovers = _leftovers(folder, files)
    with interrupts_deferred():
        for path in leftovers:
            with suppress(OSError):
                path.unlink()
        for name, text in files.items():
            # An unchanged file keeps its date, so that `make` does not compile it again.
            if _content(folder / name) != text.encode():
                write_atomically(folder / name, text)


def with_recorded_coq(coq: CoqReport, folder: Path) -> CoqReport:
    """Coq's verdicts as the folder's report has them. Only for comparing, where Coq cannot run."""
    index, claims = _index(folder), dict(coq.claims)
    with suppress(KeyError, TypeError):
        for entry in index["claims"] + index["further_claims"]:
            own = claims.get(entry["id"])
            if own and own.status == "not run" and entry["coq"] in ("checked", "failed"):
                claims[entry["id"]] = replace(own, status=entry["coq"], reason=str(entry["coq_reason"] or ""))
    return replace(coq, claims=claims)


def _leftovers(folder: Path, files: Mapping[str, str]) -> list[Path]:
    """The files that the earlier report wrote and this one does not, unless they were changed since."""
    listed = _index(folder).get("files")
    return [
        folder / name
        for name, digest in (listed.items() if isinstance(listed, dict) else ())
        if name not in files
        and PurePosixPath(name).parts[:1] in (("plots",), ("coq",))
        and (content := _content(folder / name)) is not None
        and (folder / name).resolve().is_relative_to(folder.resolve())
        and _digest(content) == digest
    ]


def _index(folder: Path) -> dict[str, Any]:
    try:
        document = json.loads(_content(folder / INDEX) or "")
    except (ValueError, RecursionError):
        return {}
    return document if isinstance(document, dict) and document.get("format") == FORMAT else {}


def _content(path: Path) -> bytes | None:
    try:
        return _unix_lines(path.read_bytes()) if path.is_file() else None
    except (OSError, ValueError):
        return None


def _unix_lines(content: bytes) -> bytes:
    """Git may check a report out with Windows line ends."""
    return content.replace(b"\r\n", b"\n")


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
