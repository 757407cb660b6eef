"""Makes a random frame from a seed: four columns, a ring of beams and a brace. It is stable whatever the seed."""

import math
from itertools import pairwise
from random import Random

import numpy as np
from design import Connectivity, Design, DesignMember, Element, Joint, Steel
from design_meaning import TO_Z_UP, X, Y, Z
from random_loads import add_loads, random_vector
from random_profiles import random_profiles
from structure import FIXED, FREE, axes_from

# The ranges of sizes and stiffnesses are those of a small steel building.
SPAN = (4.0, 7.0)
HEIGHT = (3.0, 5.0)
LEAN = 0.6
OFFSET = 0.25
SITE = 50.0
SPRING_ALONG = (2e6, 5e7)
SPRING_ABOUT = (1e6, 2e7)
BENDING_RELEASED = [False, False, False, False, True, True]


def random_frame(seed: int) -> Design:
    maker = FrameMaker(Random(seed))
    maker.add_structure()
    add_loads(maker.design, maker.chance)
    return maker.design


class FrameMaker:
    def __init__(self, chance: Random) -> None:
        self.chance = chance
        up = chance.choice("zzy")
        self.from_z_up = TO_Z_UP[up].T
        self.design = Design(up, self.location())
        self.profiles = random_profiles(chance)
        self.steels = [Steel("mild", 210e9, 0.3, None, 7850.0), Steel("stainless", 193e9, 0.29, 77e9, 8000.0)]

    def location(self) -> np.ndarray | None:
        """None, or a shift with a quarter turn in plan, any turn in plan, or any turn at all."""
        kind = self.chance.choice(["none", "quarter", "plan", "any"])
        if kind == "none":
            return None
        angle = self.chance.uniform(-math.pi, math.pi)
        x = Y if kind == "quarter" else math.cos(angle) * X + math.sin(angle) * Y
        axes = axes_from(x, Z)
        if kind == "any":
            axes = axes_from(random_vector(self.chance, 1), random_vector(self.chance, 1))
        location = np.eye(4)
        location[:3, :3] = self.from_z_up @ axes @ self.from_z_up.T
        location[:3, 3] = random_vector(self.chance, SITE)
        return location

    def add_structure(self) -> None:
        """Three columns stand on their own. The first has a loose foot, and the beam without releases holds it."""
        length, width = self.chance.uniform(*SPAN), self.chance.uniform(*SPAN)
        corners = [0 * X, length * X, length * X + width * Y, width * Y]
        feet = [self.add_joint(self.from_z_up @ corner) for corner in corners]
        heads = [self.add_joint(self.from_z_up @ self.above(corner)) for corner in corners]
        self.add_supports(feet, heads)
        for foot, head in zip(feet, heads, strict=True):
            self.add_element(foot, head)
        self.add_element(heads[0], heads[1])
        self.release_one_end(self.add_element(heads[1], heads[2]))
        self.add_design_member(heads[2], heads[3])
        self.release_one_end(self.add_element(heads[3], heads[0]))
        brace = self.add_element(feet[1], heads[2])
        brace.start.released = BENDING_RELEASED
        brace.end.released = BENDING_RELEASED

    def above(self, corner: np.ndarray) -> np.ndarray:
        lean = random_vector(self.chance, LEAN) if self.chance.random() < 1 / 4 else 0
        return corner + self.chance.uniform(*HEIGHT) * Z + lean

    def add_joint(self, at: np.ndarray) -> Joint:
        joint = Joint(f"N{len(self.design.joints) + 1}", at)
        self.design.joints.append(joint)
        return joint

    def add_supports(self, feet: list[Joint], heads: list[Joint]) -> None:
        loose, fixed, sprung, grounded = feet
        loose.support = np.array(self.chance.choices([FREE, FIXED], k=6))
        fixed.support = np.full(6, FIXED)
        sprung.support = self.springs()
        grounded.grounded_springs.append(self.springs())
        for joint in self.chance.sample([loose, sprung, grounded, *heads], 2):
            joint.grounded_springs.append(self.springs() * self.chance.sample([0, 0, 1, 1, 1, 1], 6))

    def springs(self) -> np.ndarray:
        return np.array([self.chance.uniform(*span) for span in [SPRING_ALONG] * 3 + [SPRING_ABOUT] * 3])

    def add_element(self, one: Joint, other: Joint) -> Element:
        start, end = (Connectivity(joint, self.offset()) for joint in self.chance.sample([one, other], 2))
        return self.add_between(start, end, self.orientation(other.at - one.at))

    def add_between(self, start: Connectivity, end: Connectivity, orientation: np.ndarray | float) -> Element:
        name = f"E{len(self.design.elements) + 1}"
        profile, steel = self.chance.choice(self.profiles), self.chance.choice(self.steels)
        element = Element(name, start, end, orientation, profile, steel)
        self.design.elements.append(element)
        return element

    def offset(self) -> np.ndarray | None:
        """It has one length, since a very short link would spoil the solver's digits."""
        way = random_vector(self.chance, 1)
        return OFFSET * way / np.linalg.norm(way) if self.chance.random() < 1 / 5 else None

    def orientation(self, way: np.ndarray) -> np.ndarray | float:
        if self.chance.random() < 2 / 5:
            return self.vector_across(way)
        angle = self.chance.uniform(-math.pi, math.pi)
        return self.chance.choice([0.0, angle, angle])

    def vector_across(self, way: np.ndarray) -> np.ndarray:
        """It is neither of unit length nor square to the way."""
        x, _, z = axes_from(way, random_vector(self.chance, 1)).T
        return 2 * z + self.chance.uniform(-1, 1) * x

    def release_one_end(self, element: Element) -> None:
        freedoms = self.chance.sample(range(6), self.chance.randint(1, 3))
        self.chance.choice([element.start, element.end]).released = [n in freedoms for n in range(6)]

    def add_design_member(self, first: Joint, last: Joint) -> None:
        """It has three unequal elements, listed in any order. If it has a part, they run either way."""
        way = last.at - first.at
        shares = [self.chance.uniform(0.2, 0.4), self.chance.uniform(0.55, 0.8)]
        joints = [first, *(self.add_joint(first.at + share * way) for share in shares), last]
        placed_by = self.chance.choice(["elements", "part", "assembly"])
        depth = self.vector_across(way)
        elements = []
        for pair in pairwise(joints):
            start, end = pair if placed_by == "elements" else self.chance.sample(pair, 2)
            elements.append(self.add_between(Connectivity(start), Connectivity(end), depth))
        self.chance.shuffle(elements)
        length = float(np.linalg.norm(way))
        self.design.members.append(DesignMember("M1", first.at, axes_from(way, depth), length, elements, placed_by))
