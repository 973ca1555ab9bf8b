"""Walks through a document and its included files, and notes its formulas, comments and structure."""

from collections.abc import Sequence

from verify.reading.tex.body import DISPLAYS, Body, read_comment
from verify.reading.tex.events import Comment, Document, Event, Mark
from verify.reading.tex.expander import Expander, written_out
from verify.reading.tex.includes import Includes
from verify.reading.tex.macros import Table
from verify.reading.tex.source import (
    COMMENT,
    END_OF_ENVIRONMENT,
    END_OF_FILE,
    PARAGRAPH,
    TexError,
    Token,
    refuse_lone_brace,
)

_CLOSING = {r"\(": r"\)", r"\[": r"\]", "$": "$"}
_BREAKS = {
    PARAGRAPH: "paragraph",
    r"\paragraph": "paragraph",
    r"\item": "item",
    **dict.fromkeys((r"\chapter", r"\section", r"\subsection", r"\subsubsection"), "section"),
}
_REFERENCES = (r"\ref", r"\cref", r"\Cref", r"\autoref", r"\eqref")
_PACKAGES = {r"\usepackage": ".sty", r"\RequirePackage": ".sty", r"\documentclass": ".cls"}
_INPUTS = (r"\input", r"\include", r"\subfile", r"\import", r"\subimport", r"\InputIfFileExists")


def read_documents(paths: Sequence[str]) -> list[Document]:
    """A file that is no whole document has the macros of those before it. No file is read as two."""
    documents: list[Document] = []
    for path in paths:
        documents.append(_Walker(path, documents[-1].table if documents else Table()).walk())
    kept: list[Document] = []
    for document in sorted(documents, key=lambda each: -len(each.files)):
        if not any(document.files[0] in other.files for other in kept):
            kept.append(document)
    return sorted(kept, key=lambda each: paths.index(each.name))


class _Walker:
    def __init__(self, path: str, table: Table) -> None:
        self.includes, self.table = Includes(path), table
        self.document = Document(path, table)
        self.expander = Expander(table=table)
        self.stream = self.expander.stream
        self.prose: list[str] = []
        self.inherited = dict(table.macros)
        self.expander.feed(*self.includes.enter(path))

    def walk(self) -> Document:
        while self.stream:
            try:
                while token := self.expander.next():
                    if len(token.text) == 1 and token.text not in "${}":
                        self.prose.append(token.text)
                    else:
                        self.step(token)
            except TexError as problem:
                if not self.includes.in_package:
                    self.document.problems.append(problem)
        self.note(Mark("paragraph"))
        self.document.files = list(self.includes.read)
        self.document.size = sum(tokens[-1].end for tokens in self.includes.read.values())
        return self.document

    def note(self, event: Event) -> None:
        if prose := "".join(self.prose).strip():
            self.document.events.append(Mark("prose", prose))
        self.prose = []
        if isinstance(event, Comment) or not self.includes.in_package:
            self.document.events.append(event)

    def step(self, token: Token) -> None:
        text = token.text
        refuse_lone_brace(token)
        if text in ("{", r"\begingroup"):
            self.table.enter()
        elif text in ("}", r"\endgroup"):
            self.table.leave()
        elif text in _CLOSING and not self.includes.in_package:
            is_double = text == "$" and self.stream.peek() == "$" and bool(self.stream.stack.pop())
            self.formula(token, "[" if is_double or text == r"\[" else "$", _CLOSING[text])
        elif text == r"\ensuremath":
            self.stream.push([token.spelt(r"\("), *self.stream.argument(token), token.spelt(r"\)")])
        elif text in (r"\begin", r"\end"):
            self.environment(token, self.stream.name(token))
        elif text == COMMENT:
            self.note(read_comment(token, self.table))
        elif text in _BREAKS:
            self.note(Mark(_BREAKS[text]))
        elif text == r"\label" or text in _REFERENCES:
            self.stream.accept("*")
            self.note(Mark("label" if text == r"\label" else "ref", self.stream.name(token)))
        elif text in _INPUTS or text in _PACKAGES:
            self.include(token)
        elif text == END_OF_FILE:
            del self.includes.open[-1:]
        elif text == END_OF_ENVIRONMENT:
            self.note(Mark("end"))
            self.table.leave()
        elif text == r"\endinput":
            self.skip_file()
        else:
            self.prose.append({r"\If": " if ", r"\While": " while "}.get(text, " "))

    def skip_file(self) -> None:
        while self.stream.peek() not in ("", END_OF_FILE):
            self.stream.stack.pop()

    def environment(self, token: Token, name: str) -> None:
        word = token.text[1:]
        macro = self.table.macros.get(f"{word} {name}")
        if DISPLAYS.fullmatch(name):
            if word == "begin" and not self.includes.in_package:
                self.formula(token, "$" if name == "math" else name, r"\end")
        elif name == "document":
            if word == "end":
                self.skip_file()
        else:
            self.note(Mark(word, name))
            (self.table.enter if word == "begin" else self.table.leave)()
            if macro:
                self.expander.apply(token, macro)

    def include(self, token: Token) -> None:
        if token.text in _PACKAGES:
            if token.text == r"\documentclass" and len(self.includes.open) == 1:
                for name, macro in self.inherited.items():
                    if self.table.macros.get(name) is macro:
                        del self.table.macros[name]
            self.stream.optional(token)
            for name in reversed(self.stream.name(token).split(",")):
                if path := self.includes.package(token, name.strip(), _PACKAGES[token.text]):
                    self.expander.feed(*self.includes.enter(path))
            return
        name = self.file_name(token)
        if token.text.endswith("import"):
            name = f"{name}/{self.file_name(token)}"
        self.expander.feed(*self.includes.enter(self.includes.find(token, name)))

    def file_name(self, token: Token) -> str:
        is_braced, tokens = self.stream.peek() == "{", self.stream.argument(token)
        while not is_braced and len(self.stream.peek()) == 1 and self.stream.peek() not in " }":
            tokens.append(self.stream.stack.pop())
        return "".join(each.text for each in written_out(tokens, self.table)).strip()

    def formula(self, opening: Token, environment: str, closing: str) -> None:
        body = Body(self.expander, opening, environment, closing)
        self.expander.in_formula = True
        self.table.enter()
        formula = body.read()
        self.table.leave()
        self.expander.in_formula = False
        if formula.problem:
            self.document.problems.append(formula.problem)
        # A comment inside a formula is about that formula alone.
        inner: list[Event] = [Mark("begin"), *body.comments, formula, Mark("end")]
        for event in inner if body.comments else [formula]:
            self.note(event)
