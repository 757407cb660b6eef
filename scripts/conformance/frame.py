"""Reads a structure from nothing but an IFC file, as IfcOpenShell opens it and buildingSMART documents it."""

from typing import Any

import ifcopenshell
import ifcopenshell.util.placement
import numpy as np
from ifc_loads import LoadReader, grouped
from ifc_measures import Measures
from ifcopenshell import entity_instance as Entity
from structure import FIXED, FREE, End, Material, Member, Node, Section, Structure

WORLD = np.eye(4)
# The cosine below which two axes are square to each other, but for the rounding of a direction.
SQUARE = 1e-7
# IFC2X3 has no booleans for a stiffness.
FIXED_IN_IFC2X3 = -1


def read_structure(file: ifcopenshell.file, view: np.ndarray = WORLD) -> Structure:
    """Reads the only analysis model. `view` must take it to axes that its supports lie along, as PyNite needs."""
    [model] = file.by_type("IfcStructuralAnalysisModel")
    measures = Measures(file, view)
    reader = ItemReader(file, measures)
    structure = Structure()
    for item in grouped(model):
        if item.is_a("IfcStructuralPointConnection"):
            structure.nodes[item.Name] = reader.node(item)
        elif item.is_a("IfcStructuralCurveMember"):
            structure.members[item.Name] = reader.member(item)
    LoadReader(model, measures, structure).read()
    return structure


def along_own_axes(stiffnesses: np.ndarray, axes: np.ndarray) -> list[float]:
    """Takes three stiffnesses that are given along some axes to the axes that those are given in."""
    found = []
    for cosines in axes:
        mixed = set(stiffnesses[np.abs(cosines) > SQUARE])
        if len(mixed) > 1:
            raise ValueError("a condition is skewed")
        found.append(mixed.pop())
    return found


class ItemReader:
    def __init__(self, file: ifcopenshell.file, measures: Measures) -> None:
        self.file = file
        self.measures = measures

    def node(self, node: Entity) -> Node:
        [at] = self.measures.vertices(node)
        return Node(at, self.condition(node, self.measures.axes(node), FREE))

    def condition(self, holder: Entity, axes: np.ndarray, absent: float) -> np.ndarray:
        condition = holder.AppliedCondition
        if condition is None:
            return np.full(6, absent)
        if system := getattr(holder, "ConditionCoordinateSystem", None):
            axes = axes @ ifcopenshell.util.placement.get_axis2placement(system)[:3, :3]
        along = np.array([self.stiffness(condition[n], "LINEARSTIFFNESS") for n in (1, 2, 3)])
        about = np.array([self.stiffness(condition[n], "ROTATIONALSTIFFNESS") for n in (4, 5, 6)])
        return np.array(along_own_axes(along, axes) + along_own_axes(about, axes))

    def stiffness(self, value: Entity | float | None, unit: str) -> float:
        if value is None:
            raise ValueError("a stiffness is not known")
        if isinstance(value, float):
            return FIXED if value == FIXED_IN_IFC2X3 else value * self.measures.unit[unit]
        if value.is_a("IfcBoolean"):
            return FIXED if value.wrappedValue else FREE
        return float(value.wrappedValue * self.measures.unit[unit])

    def member(self, member: Entity) -> Member:
        if member.PredefinedType != "RIGID_JOINED_MEMBER":
            raise ValueError(f"{member.Name} is a {member.PredefinedType}, which is not read")
        start, end = (self.end(member, at) for at in self.measures.vertices(member))
        if self.file.schema == "IFC2X3":
            [profiled] = [r for r in member.HasAssociations if r.is_a("IfcRelAssociatesProfileProperties")]
            depth = profiled.ProfileOrientation
            section = profiled.RelatingProfileProperties.get_info()
            material = self.attributes_about(made_of(member))
        else:
            [profiled] = made_of(member).ForProfileSet.MaterialProfiles
            depth = member.Axis
            section = properties(profiled.Profile, "Pset_ProfileMechanical")
            material = properties(profiled.Material, "Pset_MaterialMechanical", "Pset_MaterialCommon")
        way = self.measures.axes(member) @ depth.DirectionRatios
        return Member(start, end, way, self.section(section), self.material(material))

    def end(self, member: Entity, at: np.ndarray) -> End:
        link = min(member.ConnectedBy, key=lambda r: float(np.linalg.norm(self.joined_at(r) - at)))
        if not np.allclose(self.joined_at(link), at):
            raise ValueError(f"an end of {member.Name} is joined to nothing")
        stiffnesses = self.condition(link, np.eye(3), FIXED)
        if not set(stiffnesses) <= {FREE, FIXED}:
            raise ValueError(f"an end of {member.Name} is a spring, which is not read")
        return End(link.RelatedStructuralConnection.Name, at, (stiffnesses == FREE).tolist())

    def joined_at(self, link: Entity) -> np.ndarray:
        if link.is_a("IfcRelConnectsWithEccentricity"):
            return self.measures.point(link.RelatingStructuralMember, link.ConnectionConstraint.PointOnRelatingElement)
        return self.measures.vertices(link.RelatedStructuralConnection)[0]

    def attributes_about(self, material: Entity) -> dict[str, Any]:
        """IFC2X3 has a material's properties as the attributes of entities that refer to it."""
        holders = [e for e in self.file.get_inverse(material) if e.is_a("IfcMaterialProperties")]
        return {name: value for holder in holders for name, value in holder.get_info().items() if value is not None}

    def section(self, values: dict[str, Any]) -> Section:
        unit = self.measures.unit
        names = ("MomentOfInertiaY", "MomentOfInertiaZ", "TorsionalConstantX")
        moments = (values[name] * unit["MOMENTOFINERTIA"] for name in names)
        return Section(values["CrossSectionArea"] * unit["AREA"], *moments)

    def material(self, values: dict[str, Any]) -> Material:
        unit = self.measures.unit
        young = values["YoungModulus"] * unit["MODULUSOFELASTICITY"]
        if "ShearModulus" in values:
            shear = values["ShearModulus"] * unit["MODULUSOFELASTICITY"]
        else:
            shear = young / 2 / (1 + values["PoissonRatio"])
        density = values["MassDensity"] * unit["MASSDENSITY"] if "MassDensity" in values else None
        return Material(young, shear, density)


def made_of(member: Entity) -> Entity:
    [material] = [r.RelatingMaterial for r in member.HasAssociations if r.is_a("IfcRelAssociatesMaterial")]
    return material


def properties(owner: Entity, *set_names: str) -> dict[str, Any]:
    sets = [found for found in owner.HasProperties if found.Name in set_names]
    return {p.Name: p.NominalValue.wrappedValue for found in sets for p in found.Properties}
