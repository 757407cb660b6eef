"""Reads an IFC file's numbers in newtons, metres and kilograms, and its places in one set of axes."""

import math

import ifcopenshell
import ifcopenshell.util.placement
import ifcopenshell.util.unit
import numpy as np
from ifcopenshell import entity_instance as Entity

GRAM = 1e-3


def factor(unit: Entity) -> float:
    if unit.is_a("IfcConversionBasedUnit"):
        measure = unit.ConversionFactor
        return float(measure.ValueComponent.wrappedValue * factor(measure.UnitComponent))
    if unit.is_a("IfcDerivedUnit"):
        return math.prod(factor(element.Unit) ** element.Exponent for element in unit.Elements)
    prefix = float(ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix))
    power = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}.get(unit.Name, 1)
    return prefix**power * (GRAM if unit.Name == "GRAM" else 1)


class Measures:
    """`view` is a 4 by 4 matrix that takes the file's world, in metres, to the axes that are wanted."""

    def __init__(self, file: ifcopenshell.file, view: np.ndarray) -> None:
        [project] = file.by_type("IfcProject")
        self.unit = {u.UnitType.removesuffix("UNIT"): factor(u) for u in project.UnitsInContext.Units}
        self.view = view

    def place(self, placement: Entity | None) -> np.ndarray:
        matrix = np.array(ifcopenshell.util.placement.get_local_placement(placement))
        matrix[:3, 3] *= self.unit["LENGTH"]
        return self.view @ matrix

    def axes(self, product: Entity) -> np.ndarray:
        return self.place(product.ObjectPlacement)[:3, :3]

    def point(self, product: Entity, vertex: Entity) -> np.ndarray:
        local = self.unit["LENGTH"] * np.array(vertex.VertexGeometry.Coordinates)
        return (self.place(product.ObjectPlacement) @ [*local, 1])[:3]

    def vertices(self, product: Entity) -> list[np.ndarray]:
        """The place of a product that is a vertex, or the start and end of one that is a straight edge."""
        [item] = product.Representation.Representations[0].Items
        if item.is_a("IfcVertexPoint"):
            return [self.point(product, item)]
        if item.is_a() != "IfcEdge":
            raise ValueError(f"{product.Name} is an {item.is_a()}, which is not read")
        return [self.point(product, item.EdgeStart), self.point(product, item.EdgeEnd)]

    def six(self, holder: Entity, along: str, about: str) -> np.ndarray:
        """The values that follow a load's name, in the units of two kinds. An unset one is zero."""
        return np.array([(holder[n + 1] or 0) * self.unit[along if n < 3 else about] for n in range(6)])
