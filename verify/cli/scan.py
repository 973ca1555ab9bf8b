"""`verify scan`: the formulas of a .tex document that has no comments for us."""

import math
import os

import click

from verify.cli.options import echo_annotations, echo_json, jobs_option, json_option, log_base_option
from verify.runtime.errors import InputError
from verify.runtime.files import is_document, write_atomically
from verify.scanning.listing import read_scan
from verify.scanning.model import LINK_SECONDS
from verify.scanning.output import scan_annotations, scan_json, scan_lines

_NOT_TEX = (".pdf", ".toml", ".docx", ".zip", ".gz", ".json", ".html", ".dvi", ".png")


@click.command("scan")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@json_option
@click.option("--html", type=click.Path(dir_okay=False), metavar="OUT", help="Also write a page to OUT.")
@click.option("--all", "shows_all", is_flag=True, help="List hypotheses and definitions too.")
@click.option(
    "--timeout",
    "seconds",
    type=float,
    metavar="S",
    help=f"Seconds for each link; 0 only reads.  [default: {LINK_SECONDS:g}, and 40 in all for a paper]",
)
@log_base_option
@jobs_option
def command(
    files: tuple[str, ...],
    as_json: bool,
    html: str | None,
    shows_all: bool,
    seconds: float | None,
    log_base: str | None,
    jobs: int | None,
) -> None:
    """Read every formula of a .tex FILE, and prove what can be proved. It needs no comments.

    It changes no file, and runs no TeX. Exits with 0 whatever it finds, and with 2 for bad input.
    """
    if seconds is not None and not 0 <= seconds < math.inf:
        raise click.BadParameter("it must be a number of seconds, or 0", param_hint="--timeout")
    for name in files:
        if name.lower().endswith(_NOT_TEX):
            raise InputError(f"{name}: a scan reads the LaTeX source of a document, such as paper.tex")
    scan = read_scan(files, log_base or "")
    if html is not None and (is_document(html) or os.path.realpath(html) in scan.sources):
        raise InputError(f"--html {html}: that looks like a part of the document, and would be overwritten")
    if seconds != 0:
        from verify.scanning.deciding import decide_scan  # 0.4 s, for the search

        decide_scan(scan, seconds, jobs, progress=True)
    try:
        if html is not None:
            from verify.scanning.page import scan_html  # 0.1 s, for the templates and the typesetting

            write_atomically(html, scan_html(scan))
    finally:
        if as_json:
            echo_json(scan_json(scan))
        else:
            click.echo("\n".join(scan_lines(scan, shows_all)))
    echo_annotations(scan_annotations(scan), as_json)
