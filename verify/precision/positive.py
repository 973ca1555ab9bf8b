"""Arithmetic on ranges above 0, which most are. It rounds as mpmath does, without that one's many cases."""

from mpmath.libmp import libmpi

Float = tuple[int, int, int, int]  # mpmath's sign, mantissa, exponent and bit count
Range = tuple[Float, Float]

_FARTHEST_APART = 100  # exponents further apart than this and the precision are left to mpmath


def down(mantissa: int, exponent: int, bits: int) -> Float:
    """A positive number, rounded down to so many bits."""
    if (excess := mantissa.bit_length() - bits) > 0:
        mantissa >>= excess
        exponent += excess
    if not mantissa & 1:
        zeros = (mantissa & -mantissa).bit_length() - 1
        mantissa >>= zeros
        exponent += zeros
    return 0, mantissa, exponent, mantissa.bit_length()


def up(mantissa: int, exponent: int, bits: int) -> Float:
    if (excess := mantissa.bit_length() - bits) > 0:
        return down((mantissa - 1 >> excess) + 1, exponent + excess, bits)
    return down(mantissa, exponent, bits)


def are_positive(x: Range, y: Range) -> bool:
    """And finite: mpmath gives 0 and the infinities the mantissa 0."""
    return bool(x[0][1] and y[0][1] and x[1][1] and y[1][1] and not (x[0][0] or y[0][0]))


def product(x: Range, y: Range, bits: int) -> Range:
    (a, b), (c, d) = x, y
    return down(a[1] * c[1], a[2] + c[2], bits), up(b[1] * d[1], b[2] + d[2], bits)


def quotient(x: Range, y: Range, bits: int) -> Range:
    (a, b), (c, d) = x, y
    low_shift, high_shift = max(bits + d[3] - a[3], 0) + 1, max(bits + c[3] - b[3], 0) + 1
    return (
        down((a[1] << low_shift) // d[1], a[2] - d[2] - low_shift, bits),
        up(((b[1] << high_shift) - 1) // c[1] + 1, b[2] - c[2] - high_shift, bits),
    )


def total(x: Range, y: Range, bits: int) -> Range:
    (a, b), (c, d) = x, y
    if max(abs(a[2] - c[2]), abs(b[2] - d[2])) > bits + _FARTHEST_APART:
        far: Range = libmpi.mpi_add(x, y, bits)
        return far
    low, high = min(a[2], c[2]), min(b[2], d[2])
    return (
        down((a[1] << a[2] - low) + (c[1] << c[2] - low), low, bits),
        up((b[1] << b[2] - high) + (d[1] << d[2] - high), high, bits),
    )


def widened(low: Float, high: Float, bits: int) -> Range:
    """By one part in 2^bits at each end."""
    return (
        down((low[1] << bits) - low[1], low[2] - bits, bits),
        up((high[1] << bits) + high[1], high[2] - bits, bits),
    )
