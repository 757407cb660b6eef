"""Checks a file's header by buildingSMART's header policy. This is not their validation service."""

import re
from collections.abc import Iterator

from ifcopenshell import file as File
from packaging.version import VERSION_PATTERN

VIEWS = {
    "IFC2X3": {"CoordinationView_V2.0", "StructuralAnalysisView", "SpaceBoundaryAddonView", "BasicFMHandoverView"},
    "IFC4": {"ReferenceView_V1.2", "IFC4Precast"},
    "IFC4X3": {"ReferenceView", "Alignment-basedView"},
}
LONGEST_TEXT = 256


def faulty_fields(file: File) -> Iterator[str]:
    name, texts = file.header.file_name, file.header.file_description.description
    system = re.fullmatch(r"\S[^-]* - \S[^-]* - (\S+)", name.originating_system)
    if not system or not re.fullmatch(VERSION_PATTERN, system[1], re.VERBOSE | re.IGNORECASE):
        yield "originating_system"
    if not re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:\d\d)?", name.time_stamp):
        yield "time_stamp"
    views = {view for listed in re.findall(r"ViewDefinition \[(.*?)\]", " ".join(texts)) for view in listed.split(",")}
    well_formed = all(re.fullmatch(r"\w+ \[[^][]+\]", text) and len(text) <= LONGEST_TEXT for text in texts)
    if not well_formed or not views or not views <= VIEWS[file.schema]:
        yield "description"
