"""Other developments may cite the paper's theorems, so their names stay."""

import re
from pathlib import Path

HERE = Path(__file__).parent


def test_each_released_theorem_is_in_the_report():
    theorems = (HERE.parents[1] / "reports/coq/Theorems.v").read_text(encoding="utf-8")
    stated = {
        f"{module}.{name}"
        for module, name in re.findall(r"^Module (\S+)\.\nTheorem (\S+)", theorems, re.MULTILINE)
    }
    assert set((HERE / "released_theorems.txt").read_text().split()) <= stated
