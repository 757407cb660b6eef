"""A frame in the terms of CIS/2, in newtons, metres and radians. Places and global loads are in the model's axes."""

from dataclasses import dataclass, field

import numpy as np
from structure import Section


@dataclass
class Profile:
    """`sizes` are the attributes of `entity`. `stated` names the properties that the file gives beside the shape."""

    name: str
    entity: str
    sizes: list[float | None]
    section: Section
    stated: tuple[str, ...]


@dataclass
class Steel:
    name: str
    young: float
    poisson: float
    shear: float | None
    density: float


@dataclass
class Joint:
    """A node. Its support is all logical or all springs. Each grounded spring is an element of its own."""

    name: str
    at: np.ndarray
    support: np.ndarray | None = None
    grounded_springs: list[np.ndarray] = field(default_factory=list)


@dataclass
class Connectivity:
    joint: Joint
    offset: np.ndarray | None = None
    released: list[bool] | None = None


@dataclass
class Element:
    """Its orientation is a vector or an angle."""

    name: str
    start: Connectivity
    end: Connectivity
    orientation: np.ndarray | float
    profile: Profile
    steel: Steel


@dataclass
class DesignMember:
    """Elements in one line. `placed_by` is "part", "assembly", or "elements" if it has no part and they run its way."""

    name: str
    start: np.ndarray
    axes: np.ndarray
    length: float
    elements: list[Element]
    placed_by: str


@dataclass
class Concentrated:
    """Forces and moments on a joint, or at a position in the axes of what carries them."""

    on: Joint | Element | DesignMember
    value: np.ndarray
    position: np.ndarray | None = None
    is_local: bool = False


@dataclass
class Distributed:
    """Forces per length at two distances along what carries them, in either order."""

    on: Element | DesignMember
    along: tuple[float, float]
    values: tuple[np.ndarray, np.ndarray]
    is_local: bool
    is_projected: bool


@dataclass
class Case:
    """A case without loads is the self weight."""

    name: str
    factor: float | None
    loads: list[Concentrated | Distributed]


@dataclass
class Design:
    """`location` is a 4 by 4 matrix that takes the model into the source's world. `up` is "y" or "z" in both."""

    up: str
    location: np.ndarray | None
    joints: list[Joint] = field(default_factory=list)
    elements: list[Element] = field(default_factory=list)
    members: list[DesignMember] = field(default_factory=list)
    cases: list[Case] = field(default_factory=list)
    combinations: dict[str, dict[str, float]] = field(default_factory=dict)
