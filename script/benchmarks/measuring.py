"""Times commands, and prints the rows of a table."""

import json
import shlex
import statistics
import subprocess
import tempfile
from pathlib import Path


def medians(
    commands: list[list[str]], repeats: int, folder: Path, *options: str
) -> list[float]:
    """Times the commands in turn, so that a change in the machine's load hits them alike."""
    times = []
    with tempfile.NamedTemporaryFile() as export:
        for _ in range(repeats):
            hyperfine = ["hyperfine", "-N", "--runs=1", "--style=none", *options]
            hyperfine += ["--export-json", export.name, *map(shlex.join, commands)]
            subprocess.run(hyperfine, cwd=folder, check=True, stderr=subprocess.DEVNULL)
            results = json.loads(Path(export.name).read_text())["results"]
            times.append([result["median"] for result in results])
    return [statistics.median(column) for column in zip(*times)]


def compare(
    base: list[str],
    rows: dict[str, list[str]],
    repeats: int,
    folder: Path,
    *options: str,
) -> None:
    """The options are hyperfine's. Without `-i`, a command that fails stops the benchmark."""
    base_seconds, *times = medians([base, *rows.values()], repeats, folder, *options)
    for name, own in zip(rows, times):
        print(
            f"| {name} | {own:.3f} | {base_seconds:.3f} | {own / base_seconds:.3f} |",
            flush=True,
        )


def check_totals(command: list[str], folder: Path, runs: int, failures: int) -> None:
    """Where a failure is expected, the exit status cannot show that the work was done."""
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if f"Total test runs: {runs}, failures: {failures}\n" not in done.stdout:
        raise SystemExit(
            f"{shlex.join(command)} gave:\n{done.stdout[-200:]}{done.stderr}"
        )


def peak_memory(command: list[str], folder: Path) -> str:
    measured = ["/usr/bin/time", "-f", "%M", *command]
    done = subprocess.run(measured, cwd=folder, check=True, capture_output=True)
    return f"{int(done.stderr.split()[-1]) / 1024:.0f} MiB"
