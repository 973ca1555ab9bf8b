"""Gives each command its arguments, and drops what only changes the look of a formula."""

import re
import unicodedata
from collections.abc import Sequence

from verify.language.limits import MAX_NESTING
from verify.reading.latex import vocabulary as words
from verify.reading.latex.nodes import Node, ambiguous, has_relation, shown
from verify.reading.latex.prose import prose_nodes
from verify.reading.latex.typography import Typography
from verify.reading.names import plain_name
from verify.reading.tex.source import COMMENT, PARAGRAPH, TexError, Token, refuse_lone_brace, spelling

_TABLES = {"letter": words.LETTERS, "sign": words.SIGNS, "range": words.RANGES, "set": words.NUMBER_SETS}
_LEAVES = {
    **{text: (kind, meaning) for kind, table in _TABLES.items() for text, meaning in table.items()},
    **{text: ("relation", meaning) for text, meaning in words.RELATIONS.items()},
    **{"\\" + text: ("function", meaning) for text, meaning in words.FUNCTIONS.items()},
    **{text: ("digit", text) for text in "0123456789"},
    **dict.fromkeys(words.GAPS, ("gap", " ")),
    **dict.fromkeys((r"\over", r"\choose"), ("infix", "")),
    **dict.fromkeys((r"\land", "∧"), ("text", "and")),
    r"\because": ("text", "because"),
    "&": ("tab", " "),
    r"\cr": ("row", " "),
    r"\newline": ("row", " "),
}
_PAIRS = {("<", "=="): "<=", (">", "=="): ">=", ("==", "=="): "==", (":", "=="): ":=", ("==", ":"): "=:"}
_PAIRS |= {("<", "<"): "≪", (">", ">"): "≫"}
_DEFINES = re.compile(r"(?i)def|triangle|Delta|\\cdot")


def raw_nodes(tokens: Sequence[Token], depth: int = 0) -> list[Node]:
    if depth > 2 * MAX_NESTING:
        raise TexError(tokens[0], f"nested more than {MAX_NESTING} deep")
    return _Builder(tokens, depth).all()


class _Builder(Typography):
    def all(self) -> list[Node]:
        while self.stream:
            self.step(self.stream.stack.pop())
        for position, node in enumerate(self.nodes):
            if node.kind == "infix":
                kind = "frac" if node.token.text == r"\over" else "binom"
                return [Node(kind, "", node.token, (self.nodes[:position], self.nodes[position + 1 :]))]
        return self.nodes

    def inner(self, tokens: Sequence[Token]) -> list[Node]:
        return raw_nodes(tokens, self.depth + 1) if tokens else []

    def argument(self, user: Token) -> list[Node]:
        r"""In x_\mathrm{a} and x^\frac12 the command brings its own arguments."""
        token = self.stream.token(user)
        if token.text == "{":
            return self.inner(self.stream.group(token))
        if self.depth > 2 * MAX_NESTING:
            raise TexError(token, f"nested more than {MAX_NESTING} deep")
        single = _Builder((), self.depth + 1)
        single.stream = self.stream
        single.step(token)
        return single.nodes

    def step(self, token: Token) -> None:
        text = token.text
        refuse_lone_brace(token)
        if text in (" ", PARAGRAPH, COMMENT) or text in words.THIN_SPACES:
            self.space = max(self.space, 1 + (text in words.THIN_SPACES))
        elif text in words.FENCING and self.stream.peek() in ("{", "*"):
            self.stream.accept("*")
            opening, closing = (Node("sign", sign, token) for sign in words.FENCING[text])
            self.extend([opening, *self.argument(token), closing])
        elif text in (r"\sqrt", "√"):
            self.root(token)
        elif text in _LEAVES:
            self.leaf(*_LEAVES[text], token)
        elif text == "{":
            self.add("group", "", token, self.inner(self.stream.group(token)))
        elif text in ("^", "_"):
            self.script(token)
        elif text[0] != "\\":
            self.character(token)
        elif not (self.layout(token) or self.command(token)):
            what = words.OUTSIDE.get(text)
            why = f"{text} is {what}" if what else f"{text} is no command that is known or defined here"
            self.add("unknown", text, token, note=why)

    def leaf(self, kind: str, text: str, token: Token) -> None:
        last = self.nodes[-1] if self.nodes else None
        if last and last.kind in ("sign", "relation") and not self.space and (last.text, text) in _PAIRS:
            self.nodes[-1] = last._replace(kind="relation", text=_PAIRS[last.text, text])
        elif last and last.text == r"\not" and text in words.NEGATED:
            self.nodes[-1] = Node("relation", words.NEGATED[text], token)
        elif last and last.is_sign("!") and text == "==" and not self.space and last.space:
            self.nodes[-1] = last._replace(kind="relation", text="!=")
        else:
            self.add(kind, text, token)

    def character(self, token: Token) -> None:
        text, plain = token.text, plain_name(token.text)
        tag = unicodedata.decomposition(text[0]).partition(" ")[0]
        if tag in ("<super>", "<sub>"):
            kind, inner = tag[1:4], self.inner([token.spelt(unicodedata.normalize("NFKC", text)[0])])
            if self.nodes and self.nodes[-1].kind == kind and self.nodes[-1].token.text not in "^_":
                self.nodes[-1].parts[0].extend(inner)
            else:
                self.add(kind, "", token, inner)
        elif (text.isascii() and text.isalpha()) or (plain in words.GREEK and tag != "<font>"):
            self.add("letter", plain, token)
        else:
            self.add(
                "unknown", text, token, note=f"{text!r} is {words.OUTSIDE.get(text, 'no part of a formula')}"
            )

    def root(self, token: Token) -> None:
        if token.text == "√" and self.stream.peek() != "{":
            self.add("function", "sqrt", token)
            return
        degree = self.inner(self.stream.optional(token) or [])
        self.add("sqrt", "", token, self.bare_argument(token), degree)

    def script(self, token: Token) -> None:
        self.add("sup" if token.text == "^" else "sub", "", token, self.bare_argument(token))

    def bare_argument(self, user: Token) -> list[Node]:
        """TeX gives 2^10 the exponent 1, and x^-1 the exponent -, which is hardly what was meant."""
        is_bare = self.stream.peek() != "{"
        nodes = self.argument(user)
        follows = self.stream.peek()
        if is_bare and len(nodes) == 1 and follows.isascii() and follows.isalnum():
            text = nodes[0].token.text
            if (text.isdigit() and follows.isdigit()) or text == "-":
                what, sign = user.text + text + follows, user.text
                return [
                    ambiguous(
                        nodes[0], what, f"{sign}{{{text}{follows}...}}", f"{sign}{{{text}}} {follows}..."
                    )
                ]
        return nodes

    def command(self, token: Token) -> bool:
        text, stream = token.text, self.stream
        if text in words.FRACTIONS or text in words.BINOMIALS:
            kind = "frac" if text in words.FRACTIONS else "binom"
            self.add(kind, "", token, self.argument(token), self.argument(token))
        elif text in words.ACCENTS:
            self.add("accent", words.ACCENTS[text], token, self.argument(token))
        elif text in words.FONTS or text in (r"\operatorname", r"\mathop"):
            stream.accept("*")
            self.font(words.FONTS.get(text, "operator"), token, self.argument(token))
        elif text in words.FONT_SWITCHES:
            rest, stream.stack = stream.stack[::-1], []
            self.font(words.FONT_SWITCHES[text], token, self.inner(rest))
        elif text in words.TEXTS:
            self.extend(prose_nodes(token, stream.argument(token), self.inner))
        elif text in words.REFERENCES:
            stream.optional(token)
            self.add("ref", f"{text}{{{stream.name(token)}}}", token)
        elif text in words.WRAPPERS:
            self.wrapper(token)
        elif text in words.STACKS:
            self.stack(token)
        elif text == r"\begin":
            self.environment(token)
        else:
            return False
        return True

    def font(self, font: str, token: Token, nodes: list[Node]) -> None:
        r"""\mathrm{for\ all} is prose, and \mathop{} is nothing."""
        is_prose = all(node.kind == "letter" or node.is_sign(".", ",") for node in nodes) and len(nodes) > 1
        text = "".join(" " * (node.space > 1) + node.text for node in nodes)
        if (
            font == "rm"
            and is_prose
            and (found := prose_nodes(token, list(map(token.spelt, text)), self.inner))
        ):
            self.extend(found)
        elif nodes:
            self.add("font", font, token, nodes)

    def wrapper(self, token: Token) -> None:
        if token.text in (r"\smash", r"\textcolor") or "bracket" in token.text:
            self.stream.optional(token)
        for _ in range(words.WRAPPERS[token.text] - 1):
            self.stream.argument(token)
        if nodes := self.argument(token):
            self.add("group", "", token, nodes)
        if ("brace" in token.text or "bracket" in token.text) and (
            self.stream.accept("_" if "under" in token.text else "^")
        ):
            self.argument(token)

    def stack(self, token: Token) -> None:
        """A remark above a relation is layout. Anything else that is stacked changes the meaning."""
        remark, base = spelling(self.stream.argument(token)), self.argument(token)
        while len(base) == 1 and base[0].kind == "group":
            base = base[0].parts[0]
        if not has_relation(base):
            self.add("unknown", shown(base), token, note=f"{token.text} puts a mark on {shown(base)}")
        elif base[0].text == "==" and re.fullmatch(
            r"(\\\w+ ?)?\{? ?(d|D|\\mathcal ?\{?[DL]\}?|law)\}?", remark
        ):
            self.extend([base[0]._replace(text="≈")])
        else:
            defines = base[0].text == "==" and _DEFINES.search(remark) and "ref" not in remark
            self.extend([base[0]._replace(text=":=")] if defines and len(remark) < 30 else base)

    def environment(self, token: Token) -> None:
        name, depth = self.stream.name(token).rstrip("*"), 1
        body: list[Token] = []
        if name in ("aligned", "alignedat", "array", "gathered", "multlined") and self.stream.peek() == "[":
            self.stream.optional(token)
        if name in ("array", "alignedat", "alignat"):
            self.stream.argument(token)
        while self.stream:
            body.append(each := self.stream.stack.pop())
            if not (depth := depth + (each.text == r"\begin") - (each.text == r"\end")):
                self.stream.argument(body.pop())
                break
        if name in words.ROWS:
            self.add("group", name, token, self.inner(body))
        else:
            what = "a distinction of cases" if "cases" in name else "no closed form"
            self.add("unknown", name, token, note=f"the environment {name} is {what}")
