"""Gives a design random load cases and combinations."""

from random import Random

import numpy as np
from design import Case, Concentrated, Design, DesignMember, Distributed, Element
from design_meaning import end_of

# The largest component of each kind of load.
FORCE = 20e3
MOMENT = 10e3
LINE_FORCE = 5e3
# How far off its member's axis a point load may act. That is within the narrowest section.
ARM = 0.025
FACTOR = (0.5, 1.6)


def random_vector(chance: Random, largest: float) -> np.ndarray:
    return np.array([chance.uniform(-largest, largest) for _ in range(3)])


def add_loads(design: Design, chance: Random) -> None:
    for name in ("dead", "live"):
        loads: list[Concentrated | Distributed] = [Concentrated(chance.choice(design.joints), point_value(chance))]
        carriers: list[Element | DesignMember] = [*chance.sample(design.elements, 2), *design.members]
        for on in carriers:
            loads += [concentrated(chance, on), distributed(chance, on)]
        design.cases.append(Case(name, case_factor(chance), loads))
    if chance.random() < 1 / 2:
        design.cases.append(Case("weight", case_factor(chance), []))
    design.combinations["all"] = {case.name: chance.uniform(*FACTOR) for case in design.cases}

    # Cases with one factor share a group in IFC2X3.
    factor = chance.choice([1.0, -0.9])
    design.combinations["even"] = {case.name: factor for case in chance.sample(design.cases, 2)}


def case_factor(chance: Random) -> float | None:
    return chance.choice([None, chance.uniform(*FACTOR)])


def length_of(on: Element | DesignMember) -> float:
    if isinstance(on, DesignMember):
        return on.length
    return float(np.linalg.norm(end_of(on.end).at - end_of(on.start).at))


def point_value(chance: Random) -> np.ndarray:
    return np.concatenate([random_vector(chance, FORCE), random_vector(chance, MOMENT)])


def concentrated(chance: Random, on: Element | DesignMember) -> Concentrated:
    position = random_vector(chance, chance.choice([0, ARM]))
    position[0] = chance.uniform(0.05, 0.95) * length_of(on)
    return Concentrated(on, point_value(chance), position, is_local=chance.random() < 1 / 2)


def distributed(chance: Random, on: Element | DesignMember) -> Distributed:
    """It covers all of its carrier or a part, is drawn either way, and is uniform, trapezoidal or triangular."""
    shares = [chance.choice([0, chance.uniform(0.05, 0.4)]), chance.choice([1, chance.uniform(0.6, 0.95)])]
    start, end = (share * length_of(on) for share in chance.sample(shares, 2))
    first = random_vector(chance, LINE_FORCE)
    last = first * chance.choice([1, 0, chance.uniform(0.2, 2)])
    axes = chance.choice(["local", "local", "global", "projected"])
    if axes != "projected" and chance.random() < 1 / 4:  # A projection needs one direction.
        last = random_vector(chance, LINE_FORCE)
    return Distributed(on, (start, end), (first, last), is_local=axes == "local", is_projected=axes == "projected")
