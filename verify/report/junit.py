"""Results as JUnit XML. An undecided claim is an error, not a skip, since the gate does not pass with it."""

from collections import Counter
from collections.abc import Sequence
from xml.etree import ElementTree

from verify.gate.results import Result
from verify.report.terminal import details, headline, printable

_PROBLEMS = {"fails": "failure", "open": "error"}


def junit_xml(results: Sequence[Result]) -> bytes:
    root = ElementTree.Element("testsuites", _counts(results), name="verify")
    suite = ElementTree.SubElement(root, "testsuite", _counts(results), name="verify", skipped="0")
    suite.extend([_case(result) for result in results])
    ElementTree.indent(root)
    document: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return document + b"\n"


def _counts(results: Sequence[Result]) -> dict[str, str]:
    statuses = Counter(result.status for result in results)
    return {"tests": str(len(results)), "failures": str(statuses["fails"]), "errors": str(statuses["open"])}


def _case(result: Result) -> ElementTree.Element:
    case = ElementTree.Element("testcase", name=result.id, classname="verify")
    if result.claim and result.place:
        file = printable(result.claim.file)
        case.attrib |= {"classname": file, "file": file, "line": str(result.claim.line)}
    if result.status == "holds":
        note = ElementTree.SubElement(case, "system-out")
    else:
        note = ElementTree.SubElement(
            case, _PROBLEMS[result.status], message=headline(result), type=result.verdict
        )
    note.text = "\n".join([headline(result), *details(result)])
    return case
