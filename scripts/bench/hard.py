"""Measures the curved and much-drilled parts against an ordinary model, and against a tenth of themselves."""

import subprocess
from collections.abc import Callable
from functools import partial
from pathlib import Path

from measure import ROUNDS, Ratio, Run, in_turn, pipeline

FORMS = {"default": [], "B-rep": ["--geometry", "brep"], "page": ["--to", "html"]}


def hard_parts(root: Path, ordinary: Path, show: Callable[[str, Run], None]) -> list[Ratio]:
    """Returns each part's ratios in its worst form. A warning fails the run."""
    work, writer = ordinary.parent, root / "build" / "write-model"

    def translate(source: Path, flags: list[str]) -> Run:
        return pipeline([root / "bin" / "cis2ifc", "--quiet", *flags, "-o", "-", source])

    def written(name: str, count: int) -> Path:
        path = work / f"{name}-{count}.stp"
        pipeline([writer, "hard", name, str(count)], output=path)
        return path

    (usual,) = in_turn(ROUNDS, partial(translate, ordinary, []))
    show("plant, 20 MB: cis2ifc", usual)
    ratios: list[Ratio] = []
    for line in subprocess.check_output([writer, "hard"], text=True).splitlines():
        name, count = line.split()
        sources = [written(name, int(count)), written(name, int(count) // 10)]
        pairs = []
        for form, flags in FORMS.items():
            whole, tenth = in_turn(ROUNDS, *(partial(translate, source, ["--strict", *flags]) for source in sources))
            show(f"{name} of {count}: {form}", whole)
            pairs.append((whole, tenth))
        ratios += [
            (f"{name}: CPU time / that of a 20 MB plant", max(whole.cpu for whole, _ in pairs) / usual.cpu, 2),
            (f"{name}: memory / 200 MB", max(whole.megabytes for whole, _ in pairs) / 200, 1),
            (f"{name}: CPU time / that of a tenth", max(whole.cpu / tenth.cpu for whole, tenth in pairs), 15),
        ]
    return ratios
