"""The page that translates a dropped file, in headless Chromium, against the programs."""

import math
import shlex
import subprocess
from pathlib import Path
from typing import Any

from tools import DEMO, ROOT, edited, node, translate

PAGE = ROOT / "dist" / "cis2ifc.html"
BEAM = ROOT / "testdata" / "walkthrough" / "beam.stp"


def use(scenario: str, downloads: Path, *files: Path) -> Any:  # noqa: ANN401
    seen = node("drop.js", scenario, PAGE, downloads, *files)
    assert seen["faults"] == []
    return seen


def run(command: str, folder: Path) -> subprocess.CompletedProcess[str]:
    program, *words = shlex.split(command)
    return subprocess.run([ROOT / "bin" / program, *words], cwd=folder, capture_output=True, text=True, check=False)


def test_downloads_have_the_bytes_of_cis2ifc(tmp_path):
    seen = use("translate", tmp_path, DEMO)
    assert seen["names"] == ["demo.ifc", "demo.csv", "demo.glb"]
    for suffix in [".ifc", ".csv", ".glb"]:
        assert (tmp_path / f"first{suffix}").read_bytes() == translate(DEMO, suffix=suffix).read_bytes(), suffix
    assert "demo.ifc is IFC4 in millimetres, with 4 beams, 4 columns" in seen["summary"]
    assert seen["command"] == "cis2ifc demo.stp --check -o demo.ifc"
    assert "X1" in seen["found"]
    assert seen["halvesDiffer"]


def test_one_click_takes_the_better_reading(tmp_path):
    """The exporter of this file numbers the cardinal points from the top."""
    source = edited("upside-down", (",8,.F.", ",2,.F."), (",1,.F.", ",7,.F."))
    seen = use("convention", tmp_path, source)
    assert "Another reading fits this file better" in seen["advice"]
    assert seen["adviceAfter"] == ""
    assert "--assume cardinal-rows=swapped" in seen["advised"]
    assert "--assume bolt-axis=reversed --assume cardinal-rows=swapped" in seen["chosen"]
    wanted = translate(source, "--assume=bolt-axis=reversed", "--assume=cardinal-rows=swapped").read_bytes()
    assert (tmp_path / "chosen.ifc").read_bytes() == wanted != translate(source).read_bytes()


def test_options_and_sizes_give_what_their_command_line_gives(tmp_path):
    markup = "<img src=x onerror=alert(1)>"
    source = tmp_path / "odd.stp"
    source.write_text(BEAM.read_text().replace("W12x26", markup))
    seen = use("options", tmp_path, source)
    assert (seen["unknown"], seen["images"]) == (markup, 0)
    assert "the section is impossible" in seen["refusal"]
    assert not seen["offeredWhenRefused"]
    # 144 in of a pipe 4 in wide with a wall of 1/4 in, at 0.2836 lb/in³.
    assert f"weigh {math.pi * (2**2 - 1.75**2) * 144 * 0.2836:.0f} lb" in seen["summary"]
    flags = "--geometry outline --schema IFC2X3 --units ft --check"
    assert seen["command"] == f"cis2ifc odd.stp {flags} --sections odd-sizes.csv -o odd.ifc"
    assert seen["afresh"] == f"cis2ifc odd.stp {flags} -o odd.ifc"
    run(seen["command"], tmp_path)
    for download in ["page.ifc", "table.ifc"]:
        assert (tmp_path / download).read_bytes() == (tmp_path / "odd.ifc").read_bytes(), download


def test_errors_and_cancelling(tmp_path):
    source = tmp_path / "cut.stp"
    source.write_text(BEAM.read_text().partition("ENDSEC;\nEND-")[0])
    seen = use("trouble", tmp_path, source)
    assert seen["error"].strip() == run("cis2ifc cut.stp -o cut.ifc", tmp_path).stderr.strip() != ""
    assert (seen["cancelled"], seen["offeredWhenCancelled"]) == ("Cancelled", False)
    assert seen["command"] == "cis2ifc cut.stp --keep-going --check -o cut.ifc"
    assert seen["unchecked"] == "cis2ifc cut.stp --keep-going -o cut.ifc"


def test_a_second_export_shows_what_changed(tmp_path):
    newer = tmp_path / "newer.stp"
    newer.write_text(BEAM.read_text().replace("W12x26", "W12x30"))
    seen = use("compare", tmp_path, BEAM, newer)
    [row] = seen["rows"]
    assert all(word in row.upper() for word in ["B1", "CHANGED", "W12X26", "W12X30"])
    assert seen["command"].splitlines()[1] == "cis2-diff beam.stp newer.stp -o newer-changes.html"
    assert (seen["rowsAfter"], seen["name"]) == ([], "newer.ifc")
    assert (tmp_path / "newer.ifc").read_bytes() == translate(newer).read_bytes()
