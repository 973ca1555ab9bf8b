"""The report's templates. Every value is escaped, unless it is marked as markup of our own making."""

from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from verify.report.superscripts import prose_html


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("verify.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["prose"] = prose_html
    return environment


def render(template: str, **values: Any) -> str:
    return _environment().get_template(template).render(values)
