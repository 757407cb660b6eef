"""What a coordinator, an estimator and a viewer make of the IFC."""

import ifc5d.qto
import ifcopenshell
import ifctester.ids
import pytest
import rules
from header_policy import faulty_fields
from ifcopenshell.util.element import get_psets
from meshes import meshes, volume
from pytest import approx
from tools import HERE, ROOT, SCHEMAS, node, translate

DEMO, CUTS, DATA, JOINTS, SECTIONS, TEXTBOOK = (
    ROOT / "testdata" / f"{name}.stp" for name in ("demo", "cuts", "data", "joints", "sections", "textbook")
)
REFERENCE = "--view=reference"


def stem(value):
    return getattr(value, "stem", None)


@pytest.mark.parametrize("source", [DEMO, DATA], ids=stem)
@pytest.mark.parametrize(
    ("flags", "faulty"),
    [
        (["--schema=IFC2X3"], []),
        (["--schema=IFC4", REFERENCE], []),
        (["--schema=IFC4X3", REFERENCE], []),
        (["--schema=IFC4"], ["description"]),  # It is in no view that the policy accepts.
        (["--schema=IFC4X3"], ["description"]),
    ],
)
def test_header_policy(source, flags, faulty):
    assert list(faulty_fields(ifcopenshell.open(translate(source, *flags)))) == faulty


def failures(file):
    delivery = ifctester.ids.open(str(HERE / "steel.ids"), validate=True)
    delivery.validate(file)
    assert any(s.applicable_entities for s in delivery.specifications)
    return {(s.name, failure["reason"]) for s in delivery.specifications for facet in s.requirements for failure in facet.failures}


@pytest.mark.parametrize("source", [DEMO, TEXTBOOK], ids=stem)
@pytest.mark.parametrize("flag", [f"--schema={schema}" for schema in SCHEMAS] + [REFERENCE])
def test_delivery_specification(source, flag):
    assert failures(ifcopenshell.open(translate(source, flag))) == set()


def test_delivery_specification_misses_a_dropped_set():
    file = ifcopenshell.open(translate(DEMO, REFERENCE))
    for common in file.by_type("IfcPropertySet"):
        if common.Name == "Pset_PlateCommon":
            common.Name = "Other"
    assert {name for name, _ in failures(file)} == {"Parts can be filtered"}


@pytest.mark.parametrize(("source", "flags"), [(DEMO, []), (CUTS, ["--openings"])], ids=stem)
def test_take_off_agrees(source, flags):
    file = ifcopenshell.open(translate(source, "--quantities=metres", *flags))
    parts = {part for kind in ("IfcBeam", "IfcColumn", "IfcMember", "IfcPlate") for part in file.by_type(kind) if part.Representation}
    taken = ifc5d.qto.quantify(file, parts, ifc5d.qto.rules["IFC4QtoBaseQuantities"])
    assert set(taken) == parts
    ours, theirs = {}, {}
    for part, sets in taken.items():
        [(name, measured)] = sets.items()
        for quantity in {"NetVolume", "NetSurfaceArea", "NetWeight"} & set(measured):
            ours[part.id(), part.Name, quantity] = get_psets(part)[name][quantity]
            theirs[part.id(), part.Name, quantity] = measured[quantity]
    assert {"NetVolume", "NetSurfaceArea"} <= {quantity for *_, quantity in ours}
    assert theirs == approx(ours, rel=0.01)  # ifc5d measures facets, and so finds a pipe 0.6% too small.


@pytest.mark.parametrize(
    ("source", "flags"),
    [
        (DATA, ["--schema=IFC4X3", REFERENCE, "--quantities=metres"]),
        (CUTS, ["--schema=IFC2X3", "--openings"]),
        (JOINTS, ["--schema=IFC4", REFERENCE, "--openings"]),
    ],
    ids=stem,
)
def test_valid_with_flags(source, flags):
    assert rules.faults(translate(source, *flags)) == []


@pytest.mark.parametrize("source", [JOINTS, CUTS, SECTIONS], ids=stem)
@pytest.mark.parametrize(
    ("viewer", "key"), [("ifclite.js", lambda e: str(e.id())), ("xeokit.js", lambda e: e.GlobalId)], ids=["ifc-lite", "xeokit"]
)
def test_viewers_draw_the_reference_view(source, viewer, key):
    path = translate(source, REFERENCE)
    file, theirs = ifcopenshell.open(path), node(viewer, path)
    for number, triangles in meshes(path).items():
        product = file[number]
        drawn = theirs[key(product)]
        assert 1e9 * drawn["volume"] == approx(volume(triangles), rel=0.005), product
        solid = product.Representation.Representations[0].Items[0].MappingSource.MappedRepresentation.Items[0]
        colour = solid.StyledByItem[0].Styles[0].Styles[0].SurfaceColour
        assert drawn["colour"] == approx([colour.Red, colour.Green, colour.Blue], abs=0.005), product
