"""Measures the tools beside their peers, and prints the tables of docs/performance.md."""

import argparse
import json
import subprocess
import sys
from functools import partial
from pathlib import Path

from hard import hard_parts
from measure import ROUNDS, Command, Ratio, Run, in_turn, pipeline

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
WORK = ROOT / "build" / "bench"
# The most that cis2ifc may take over web-ifc's opening of its result. The goal for each is 1.
OPENING_TARGETS = {"plant": 2.7, "stadium": 1, "repeated": 1.4}


def tool(name: str, *args: str | Path) -> Command:
    return [ROOT / "bin" / name, "--quiet", *args]


def model(kind: str, megabytes: int, *structure: Path) -> Path:
    path = WORK / f"{kind}-{megabytes}.stp"
    pipeline([ROOT / "build" / "write-model", kind, str(megabytes), *structure], output=path)
    return path


def five_stages(source: Path) -> Run:
    later = [tool(name) for name in ("cis2-normalize", "map-geometry", "map-analysis", "json2step")]
    return pipeline(tool("step2json", source), *later, output=WORK / "piped.ifc")


def one_process(source: Path, *flags: str) -> Run:
    return pipeline(tool("cis2ifc", source, *flags), output=source.with_suffix(".ifc"))


def peer(name: str, *paths: Path) -> Run:
    """A peer's time is that of its call alone, without starting Node and compiling it."""
    seconds = subprocess.run(["node", HERE / "peers.js", name, *paths], check=True, capture_output=True).stdout
    return Run(float(seconds), [])


def show(job: str, run: Run) -> None:
    print(f"| {job} | {run.wall:.3g} | {run.cpu:.3g} | {run.megabytes:.0f} |".replace("| 0 | 0 |", "| | |"))
    for stage in run.stages if len(run.stages) > 1 else []:
        print(f"| - {stage.name} | | {stage.cpu:.3g} | {stage.megabytes:.0f} |")
    sys.stdout.flush()


def longest_instance(path: Path) -> int:
    """Reads in blocks: a child's peak memory starts from this process's, so this one must stay small."""
    longest = current = 0
    with path.open("rb") as file:
        while piece := file.readline(1 << 16):
            current = 0 if piece.endswith(b"\n") else current + len(piece)
            longest = max(longest, current)
    return longest


def translation(kind: str, *structure: Path) -> list[Ratio]:
    small, large, records = model(kind, 10, *structure), model(kind, 100, *structure), WORK / "records.ndjson"
    pipeline(tool("step2json", large), output=records)
    piped, jq, whole, opened, tenth = in_turn(
        ROUNDS,
        partial(five_stages, large),
        partial(pipeline, ["jq", "-c", ".", records]),
        partial(one_process, large),
        partial(peer, "web-ifc", large.with_suffix(".ifc")),
        partial(one_process, small),
    )
    size, ifc_size = large.stat().st_size / 1e6, large.with_suffix(".ifc").stat().st_size / 1e6
    show(f"{kind}, {size:.0f} MB: five stages", piped)
    show(f"{kind}: `jq -c .` on step2json's output", jq)
    show(f"{kind}: cis2ifc", whole)
    show(f"{kind}: web-ifc opens the {ifc_size:.0f} MB result", opened)
    show(f"{kind}, 10 MB: cis2ifc", tenth)
    return [
        (f"{kind}: five stages / jq", piped.wall / jq.wall, 0.5),
        (f"{kind}: cis2ifc / web-ifc opening", whole.wall / opened.wall, OPENING_TARGETS[kind]),
        (f"{kind}: cis2ifc's memory / input", whole.megabytes / size, 4),
        (f"{kind}: five stages' memory / input", piped.megabytes / size, 4),
        (
            f"{kind}: step2json's memory / (32 MiB + largest instance)",
            piped.stages[0].megabytes * 1e6 / (2**25 + longest_instance(large)),
            1,
        ),
        (f"{kind}: time at 100 MB / time at 10 MB", whole.wall / tenth.wall, 11),
    ]


def checking() -> list[Ratio]:
    small, large = model("plant", 10), model("plant", 100)
    size = large.stat().st_size / 1e6
    ratios: list[Ratio] = []
    for flags, target in [("--check", 3), ("--assume auto", 5)]:
        plain, checked, tenth = in_turn(
            ROUNDS,
            partial(one_process, large),
            partial(one_process, large, *flags.split()),
            partial(one_process, small, *flags.split()),
        )
        show(f"plant: cis2ifc {flags}", checked)
        ratios += [
            (f"plant: {flags} / plain", checked.wall / plain.wall, target),
            (f"plant: memory with {flags} / input", checked.megabytes / size, 6),
            (f"plant: {flags} at 100 MB / at 10 MB", checked.wall / tenth.wall, 11),
        ]
    return ratios


def repeated_structure(structure: Path) -> list[Ratio]:
    if not structure.is_file():
        print(f"Skipping the repeated structure, since {structure} is absent.", file=sys.stderr)
        return []
    return translation("repeated", structure)


def round_trip() -> list[Ratio]:
    source = model("plant", 92)
    one_process(source)
    ifc, copy = source.with_suffix(".ifc"), WORK / "copy.ifc"
    ours, theirs = in_turn(
        11, partial(pipeline, tool("step2json", ifc), tool("json2step"), output=copy), partial(peer, "ifc-lite", ifc, copy)
    )
    show(f"{ifc.stat().st_size / 1e6:.0f} MB of IFC: step2json and json2step", ours)
    show("the same: ifc-lite's `exportStep`", theirs)
    return [("round trip / ifc-lite", ours.wall / theirs.wall, 0.5)]


def start_up() -> list[Ratio]:
    source = ROOT / "testdata" / "solids.stp"
    ours, jq = in_turn(21, partial(pipeline, tool("cis2ifc", source)), partial(pipeline, ["jq", "-n", "1"]))
    show(f"{source.stat().st_size / 1e3:.0f} kB: cis2ifc", ours)
    show("`jq -n 1`", jq)
    return [("small file / `jq -n 1`", ours.wall / jq.wall, 1)]


def page() -> list[Ratio]:
    source = model("plant", 50)
    html = source.with_suffix(".html")
    ifc, written = in_turn(ROUNDS, partial(one_process, source), partial(pipeline, tool("cis2ifc", source, "-o", html)))
    show("plant, 50 MB: cis2ifc", ifc)
    show("plant, 50 MB: cis2ifc -o plant.html", written)
    counter = HERE.parent / "conformance" / "page.js"
    seen = json.loads(subprocess.run(["node", counter, "triangles", html], check=True, capture_output=True).stdout)
    size = source.stat().st_size
    return [
        ("page: its size / input", html.stat().st_size / size, 1),
        ("page: CPU time / that of the IFC", written.stages[0].cpu / ifc.stages[0].cpu, 4),
        ("page: memory / input", written.megabytes * 1e6 / size, 8),
        ("page: most triangles in a frame, in millions", max(seen["triangles"]) / 1e6, 3),
    ]


def finished_solids() -> None:
    source = model("plant", 2)
    show("plant, 2 MB: cis2ifc --geometry brep", one_process(source, "--geometry", "brep"))
    one_process(source)
    show("the same: IfcOpenShell meshes the parametric file", pipeline([sys.executable, HERE / "mesh.py", source.with_suffix(".ifc")]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gigabyte", action="store_true", help="also translate a model of 1 GB")
    parser.add_argument("--structure", type=Path, required=True, help="a real CIS/2 file, to repeat to 100 MB")
    options = parser.parse_args()
    WORK.mkdir(parents=True, exist_ok=True)
    print("| Job | Wall, s | CPU, s | Peak, MB |\n|---|---:|---:|---:|")
    ratios = [*round_trip(), *translation("plant"), *translation("stadium"), *checking(), *start_up(), *page()]
    ratios += [*repeated_structure(options.structure), *hard_parts(ROOT, model("plant", 20), show)]
    finished_solids()
    if options.gigabyte:
        show("plant, 1 GB: five stages", five_stages(model("plant", 1000)))
    print("\n| Ratio | Measured | Target | |\n|---|---:|---:|---|")
    for name, measured, target in ratios:
        print(f"| {name} | {measured:.2f} | {target:g} | {'met' if measured <= target else '**missed**'} |")


if __name__ == "__main__":
    main()
