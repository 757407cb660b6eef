"""Writes a design as CIS/2."""

import itertools

import numpy as np
from cis2_file import DENSITY, Cis2File, UnitSystem
from design import Case, Concentrated, Connectivity, Design, DesignMember, Distributed, Element, Joint, Profile, Steel
from design_meaning import X
from structure import FIXED, FREE

CENTROID = 10


def cis2_text(design: Design, system: UnitSystem) -> str:
    writer = DesignWriter(design, Cis2File(system))
    writer.write()
    return writer.file.finish()


class DesignWriter:
    """`written` has the instance of each name. No two things in a design have the same name."""

    def __init__(self, design: Design, file: Cis2File) -> None:
        self.design = design
        self.file = file
        self.written: dict[str, str] = {}
        self.item_numbers = itertools.count(1)
        self.structure = file.add("STRUCTURE", *self.item("frame"))
        self.model = self.add_model()

    def write(self) -> None:
        design = self.design
        for profile in {e.profile.name: e.profile for e in design.elements}.values():
            self.written[profile.name] = self.add_profile(profile)
        for steel in {e.steel.name: e.steel for e in design.elements}.values():
            self.written[steel.name] = self.add_steel(steel)
        for joint in design.joints:
            self.written[joint.name] = self.add_joint(joint)
        for element in design.elements:
            self.written[element.name] = self.add_element(element)
        for member in design.members:
            self.written[member.name] = self.add_member(member)
        for case in design.cases:
            self.written[case.name] = self.add_case(case)
        for name, factors in design.combinations.items():
            self.add_combination(name, factors)

    def item(self, name: str) -> list[object]:
        return [next(self.item_numbers), f"'{name}'", None]

    def add_model(self) -> str:
        values = ["'frame'", None, ".SPACE_FRAME.", None, 3]
        if self.design.location is None:
            return self.file.add("ANALYSIS_MODEL_3D", *values)
        system = self.file.coord_system("Model", self.design.location)
        return self.file.add_complex(ANALYSIS_MODEL=values, ANALYSIS_MODEL_3D=[], ANALYSIS_MODEL_LOCATED=[system])

    def add_profile(self, profile: Profile) -> str:
        file = self.file
        sizes = file.measures("POSITIVE_LENGTH", profile.sizes)
        written = file.add(profile.entity, *self.item(profile.name), None, CENTROID, False, *sizes)
        if profile.stated:
            stated = {name: getattr(profile.section, name) for name in profile.stated}
            moments = file.measures("INERTIA", map(stated.get, ["torsion", "about_y", "about_z"]))
            area = file.measure("AREA", stated.get("area"))
            others = [None] * 14  # from the shear areas to the masses
            file.add("SECTION_PROPERTIES", written, [None, None], *moments, area, *others)
        return written

    def add_steel(self, steel: Steel) -> str:
        file = self.file
        moduli = [modulus and modulus / file.size["PRESSURE"] for modulus in (steel.young, steel.shear)]
        elasticity = file.add("MATERIAL_ELASTICITY", "''", steel.poisson, *moduli, None)
        density = file.add("MATERIAL_MASS_DENSITY", "''", steel.density / file.size[DENSITY])
        context = file.context(["PRESSURE", DENSITY], MATERIAL_PROPERTY_CONTEXT=[])
        definition = file.add("MATERIAL_REPRESENTATION", "''", [elasticity, density], context)
        return file.add("MATERIAL_ISOTROPIC", *self.item(steel.name), definition)

    def add_joint(self, joint: Joint) -> str:
        file = self.file
        support = None if joint.support is None else self.add_support(joint.support)
        node = file.add("NODE", f"'{joint.name}'", file.point(joint.at), support, self.model)
        units = np.repeat([file.size["LINEAR_STIFFNESS"], file.size["MOMENT"]], 3)  # A bare number is per radian.
        for n, stiffnesses in enumerate(joint.grounded_springs):
            name = f"'{joint.name} spring {n}'"
            spring = file.add("ELEMENT_POINT_GROUNDED_SPRING", name, None, self.model, 0, stiffnesses / units)
            file.add("ELEMENT_NODE_CONNECTIVITY", 1, "'Node'", node, spring, None, None)
        return node

    def add_support(self, stiffnesses: np.ndarray) -> str:
        if set(stiffnesses) <= {FREE, FIXED}:
            return self.file.add("BOUNDARY_CONDITION_LOGICAL", "''", None, *(stiffnesses == FREE).tolist())
        along = self.file.measures("LINEAR_STIFFNESS", stiffnesses[:3])
        about = self.file.measures("ROTATIONAL_STIFFNESS", stiffnesses[3:])
        return self.file.add("BOUNDARY_CONDITION_SPRING_LINEAR", "''", None, *along, *about)

    def add_element(self, element: Element) -> str:
        file = self.file
        given = element.orientation
        orientation = file.measure("PLANE_ANGLE", given) if isinstance(given, float) else file.direction(given)
        written = file.add_complex(
            ELEMENT=[f"'{element.name}'", None, self.model, 1],
            ELEMENT_CURVE=[None],
            ELEMENT_CURVE_SIMPLE=[self.written[element.profile.name], orientation],
            ELEMENT_WITH_MATERIAL=[self.written[element.steel.name]],
        )
        self.add_connectivity(1, "'Start Node'", written, element.start)
        self.add_connectivity(2, "'End Node'", written, element.end)
        return written

    def add_connectivity(self, number: int, name: str, element: str, link: Connectivity) -> None:
        file = self.file
        offset = None
        if link.offset is not None:
            offset = file.add("ELEMENT_ECCENTRICITY", "''", *file.measures("LENGTH", link.offset))
        release = file.add("RELEASE_LOGICAL", "''", None, *link.released) if link.released else None
        file.add("ELEMENT_NODE_CONNECTIVITY", number, name, self.written[link.joint.name], element, offset, release)

    def add_member(self, member: DesignMember) -> str:
        assembly = [*self.item(member.name), None, None, None, False, False, [], []]
        kind = [None, ".UNDEFINED_ROLE.", ".UNDEFINED_CLASS.", ".BEAM."]
        written = self.file.add("ASSEMBLY_DESIGN_STRUCTURAL_MEMBER_LINEAR", *assembly, *kind)
        self.file.add("ASSEMBLY_MAP", written, [self.written[element.name] for element in member.elements])
        if member.placed_by != "elements":
            self.add_part(member, written)
        return written

    def add_part(self, member: DesignMember, parent: str) -> None:
        """A part stands in the world, so it is placed where the model's location takes its member."""
        file = self.file
        place = np.eye(4)
        place[:3] = np.column_stack([member.axes, member.start])
        if self.design.location is not None:
            place = self.design.location @ place
        if member.placed_by == "assembly":
            system = file.coord_system("Assembly", place)
            file.add("LOCATED_ASSEMBLY", *self.item(member.name), system, None, parent, self.structure)
            place = np.eye(4)
        profile = self.written[member.elements[0].profile.name]
        length = file.measure("POSITIVE_LENGTH", member.length)
        part = file.add("PART_PRISMATIC_SIMPLE", *self.item("P1"), None, ".ROLLED.", None, profile, length, None, None)
        file.add("DESIGN_PART", "'P1'", part, [parent], [file.coord_system("Part", place)])

    def add_case(self, case: Case) -> str:
        nature: list[object] = [".STATIC.", ".FIXED_ACTION.", ".DIRECT_ACTION.", None, None, [], []]
        action = self.file.add("PHYSICAL_ACTION_PERMANENT", *nature, ".DEAD." if case.loads else ".SELF_WEIGHT.")
        written = self.file.add("LOAD_CASE", f"'{case.name}'", case.factor, [], action)
        for n, load in enumerate(case.loads):
            self.add_load([written, f"'{case.name} {n}'", None, self.written[load.on.name]], load)
        return written

    def add_load(self, leading: list[str | None], load: Concentrated | Distributed) -> None:
        file = self.file
        entity = "LOAD_MEMBER" if isinstance(load.on, DesignMember) else "LOAD_ELEMENT"
        carried = [*leading, None, None, None, ".LOCAL_LOAD." if load.is_local else ".GLOBAL_LOAD."]
        if isinstance(load, Distributed):
            per = ".PROJECTED_LENGTH." if load.is_projected else ".TRUE_LENGTH."
            values = [self.add_value(value * file.size["LENGTH"]) for value in load.values]
            line = file.line(*(along * X for along in load.along))
            file.add(f"{entity}_DISTRIBUTED_CURVE_LINE", *carried, per, *values, line)
        elif load.position is None:
            file.add("LOAD_NODE", *leading, self.add_value(load.value))
        else:
            file.add(f"{entity}_CONCENTRATED", *carried, file.point(load.position), self.add_value(load.value))

    def add_value(self, value: np.ndarray) -> str:
        """It has three forces, and perhaps three moments."""
        moments = self.file.measures("MOMENT", value[3:]) or [None] * 3
        return self.file.add("APPLIED_LOAD_STATIC_FORCE", "''", *self.file.measures("FORCE", value[:3]), *moments)

    def add_combination(self, name: str, factors: dict[str, float]) -> None:
        combination = self.file.add("LOADING_COMBINATION", f"'{name}'", None, self.model)
        for case, factor in factors.items():
            self.file.add("LOAD_COMBINATION_OCCURRENCE", factor, combination, self.written[case])
