"""Builds a PyNite frame, in newtons and metres, from nothing but an IFC file as IfcOpenShell reads it."""

import math
from collections.abc import Iterator
from pathlib import Path

import ifcopenshell
import ifcopenshell.util.element
import ifcopenshell.util.unit
import numpy as np
from ifcopenshell import entity_instance as Entity
from Pynite import FEModel3D

FREEDOMS = ["DX", "DY", "DZ", "RX", "RY", "RZ"]
FORCES = ["FX", "FY", "FZ", "MX", "MY", "MZ"]


def factor(unit: Entity) -> float:
    if unit.is_a("IfcConversionBasedUnit"):
        return float(unit.ConversionFactor.ValueComponent.wrappedValue * factor(unit.ConversionFactor.UnitComponent))
    if unit.is_a("IfcDerivedUnit"):
        return math.prod(factor(element.Unit) ** element.Exponent for element in unit.Elements)
    return float(ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix))


def section_constants(profile: Entity, metre: float) -> tuple[float, float, float, float]:
    """Area, second moments about y and z, and torsion constant."""
    if profile.is_a("IfcCircleHollowProfileDef"):
        outer, inner = profile.Radius * metre, (profile.Radius - profile.WallThickness) * metre
        inertia = math.pi * (outer**4 - inner**4) / 4
        return math.pi * (outer**2 - inner**2), inertia, inertia, 2 * inertia
    b, h, web, flange = (metre * v for v in (profile.OverallWidth, profile.OverallDepth, profile.WebThickness, profile.FlangeThickness))
    clear = h - 2 * flange
    strong, weak = (b * h**3 - (b - web) * clear**3) / 12, (2 * flange * b**3 + clear * web**3) / 12
    return 2 * b * flange + clear * web, strong, weak, (2 * b * flange**3 + clear * web**3) / 3


def grouped(group: Entity) -> list[Entity]:
    return [member for relation in group.IsGroupedBy for member in relation.RelatedObjects]


class Frame:
    def __init__(self, path: Path, also_held: tuple[str, str] | None = None) -> None:
        self.file, self.model = ifcopenshell.open(path), FEModel3D()
        self.unit = {u.UnitType.removesuffix("UNIT"): factor(u) for u in self.file.by_type("IfcUnitAssignment")[0].Units}
        for node in self.file.by_type("IfcStructuralPointConnection"):
            self.add_node(node)
        for member in self.file.by_type("IfcStructuralCurveMember"):
            self.add_member(member)
        for group in self.file.by_type("IfcStructuralLoadGroup"):
            self.add_loads(group)
        if also_held:
            node, freedom = also_held
            self.model.def_support_spring(node, freedom, 1e18)
        self.model.analyze_linear(check_stability=False)

    def points(self, item: Entity) -> np.ndarray:
        return self.unit["LENGTH"] * np.array([p.Coordinates for p in self.file.traverse(item) if p.is_a("IfcCartesianPoint")])

    def topology(self, product: Entity) -> np.ndarray:
        return self.points(product.Representation.Representations[0].Items[0])

    def stiffnesses(self, condition: Entity | None, absent: float) -> Iterator[float]:
        for n in range(6):
            value = condition[n + 1] if condition else absent
            value = getattr(value, "wrappedValue", value)
            yield math.inf if value is True or value == -1 else value * self.unit["LINEARSTIFFNESS" if n < 3 else "ROTATIONALSTIFFNESS"]

    def add_node(self, node: Entity) -> None:
        self.model.add_node(node.Name, *self.topology(node)[0])
        held = list(self.stiffnesses(node.AppliedCondition, 0))
        self.model.def_support(node.Name, *(k == math.inf for k in held))
        for freedom, k in zip(FREEDOMS, held, strict=True):
            if k < math.inf:  # The faint spring stills a bar that may spin about its own axis.
                self.model.def_support_spring(node.Name, freedom, k or 1e-6)

    def add_member(self, member: Entity) -> None:
        start, end = self.topology(member)
        ends = sorted(member.ConnectedBy, key=lambda r: float(np.linalg.norm(self.topology(r.RelatedStructuralConnection)[0] - start)))
        described = [e for relation in member.HasAssociations for e in self.file.traverse(relation[5])]
        [profile], [material] = ([e for e in described if e.is_a(kind)] for kind in ("IfcProfileDef", "IfcMaterial"))
        values = {name: v for found in ifcopenshell.util.element.get_psets(material).values() for name, v in found.items()}
        values |= next((p.get_info() for p in self.file.get_inverse(material) if hasattr(p, "YoungModulus")), {})
        young, poisson = values["YoungModulus"] * self.unit["MODULUSOFELASTICITY"], values["PoissonRatio"]
        self.model.add_material(member.Name, young, young / 2 / (1 + poisson), poisson, 0)
        self.model.add_section(member.Name, *section_constants(profile, self.unit["LENGTH"]))
        self.model.add_member(member.Name, *(r.RelatedStructuralConnection.Name for r in ends), member.Name, member.Name)
        self.model.def_releases(member.Name, *(k == 0 for r in ends for k in self.stiffnesses(r.AppliedCondition, math.inf)))

        axis = getattr(member, "Axis", None) or next(
            r.ProfileOrientation for r in member.HasAssociations if hasattr(r, "ProfileOrientation")
        )
        _, y, z = self.model.members[member.Name].T()[:3, :3] @ axis.DirectionRatios
        self.model.members[member.Name].rotation = math.degrees(math.atan2(-y, z))

    def add_loads(self, group: Entity) -> None:
        if group.PredefinedType == "LOAD_CASE":
            self.model.add_load_combo(group.Name, {group.Name: group.Coefficient or 1})
            for action in grouped(group):
                self.add_action(action, group.Name)
        elif self.file.schema == "IFC2X3":
            [factors] = [r.RelatingPropertyDefinition for r in group.IsDefinedBy if r.RelatingPropertyDefinition.Name == "CIS2_LoadFactors"]
            self.model.add_load_combo(group.Name, {self.file.by_guid(p.Description).Name: p.NominalValue[0] for p in factors.HasProperties})
        else:
            self.model.add_load_combo(group.Name, {case.Name: r.Factor for r in group.IsGroupedBy for case in r.RelatedObjects})

    def components(self, load: Entity) -> np.ndarray:
        kinds = ("FORCE", "TORQUE") if load.is_a("IfcStructuralLoadSingleForce") else ("LINEARFORCE", "LINEARMOMENT")
        return np.array([(load[n + 1] or 0) * self.unit[kinds[n // 3]] for n in range(6)])

    def add_action(self, action: Entity, case: str) -> None:
        on, load = action.AssignedToStructuralItem[0].RelatingElement, action.AppliedLoad
        names = [name.capitalize() for name in FORCES] if action.GlobalOrLocal == "LOCAL_COORDS" else FORCES
        if on.is_a("IfcStructuralPointConnection"):
            for name, value in zip(names, self.components(load), strict=True):
                self.model.add_node_load(on.Name, name, value, case)
        elif action.is_a("IfcStructuralPointAction"):
            for name, value in zip(names, self.components(load), strict=True):
                self.model.add_member_pt_load(on.Name, name, value, self.along(on, self.topology(action))[0], case)
        else:
            places, (first, last) = self.samples(action, on)
            for n, name in enumerate(names[:3]):
                self.model.add_member_dist_load(on.Name, name, first[n], last[n], *places, case)

    def along(self, member: Entity, points: np.ndarray) -> list[float]:
        return list(np.linalg.norm(points - self.topology(member)[0], axis=1))

    def samples(self, action: Entity, member: Entity) -> tuple[list[float], list[np.ndarray]]:
        load = action.AppliedLoad
        if load.is_a("IfcStructuralLoadConfiguration"):
            return [x * self.unit["LENGTH"] for (x,) in load.Locations], [self.components(v) for v in load.Values]
        last = getattr(action, "SubsequentAppliedLoads", [load])[0]
        return self.along(member, self.topology(action if action.Representation else member)), [
            self.components(load),
            self.components(last),
        ]

    def reaction(self, node: str, force: str, loads: str) -> float:
        return float(getattr(self.model.nodes[node], "Rxn" + force)[loads])

    def stored_and_solved(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Each element-end result of a case, and the solved force on the cut face that looks along the member."""
        for group in self.file.by_type("IfcStructuralResultGroup"):
            for result in grouped(group) if group.ResultForLoadGroup else ():
                member = result.AssignedToStructuralItem[0].RelatingElement
                [solved] = self.model.members[member.Name].sub_members.values()
                forces = solved.f(group.ResultForLoadGroup.Name).flatten()
                at_start = self.along(member, self.topology(result))[0] < 1e-6
                yield self.components(result.AppliedLoad), -forces[:6] if at_start else forces[6:]
