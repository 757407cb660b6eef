"""Runs the tools and the Node judges."""

import functools
import json
import os
import subprocess
from pathlib import Path
from typing import Any

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
WORK = ROOT / "build" / "conformance" / os.environ.get("PYTEST_XDIST_WORKER", "")
SAMPLES = Path(os.environ.get("SHARED", ROOT.parent / "shared")) / "samples"
FIXTURES = sorted((ROOT / "testdata").glob("*.stp"))
DEMO = ROOT / "testdata" / "demo.stp"
SCHEMAS = ["IFC2X3", "IFC4", "IFC4X3"]


@functools.cache
def translate(source: Path, *flags: str, suffix: str = ".ifc") -> Path:
    WORK.mkdir(parents=True, exist_ok=True)
    result = WORK / ("".join([source.stem, *flags]).replace("=", "-") + suffix)
    subprocess.run([ROOT / "bin" / "cis2ifc", "--quiet", source, *flags, "-o", result], check=True)
    return result


def edited(name: str, *edits: tuple[str, str]) -> Path:
    """Returns a copy of the demo with some text replaced."""
    text = DEMO.read_text()
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    WORK.mkdir(parents=True, exist_ok=True)
    source = WORK / f"{name}.stp"
    source.write_text(text)
    return source


def node(script: str, *args: str | Path) -> Any:  # noqa: ANN401
    printed = subprocess.run(["node", HERE / script, *args], check=True, stdout=subprocess.PIPE, text=True).stdout
    return json.loads(printed.splitlines()[-1])


def expected(fixture: Path) -> list[dict[str, Any]]:
    return [json.loads(line) for line in fixture.with_suffix(".expected.ndjson").read_text().splitlines()]
