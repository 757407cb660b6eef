"""Checks a file by its schema, and by those of buildingSMART's normative rules that our output can break.

The rule numbers are buildingSMART's. This is not their validation service.
"""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import ifcopenshell
import ifcopenshell.util.element
import ifcopenshell.util.pset
import ifcopenshell.validate
import numpy as np
from ifcopenshell import entity_instance as Entity
from ifcopenshell import file as File

OLD_KINDS = {"SweptSolid", "Clipping", "CSG", "Brep", "MappedRepresentation", "Curve2D", "GeometricCurveSet", "Vertex", "Edge", "Face"}


def faults(path: Path) -> list[str]:
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(str(path), log, express_rules=True)
    file = ifcopenshell.open(path)
    found = [f"{entry.get('instance')}: {entry['message']}" for entry in log.statements]
    return found + [
        fault for rule in (structure, deprecated, usages, representations, curves, solids, sets, orphans) for fault in rule(file)
    ]


def structure(file: File) -> Iterator[str]:
    for rooted in file.by_type("IfcRoot"):
        if not re.fullmatch(r"[0-3][\w$]{21}", rooted.GlobalId):
            yield f"PJS003: {rooted}"
    for element in file.by_type("IfcElement"):
        if len(element.ContainedInStructure) + len(element.Decomposes) + len(getattr(element, "VoidsElements", ())) != 1:
            yield f"SPS005: {element}"
        if any(element.ObjectPlacement.PlacementRelTo != whole.RelatingObject.ObjectPlacement for whole in element.Decomposes):
            yield f"OJP001: {element}"
        if file.schema != "IFC2X3" and element.IsTypedBy and element.PredefinedType:
            yield f"OJT001: {element}"
    for relation in file.by_type("IfcRelContainedInSpatialStructure"):
        yield from (f"SPS007: {p}" for p in relation.RelatedElements if not (p.is_a("IfcElement") or p.is_a("IfcGrid")))
    yield from (f"SPS003: {grid}" for grid in file.by_type("IfcGrid") if not grid.ContainedInStructure)


def deprecated(file: File) -> Iterator[str]:
    gone = {"IFC4": ["IfcPresentationStyleAssignment"], "IFC4X3": ["IfcRelServicesBuildings"]}
    yield from (f"IFC102: {instance}" for entity in gone.get(file.schema, []) for instance in file.by_type(entity))


def usages(file: File) -> Iterator[str]:
    """No numbered rule checks this, but the pages of IfcBeam and IfcColumn ask for it."""
    for element in file.by_type("IfcElement") if file.schema != "IFC2X3" else ():
        material = ifcopenshell.util.element.get_material(element)
        if not material or not material.is_a("IfcMaterialProfileSetUsage"):
            continue
        for shape in element.Representation.Representations:
            [item] = shape.Items
            if shape.RepresentationIdentifier == "Axis":
                sound = all(np.allclose(point.Coordinates[:2], 0, atol=precision(file)) for point in item.Points)
            else:
                sound = item.MappingSource.MappedRepresentation.RepresentationType in ("SweptSolid", "Clipping")
            if not sound:
                yield f"The {shape.RepresentationIdentifier} does not suit a profile set usage: {element}"


def representations(file: File) -> Iterator[str]:
    kinds = OLD_KINDS if file.schema == "IFC2X3" else OLD_KINDS | {"Curve3D", "Tessellation", "AdvancedSweptSolid"}
    for shape in file.by_type("IfcRepresentation"):
        if shape.RepresentationIdentifier not in ("Body", "Axis", "FootPrint", "Reference") or shape.RepresentationType not in kinds:
            yield f"GEM004: {shape}"
        mapped = [item.MappingSource.MappedRepresentation for item in shape.Items if item.is_a("IfcMappedItem")]
        if any(source.RepresentationIdentifier != shape.RepresentationIdentifier for source in mapped):
            yield f"MPD001: {shape}"
    if file.schema != "IFC2X3":
        yield from (f"SWE002: {p}" for p in file.by_type("IfcDerivedProfileDef", include_subtypes=False))


def precision(file: File) -> float:
    return float(file.by_type("IfcGeometricRepresentationContext", include_subtypes=False)[0].Precision)


def crowded(points: list[tuple[float, ...]], least: float) -> bool:
    array = np.array(points)
    return bool((np.linalg.norm(array[:, None] - array, axis=2) < least).sum() > len(points))


def curves(file: File) -> Iterator[str]:
    least = precision(file)
    for line in file.by_type("IfcPolyline"):
        closed = line.Points[0].id() == line.Points[-1].id()
        if crowded([p.Coordinates for p in line.Points[closed:]], least):
            yield f"GEM111: {line}"
    for curve in file.by_type("IfcIndexedPolyCurve") if file.schema != "IFC2X3" else ():
        if crowded(curve.Points.CoordList, least):
            yield f"GEM112: {curve}"


def shells(file: File) -> Iterator[tuple[Entity, list[list[list[tuple[float, ...]]]]]]:
    for shell in file.by_type("IfcClosedShell"):
        yield shell, [[[p.Coordinates for p in bound.Bound.Polygon] for bound in face.Bounds] for face in shell.CfsFaces]
    for shell in file.by_type("IfcPolygonalFaceSet") if file.schema != "IFC2X3" else ():
        points = [None, *shell.Coordinates.CoordList]
        yield shell, [[[points[n] for n in loop] for loop in [f.CoordIndex, *getattr(f, "InnerCoordIndices", [])]] for f in shell.Faces]


def solids(file: File) -> Iterator[str]:
    least = precision(file)
    for shell, faces in shells(file):
        edges = Counter((loop[n - 1], loop[n]) for face in faces for loop in face for n in range(len(loop)))
        if set(edges.values()) != {1} or {(b, a) for a, b in edges} != set(edges):
            yield f"GEM001: #{shell.id()}"
        for face in faces:
            outer = np.array(face[0]) - face[0][0]
            normal = np.cross(outer, np.roll(outer, -1, axis=0)).sum(axis=0)
            if np.abs((np.concatenate(face) - face[0][0]) @ normal).max() > least * np.linalg.norm(normal):
                yield f"BRP003: #{shell.id()}"
            if any(crowded(loop, least) for loop in face):
                yield f"GEM111: #{shell.id()}"


def sets(file: File) -> Iterator[str]:
    templates = ifcopenshell.util.pset.get_template(file.schema)
    extended = file.by_type("IfcExtendedProperties") if file.schema != "IFC2X3" else []
    for definition in [*file.by_type("IfcPropertySetDefinition"), *extended]:
        if not definition.Name.lower().startswith(("pset", "qto")):
            continue
        template = templates.get_by_name(definition.Name)
        measures = {p.Name: getattr(p, "PrimaryMeasureType", None) for p in template.HasPropertyTemplates} if template else {}
        entries = next(getattr(definition, a) for a in ("HasProperties", "Properties", "Quantities") if hasattr(definition, a))
        for entry in entries:
            if entry.Name not in measures or entry.is_a("IfcProperty") and entry.NominalValue.is_a() != measures[entry.Name]:
                yield f"PSE001 or QTY001: {definition.Name}: {entry}"
        for relation in getattr(definition, "DefinesOccurrence", ()):
            for owner in relation.RelatedObjects:
                kind = ifcopenshell.util.element.get_predefined_type(owner)
                if definition.Name not in [t.Name for t in templates.get_applicable(owner.is_a(), kind, schema=file.schema)]:
                    yield f"PSE001 or QTY001: {definition.Name} on {owner}"


def orphans(file: File) -> Iterator[str]:
    attached: tuple[str, ...] = ("IfcRoot", "IfcGeometricRepresentationSubContext", "IfcMaterialProperties", "IfcProfileProperties")
    attached += ("IfcStyledItem", "IfcPresentationLayerAssignment", "IfcMapConversion")
    for instance in file:
        if not file.get_total_inverses(instance) and not any(map(instance.is_a, attached)):
            yield f"IFC106: {instance}"
