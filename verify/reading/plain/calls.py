"""Names and functions in plain text: f(x), and also ln x, log_2 n and log^2 n."""

import re
from functools import reduce

from verify.language.expression import Expr, call, node, variable
from verify.language.functions import CONSTANTS, FUNCTIONS, RANGED, RESERVED
from verify.language.text import expression_text
from verify.reading.names import is_letter
from verify.reading.orders import ORDERS
from verify.reading.plain.digit_groups import comma_hint, refuse_digit_groups
from verify.reading.plain.reading import KEYWORDS, Reading
from verify.reading.plain.tokens import Token
from verify.reading.terms import FormulaError, called, literal, logarithm, over_range, unknown_function

_BASE = re.compile(r"log_([0-9]+|[A-Za-z])")


def name_term(reading: Reading, token: Token) -> Expr:
    name, definition = token.text, reading.scope.definitions.get(token.text)
    if not definition and _is_prefix(reading, name) and _has_operand(reading, name):
        return _prefixed(reading, token)
    if reading.next.text == "(" and not _is_factor(reading, name):
        return _application(reading, token)
    if (name in RESERVED and name not in CONSTANTS) or (definition and definition.parameters):
        reading.fail(token, f"{name} is a function: write {name}(...)")
    if definition:
        return call(definition)
    is_word = len(name) > 1 and name.isalpha() and not is_letter(name) and name not in CONSTANTS
    if is_word and reading.next.kind == "name" and reading.at_factor():
        reading.fail(token, f"{name} may be an unknown function or a word (for a product write {name}*...)")
    return node(name) if name in CONSTANTS else variable(name)


def _is_factor(reading: Reading, name: str) -> bool:
    """Whether n(1 - x) is a product. Nobody puts brackets around a lone factor."""
    definition = reading.scope.definitions.get(name)
    if reading.ahead(2).text in (")", ","):
        return False
    if definition:
        return not definition.parameters
    return name in CONSTANTS or (name in reading.alone and name not in (*FUNCTIONS, *RANGED, *ORDERS))


def _is_prefix(reading: Reading, name: str) -> bool:
    is_built_in = name in FUNCTIONS and (FUNCTIONS[name].arity == 1 or name == "log")
    return (is_built_in or bool(_BASE.fullmatch(name))) and name not in reading.scope.definitions


def _has_operand(reading: Reading, name: str) -> bool:
    """Without one, the name is a variable or stands before its bracket."""
    is_raised = reading.next.text == "^" and reading.ahead(1).kind == "number"
    operand = reading.ahead(2 * is_raised)
    if operand.text == "(":
        return is_raised or name not in FUNCTIONS
    if operand.kind == "name":
        return operand.text not in KEYWORDS
    is_open = operand.text == "|" and not reading.in_bars
    return operand.kind == "number" or operand.text in ("⌈", "⌊") or is_open


def _prefixed(reading: Reading, token: Token) -> Expr:
    name, power = token.text, None
    if reading.next.text == "^":
        reading.take()
        power = literal(reading.take().text)
    if reading.next.text == "(":
        (argument, *others), commas = _arguments(reading)
        if others:
            reading.fail(token, f"{name} takes 1 argument here{comma_hint(reading.source, commas[0])}")
    else:
        argument = _bare_argument(reading, token)
    if base := _BASE.fullmatch(name):
        below = literal(base[1]) if base[1].isdigit() else _letter(reading, base[1])
        value = logarithm(argument, below)
    else:
        value = node(reading.scope.log if name == "log" else name, argument)
    return value if power is None else value**power


def _letter(reading: Reading, name: str) -> Expr:
    if definition := reading.scope.definitions.get(name):
        if definition.parameters:
            reading.fail(reading.last, f"{name} is a function, and no base")
        return call(definition)
    return node(name) if name in CONSTANTS else variable(name)


def _bare_argument(reading: Reading, token: Token) -> Expr:
    """One factor, or a number with the name that clings to it, as in ln 2x."""
    name, argument = token.text, reading.signed()
    while reading.at_factor() or reading.next.text == "/":
        joint = "/" if reading.next.text == "/" else "*"
        following = reading.ahead(joint == "/")
        if _is_prefix(reading, following.text):
            break
        if (argument.op == "number" and joint == "*" and following.is_tight and name != "sqrt") and (
            following.kind == "name"
        ):
            argument = argument * reading.signed()
            continue
        a, b = expression_text(argument), following.text if following.kind != "symbol" else "(...)"
        what = f"{name} {a}{joint.replace('*', ' ')}{b}"
        reading.two_readings(following, what, f"{name}({a}){joint}{b}", f"{name}({a}{joint}{b})")
    if reading.next.text == "*" and reading.next.is_tight and not _is_prefix(reading, reading.ahead(1).text):
        a = expression_text(argument)
        reading.two_readings(reading.next, f"{name} {a}*...", f"{name}({a})*...", f"{name}({a}*...)")
    return argument


def _arguments(reading: Reading) -> tuple[list[Expr], list[int]]:
    """With the places of their commas."""
    reading.take()
    outer, reading.in_bars = reading.in_bars, False
    args, commas = [reading.sum()], []
    while reading.next.text == ",":
        commas.append(reading.take().position)
        args.append(reading.sum())
    reading.in_bars = outer
    reading.expect(")")
    return args, commas


def _application(reading: Reading, token: Token) -> Expr:
    name, definition = token.text, reading.scope.definitions.get(token.text)
    if not definition and (name in CONSTANTS or name not in (*FUNCTIONS, *RANGED, *ORDERS)):
        reading.fail(token, unknown_function(name, reading.scope.definitions))
    args, commas = _arguments(reading)
    if name == "log" and len(args) != 2:
        name = reading.scope.log
    function = None if definition else FUNCTIONS.get(name)
    wanted = (
        len(definition.parameters)
        if definition
        else function.arity
        if function
        else 4
        if name in RANGED
        else 1
    )
    refuse_digit_groups(reading.source, commas, may_be_fewer=len(args) > wanted or name == "log")
    if name == "log" and reading.source[commas[0] - 1 : commas[0] + 2].replace(",", "").isdigit():
        reading.fail(token, "a comma between digits in log(...) has two readings: put a space before a base")
    if function and function.takes_more:
        if len(args) < 2:
            reading.fail(token, f"{name} takes two or more arguments")
        return reduce(lambda left, right: node(name, left, right), args)
    if len(args) != wanted:
        hint = comma_hint(reading.source, commas[0]) if len(args) > wanted and commas else ""
        reading.fail(token, f"{name} takes {wanted} argument{'s' * (wanted != 1)}, not {len(args)}{hint}")
    try:
        if definition:
            return called(definition, *args)
        return over_range(name, *args) if name in RANGED else node(name, *args)
    except FormulaError as error:
        reading.fail(token, str(error))
