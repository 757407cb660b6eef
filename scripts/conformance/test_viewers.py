"""The glTF by the Khronos validator, and the page in headless Chromium."""

import math
import subprocess
from pathlib import Path
from typing import Any

import pytest
from tools import DEMO, FIXTURES, ROOT, WORK, edited, node, translate


@pytest.mark.parametrize("fixture", FIXTURES, ids=lambda path: path.stem)
def test_gltf_is_valid(fixture):
    issues = node("gltf.js", translate(fixture, suffix=".glb"))
    assert (issues["numErrors"], issues["numWarnings"]) == (0, 0), issues["messages"]


def use(scenario: str, page: Path) -> Any:  # noqa: ANN401
    seen = node("page.js", scenario, page)
    assert seen["faults"] == []
    return seen


def test_page_searches_hides_cuts_and_measures():
    seen = use("tools", translate(DEMO, suffix=".html"))
    assert [row.split(" · ")[-1] for row in seen["found"]] == ["in C1", "in C2", "in C3", "in C4"]
    assert seen["searched"] == "4 items"
    # A column is 2.375 m of HEB200 at 61.3 kg/m, less four holes.
    column = seen["column"]
    assert (column["Assembly"], column["Section"], column["Material"], column["Length"]) == ("C2", "HEB200", "S355", "2375 mm")
    assert float(column["Weight"].removesuffix(" kg")) == pytest.approx(2.375 * 61.3 - 0.18, abs=0.1)
    # From the front, C2 stands before C4.
    assert seen["inFront"] == {"hidden": "C4", "isolated": "C4", "restored": "C2", "cut": "C4", "flipped": "C2"}
    # From the foot of one base plate's outer edge to the top of the other's. They are 380 wide, 25 thick and 4000 apart.
    assert seen["measured"] == f"{math.hypot(4380, 25):.1f} mm ΔX 4380 mm · ΔY 0 mm · ΔZ 25 mm"


def test_page_keeps_names_as_text_and_goes_to_a_finding():
    markup = "</script><img src=x onerror=alert(1)>"
    source = edited("marked-up", ("'x1'", f"'{markup}'"), ("'demo'", f"'{markup}'"), ("'L70x70x7'", "'NOPE<img src=x>'"))
    seen = use("finding", translate(source, suffix=".html"))
    assert (seen["images"], seen["title"], seen["heading"]) == (0, markup, markup)
    assert (seen["noted"]["Mark"], seen["noted"]["Section"]) == (markup, "NOPE<img src=x>")
    assert seen["noted"]["Body"].startswith("none")
    assert seen["clickedLine"] == markup
    assert seen["legend"] == ["section-unknown"]
    assert (seen["damaged"], seen["leftBehind"]) == ("The packed model is damaged.", 0)


def test_page_shows_an_analysis_model_at_once_and_pinches():
    seen = use("statics", translate(ROOT / "testdata" / "textbook.stp", "--units=mm", suffix=".html"))
    # The point load is 12 kN and the trapezoid ends at 8 N/mm. The combination has them 1.5 and 1.35 times.
    assert "8 N/mm" in seen["firstLabels"]
    assert {"18 000 N", "10.8 N/mm"} <= set(seen["combinedLabels"])
    assert (seen["prop"]["x"], seen["prop"]["z"]) == ("free", "fixed")
    assert seen["pinchedBy"] == pytest.approx(2, rel=0.01)


def test_page_of_changes():
    older = edited("older", ("'d1'", "'gone'"), ("(1200.,2450.,2400.)", "(1200.,2450.,3400.)"))
    newer = edited("newer", ("(400.,2600.,2400.)", "(400.,2600.,2700.)"), ("'L70x70x7'", "'L80x80x8'"))
    page = WORK / "changes.html"
    subprocess.run([ROOT / "bin" / "cis2-diff", "--quiet", older, newer, "-o", page], check=True)
    seen = use("changes", page)
    assert seen["rows"] == {"d1 in D1": "added", "gone in D1": "removed", "r1 in R1": "moved", "x1 in X1": "changed"}
    assert seen["hues"] == {"added": "green", "removed": "red", "moved": "blue"}
    assert seen["clicked"] == "gone"


def test_page_holds_a_plant():
    """make bench has the plant of 50 MB. This one has over 3 million triangles, so it too must be thinned."""
    WORK.mkdir(parents=True, exist_ok=True)
    source = WORK / "plant.stp"
    with source.open("wb") as file:
        subprocess.run(["go", "run", "./pkg/internal/testmodel/write", "plant", "10"], cwd=ROOT, stdout=file, check=True)
    page = translate(source, suffix=".html")
    assert page.stat().st_size < source.stat().st_size
    seen = use("triangles", page)
    assert all(0 < count < 3e6 for count in seen["triangles"])
    assert seen["rows"] < 100
