"""--reduce beside cvise."""

import subprocess
import time
from pathlib import Path

from .documents import definition, tests_for


def awk_program() -> str:
    """Working code, in which one number is so large that gawk and mawk print it differently."""
    text = ""
    for i in range(60):
        power = 70 if i == 37 else i % 9
        text += f"""function step{i}(word,    n) {{
  n = length(substr(word, 1, 3)) * 2 ^ {power}
  if (n > {i % 5}) {{ total += n * {i} }}
  return n
}}
"""
    calls = "".join(f'  print step{i}("word{i}")\n' for i in range(60))
    return f"{text}BEGIN {{\n{calls}  print total\n}}\n"


def jq_program() -> str:
    """Working code, in which one object has its keys out of order, which gojq does not keep."""
    text = ""
    for i in range(70):
        fields = f"b: {i}, a: 1" if i == 41 else f"a: {i}, b: 1"
        text += f"def step{i}:\n  . + [{{{fields}}} | to_entries | map(.value * 2) | first];\n"
    return text + "[]\n" + "".join(f"| step{i}\n" for i in range(70))


def reduction(work: Path, checkouts: Path) -> None:
    cases = [
        ("case.awk", awk_program(), "gawk -f", "mawk -f"),
        ("case.jq", jq_program(), "jq -cn -f", "gojq -cn -f"),
    ]
    for name, program, one, other in cases:
        (work / name).write_text(program)
        document = definition("F", f"{one} %(test-body-file)")
        document += definition("F", f"{other} %(test-body-file)")
        document += tests_for("F")
        document += (
            f'    -> Tests are the files "{name}" on which implementations agree\n'
        )
        (work / "reduce.md").write_text(document)
        start = time.monotonic()
        ours = ["falderal", "-j2", "--reduce", name, "reduce.md"]
        subprocess.run(ours, cwd=work, check=True)
        print(f"falderal, {name}: {time.monotonic() - start:.1f} s", flush=True)

        # cvise is given the same condition, as a script that also counts its runs.
        run = f"echo >> {work}/runs; timeout 1"
        (work / "runs").write_text("")
        (work / "differs").write_text(
            f"#!/bin/sh\na=$({run} {one} {name} </dev/null) &&\n"
            f'b=$({run} {other} {name} </dev/null) && [ "$a" != "$b" ]\n'
        )
        (work / "differs").chmod(0o755)
        start = time.monotonic()
        theirs = ["timeout", "180", "cvise", "--not-c", "--n=2", "./differs", name]
        subprocess.run(theirs, cwd=work, capture_output=True)
        runs, left = (work / "runs").stat().st_size, (work / name).read_text()
        print(f"cvise, {name}: {time.monotonic() - start:.1f} s, {runs} runs,", end=" ")
        print(f"{len(left)} bytes: {left[:200]!r}", flush=True)
