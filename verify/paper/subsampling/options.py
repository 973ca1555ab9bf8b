"""The options that `verify subsample` and `verify simulate` share."""

from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any

import click

from selection.formulas import depth
from selection.rational import rational
from verify.paper.subsampling import families
from verify.paper.subsampling.hardest import hardest
from verify.paper.subsampling.instance import MAX_K, MAX_LOSS, Instance, describe_count, require_size
from verify.paper.subsampling.instance_file import parse_count, read_instance
from verify.runtime.errors import InputError

# Each family, and the options that it takes with the names of its arguments.
FAMILIES: dict[str, tuple[Callable[..., Instance], dict[str, str]]] = {
    "staircase": (families.staircase, {"slope": "slope", "steps": "steps"}),
    "flat": (families.flat, {}),
    "outlier": (families.outlier, {}),
    "near-ties": (families.near_ties, {}),
    "two-clusters": (families.two_clusters, {}),
    "random": (families.random_profile, {"profile": "seed"}),
    "terraces": (families.terraces, {}),
    "hardest": (hardest, {"profile": "seed"}),
}
_MAX_JOBS = 256


class Rational(click.ParamType):
    """An exact number in a closed range: 1.1, 4/5 or 2^-10."""

    name = "number"

    def __init__(self, low: str, high: str) -> None:
        self.low, self.high = low, high

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Fraction:
        try:
            number = rational(value, "it")
        except ValueError as error:
            self.fail(str(error), param, ctx)
        if not rational(self.low, "low") <= number <= rational(self.high, "high"):
            self.fail(f"it must be from {self.low} to {self.high}, not {value}", param, ctx)
        return number


def shared_options(command: Callable[..., None]) -> Callable[..., None]:
    options = (
        click.option("--K", "-K", "K", type=click.IntRange(1, MAX_K), help="Use 2^K candidates."),
        click.option("--size", metavar="COUNT", help="Any other number of candidates, such as '2^1000 + 1'."),
        click.option("--instance", type=click.Choice(list(FAMILIES)), help="[default: staircase]"),
        click.option(
            "--slope", type=Rational("0", f"{MAX_LOSS:.0e}"), help="The staircase's.  [default: 1.1]"
        ),
        click.option("--steps", type=click.IntRange(0), help="Keep only the staircase's top steps."),
        click.option("--profile", type=click.IntRange(0), help="The seed of a random or hardest instance."),
        click.option("--file", type=click.Path(path_type=Path), help="Read the instance from a TOML file."),
        click.option("--seed", type=click.IntRange(0), default=0, show_default=True, help="Seeds the draws."),
        click.option(
            "--jobs", type=click.IntRange(1, _MAX_JOBS), default=1, help="Processes. The result is the same."
        ),
        click.option("--json", "as_json", is_flag=True, help="Print one JSON document."),
    )
    for option in reversed(options):
        command = option(command)
    return command


def chosen_instance(default_K: int, K: int | None, file: Path | None, **options: Any) -> Instance:
    given = {name: value for name, value in options.items() if value is not None}
    if file is not None:
        if given:
            raise InputError(f"--{next(iter(given))} does not apply to an instance from --file")
        instance = read_instance(file)
        _require_depth(instance.size, K, str(file))
        return instance
    size = parse_count(given.pop("size"), "--size") if "size" in given else 1 << (K or default_K)
    require_size(size)
    _require_depth(size, K, "--size")
    family = given.pop("instance", "staircase")
    build, arguments = FAMILIES[family]
    if stray := sorted(given.keys() - arguments.keys()):
        raise InputError(f"--{stray[0]} does not apply to --instance {family}")
    if given.get("steps", 0) > depth(size):
        raise InputError(f"--steps may be at most K = {depth(size)}, not {given['steps']}")
    return build(size, **{arguments[name]: value for name, value in given.items()})


def instance_summary(instance: Instance) -> dict[str, Any]:
    return {"instance": instance.name, "K": instance.K, "size": describe_count(instance.size)}


def _require_depth(size: int, K: int | None, source: str) -> None:
    if K is not None and depth(size) != K:
        raise InputError(f"{source} has {describe_count(size)} candidates, so K is {depth(size)}, not {K}")
