"""The trusted core: the only code that can say proved, refuted or vacuous.

Inside a proof every function is total, as in Coq: x/0, the logarithm of x <= 0, the root of x < 0 and
an undefined power are all 0. A claim's definedness is proved as facts of its own (meaning.py), so no
verdict depends on those values. rules.py lists the rules; check.py turns checked steps into verdicts.
It may import the plain reader, `language` and python-flint.
"""
