"""Writes the instances of a CIS/2 file, taking newtons, metres and radians to the file's own units."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

HEADER = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('A random frame'),'2;1');
FILE_NAME('frame','2026-01-15T12:00:00',(''),(''),'','cis2ifc conformance','');
FILE_SCHEMA(('STRUCTURAL_FRAME_SCHEMA'));
ENDSEC;
DATA;
"""
FOOTER = "ENDSEC;\nEND-ISO-10303-21;\n"

INCH = 0.0254
POUND = 0.45359237
POUND_FORCE = 4.4482216152605


@dataclass
class Unit:
    """`name` is that of an SI unit with its prefix, as Part 21 spells them, or else a bare name."""

    name: str
    size: float


@dataclass
class UnitSystem:
    length: Unit
    force: Unit
    pressure: Unit
    mass: Unit
    angle: Unit


KILOGRAM = Unit(".KILO.,.GRAM.", 1)
RADIAN = Unit("$,.RADIAN.", 1)
DEGREE = Unit("DEGREE", math.pi / 180)
UNIT_SYSTEMS = {
    "mm": UnitSystem(
        length=Unit(".MILLI.,.METRE.", 1e-3),
        force=Unit("$,.NEWTON.", 1),
        pressure=Unit(".MEGA.,.PASCAL.", 1e6),
        mass=KILOGRAM,
        angle=DEGREE,
    ),
    "m": UnitSystem(
        length=Unit("$,.METRE.", 1),
        force=Unit(".KILO.,.NEWTON.", 1e3),
        pressure=Unit(".KILO.,.PASCAL.", 1e3),
        mass=KILOGRAM,
        angle=RADIAN,
    ),
    "in": UnitSystem(
        length=Unit("INCH", INCH),
        force=Unit("KIP", 1e3 * POUND_FORCE),
        pressure=Unit("KSI", 1e3 * POUND_FORCE / INCH**2),
        mass=Unit("POUND", POUND),
        angle=DEGREE,
    ),
    "ft": UnitSystem(
        length=Unit("FOOT", 12 * INCH),
        force=Unit("POUNDS", POUND_FORCE),
        pressure=Unit("PSI", POUND_FORCE / INCH**2),
        mass=Unit("POUND", POUND),
        angle=RADIAN,
    ),
}

# The exponents of length, mass and time in each named unit.
DIMENSIONS = {
    "LENGTH": (1, 0, 0),
    "FORCE": (1, 1, -2),
    "PRESSURE": (-1, 1, -2),
    "MASS": (0, 1, 0),
    "PLANE_ANGLE": (0, 0, 0),
    "AREA": (2, 0, 0),
}
DERIVED_UNITS = {
    "MOMENT": {"FORCE": 1, "LENGTH": 1},
    "INERTIA": {"LENGTH": 4},
    "LINEAR_STIFFNESS": {"FORCE": 1, "LENGTH": -1},
    "ROTATIONAL_STIFFNESS": {"FORCE": 1, "LENGTH": 1, "PLANE_ANGLE": -1},
    "DERIVED": {"MASS": 1, "LENGTH": -3},
}
# The schema has no entity for a unit of density.
DENSITY = "DERIVED"


def spelled(value: object) -> str:
    """A string is Part 21 already: a reference, an enumeration or quoted text."""
    if value is None:
        return "$"
    if isinstance(value, bool):
        return ".T." if value else ".F."
    if isinstance(value, float):
        return f"{value:.15E}"
    if isinstance(value, list | tuple | np.ndarray):
        return "(" + ",".join(map(spelled, value)) + ")"
    return str(value)


class Cis2File:
    """`unit` has the instance of each kind of unit, and `size` its size."""

    def __init__(self, system: UnitSystem) -> None:
        self.lines: list[str] = []
        self.geometry: list[str] = []
        self.unit: dict[str, str] = {}
        self.size: dict[str, float] = {}
        self.add_named_unit("LENGTH", system.length)
        self.add_named_unit("FORCE", system.force)
        self.add_named_unit("PRESSURE", system.pressure)
        self.add_named_unit("MASS", system.mass)
        self.add_named_unit("PLANE_ANGLE", system.angle)
        self.add_area_unit()
        for kind, powers in DERIVED_UNITS.items():
            self.add_derived_unit(kind, powers)

    def add_text(self, text: str) -> str:
        reference = f"#{len(self.lines) + 1}"
        self.lines.append(f"{reference}={text};\n")
        return reference

    def add(self, entity: str, *values: object) -> str:
        return self.add_text(entity + spelled(values))

    def add_complex(self, **parts: Iterable[object]) -> str:
        return self.add_text("(" + "".join(name + spelled(list(parts[name])) for name in sorted(parts)) + ")")

    def dimensions(self, kind: str) -> str:
        return self.add("DIMENSIONAL_EXPONENTS", *map(float, DIMENSIONS[kind] + (0, 0, 0, 0)))

    def add_named_unit(self, kind: str, unit: Unit) -> None:
        parts: dict[str, list[str]] = {f"{kind}_UNIT": []}
        if unit.name.endswith("."):
            parts |= {"NAMED_UNIT": ["*"], "SI_UNIT": [unit.name]}
        else:
            parts |= {"NAMED_UNIT": [self.dimensions(kind)], "CONTEXT_DEPENDENT_UNIT": [f"'{unit.name}'"]}
        self.unit[kind] = self.add_complex(**parts)
        self.size[kind] = unit.size

    def add_area_unit(self) -> None:
        square = self.add("DERIVED_UNIT", [self.add("DERIVED_UNIT_ELEMENT", self.unit["LENGTH"], 2.0)])
        definition = ["'square'", self.add("MEASURE_WITH_UNIT", "AREA_MEASURE(1.)", square)]
        dimensions = [self.dimensions("AREA")]
        self.unit["AREA"] = self.add_complex(AREA_UNIT=[], CONVERSION_BASED_UNIT=definition, NAMED_UNIT=dimensions)
        self.size["AREA"] = self.size["LENGTH"] ** 2

    def add_derived_unit(self, kind: str, powers: dict[str, int]) -> None:
        elements = [self.add("DERIVED_UNIT_ELEMENT", self.unit[base], float(n)) for base, n in powers.items()]
        self.unit[kind] = self.add(f"{kind}_UNIT", elements)
        self.size[kind] = math.prod(self.size[base] ** n for base, n in powers.items())

    def measure(self, kind: str, value: float | None) -> str | None:
        if value is None:
            return None
        unit = kind.removeprefix("POSITIVE_")
        number = spelled(float(value / self.size[unit]))
        return self.add(f"{kind}_MEASURE_WITH_UNIT", f"{kind}_MEASURE({number})", self.unit[unit])

    def measures(self, kind: str, values: Iterable[float | None]) -> list[str | None]:
        return [self.measure(kind, value) for value in values]

    def add_geometry(self, entity: str, *values: object) -> str:
        self.geometry.append(self.add(entity, "''", *values))
        return self.geometry[-1]

    def point(self, at: np.ndarray) -> str:
        return self.add_geometry("CARTESIAN_POINT", at / self.size["LENGTH"])

    def direction(self, way: np.ndarray) -> str:
        return self.add_geometry("DIRECTION", way)

    def line(self, start: np.ndarray, end: np.ndarray) -> str:
        length = float(np.linalg.norm(end - start))
        vector = self.add_geometry("VECTOR", self.direction((end - start) / length), length / self.size["LENGTH"])
        return self.add_geometry("LINE", self.point(start), vector)

    def coord_system(self, use: str, place: np.ndarray) -> str:
        x, _, z, origin = place[:3].T
        axes = self.add_geometry("AXIS2_PLACEMENT_3D", self.point(origin), self.direction(z), self.direction(x))
        return self.add("COORD_SYSTEM_CARTESIAN_3D", "''", f"'{use} Coordinate System'", None, 3, axes)

    def context(self, units: Iterable[str], **kind: Iterable[object]) -> str:
        assigned = [[self.unit[name] for name in units]]
        return self.add_complex(GLOBAL_UNIT_ASSIGNED_CONTEXT=assigned, REPRESENTATION_CONTEXT=["''", "''"], **kind)

    def finish(self) -> str:
        context = self.context(["LENGTH", "PLANE_ANGLE", "FORCE"], GEOMETRIC_REPRESENTATION_CONTEXT=[3])
        self.add("REPRESENTATION", "'geometry'", self.geometry, context)
        return HEADER + "".join(self.lines) + FOOTER
