"""Times pipelines of processes."""

import os
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROUNDS = 5  # of a long job, so that its median outlasts two disturbed runs
Command = Sequence[str | Path]
Ratio = tuple[str, float, float]  # its name, its value and its target


@dataclass(frozen=True)
class Stage:
    name: str
    cpu: float
    megabytes: float


@dataclass(frozen=True)
class Run:
    wall: float
    stages: list[Stage]

    @property
    def cpu(self) -> float:
        return sum(stage.cpu for stage in self.stages)

    @property
    def megabytes(self) -> float:
        return sum(stage.megabytes for stage in self.stages)


def pipeline(*commands: Command, output: Path = Path(os.devnull)) -> Run:
    """Runs commands joined by pipes, and takes each one's CPU time and peak memory from the kernel."""
    processes: list[subprocess.Popen[bytes]] = []
    if output.is_file():
        output.unlink()  # Overwriting makes some file systems flush to disk, during the next job.
    with output.open("wb") as sink:
        start = time.perf_counter()
        for command in commands:
            source = processes[-1].stdout if processes else None
            last = len(processes) == len(commands) - 1
            processes.append(subprocess.Popen(command, stdin=source, stdout=sink if last else subprocess.PIPE))
            if source:
                source.close()
        stages = []
        for command, process in zip(commands, processes, strict=True):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode:
                raise SystemExit(f"{command[0]} failed with status {process.returncode}")
            stages.append(Stage(Path(command[0]).name, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6))
    return Run(time.perf_counter() - start, stages)


def in_turn(rounds: int, *jobs: Callable[[], Run]) -> list[Run]:
    """Runs the jobs one after another, several times over, and returns each one's median run."""
    runs = [[job() for job in jobs] for _ in range(rounds)]
    return [sorted(column, key=lambda run: run.wall)[rounds // 2] for column in zip(*runs, strict=True)]
