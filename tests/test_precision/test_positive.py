"""The arithmetic on positive ranges rounds as mpmath does."""

from fractions import Fraction
from random import Random

import pytest
from mpmath.libmp import libmpf, libmpi

from verify.precision import enclosures, positive

DOWN, UP = libmpf.round_floor, libmpf.round_ceiling


def mantissa(rng):
    length = rng.choice((1, 3, 53, 384, 385, 900))
    return rng.choice((rng.getrandbits(length) + 1, 2**length - 1, 2**length + 1, 1))


def cases(count):
    rng = Random(0)

    def span():
        low = libmpf.from_man_exp(mantissa(rng), rng.choice((0, -384, 10**9, rng.randint(-600, 600))))
        return low, rng.choice((low, libmpf.mpf_mul(low, libmpf.from_int(mantissa(rng)))))

    return [(span(), span(), rng.choice((5, 64, 384))) for _ in range(count)]


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (positive.product, libmpi.mpi_mul),
        (positive.quotient, libmpi.mpi_div),
    ],
)
def test_operations(ours, theirs):
    for x, y, bits in cases(3000):
        assert positive.are_positive(x, y)
        assert ours(x, y, bits) == theirs(x, y, bits)


def test_sums():
    """Of an operand longer than the precision, mpmath's short cut for a far smaller one can miss a carry."""
    for x, y, bits in cases(3000):
        found = positive.total(x, y, bits)
        if found != libmpi.mpi_add(x, y, bits):
            assert max(end[3] for end in (*x, *y)) > bits
            assert found == tuple(map(libmpf.mpf_pos, map(libmpf.mpf_add, x, y), (bits, bits), (DOWN, UP)))


def test_widening():
    for (low, high), _, bits in cases(1000):
        exact = (
            libmpf.mpf_sub(low, libmpf.mpf_shift(low, -bits)),
            libmpf.mpf_add(high, libmpf.mpf_shift(high, -bits)),
        )
        assert positive.widened(low, high, bits) == tuple(
            map(libmpf.mpf_pos, exact, (bits, bits), (DOWN, UP))
        )


def test_fractions():
    rng = Random(1)
    for value in (Fraction(mantissa(rng), mantissa(rng)) for _ in range(1000)):
        expected = tuple(libmpf.from_rational(*value.as_integer_ratio(), 384, way) for way in (DOWN, UP))
        assert enclosures.from_fraction(value, 384) == expected


def test_other_ranges_are_left_to_mpmath():
    one = libmpf.fone
    for other in ((libmpf.fzero, one), (libmpf.fnone, one), (one, libmpf.finf), (libmpf.fninf, one)):
        assert not positive.are_positive(other, (one, one)) and not positive.are_positive((one, one), other)
