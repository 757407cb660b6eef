"""Reads the loads, load cases and combinations of an IFC analysis model."""

import numpy as np
from ifc_measures import Measures
from ifcopenshell import entity_instance as Entity
from structure import LineLoad, Member, NodeLoad, PointLoad, Structure, per_true_length, turned

# How far from its member's axis rounding may put a load, in metres.
ON_AXIS = 1e-6


def grouped(group: Entity) -> list[Entity]:
    return [member for relation in group.IsGroupedBy for member in relation.RelatedObjects]


def coefficient(group: Entity) -> float:
    if group.Coefficient is None:
        raise ValueError(f"the coefficient of {group.Name} is not known")
    return float(group.Coefficient)


def distance_along(member: Member, point: np.ndarray) -> float:
    along, *across = member.axes.T @ (point - member.start.at)
    if np.linalg.norm(across) > ON_AXIS or not -ON_AXIS < along < member.length + ON_AXIS:
        raise ValueError("a load is not on its member")
    return float(np.clip(along, 0, member.length))


class LoadReader:
    """Adds a model's loads to a structure that has its members."""

    def __init__(self, model: Entity, measures: Measures, structure: Structure) -> None:
        self.model = model
        self.measures = measures
        self.structure = structure
        self.global_axes = measures.place(getattr(model, "SharedPlacement", None))[:3, :3]

    def read(self) -> None:
        for group in self.model.LoadedBy:
            self.structure.loadings[group.Name] = self.factors(group)

    def factors(self, group: Entity) -> dict[str, float]:
        """The factor of each case in a group. In IFC2X3 it is the coefficient of a group that stands between."""
        if group.PredefinedType == "LOAD_CASE":
            self.add_case(group)
            return {group.Name: 1}
        total: dict[str, float] = {}
        for relation in group.IsGroupedBy:
            scale = coefficient(group) * getattr(relation, "Factor", 1)
            for part in relation.RelatedObjects:
                for case, factor in self.factors(part).items():
                    total[case] = total.get(case, 0) + scale * factor
        return total

    def add_case(self, case: Entity) -> None:
        if case.Name in self.structure.loadings:
            return
        self.structure.loadings[case.Name] = {case.Name: 1}
        gravities = getattr(case, "SelfWeightCoefficients", None)
        if gravities and any(gravities):  # The case's coefficient does not apply to these.
            self.structure.add_weight(case.Name, self.global_axes @ gravities)
        for action in grouped(case):
            self.add_action(action, case.Name, coefficient(case))

    def add_action(self, action: Entity, case: str, scale: float) -> None:
        [relation] = action.AssignedToStructuralItem
        item = relation.RelatingElement
        is_local = action.GlobalOrLocal == "LOCAL_COORDS"
        if item.is_a("IfcStructuralPointConnection"):
            axes = self.measures.axes(item) if is_local else self.global_axes
            value = scale * turned(axes, self.point_value(action))
            self.structure.node_loads.append(NodeLoad(case, item.Name, value))
            return
        member = self.structure.members[item.Name]
        axes = member.axes if is_local else self.global_axes
        if action.is_a("IfcStructuralPointAction"):
            [at] = self.measures.vertices(action)
            value = scale * turned(axes, self.point_value(action))
            member.loads.append(PointLoad(case, distance_along(member, at), value))
            return
        (start, end), loads = self.samples(action, member)
        forces = [scale * axes @ self.line_value(load) for load in loads]
        if action.ProjectedOrTrue == "PROJECTED_LENGTH":
            forces = [per_true_length(force, member.axes[:, 0]) for force in forces]
        first, last = forces
        member.loads.append(LineLoad(case, (start, end), (first, last)))

    def point_value(self, action: Entity) -> np.ndarray:
        return self.measures.six(action.AppliedLoad, "FORCE", "TORQUE")

    def line_value(self, load: Entity) -> np.ndarray:
        value = self.measures.six(load, "LINEARFORCE", "LINEARMOMENT")
        if value[3:].any():
            raise ValueError("PyNite has no moment along a line")
        return value[:3]

    def samples(self, action: Entity, member: Member) -> tuple[list[float], list[Entity]]:
        """Where along its member a line load starts and ends, and its values there."""
        load = action.AppliedLoad
        if load.is_a("IfcStructuralLoadConfiguration"):
            return [x * self.measures.unit["LENGTH"] for (x,) in load.Locations], list(load.Values)
        places = [0, member.length]
        if action.Representation:
            places = [distance_along(member, at) for at in self.measures.vertices(action)]
        return places, [load, *getattr(action, "SubsequentAppliedLoads", [load])]
