"""Every fixture, in every schema, as IfcOpenShell and web-ifc see it."""

import subprocess

import ifcopenshell
import numpy as np
import pytest
import rules
from meshes import encloses, meshes, volume
from pytest import approx
from tools import FIXTURES, ROOT, SCHEMAS, WORK, expected, node, translate

each_fixture = pytest.mark.parametrize("fixture", FIXTURES, ids=lambda path: path.stem)
MODES = [(schema, "parametric") for schema in SCHEMAS] + [("IFC2X3", "brep"), ("IFC4", "outline"), ("IFC4X3", "brep")]
each_mode = pytest.mark.parametrize(("schema", "geometry"), MODES)


def result(fixture, schema, geometry):
    return translate(fixture, f"--schema={schema}", f"--geometry={geometry}")


@each_fixture
@each_mode
def test_valid(fixture, schema, geometry):
    assert rules.faults(result(fixture, schema, geometry)) == []


@each_fixture
@each_mode
def test_ifcopenshell_draws_what_arithmetic_says(fixture, schema, geometry):
    drawn = meshes(result(fixture, schema, geometry))
    assert all(volume(triangles) > 0 for triangles in drawn.values())
    for part in expected(fixture):
        origin, *axes = np.array(part["axes"])
        own, curved = (drawn[part["id"]] - origin) @ np.transpose(axes), part.get("round")
        if "volume" in part:
            lost_to_facets = 0.01 if part.get("dome") else 0.005  # A dome is faceted in two directions.
            assert volume(own) == approx(part["volume"], rel=lost_to_facets if curved else 1e-4), part["name"]
        if "box" in part:
            assert [*own.min((0, 1)), *own.max((0, 1))] == approx(part["box"], abs=0.5 if curved else 0.01), part["name"]
        assert all(encloses(own, point) for point in part.get("steel", [])), part["name"]
        assert not any(encloses(own, point) for point in part.get("air", [])), part["name"]


@each_fixture
@each_mode
def test_web_ifc_draws_the_same(fixture, schema, geometry):
    path = result(fixture, schema, geometry)
    theirs, file = node("webifc.js", path), ifcopenshell.open(path)
    drawn = {f"#{n} {file[n].Name}": (1e9 * theirs.get(str(n), 0), volume(triangles)) for n, triangles in meshes(path).items()}
    # web-ifc bevels or omits the radii of parametric profiles, which is 6.6% of an IPE 240.
    tolerance = 0.07 if geometry == "parametric" else 0.01
    assert {name: pair for name, pair in drawn.items() if pair[0] != approx(pair[1], rel=tolerance)} == {}


@each_fixture
def test_finished_solids_have_the_parametric_volume(fixture):
    def by_guid(path):
        file = ifcopenshell.open(path)
        return {file[n].GlobalId: volume(triangles) for n, triangles in meshes(path).items()}

    assert by_guid(result(fixture, "IFC4X3", "brep")) == approx(by_guid(result(fixture, "IFC4X3", "parametric")), rel=0.005)


@pytest.mark.parametrize("schema", SCHEMAS)
@pytest.mark.parametrize(
    "dropped",
    [
        '.type == "IfcMechanicalFastener"',
        '.type == "IfcElementAssembly" and .attrs.Tag != "J1"',
        '.type == "IfcStructuralCurveMember" or .type == "IfcBeamType" or .type == "IfcMaterial"',
    ],
    ids=["bolts", "assemblies", "members, types and materials"],
)
def test_pruned_files_are_valid(schema, dropped):
    mapped = f"bin/step2json testdata/demo.stp | bin/cis2-normalize | bin/map-geometry --schema {schema} | bin/map-analysis"
    path = WORK / "pruned.ifc"
    subprocess.run(
        f"{mapped} | jq -c 'select({dropped} | not)' | bin/json2step --quiet --prune -o '{path}'", shell=True, check=True, cwd=ROOT
    )
    assert ifcopenshell.open(path).by_type("IfcBeam")
    assert rules.faults(path) == []
