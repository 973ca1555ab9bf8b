"""Certificates on disk."""

import json
import os

from verify.certificates.format import certificate_from_json, certificate_to_json
from verify.kernel.check import Certificate
from verify.runtime.errors import InputError
from verify.runtime.files import read_text, write_atomically


def write_certificate(path: str | os.PathLike[str], certificate: Certificate) -> None:
    """One line for each key, so that the statement can be read at the top."""
    parts = [f' "{key}": {json.dumps(value)}' for key, value in certificate_to_json(certificate).items()]
    write_atomically(path, "{\n" + ",\n".join(parts) + "\n}\n")


def read_certificate(path: str | os.PathLike[str]) -> Certificate:
    """Raises InputError for what is no certificate, and Rejected for a damaged one. It checks no step."""
    text = read_text(path)
    try:
        document = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(
            f"{path}:{error.lineno}: not valid JSON: {error.msg} (column {error.colno})"
        ) from None
    except (RecursionError, ValueError):
        raise InputError(f"{path}: not a certificate: it nests too deeply, or a number is too long") from None
    try:
        return certificate_from_json(document)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
