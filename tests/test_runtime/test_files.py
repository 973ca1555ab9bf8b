import os

import pytest

from verify.runtime.errors import InputError
from verify.runtime.files import file_stem, write_atomically


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    path = tmp_path / "new" / "report.xml"
    write_atomically(path, "old")
    monkeypatch.setattr(os, "replace", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(path, "new")
    assert [(each.name, each.read_text()) for each in path.parent.iterdir()] == [("report.xml", "old")]


def test_a_link_stays_a_link(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "target")
    write_atomically(tmp_path / "link", "text")
    assert (tmp_path / "target").read_text() == "text"


def test_a_place_that_cannot_be_written(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="cannot write"):
        write_atomically(tmp_path / "file" / "below", "text")


def test_file_names_are_portable_and_distinct():
    assert [file_stem(name) for name in ("lemma-1.2", "a:b", "a%3Ab", "con")] == [
        "lemma-1.2",
        "a%3Ab",
        "a%253Ab",
        "%63on",
    ]
