"""Solves random frames twice: from the generator's own numbers, and from our IFC of the CIS/2 that it wrote."""

import functools
import itertools
import math
import os
import subprocess

import ifcopenshell
import numpy as np
import pytest
from cis2_file import UNIT_SYSTEMS
from design_meaning import meaning, model_to_world
from design_writer import cis2_text
from frame import read_structure
from random_frame import random_frame
from solver import largest_difference, solve
from tools import ROOT, SCHEMAS, WORK

TOLERANCE = 1e-6
# Twenty seeds in a row try each source's units with each choice of --units.
SOURCE_UNITS = list(UNIT_SYSTEMS)
OUTPUT_FLAGS = [[], *([f"--units={name}"] for name in UNIT_SYSTEMS)]
SEEDS = range(max(40, int(os.environ.get("SEEDS", 0))))
# IFC2X3 warns of the supports of a turned model. The reader follows their placement, so those runs must agree too.
NO_EXCUSE = "IFC2X3 gives a support no axes of its own"
# Shares of all runs, so that the test cannot pass by warning. A third of the runs are in IFC2X3.
MOST_WARNED = 1 / 3
LEAST_COMPARED = 0.9


@functools.cache
def expected(seed):
    return solve(meaning(random_frame(seed)))


def translated(seed, schema):
    """The IFC, and the run's warnings."""
    design = random_frame(seed)
    WORK.mkdir(parents=True, exist_ok=True)
    source = WORK / f"frame-{seed}.stp"
    result = WORK / f"frame-{seed}-{schema}.ifc"
    source.write_text(cis2_text(design, UNIT_SYSTEMS[SOURCE_UNITS[seed % len(SOURCE_UNITS)]]))
    flags = [f"--schema={schema}", f"--up={design.up}", *OUTPUT_FLAGS[seed % len(OUTPUT_FLAGS)]]
    run = subprocess.run([ROOT / "bin" / "cis2ifc", source, *flags, "-o", result], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    return ifcopenshell.open(result), [line for line in run.stderr.splitlines() if ": warning: " in line]


def difference(seed, file):
    """How far the IFC's solution is from the generator's, and where. Both are solved in the model's own axes."""
    design = random_frame(seed)
    try:
        structure = read_structure(file, np.linalg.inv(model_to_world(design)))
        for joint in design.joints:
            if math.dist(structure.nodes[joint.name].at, joint.at) > TOLERANCE:
                return math.inf, f"node {joint.name} has moved"
        return largest_difference(expected(seed), solve(structure))
    except (ValueError, KeyError) as fault:
        return math.inf, repr(fault)


@pytest.mark.parametrize("units", SOURCE_UNITS)
def test_both_solutions_agree_or_the_run_warns(units):
    seeds = SEEDS[SOURCE_UNITS.index(units) :: len(SOURCE_UNITS)]
    runs = list(itertools.product(seeds, SCHEMAS))
    warned, compared = [], []
    for seed, schema in runs:
        file, warnings = translated(seed, schema)
        if warnings:
            warned.append((seed, schema, warnings))
        if all(NO_EXCUSE in warning for warning in warnings):
            compared.append((*difference(seed, file), seed, schema))
    assert [run for run in compared if run[0] > TOLERANCE] == []
    assert len(warned) <= MOST_WARNED * len(runs), warned
    assert len(compared) >= LEAST_COMPARED * len(runs), warned
    print(f"{len(compared)} of {len(runs)} runs agree, to {max(compared)[0]:.1e} at worst; {len(warned)} warned")


# Each planted fault in a number is this small.
SLIGHTLY_MORE = 1.001


def fix_a_released_freedom(file):
    condition = next(r.AppliedCondition for r in file.by_type("IfcRelConnectsStructuralMember") if r.AppliedCondition)
    freedom = next(n for n in range(1, 7) if not getattr(condition[n], "wrappedValue", condition[n]))
    condition[freedom] = -1.0 if file.schema == "IFC2X3" else file.create_entity("IfcBoolean", True)


def raise_a_factor(file):
    if file.schema == "IFC2X3":
        group = next(g for g in file.by_type("IfcStructuralLoadGroup") if g.PredefinedType == "LOAD_COMBINATION_GROUP")
        group.Coefficient *= SLIGHTLY_MORE
    else:
        file.by_type("IfcRelAssignsToGroupByFactor")[0].Factor *= SLIGHTLY_MORE


def make_a_local_load_global(file):
    action = next(a for a in file.by_type("IfcStructuralAction") if a.GlobalOrLocal == "LOCAL_COORDS")
    action.GlobalOrLocal = "GLOBAL_COORDS"


def roll_a_member(file):
    if file.schema == "IFC2X3":
        depth = file.by_type("IfcRelAssociatesProfileProperties")[-1].ProfileOrientation
    else:
        depth = file.by_type("IfcStructuralCurveMember")[-1].Axis
    depth.DirectionRatios = [ratio + SLIGHTLY_MORE - 1 for ratio in depth.DirectionRatios]


def raise_the_weight(file):
    case = next(g for g in file.by_type("IfcStructuralLoadGroup") if g.Name == "weight")
    if file.schema == "IFC2X3":
        case.Coefficient *= SLIGHTLY_MORE
    else:
        case.SelfWeightCoefficients = [SLIGHTLY_MORE * ratio for ratio in case.SelfWeightCoefficients]


def raise_the_unit_of_stiffness(file):
    unit = next(u for u in file.by_type("IfcDerivedUnit") if u.UnitType == "ROTATIONALSTIFFNESSUNIT")
    thousandth = file.create_entity("IfcSIUnit", UnitType="PLANEANGLEUNIT", Prefix="MILLI", Name="RADIAN")
    unit.Elements += (file.create_entity("IfcDerivedUnitElement", thousandth, -1),)


FAULTS = [
    fix_a_released_freedom,
    raise_a_factor,
    make_a_local_load_global,
    roll_a_member,
    raise_the_weight,
    raise_the_unit_of_stiffness,
]


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_planted_faults_change_the_solution(schema):
    seed = next(seed for seed in SEEDS if "weight" in expected(seed))
    assert difference(seed, translated(seed, schema)[0])[0] <= TOLERANCE
    for plant in FAULTS:
        file, _ = translated(seed, schema)
        plant(file)
        share, where = difference(seed, file)
        assert TOLERANCE < share < math.inf, f"{plant.__name__}: {where}"
