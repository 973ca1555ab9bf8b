"""Finds the files that a document includes, and keeps them inside its project."""

import os
from pathlib import Path

from verify.reading.tex.source import END_OF_FILE, Source, TexError, Token, tokenize
from verify.runtime.files import DOCUMENT_SUFFIXES, read_text

PACKAGE_SUFFIXES = (".sty", ".cls")
_INCLUDABLE = (*DOCUMENT_SUFFIXES, *PACKAGE_SUFFIXES, ".def", ".tikz", ".pgf", ".bbl", ".inc", ".pdf_tex")
_MAX_NESTING = 50


class MissingFile(TexError):
    """Drafts often lack a chapter or a figure, so this stops nothing."""


class RefusedFile(TexError):
    pass


def project_folder(main: str) -> Path:
    """The Git repository that holds the document, or else the document's own folder."""
    folder = Path(os.path.realpath(os.path.dirname(main) or "."))
    for each in (folder, *folder.parents):
        if each == each.parent or str(each) == os.path.expanduser("~"):
            break
        if (each / ".git").exists():
            return each
    return folder


class Includes:
    def __init__(self, main: str) -> None:
        self.main, self.root = main, project_folder(main)
        self.open: list[str] = []  # the files that are being read, outermost first
        self.read: dict[str, list[Token]] = {}  # by real path

    @property
    def in_package(self) -> bool:
        return any(name.endswith(PACKAGE_SUFFIXES) for name in self.open)

    def enter(self, path: str) -> tuple[list[Token], bool]:
        """Its tokens, and whether it is read for the first time."""
        real = os.path.realpath(path)
        if is_new := real not in self.read:
            source = Source(read_text(path, legacy=True), path)
            size = len(source.text)
            self.read[real] = [*tokenize(source), Token(END_OF_FILE, source, size, size)]
        self.open.append(path)
        return self.read[real], is_new

    def package(self, use: Token, name: str, suffix: str) -> str | None:
        """None for one that is installed with TeX, or that has been read."""
        try:
            path = self.find(use, name, suffix)
        except MissingFile:
            return None
        return None if os.path.realpath(path) in self.read else path

    def find(self, use: Token, name: str, suffix: str = ".tex") -> str:
        """Beside the main file, as in TeX; failing that, beside the file that asks for it."""
        name = name.strip('"')
        if not name.isprintable() or not 0 < len(name) < 250 or "\\" in name:
            raise MissingFile(use, f"{use.text} names no file that can be found without running TeX")
        for folder in dict.fromkeys(os.path.dirname(each) for each in (self.main, use.source.name)):
            for ending in (suffix, "") if suffix == ".tex" else (suffix,):
                path = os.path.normpath(os.path.join(folder, name + ending))
                real = Path(os.path.realpath(path))
                if not real.is_relative_to(self.root):
                    raise RefusedFile(use, f"{name} lies outside the project's folder, so it is not read")
                if os.path.isfile(real):
                    self._check(use, path, real, is_package=suffix != ".tex")
                    return path
        raise MissingFile(use, f"the included file {name} is not there")

    def _check(self, use: Token, path: str, real: Path, is_package: bool) -> None:
        is_hidden = any(part.startswith(".") for part in real.relative_to(self.root).parts)
        if is_hidden or real.suffix.lower() not in _INCLUDABLE:
            raise RefusedFile(use, f"{path} is hidden or no TeX file, so it is not read")
        if not is_package and str(real) in map(os.path.realpath, self.open):
            raise RefusedFile(use, f"the files include each other: {' -> '.join([*self.open, path])}")
        if len(self.open) > _MAX_NESTING:
            raise RefusedFile(use, f"more than {_MAX_NESTING} files are included inside each other")
