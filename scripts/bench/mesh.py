"""Meshes every product of an IFC file with IfcOpenShell, on all cores."""

import os
import sys

import ifcopenshell
import ifcopenshell.geom


def main(path: str) -> None:
    settings = ifcopenshell.geom.settings()
    shapes = ifcopenshell.geom.iterator(settings, ifcopenshell.open(path), os.cpu_count() or 1)
    if shapes.initialize():
        while shapes.next():
            pass


if __name__ == "__main__":
    main(sys.argv[1])
