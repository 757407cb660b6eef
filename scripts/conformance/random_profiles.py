"""Random sections. Each has its properties by the handbook formulas, whether or not the file states them."""

import math
from dataclasses import astuple
from random import Random

from design import Profile
from structure import Section

ALL_PROPERTIES = ("area", "about_y", "about_z", "torsion")
# Handbooks differ on the torsion constant of an open section, so the file states that one.
ONLY_TORSION = ("torsion",)


def random_profiles(chance: Random) -> list[Profile]:
    return [girder(chance), tee(chance), bar(chance), pipe(chance), tabulated(chance)]


def girder(chance: Random) -> Profile:
    depth, width = chance.uniform(0.3, 0.5), chance.uniform(0.15, 0.25)
    web, flange = chance.uniform(0.008, 0.012), chance.uniform(0.014, 0.025)
    clear = depth - 2 * flange
    section = Section(
        area=2 * width * flange + clear * web,
        about_y=(width * depth**3 - (width - web) * clear**3) / 12,
        about_z=(2 * flange * width**3 + clear * web**3) / 12,
        torsion=(2 * width * flange**3 + clear * web**3) / 3,
    )
    sizes = [depth, width, web, flange, None, None, None, None]
    return Profile("girder", "SECTION_PROFILE_I_TYPE", sizes, section, ONLY_TORSION)


def tee(chance: Random) -> Profile:
    depth, width = chance.uniform(0.25, 0.35), chance.uniform(0.15, 0.2)
    web, flange = chance.uniform(0.012, 0.016), chance.uniform(0.018, 0.025)
    stem = depth - flange
    flange_area, stem_area = width * flange, stem * web
    area = flange_area + stem_area
    between_centroids = depth / 2
    section = Section(
        area=area,
        about_y=(width * flange**3 + web * stem**3) / 12 + flange_area * stem_area / area * between_centroids**2,
        about_z=(flange * width**3 + stem * web**3) / 12,
        torsion=(width * flange**3 + stem * web**3) / 3,
    )
    sizes = [depth, width, flange, web, None, None, None, None]
    return Profile("tee", "SECTION_PROFILE_T_TYPE", sizes, section, ONLY_TORSION)


def bar(chance: Random) -> Profile:
    depth, width = chance.uniform(0.15, 0.25), chance.uniform(0.06, 0.12)
    ratio = width / depth
    section = Section(
        area=depth * width,
        about_y=width * depth**3 / 12,
        about_z=depth * width**3 / 12,
        torsion=depth * width**3 * (1 / 3 - 0.21 * ratio * (1 - ratio**4 / 12)),  # Roark's formula
    )
    return Profile("bar", "SECTION_PROFILE_RECTANGLE", [depth, width, None], section, ())


def pipe(chance: Random) -> Profile:
    outer, wall = chance.uniform(0.08, 0.15), chance.uniform(0.006, 0.012)
    inner = outer - wall
    moment = math.pi * (outer**4 - inner**4) / 4
    section = Section(math.pi * (outer**2 - inner**2), moment, moment, 2 * moment)
    return Profile("pipe", "SECTION_PROFILE_CIRCLE_HOLLOW", [outer, wall], section, ())


def tabulated(chance: Random) -> Profile:
    """A girder whose stated properties are a little above its shape's, as fillets make them. They must prevail."""
    shape = girder(chance)
    section = Section(*(value * chance.uniform(1.01, 1.04) for value in astuple(shape.section)))
    return Profile("tabulated", shape.entity, shape.sizes, section, ALL_PROPERTIES)
