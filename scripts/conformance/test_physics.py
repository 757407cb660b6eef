"""Solves our IFC in PyNite, and compares with closed-form answers and with the forces that SAP2000 stored."""

import ifcopenshell
import numpy as np
import pytest
from frame import WORLD, read_structure
from ifc_loads import distance_along, grouped
from ifc_measures import Measures
from pytest import approx
from solver import FORCES, FREEDOMS, solve
from structure import FIXED, FREE
from tools import ROOT, SAMPLES, SCHEMAS, translate

# The fixture's girder, in newtons and metres.
AREA = 2 * 0.2 * 0.016 + 0.368 * 0.01
EI = 210e9 * (0.2 * 0.4**3 - 0.19 * 0.368**3) / 12


def prop_reaction(at):
    """Of a 6 m propped cantilever, for a unit load."""
    return at**2 * (3 * 6 - at) / (2 * 6**3)


def textbook_answers():
    nodes, weights = np.polynomial.legendre.leggauss(4)  # exact for a quartic
    at, weights = 2.5 + 1.5 * nodes, 1.5 * weights
    intensity = 2000 + 2000 * (at - 1)
    dead, live = weights @ (intensity * prop_reaction(at)), 12000 * prop_reaction(4.5)
    yield "prop", "FZ", "dead", dead
    yield "propped root", "MY", "dead", 6 * dead - weights @ (intensity * at)
    yield "prop", "FZ", "ULS", 1.35 * dead + 1.5 * live

    # The portal by the force method: the pin's horizontal and vertical forces close the cut.
    h, span, sway, ea = 4, 6, 10000, 210e9 * AREA
    flexibility = [
        [2 * h**3 / 3 / EI + span / ea, -span * h**2 / 2 / EI],
        [-span * h**2 / 2 / EI, (span**3 / 3 + span**2 * h) / EI + 2 * h / ea],
    ]
    across, up = np.linalg.solve(flexibility, [-sway * h**3 / 3 / EI, sway * span * h**2 / 2 / EI])
    yield "right foot", "FX", "live", across
    yield "right foot", "FZ", "live", up
    yield "right foot", "MY", "live", across * h

    yield "spring", "FZ", "dead", 3 / 8 * 5000 * 4 / (1 + 3 * EI / (2e6 * 4**3))
    yield "roller", "FZ", "dead", 18000 * 6 / 8


@pytest.mark.parametrize("units", ["in", "m"])
@pytest.mark.parametrize("schema", SCHEMAS)
def test_textbook(schema, units):
    file = ifcopenshell.open(translate(ROOT / "testdata" / "textbook.stp", f"--schema={schema}", f"--units={units}"))
    solution = solve(read_structure(file))
    answers = [answer for *_, answer in textbook_answers()]
    solved = [solution[loads].reactions[node][FORCES.index(force)] for node, force, loads, _ in textbook_answers()]
    assert solved == approx(answers, rel=1e-6)
    worst = np.abs(np.divide(solved, answers) - 1).max()
    print(f"{len(answers)} reactions; the largest relative difference is {worst:.1e}")


# A spring this faint stills a bar that may spin about its own axis, and takes no force.
FAINT = 1e-6


def stored_and_solved(file, structure):
    """Each stored result of a case, and the solved section force: that on the cut face which looks along the member."""
    measures = Measures(file, WORLD)
    solution = solve(structure)
    for group in file.by_type("IfcStructuralResultGroup"):
        for result in grouped(group) if group.ResultForLoadGroup else ():
            name = result.AssignedToStructuralItem[0].RelatingElement.Name
            member = structure.members[name]
            forces = solution[group.ResultForLoadGroup.Name].end_forces
            at_start = distance_along(member, measures.vertices(result)[0]) < member.length / 2
            solved = -forces[f"{name} start"] if at_start else forces[f"{name} end"]
            yield measures.six(result.AppliedLoad, "FORCE", "TORQUE"), solved


@pytest.mark.skipif(not SAMPLES.is_dir(), reason=f"{SAMPLES} is absent")
# As exported, 6-3 is a mechanism: a pinned bar whose tip is free in its plane. Its stored force needs that held in x.
@pytest.mark.parametrize(("name", "also_held"), [("6-1.STP", None), ("6-3.STP", ("2", "DX"))])
@pytest.mark.parametrize("schema", SCHEMAS)
def test_sap2000(schema, name, also_held):
    file = ifcopenshell.open(translate(SAMPLES / "sap2000" / name, f"--schema={schema}"))
    structure = read_structure(file)
    for node in structure.nodes.values():
        node.support[node.support == FREE] = FAINT
    if also_held:
        node, freedom = also_held
        structure.nodes[node].support[FREEDOMS.index(freedom)] = FIXED
    stored, solved = np.array(list(stored_and_solved(file, structure))).swapaxes(0, 1)
    largest = np.abs(stored).max()
    assert largest > 1
    assert solved == approx(stored, abs=1e-6 * largest)
    worst = np.abs(solved - stored).max() / largest
    print(f"{stored.size} section forces; the largest difference is {worst:.1e} of the largest force")
