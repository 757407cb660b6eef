"""Meshes every product of an IFC file with IfcOpenShell, on all cores."""

import os
import sys

import ifcopenshell
import ifcopenshell.geom


def main(path: str) -> None:
    settings = ifcopenshell.geom.settings()
    file = ifcopenshell.open(path)  # The iterator does not keep it alive.
    shapes = ifcopenshell.geom.iterator(settings, file, os.cpu_count() or 1)
    if shapes.initialize():
        while shapes.next():
            pass


if __name__ == "__main__":
    main(sys.argv[1])
