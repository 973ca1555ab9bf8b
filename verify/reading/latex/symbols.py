r"""Makes one name of a letter with its decorations: \hat{p}_{t-1}^* is p_hat_t_minus_1_star."""

import re
from collections.abc import Collection

from verify.reading.latex.grouping import SCRIPTS, with_fences, without_idle_braces
from verify.reading.latex.nodes import Node, ambiguous, lists_in, shown, unknown
from verify.reading.latex.numbers import with_numbers
from verify.reading.latex.vocabulary import FUNCTIONS, VARIANTS
from verify.reading.latex.words import with_words

_MARKS = {"'": "prime", "*": "star", "star": "ostar"}
_IN_NAMES = {"+": "_plus_", "-": "_minus_", ",": "_", ";": "_and_", "/": "_over_", "*": "star", "'": "prime"}
_IN_NAMES |= {"star": "star", "inf": "inf", "<": "_lt_", "<=": "_le_", ">": "_gt_", ">=": "_ge_", ":": "_to_"}


def symbols(nodes: list[Node], apart: Collection[str], is_list: bool = False) -> list[Node]:
    """`apart` holds the variant letters that are not the same variable as their plain form."""
    nodes = with_numbers(without_idle_braces(nodes), is_list)
    made: list[Node] = []
    for node in nodes:
        if node.kind == "letter":
            node = node if node.text in apart else node._replace(text=VARIANTS.get(node.text, node.text))
        elif node.is_sign("star") and r"\star" not in apart:
            node = node._replace(text="*") if len(nodes) == 1 else node
        elif node.kind in ("font", "accent"):
            made += _styled(node, apart)
            continue
        elif node.parts:
            node = node._replace(parts=tuple(symbols(part, apart, node.kind == "sub") for part in node.parts))
        made.append(node)
    return with_fences(_with_decorations(with_words(made)))


def _styled(node: Node, apart: Collection[str]) -> list[Node]:
    raw = without_idle_braces(node.parts[0])
    length = next((at for at, each in enumerate(raw) if each.kind not in ("letter", "digit")), len(raw))
    word = "".join(each.text for each in raw[:length])
    plain = node._replace(parts=())
    is_upright = node.kind == "font" and node.text in ("rm", "operator")
    if is_upright and word[:1] not in "0123456789" and (length > 1 or node.text == "operator"):
        if word in FUNCTIONS:
            made = plain._replace(kind="function", text=FUNCTIONS[word])
        else:
            made = plain._replace(
                kind="name", text=word, note="operator" if node.text == "operator" else "word"
            )
        is_differential = re.fullmatch("d[a-z]", word) and node.text == "rm"
        if not is_differential:
            return [made, *symbols(raw[length:], apart)]
    inner = symbols(raw, apart)
    if not inner:
        return [unknown(node, f"{node.token.text} stands on nothing")]
    first = inner[0]._replace(space=max(node.space, 1))
    if is_upright:
        return [first._replace(note=first.note or "upright"), *inner[1:]]
    what = f"{node.token.text}{{{shown(inner)}}}"
    if node.text in ("bb", "bold"):
        if len(raw) == 1 and word in ("R", "N", "Z"):
            return [plain._replace(kind="set", text=word)]
        known = {"E": "an expectation", "P": "a probability", "1": "an indicator", "I": "an indicator"}
        other = "a vector or a matrix" if node.text == "bold" else "a set or an operator"
        return [unknown(plain._replace(text=what), f"{what} is {known.get(word, other)}")]
    if len(inner) > 1 or first.kind != "name":
        return [unknown(plain._replace(text=what), f"{what} is no single symbol")]
    if node.kind == "font":
        return [first._replace(text=first.text if first.text == "O" else node.text + first.text)]
    base, rest = re.findall("([A-Za-z]*)_?(.*)", first.text)[0]
    return [first._replace(text="_".join(filter(None, (base, node.text, rest))))]


def _with_decorations(nodes: list[Node]) -> list[Node]:
    made: list[Node] = []
    position = 0
    while position < len(nodes):
        node, position = nodes[position], position + 1
        if node.kind != "name":
            made.append(node)
            continue
        start = position
        while position < len(nodes) and (nodes[position].kind in SCRIPTS or nodes[position].is_sign("'")):
            position += 1
        made += _decorated(node, nodes[start:position])
    return made


def _decorated(node: Node, scripts: list[Node]) -> list[Node]:
    """The name, and then its exponent if it has one."""
    name, marks, powers, indices = node.text, list[str](), list[Node](), set(node.indices)
    below = [script for script in scripts if script.kind == "sub"]
    if below:
        text = _spelt(below[0].parts[0])
        if len(below) > 1 or not text or not re.fullmatch("[A-Za-z0-9_]+", text):
            if problem := next((each for each in below[0].parts[0] if each.kind == "ambiguous"), None):
                return [problem]
            return [unknown(node, f"the subscript of {shown([node, *below])} makes no name")]
        name += text if text.isdigit() and name.isalpha() else "_" + text
        indices |= _names(below[0].parts[0])
    for script in scripts:
        inner = list(script.parts[0]) if script.kind == "sup" else [script] * (script.kind == "sign")
        while inner and inner[0].is_sign(*_MARKS) and inner[0].token.text not in (r"\cdot", r"\times"):
            marks.append(_MARKS[inner.pop(0).text])
        if len(inner) == 1 and (label := _label(node, inner[0])):
            marks.append(label)
            indices |= _names(inner)
        elif len(inner) == 1 and _is_shifted_index(node, inner[0]):
            first = f"the member {shown(inner[0].parts[0])} of a sequence"
            return [ambiguous(node, shown([node, script]), first, "a power")]
        elif inner or (script.kind == "sup" and not script.parts[0]):
            powers.append(script._replace(parts=(inner,)))
    return [node._replace(text="_".join([name, *marks]), indices=frozenset(indices)), *powers]


def _label(base: Node, above: Node) -> str:
    """What stands above a letter, if it is no exponent."""
    if above.is_sign("+", "-"):
        return "pos" if above.text == "+" else "neg"
    if base.text == "e":
        return ""
    if above.kind == "function" or (above.kind == "name" and above.note == "word" and above.space < 2):
        return "sup_" + above.text
    if above.is_fence("()") and len(above.parts[0]) == 1 and above.parts[0][0].kind in ("name", "number"):
        text = _spelt(above.parts[0])
        return "sup_" + text if text.isalnum() else ""
    return ""


def _is_shifted_index(base: Node, above: Node) -> bool:
    if base.text == "e" or not above.is_fence("()"):
        return False
    return re.fullmatch(r"[a-zT][-+][12]", shown(above.parts[0]).replace(" ", "")) is not None


def _names(nodes: list[Node]) -> set[str]:
    found = [node for each in lists_in(nodes) for node in each]
    return {name for node in found if node.kind == "name" for name in (node.text, *node.indices)}


def _spelt(nodes: list[Node]) -> str:
    """Different subscripts give different texts. One that cannot be spelt holds a question mark."""
    pieces = []
    for node in nodes:
        inner = [_spelt(part) for part in node.parts]
        if node.kind == "name":
            # So x_{i'} differs from x_i', and x_{i_j} from x_{ij} and x_{i,j}.
            nested = re.sub("_(?=prime|star|hat|bar|tilde)", "", node.text).replace("_", "sub")
            pieces.append(node.text if node.note == "word" else nested)
        elif node.kind in ("number", "function", "text"):
            pieces.append(re.sub(r"[ -]+", "_", node.text.strip().replace(".", "p")))
        elif node.kind in ("sign", "relation"):
            pieces.append(_IN_NAMES.get(node.text, "?"))
        elif node.is_fence("()") or node.kind in ("sup", "group", "frac"):
            opening = {"sup": "to", "frac": "frac"}.get(node.kind, "of")
            pieces.append(f"_{opening}_{'_by_'.join(inner)}_end_")
        else:
            pieces.append("?")
    return re.sub("_+", "_", "".join(pieces)).strip("_").removesuffix("_end")
