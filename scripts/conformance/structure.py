"""A frame as a solver needs it, in newtons, metres and radians. It knows neither CIS/2 nor IFC."""

import math
from dataclasses import dataclass, field

import numpy as np

# The stiffness of a freedom is one of these, or a spring's. Six come in a row: along x, y and z, then about them.
FREE = 0.0
FIXED = math.inf
GRAVITY = 9.80665


@dataclass
class Section:
    area: float
    about_y: float
    about_z: float
    torsion: float


@dataclass
class Material:
    young: float
    shear: float
    density: float | None


@dataclass
class Node:
    at: np.ndarray
    support: np.ndarray


@dataclass
class End:
    """Where a member stops. That is off its node if it is eccentric. Its freedoms are in the member's axes."""

    node: str
    at: np.ndarray
    released: list[bool]


@dataclass
class PointLoad:
    """Three forces and three moments, at a distance along a member."""

    case: str
    along: float
    value: np.ndarray


@dataclass
class LineLoad:
    """A force per true length that varies evenly between two distances along a member."""

    case: str
    along: tuple[float, float]
    values: tuple[np.ndarray, np.ndarray]


@dataclass
class NodeLoad:
    case: str
    node: str
    value: np.ndarray


@dataclass
class Member:
    """A straight member. Its loads are in the structure's axes."""

    start: End
    end: End
    depth: np.ndarray
    section: Section
    material: Material
    loads: list[PointLoad | LineLoad] = field(default_factory=list)

    @property
    def length(self) -> float:
        return float(np.linalg.norm(self.end.at - self.start.at))

    @property
    def axes(self) -> np.ndarray:
        return axes_from(self.end.at - self.start.at, self.depth)


@dataclass
class Structure:
    """Each loading is solved. It is a case alone or a combination, and gives a factor for each of its cases."""

    nodes: dict[str, Node] = field(default_factory=dict)
    members: dict[str, Member] = field(default_factory=dict)
    node_loads: list[NodeLoad] = field(default_factory=list)
    loadings: dict[str, dict[str, float]] = field(default_factory=dict)

    def add_weight(self, case: str, gravities: np.ndarray) -> None:
        """Loads each member with its mass under an acceleration, which is given as a multiple of gravity."""
        for name, member in self.members.items():
            if member.material.density is None:
                raise ValueError(f"member {name} has a weight but no density")
            weight = member.material.density * member.section.area * GRAVITY * gravities
            member.loads.append(LineLoad(case, (0, member.length), (weight, weight)))


def unit_vector(vector: np.ndarray) -> np.ndarray:
    return vector / np.linalg.norm(vector)


def axes_from(x: np.ndarray, toward_z: np.ndarray) -> np.ndarray:
    """Right-handed axes, as the columns of a matrix."""
    x = unit_vector(x)
    y = unit_vector(np.cross(toward_z, x))
    return np.column_stack([x, y, np.cross(x, y)])


def turned(axes: np.ndarray, value: np.ndarray) -> np.ndarray:
    """A force and a moment that are given in some axes, in the axes that those are given in."""
    return np.concatenate([axes @ value[:3], axes @ value[3:]])


def per_true_length(force: np.ndarray, way: np.ndarray) -> np.ndarray:
    """Converts a force per length of a line's projection, as seen along the force."""
    return force * np.linalg.norm(np.cross(unit_vector(force), way)) if force.any() else force
