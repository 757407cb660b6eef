"""Damaged fixtures give valid IFC or none. The Go tests try every attribute; only IfcOpenShell knows the EXPRESS rules."""

import os
import random
import re
import subprocess

import pytest
import rules
from tools import FIXTURES, ROOT, SCHEMAS, WORK

VALUE = re.compile(r"(?<=[(,])(#\d+|-?\d+\.?[\dE+-]*|\.\w+\.|'[^']*'|\$)(?=[,)])")


def damaged(source, chance):
    header, data = source.split("DATA;", 1)
    instances = re.findall(r"(#\d+)=(\(?\w+)", data)
    kinds = dict(instances)

    def mutate(match):
        old = match[0]
        if chance.random() > 0.015 or "UNIT" in kinds.get(old, "").replace("WITH_UNIT", ""):
            return old
        if old in kinds:
            return chance.choice(["$", "'text'", "#999999", *chance.choices([n for n, kind in instances if kind == kinds[old]], k=6)])
        return chance.choice(["$", "'text'", "''", "#999999", "0.", "-1.", "1.E-3", "5.", "200.", ".T.", ".U."])

    return (
        header
        + "DATA;"
        + "\n".join(line if re.search(r"[=(]\w*(?<!WITH)_UNIT\(", line) else VALUE.sub(mutate, line) for line in data.split("\n"))
    )


@pytest.mark.parametrize("seed", range(int(os.environ.get("SEEDS", "1"))))
@pytest.mark.parametrize("fixture", FIXTURES, ids=lambda path: path.stem)
def test_damaged_files_stay_valid(fixture, seed):
    chance = random.Random(f"{fixture.stem} {seed}")
    WORK.mkdir(parents=True, exist_ok=True)
    source, result = WORK / "damaged.stp", WORK / "damaged.ifc"
    source.write_text(damaged(fixture.read_text(), chance))
    flags = [f"--schema={chance.choice(SCHEMAS)}", f"--geometry={chance.choice(['parametric', 'outline', 'brep'])}", "--segments=8"]
    run = subprocess.run([ROOT / "bin" / "cis2ifc", "--quiet", source, *flags, "-o", result], capture_output=True, text=True)
    if run.returncode:
        assert (run.returncode, "--unit" in run.stderr) == (1, True), run.stderr
    else:
        assert rules.faults(result) == []
