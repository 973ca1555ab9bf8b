"""Names and functions: what is applied to what, and what is only a factor."""

from functools import reduce

from verify.language.expression import ONE, Expr, call, integer_value, node, variable
from verify.language.functions import CONSTANTS, FUNCTIONS, RESERVED
from verify.language.text import expression_text
from verify.reading.latex.cursor import Cursor
from verify.reading.latex.nodes import Node, at_commas, is_sum, refuse, shown, two_readings
from verify.reading.latex.vocabulary import RECIPROCALS
from verify.reading.latex.words import is_increment, word_at
from verify.reading.names import GREEK
from verify.reading.orders import ORDERS
from verify.reading.terms import called, logarithm

_LOGS = ("log", "ln", "lg", "log2", "log10")
_BRACKETS = ("()", "[]", "{}")


def name_term(cursor: Cursor, found: Node) -> Expr:
    scope, text = cursor.scope, found.text
    name = scope.spelling.get(text, text)
    definition = None if name in cursor.bound else scope.definitions.get(name)
    bracket = cursor.peek() if cursor.peek().is_fence(*_BRACKETS) else None
    if word := word_at(found, scope.alone | cursor.bound | frozenset(scope.definitions)):
        if word in GREEK:
            two_readings(found, word, f"\\{word}", "*".join(word))
        refuse(found, f"{word} may be a word: write \\mathrm{{{word}}} for a name, or \\cdot for a product")
    if definition and definition.parameters:
        if not bracket:
            refuse(found, f"{name} is defined as a function, and stands here without its arguments")
        return called(definition, *_arguments(cursor, found, len(definition.parameters)))
    if bracket and not definition and name not in scope.alone and name in (*ORDERS, "Phi"):
        if name in scope.doubtful:
            two_readings(
                found, shown([found, bracket]), "the normal distribution function", "another function"
            )
        return node(name, *_arguments(cursor, found, 1))
    if shared := found.indices & cursor.bound:
        refuse(found, f"{text} changes with {min(shared)}, and unknown sequences are not in the language")
    if text == "i" and found.note == "upright":
        refuse(found, "an upright i is the imaginary unit")
    if (text in RESERVED and text not in CONSTANTS) or text in ("inf", "or", "_"):
        refuse(found, f"{text} cannot be a variable")
    _check_factor(cursor, found, is_known=bool(definition) or name in cursor.bound or text in scope.alone)
    if definition:
        return call(definition)
    return node(name) if name in CONSTANTS else variable(name)


def _check_factor(cursor: Cursor, found: Node, is_known: bool) -> None:
    """Refuses a name that may be applied to what follows it."""
    text, is_raised = found.text, cursor.peek().kind == "sup"
    following = cursor.peek(is_raised)
    if found.note == "operator":
        refuse(found, f"{text} is an unknown function")
    if is_increment(cursor.nodes, cursor.position - 1, cursor.scope.alone) or (
        text == "d" and found.note == "upright" and cursor.at_factor()
    ):
        other = cursor.peek().text
        two_readings(found, f"{text} {other}", f"a change in {other}", f"{text}*{other}")
    if following.is_fence(*_BRACKETS):
        inner, what = following.parts[0], shown([found, following])
        if text in ("E", "P") and (following.text != "()" or not is_known):
            refuse(found, f"{what} may be an expectation or a probability")
        is_power = is_raised and (text == "e" or not shown(cursor.peek().parts[0]).startswith("-1"))
        is_constant = text in CONSTANTS and (is_raised or cursor.position > 1 or text == "e")
        is_known = is_known or ((is_power or is_constant) and is_sum(inner)) or (is_raised and text == "e")
        # Nobody puts brackets around a lone factor.
        if (
            not is_known
            or (len(inner) == 1 and inner[0].kind in ("name", "number"))
            or len(at_commas(inner)) > 1
        ):
            refuse(found, f"{what} may be an unknown function: define {text}, or write \\cdot for a product")
    elif found.note == "word" and not is_known and not is_raised and cursor.at_factor():
        refuse(found, f"{text} may be an unknown function: write \\cdot after it for a product")


def _arguments(cursor: Cursor, found: Node, count: int = 0) -> list[Expr]:
    bracket = cursor.take()
    _refuse_digit_groups(bracket.parts[0], count)
    args = [cursor.read(part, bracket) for part in at_commas(bracket.parts[0])]
    if count and len(args) != count:
        refuse(found, f"{found.text} takes {count} argument{'s' * (count != 1)}, not {len(args)}")
    return args


def _refuse_digit_groups(nodes: list[Node], count: int) -> None:
    """Who puts a space after one comma and none after another may mean two things by them."""
    commas = [nodes[at - 1 : at + 2] for at, each in enumerate(nodes[:-1]) if at and each.is_sign(",")]
    if len(commas) >= max(count, 2) and any(after.space for _, _, after in commas):
        for before, _, after in commas:
            if before.kind == after.kind == "number" and len(after.text) == 3 and not after.space:
                a, b = before.text, after.text
                two_readings(before, f"{a},{b}", f"the number {a}{b}", f"the two numbers {a} and {b}")


def function_term(cursor: Cursor, found: Node) -> Expr:
    name, scripts = found.text, cursor.scripts()
    while cursor.peek().kind == "group" and [each.kind for each in cursor.peek().parts[0]] == ["fence"]:
        cursor.nodes[cursor.position] = cursor.peek().parts[0][0]
    if "sub" in scripts and name != "log":
        refuse(found, f"{shown([found, scripts['sub']])} ranges over a set, or has an unknown index")
    if name in ("min", "max"):
        is_listed = cursor.peek().is_fence(*_BRACKETS) or cursor.peek().kind == "group"
        if scripts or not is_listed or len(at_commas(cursor.peek().parts[0])) < 2:
            refuse(found, f"this {name} has no list of two or more terms")
        return reduce(lambda left, right: node(name, left, right), _arguments(cursor, found))
    power = None
    if "sup" in scripts:
        above = scripts["sup"].parts[0]
        if shown(above) in ("*", "star") or (len(above) == 1 and above[0].kind == "fence"):
            refuse(found, f"{shown([found, scripts['sup']])} is an iterated function")
        power = cursor.read(above, found)
        if integer_value(power) == -1:
            if f"a{name}" not in FUNCTIONS:
                two_readings(found, f"{name}^{{-1}}", f"1/{name}(...)", "the inverse function")
            name, power = f"a{name}", None
    base = cursor.read(scripts["sub"].parts[0], found) if "sub" in scripts else None
    value = _applied(cursor, found, name, _argument(cursor, found), base)
    return value if power is None else value**power


def _applied(cursor: Cursor, found: Node, name: str, argument: Expr, base: Expr | None) -> Expr:
    if base is not None:
        return logarithm(argument, base)
    if definition := cursor.scope.definitions.get(name):
        if len(definition.parameters) != 1:
            refuse(found, f"{name} is defined anew here, and not as a function of one argument")
        return called(definition, argument)
    if name == "lg" and cursor.scope.log == "ln":
        two_readings(found, r"\lg", r"\log_2", r"\log_{10}; a log base of 2 or 10 settles it")
    if name in RECIPROCALS:
        above = node("cos", argument) if name == "cot" else ONE
        return above / node("sin" if name == "cot" else RECIPROCALS[name], argument)
    return node(cursor.scope.log if name in ("log", "lg") else name, argument)


def _argument(cursor: Cursor, found: Node) -> Expr:
    first, name = cursor.peek(), found.text
    if not first.is_fence(*_BRACKETS) and first.kind != "group":
        return _bare_argument(cursor, found)
    (argument,), inner, after = _arguments(cursor, found, 1), first.parts[0], cursor.peek()
    text, is_simple = expression_text(argument), len(inner) == 1 and inner[0].kind in ("name", "number")
    if first.kind == "group" and is_sum(inner):
        two_readings(first, shown([found, first]), f"{name}({text})", "the same without brackets, as printed")
    if (after.kind == "sup" or after.is_sign("!")) and (
        first.kind == "group" or (not is_simple and (name in _LOGS or after.kind == "sign"))
    ):
        mark = shown([after])
        two_readings(
            after, shown([found, first, after]), f"({name}({text})){mark}", f"{name}(({text}){mark})"
        )
    if (
        name in _LOGS
        and is_sum(inner)
        and after.is_fence("()")
        and not after.space
        and is_sum(after.parts[0])
    ):
        other = shown([after])
        two_readings(
            after, shown([found, first, after]), f"{name}({text})*{other}", f"{name}(({text})*{other})"
        )
    return argument


def _bare_argument(cursor: Cursor, found: Node) -> Expr:
    r"""The letters and numbers that follow, as in \log 2n and \sin \pi x, up to the next function."""
    name, start = found.text, cursor.position
    is_negative = name == "exp" and cursor.peek().is_sign("-") and bool(cursor.take())
    first = cursor.peek()
    argument = cursor.factor()
    is_plain = first.kind in ("name", "number") or (first.kind == "frac" and name not in _LOGS)

    def refuse_both(joint: str, rest: Expr) -> None:
        what = shown([found, *cursor.nodes[start : cursor.position]])
        a, b = expression_text(argument), expression_text(rest)
        b = b if not rest.args or rest.op in FUNCTIONS else f"({b})"
        two_readings(found, what, f"{name}({a}){joint}{b}", f"{name}({a}{joint}{b})")

    while cursor.at_factor() and cursor.peek().kind not in ("function", "range"):
        following = cursor.peek()
        is_tied = is_plain and following.kind == "name" and following.space < 2 and name != "sqrt"
        rest = cursor.factor()
        if not is_tied:
            refuse_both("*", rest)
        argument = argument * rest
    if cursor.peek().is_sign("/") and cursor.peek(1).kind != "function" and name != "sqrt":
        cursor.take()
        rest = cursor.factor()
        # The logarithm of 1 is not what anybody means by \log 1/\delta.
        if argument is not ONE or name not in _LOGS or cursor.at_factor():
            refuse_both("/", rest)
        argument = argument / rest
    return -argument if is_negative else argument
