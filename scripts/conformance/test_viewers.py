"""The glTF by the Khronos validator, and the page in headless Chromium."""

import pytest
from tools import FIXTURES, ROOT, WORK, node, translate

DEMO = ROOT / "testdata" / "demo.stp"


@pytest.mark.parametrize("fixture", FIXTURES, ids=lambda path: path.stem)
def test_gltf_is_valid(fixture):
    issues = node("gltf.js", translate(fixture, suffix=".glb"))
    assert (issues["numErrors"], issues["numWarnings"]) == (0, 0), issues["messages"]


def test_page():
    markup = "</script><img src=x onerror=alert(1)>"
    WORK.mkdir(parents=True, exist_ok=True)
    source = WORK / "marked-up.stp"
    source.write_text(DEMO.read_text().replace("'c1'", f"'{markup}'").replace("'demo'", f"'{markup}'").replace("'L70x70x7'", "'NOPE'"))
    seen = node("page.js", translate(source, suffix=".html"), WORK / "page.png")
    assert (seen["faults"], seen["images"], seen["title"]) == ([], 0, markup)
    assert seen["changed"] == dict.fromkeys(["bolts", "welds", "analysis", "zoom", "orbit"], True)
    assert seen["fitRestores"]
    # The leftmost thing at mid-height is a column: 2.375 m of HEB200 at 61.3 kg/m, less four holes.
    clicked = seen["clicked"]
    assert (clicked["Mark"], clicked["Section"], clicked["Material"]) == (markup, "HEB200", "S355")
    assert float(clicked["Weight"].removesuffix(" kg")) == pytest.approx(2.375 * 61.3 - 0.18, abs=0.1)
    assert "NOPE" in seen["note"]
    assert (seen["noted"]["Mark"], seen["noted"]["Body"]) == ("x1", "none")
