"""Solves a structure in PyNite, and compares two solutions."""

import math
from dataclasses import dataclass

import numpy as np
from Pynite import FEModel3D
from structure import FIXED, FREE, End, LineLoad, Member, Node, PointLoad, Structure, turned

FREEDOMS = ["DX", "DY", "DZ", "RX", "RY", "RZ"]
FORCES = ["FX", "FY", "FZ", "MX", "MY", "MZ"]
LOCAL_FORCES = [name.capitalize() for name in FORCES]

# PyNite has no offsets, so a steel link joins an eccentric end to its node. It is alike about every axis, and stiffer
# than any member, but not so stiff as to cost the solution its digits.
LINK = "link"
LINK_MATERIAL = {"E": 200e9, "G": 80e9, "nu": 0.25, "rho": 0}
LINK_SECTION = {"A": 0.05, "Iy": 1e-3, "Iz": 1e-3, "J": 2e-3}
SHORTEST_LINK = 1e-6

# Six numbers for each name: three along the axes, and three about them.
Rows = dict[str, np.ndarray]


@dataclass
class Response:
    """What one loading does. End forces act on the member, in its axes; they are named "B1 start" and "B1 end"."""

    displacements: Rows
    reactions: Rows
    end_forces: Rows


def solve(structure: Structure) -> dict[str, Response]:
    model = FEModel3D()
    model.add_material(LINK, **LINK_MATERIAL)
    model.add_section(LINK, **LINK_SECTION)
    for name, node in structure.nodes.items():
        add_node(model, name, node)
    for name, member in structure.members.items():
        add_member(model, structure, name, member)
        for load in member.loads:
            add_member_load(model, name, member.axes.T, load)
    for node_load in structure.node_loads:
        for force, value in zip(FORCES, node_load.value, strict=True):
            model.add_node_load(node_load.node, force, value, node_load.case)
    for name, factors in structure.loadings.items():
        model.add_load_combo(name, factors)
    model.analyze_linear(check_stability=False, sparse=False)
    return {loading: response(model, structure, loading) for loading in structure.loadings}


def add_node(model: FEModel3D, name: str, node: Node) -> None:
    model.add_node(name, *node.at)
    model.def_support(name, *(node.support == FIXED).tolist())
    for freedom, stiffness in zip(FREEDOMS, node.support, strict=True):
        if FREE < stiffness < FIXED:
            model.def_support_spring(name, freedom, stiffness)


def add_end(model: FEModel3D, structure: Structure, name: str, end: End) -> str:
    """Returns the node that a member stops at, which is a new one if the end is eccentric."""
    if np.linalg.norm(end.at - structure.nodes[end.node].at) < SHORTEST_LINK:
        return end.node
    model.add_node(name, *end.at)
    model.add_member(name, end.node, name, LINK, LINK)
    return name


def add_member(model: FEModel3D, structure: Structure, name: str, member: Member) -> None:
    material, section = member.material, member.section
    model.add_material(name, material.young, material.shear, material.young / material.shear / 2 - 1, 0)
    model.add_section(name, section.area, section.about_y, section.about_z, section.torsion)
    start = add_end(model, structure, f"{name} start", member.start)
    end = add_end(model, structure, f"{name} end", member.end)
    model.add_member(name, start, end, name, name)
    model.def_releases(name, *member.start.released, *member.end.released)

    # PyNite chooses a member's axes, and takes the angle to roll them by.
    _, y, z = model.members[name].T()[:3, :3] @ member.axes[:, 2]
    model.members[name].rotation = math.degrees(math.atan2(-y, z))


def add_member_load(model: FEModel3D, name: str, to_local: np.ndarray, load: PointLoad | LineLoad) -> None:
    length = model.members[name].L()
    if isinstance(load, PointLoad):
        for force, value in zip(LOCAL_FORCES, turned(to_local, load.value), strict=True):
            model.add_member_pt_load(name, force, value, load.along, load.case)
        return
    first, last = (to_local @ value for value in load.values)
    if load.along[1] > length + SHORTEST_LINK:
        raise ValueError(f"a load runs past the end of member {name}")
    for n, force in enumerate(LOCAL_FORCES[:3]):
        model.add_member_dist_load(name, force, first[n], last[n], *load.along, load.case)


def response(model: FEModel3D, structure: Structure, loading: str) -> Response:
    found = Response({}, {}, {})
    for name in structure.nodes:
        node = model.nodes[name]
        found.displacements[name] = np.array([getattr(node, freedom)[loading] for freedom in FREEDOMS])
        found.reactions[name] = np.array([getattr(node, "Rxn" + force)[loading] for force in FORCES])
    for name in structure.members:
        [whole] = model.members[name].sub_members.values()
        forces = whole.f(loading).flatten()
        found.end_forces[f"{name} start"] = forces[:6]
        found.end_forces[f"{name} end"] = forces[6:]
    return found


def largest_difference(expected: dict[str, Response], found: dict[str, Response]) -> tuple[float, str]:
    """The largest difference, as a share of the largest value of its kind under its loading, and where it is."""
    if expected.keys() != found.keys():
        return math.inf, f"the loadings are {sorted(found)}"
    differences = []
    for loading in expected:
        for kind, rows in vars(expected[loading]).items():
            share, name = compare_rows(rows, getattr(found[loading], kind))
            differences.append((share, f"{kind} of {name} under {loading}"))
    return max(differences)


def compare_rows(expected: Rows, found: Rows) -> tuple[float, str]:
    if expected.keys() != found.keys():
        return math.inf, str(sorted(expected.keys() ^ found.keys()))
    names = list(expected)
    wanted = np.array([expected[name] for name in names]).reshape(-1, 2, 3)
    got = np.array([found[name] for name in names]).reshape(-1, 2, 3)
    largest = np.abs(wanted).max(axis=(0, 2), keepdims=True)  # Forces and moments each have their own.
    shares = np.nan_to_num(np.abs(got - wanted) / largest, nan=math.inf).max(axis=(1, 2))
    return float(shares.max()), names[shares.argmax()]
