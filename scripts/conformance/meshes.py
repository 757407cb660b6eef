"""Meshes products with IfcOpenShell, and measures them in millimetres."""

import functools
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom
import numpy as np


@functools.cache
def meshes(path: Path) -> dict[int, np.ndarray]:
    """The triangles of every product that has a body, by instance number."""
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("mesher-angular-deflection", 0.1)
    file, found = ifcopenshell.open(path), {}
    for product in file.by_type("IfcElement"):
        for body in product.Representation.Representations if product.Representation else ():
            if body.RepresentationIdentifier == "Body":
                shape = ifcopenshell.geom.create_shape(settings, product, body)
                found[product.id()] = 1000 * np.reshape(shape.geometry.verts, (-1, 3))[np.reshape(shape.geometry.faces, (-1, 3))]
    return found


def volume(triangles: np.ndarray) -> float:
    a, b, c = (triangles - triangles.mean((0, 1))).swapaxes(0, 1)
    return float(np.sum(a * np.cross(b, c)) / 6)


def encloses(triangles: np.ndarray, point: list[float]) -> bool:
    """Counts the faces that an arbitrary ray leaves by, less those that it enters by."""
    ray = np.array([0.5377, 0.3188, 0.7806])
    a, b, c = (triangles - point).swapaxes(0, 1)
    sides = np.array([np.cross(a, b) @ ray, np.cross(b, c) @ ray, np.cross(c, a) @ ray, np.sum(a * np.cross(b, c), axis=1)])
    return bool((sides > 0).all(axis=0).sum() > (sides < 0).all(axis=0).sum())
