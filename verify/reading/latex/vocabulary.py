"""What LaTeX's commands and signs are to the grammar."""

from verify.reading.names import GREEK


def _commands(names: str) -> list[str]:
    return ["\\" + name for name in names.split()]


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _spellings(table: dict[str, str]) -> dict[str, str]:
    """From a meaning with its spellings. A spelling of two letters or more is a command."""
    return {
        "\\" + each if each.isalpha() and len(each) > 1 else each: meaning
        for meaning, spellings in table.items()
        for each in spellings.split()
    }


# Each is the same variable as its plain form, unless a text uses both.
VARIANTS = {f"var{name}": name for name in ("epsilon", "phi", "theta", "rho", "sigma", "kappa")}
LETTERS = {
    **{"\\" + name: name for name in (*GREEK, *VARIANTS, "ell", "hbar", "varpi")},
    **{f"\\up{name}": name for name in GREEK},
    **{f"\\var{name}": name for name in GREEK if name[0].isupper()},
    **_spellings(
        {
            "varepsilon": "eps ε",
            "epsilon": "ϵ",
            "varphi": "φ",
            "phi": "ϕ",
            "vartheta": "ϑ",
            "ell": "ℓ",
            "_": r"\_",
        }
    ),
}
RELATIONS = _spellings(
    {
        "<": "< lt textless lneq lneqq",
        "<=": "le leq leqslant leqq ≤ ⩽ ≦",
        ">": "> gt textgreater gneq gneqq",
        ">=": "ge geq geqslant geqq ≥ ⩾ ≧",
        "==": "=",
        "!=": "ne neq ≠",
        ":=": "coloneqq coloneq triangleq defeq ≔ ≜",
        "=:": "eqqcolon eqcolon ≕",
        "≲": "lesssim ≲",
        "≳": "gtrsim ≳",
        "≍": "asymp ≍",
        "≪": "ll ≪",
        "≫": "gg ≫",
        "≈": "approx simeq sim cong doteq approxeq lessapprox gtrapprox propto ≈ ∼ ≃",
        "≡": "equiv ≡",
        "≺": "prec preceq succ succeq preccurlyeq succcurlyeq nleq ngeq nless ngtr",
        "in": "in ∈",
        "←": "gets leftarrow ←",
        "or": "lor",
    }
)
NEGATED = {"==": "!=", "<": "≺", "<=": "≺", ">": "≺", ">=": "≺", "≡": "≡", "≈": "≈"}
SIGNS = _spellings(
    {
        **{sign: sign for sign in "+/!,;.?"},
        "-": "- − – textminus",
        "*": "* cdot times ast cdotp centerdot · × ⋅ ∗",
        "/": "/ div slash ÷ ∕",
        ":": ": colon vcentcolon",
        "'": "' prime ′ ’",
        "star": "star",
        "%": r"\%",
        "inf": "infty ∞",
        "dots": "ldots dots cdots dotsc dotsb dotsm dotso vdots …",
        "implies": "Rightarrow implies Longrightarrow ⇒ ⟹ therefore",
        "iff": "Leftrightarrow iff Longleftrightarrow Leftarrow impliedby Longleftarrow ⇔ ⟺",
        "forall": "forall ∀",
        "(": "( lparen",
        ")": ") rparen",
        "[": "[ lbrack",
        "]": "] rbrack",
        "{": r"\{ lbrace",
        "}": r"\} rbrace",
        "⌈": "lceil ⌈",
        "⌉": "rceil ⌉",
        "⌊": "lfloor ⌊",
        "⌋": "rfloor ⌋",
        "⟨": "langle ⟨",
        "⟩": "rangle ⟩",
        "|": "| vert",
        "|(": "lvert",
        "|)": "rvert",
    }
)
OPENING, CLOSING = "([{⌈⌊⟨", ")]}⌉⌋⟩"
RANGES = _spellings({"sum": "sum ∑", "prod": "prod ∏", "integral": "int intop ∫"})
_ANGLES = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
RECIPROCALS = {"cot": "tan", "sec": "cos", "csc": "sin", "coth": "tanh", "sech": "cosh", "csch": "sinh"}
FUNCTIONS = {
    **{
        name: name for name in (*_ANGLES, *RECIPROCALS, "exp", "ln", "log", "lg", "min", "max", "erf", "erfc")
    },
    **{prefix + name: "a" + name for name in _ANGLES for prefix in ("arc", "ar", "a")},
    **{name: name for name in ("sqrt", "abs", "ceil", "floor", "log2", "log10")},
}
FRACTIONS = _commands("frac dfrac tfrac cfrac nicefrac sfrac slantfrac flatfrac")
BINOMIALS = _commands("binom dbinom tbinom")
# Macros that so many authors and packages define alike that a pasted formula may rely on them.
FENCING = {r"\abs": ("|(", "|)"), r"\ceil": ("⌈", "⌉"), r"\floor": ("⌊", "⌋")}
NUMBER_SETS = _spellings({"R": r"\R ℝ", "N": r"\N ℕ", "Z": r"\Z ℤ"})

ACCENTS = _spellings(
    {
        "hat": "hat widehat",
        "tilde": "tilde widetilde",
        "bar": "bar overline widebar",
        "under": "underline",
        "check": "check widecheck",
        "breve": "breve",
        "dot": "dot",
        "ddot": "ddot",
    }
)
FONTS = _spellings(
    {
        "cal": "mathcal",
        "scr": "mathscr",
        "frak": "mathfrak",
        "bb": "mathbb mathbbm mathds Bbb",
        "bold": "mathbf boldsymbol bm pmb vec overrightarrow mathbold symbf",
        "rm": "mathrm mathsf mathtt mathit mathnormal mathup mathsc",
    }
)
FONT_SWITCHES = _spellings({"rm": "rm sf tt it", "cal": "cal", "bold": "bf boldmath"})
TEXTS = _commands("text textrm textnormal textit textsf texttt textup textsc textsl textbf emph mbox hbox")
REFERENCES = _commands("ref eqref cref Cref autoref cite")

SIZES = {
    **dict.fromkeys(_commands("left bigl Bigl biggl Biggl mleft"), "("),
    **dict.fromkeys(_commands("right bigr Bigr biggr Biggr mright"), ")"),
    **dict.fromkeys(_commands("big Big bigg Bigg middle bigm Bigm biggm Biggm"), ""),
}
THIN_SPACES = [*_commands(", ; : > thinspace medspace thickspace enspace enskip space"), "\\ ", "~"]
GAPS = _commands("quad qquad hfill hfil")
SILENT = _commands(
    "! displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits nonumber notag qedhere qed relax "
    "xspace allowbreak nobreak protect strut mathstrut negthinspace negmedspace negthickspace bgroup egroup "
    "aftergroup begingroup endgroup small footnotesize scriptsize tiny normalsize large Large ignorespaces "
    "unskip leavevmode displaybreak centering noindent IEEEnonumber IEEEyesnumber square blacksquare "
    "checkmark normalfont allowdisplaybreaks nopagebreak smallskip medskip bigskip"
)
# With the number of arguments that go with them.
DROPPED = {
    **dict.fromkeys(_commands("label tag phantom hphantom vphantom color vspace noalign footnote index"), 1),
    **dict.fromkeys(_commands("intertext shortintertext stepcounter refstepcounter marginpar todo"), 1),
    **dict.fromkeys(_commands("addtocounter setcounter setlength rule"), 2),
    **dict.fromkeys(_commands("MoveEqLeft footnotemark"), 0),
}
# Only their last argument is mathematics.
WRAPPERS = {
    **dict.fromkeys(
        _commands("boxed ensuremath smash mathclap mathllap mathrlap lefteqn shoveleft shoveright"), 1
    ),
    **dict.fromkeys(_commands("mathrel mathbin mathord mathopen mathclose mathinner mathpunct alert"), 1),
    **dict.fromkeys(_commands("underbrace overbrace underbracket overbracket"), 1),
    **dict.fromkeys(_commands("textcolor mathcolor"), 2),
}
STACKS = _commands("overset underset stackrel")
ROWS = _words(
    "aligned alignedat split gathered multlined array align alignat gather eqnarray equation multline "
    "flalign displaymath math"
)

_WHAT = {
    "a probability": "Pr",
    "a norm": r"\| Vert lVert rVert ‖",
    "a limit": "lim limsup liminf to rightarrow longrightarrow uparrow downarrow →",
    "a supremum or infimum": "sup inf",
    "a derivative": "partial nabla ∂ ∇",
    "an operation on sets": "cup cap setminus bigcup bigcap subset subseteq supset supseteq emptyset notin",
    "a transpose": "top intercal dagger",
    "a choice of signs": "pm mp ±",
    "a congruence": "mod bmod pmod",
    "a quantifier": "exists",
    "an operation outside the language": "det dim deg gcd ker arg circ otimes oplus odot "
    "wedge vee mid iint oint",
}
OUTSIDE = _spellings(_WHAT)
# Letters in a row that are a word even where each of them is a variable too.
WORDS = _words(
    "Pr Re Im tr Tr rk gcd lcm sgn std det dim deg mod sup inf lim var Var Cov cov poly polylog rank vol Vol "
    "OPT opt ALG cost dist diam len size sum prod KL TV for and all if in or cdf pdf rms gap err val "
    "loss risk time area cut sep ent Ent LHS RHS MSE SNR"
)
