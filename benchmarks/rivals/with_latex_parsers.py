"""Reads terms with SymPy's parse_latex or with latex2sympy2_extended. It imports nothing of verify.

Standard input is a JSON list of lists of terms. Standard output is a pickle with, for each list, the SymPy
terms, or None if one was refused; and the CPU seconds.
"""

import json
import pickle
import sys
import time
from functools import partial


def main():
    if sys.argv[1] == "parse_latex":
        from sympy.parsing.latex import parse_latex as parse
    else:
        from latex2sympy2_extended.latex2sympy2 import ConversionConfig, latex2sympy

        parse = partial(latex2sympy, conversion_config=ConversionConfig(lowercase_symbols=False))
    parse("x + 1")  # a missing ANTLR runtime is no refusal
    answers, start = [], time.process_time()
    for terms in json.load(sys.stdin):
        try:
            answers.append(pickle.dumps([parse(term) for term in terms]))
        except Exception:
            answers.append(None)
    sys.stdout.buffer.write(pickle.dumps((answers, time.process_time() - start)))


if __name__ == "__main__":
    main()
