"""Works out the structure that a design stands for, in its model's axes, by the conventions of docs/mapping.md."""

import math

import numpy as np
from design import Concentrated, Connectivity, Design, DesignMember, Distributed, Element, Joint
from structure import (
    FREE,
    End,
    LineLoad,
    Material,
    Member,
    Node,
    NodeLoad,
    PointLoad,
    Structure,
    axes_from,
    per_true_length,
    turned,
)

X, Y, Z = np.eye(3)
# What takes a source with each upward axis to IFC's, where z is up.
TO_Z_UP = {"z": np.eye(3), "y": np.column_stack([X, Z, -Y])}


def model_to_world(design: Design) -> np.ndarray:
    upright = np.eye(4)
    upright[:3, :3] = TO_Z_UP[design.up]
    return upright if design.location is None else upright @ design.location


def meaning(design: Design) -> Structure:
    structure = Structure()
    for joint in design.joints:
        support = np.full(6, FREE) if joint.support is None else joint.support
        structure.nodes[joint.name] = Node(joint.at, support + sum(joint.grounded_springs))
    for element in design.elements:
        structure.members[element.name] = member_of(element, design.up)
    for case in design.cases:
        factor = case.factor or 1
        structure.loadings[case.name] = {case.name: 1}
        if not case.loads:
            down = model_to_world(design)[:3, :3].T @ -Z
            structure.add_weight(case.name, factor * down)
        for load in case.loads:
            if isinstance(load, Concentrated):
                add_concentrated(structure, load, case.name, factor)
            else:
                add_distributed(structure, load, case.name, factor)
    structure.loadings |= design.combinations
    return structure


def end_of(link: Connectivity) -> End:
    at = link.joint.at if link.offset is None else link.joint.at + link.offset
    return End(link.joint.name, at, link.released or [False] * 6)


def member_of(element: Element, up: str) -> Member:
    start, end = end_of(element.start), end_of(element.end)
    depth = element.orientation
    if isinstance(depth, float):
        _, y, z = axes_from(end.at - start.at, depth_at_no_angle(element, TO_Z_UP[up].T @ Z)).T
        depth = math.cos(depth) * z - math.sin(depth) * y
    steel = element.steel
    shear = steel.shear or steel.young / 2 / (1 + steel.poisson)
    return Member(start, end, depth, element.profile.section, Material(steel.young, shear, steel.density))


def depth_at_no_angle(element: Element, upward: np.ndarray) -> np.ndarray:
    """It is judged between the nodes, so that an offset does not roll the section."""
    way = element.end.joint.at - element.start.joint.at
    is_vertical = np.allclose(np.cross(way, upward), 0)
    return X if is_vertical else axes_from(way, upward)[:, 2]


def carrier(structure: Structure, on: Element | DesignMember) -> tuple[np.ndarray, np.ndarray, list[Member]]:
    """The origin and axes that a load's position is given in, and the members that may bear it."""
    if isinstance(on, DesignMember):
        return on.start, on.axes, [structure.members[element.name] for element in on.elements]
    member = structure.members[on.name]
    return member.start.at, member.axes, [member]


def add_concentrated(structure: Structure, load: Concentrated, case: str, factor: float) -> None:
    if isinstance(load.on, Joint):
        structure.node_loads.append(NodeLoad(case, load.on.name, factor * load.value))
        return
    origin, axes, members = carrier(structure, load.on)
    value = factor * (turned(axes, load.value) if load.is_local else load.value)
    for member in members:
        way = member.axes[:, 0]
        reach = origin + axes @ load.position - member.start.at
        along = float(reach @ way)
        if 0 <= along < member.length:
            moment = value[3:] + np.cross(reach - along * way, value[:3])
            member.loads.append(PointLoad(case, along, np.concatenate([value[:3], moment])))


def add_distributed(structure: Structure, load: Distributed, case: str, factor: float) -> None:
    origin, axes, members = carrier(structure, load.on)
    forces = [factor * (axes @ value if load.is_local else value) for value in load.values]
    if load.is_projected:
        forces = [per_true_length(force, axes[:, 0]) for force in forces]
    for member in members:
        first, last = ((origin + x * axes[:, 0] - member.start.at) @ member.axes[:, 0] for x in load.along)
        start, end = np.clip(sorted([first, last]), 0, member.length)
        if start < end:
            slope = (forces[1] - forces[0]) / (last - first)
            values = (forces[0] + slope * (start - first), forces[0] + slope * (end - first))
            member.loads.append(LineLoad(case, (start, end), values))
