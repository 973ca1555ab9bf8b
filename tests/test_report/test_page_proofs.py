"""Proofs written in workers give the same pages."""

from dataclasses import replace

import pytest

from verify.report import page_proofs
from verify.report.folder import report_files
from verify.report.page_proofs import IN_HTML, PendingProofs
from verify.runtime.workers import Pool


def written_for(report):
    with Pool(1) as pool:
        return PendingProofs(report.results, report.further_results, pool).written()


def test_the_pages_are_the_same_and_write_no_proof_again(report, monkeypatch):
    expected, written = report_files(report), written_for(report)
    monkeypatch.setattr(page_proofs, "proofs_of", lambda *_: pytest.fail("it was written again"))
    assert report_files(report, written) == expected


def test_no_proof_is_shown_for_a_verdict_that_was_withdrawn(report):
    first, *others = report.results
    results = [replace(first, verdict="undecided", certificate=None), *others]
    assert list(page_proofs.page_proofs(results, IN_HTML, written_for(report))) == ['wide <"one">']


def test_a_job_that_fails_leaves_the_work_to_the_page(report, monkeypatch):
    monkeypatch.setattr(page_proofs, "unpack", None)
    assert written_for(report) == ()
