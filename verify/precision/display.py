"""Numbers for people to read."""

from mpmath.libmp import libmpf

from verify.precision import enclosures
from verify.precision.enclosures import Float

_LONG_EXPONENT_BITS = 60
_LOG10_OF_2 = libmpf.from_str("0.301029995663981195213738894724", 96)


def decimal_text(x: Float, digits: int) -> str:
    if enclosures.magnitude(x).bit_length() > _LONG_EXPONENT_BITS:
        exponent = libmpf.mpf_mul(libmpf.from_int(enclosures.magnitude(x)), _LOG10_OF_2, 96)
        return f"{'-' * x[0]}10^({decimal_text(exponent, min(digits, 15))})"
    x = libmpf.mpf_pos(x, 4 * digits + 400, libmpf.round_nearest)  # Python refuses to print a long integer
    text: str = libmpf.to_str(x, digits, min_fixed=-5, max_fixed=digits + 1)
    return text.replace(".0e", "e").replace("e+", "e").removesuffix(".0")
