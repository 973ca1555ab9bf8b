"""Certificates as bytes, to pass between our own processes."""

import io
import pickle
from typing import Any

from verify.kernel.check import Certificate
from verify.language.binders import ENDS
from verify.language.expression import ARITY, Expr, node, shaped, subterms


class _SharingPickler(pickle.Pickler):
    """Left to itself each term would carry its own copy of all its subterms."""

    def reducer_override(self, thing: Any) -> Any:
        if type(thing) is Expr and thing.op in ENDS:
            return shaped, (thing.op, thing.value, *thing.args)
        return (
            (node, (thing.op, *thing.args)) if type(thing) is Expr and thing.op in ARITY else NotImplemented
        )


def pack(certificate: Certificate) -> bytes:
    roots = [term for step in certificate.steps for term in (step.fact.left, step.fact.right, *step.terms)]
    roots += [
        *certificate.statement.terms(),
        *(value for _, value in (*certificate.witness, *certificate.found)),
    ]
    packed = io.BytesIO()
    # With the subterms first, each term only cites earlier ones, and pickle does not recurse.
    _SharingPickler(packed).dump((subterms(roots), certificate))
    return packed.getvalue()


def unpack(packed: bytes) -> Certificate:
    certificate: Certificate = pickle.loads(packed)[1]
    return certificate
