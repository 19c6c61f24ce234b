"""Beside the Python falderal, cram and lit."""

import glob
import shutil
import subprocess
from pathlib import Path

from .documents import cat_tests, definition
from .measuring import compare


def python_falderal(checkouts: Path) -> list[str]:
    return ["python3", str(checkouts / "Falderal/bin/falderal")]


def rivals(folder: Path, count: int) -> dict[str, list[str]]:
    """The same tests for the other tools, each written the way that tool expects."""
    rows = {}
    if cram := shutil.which("cram3") or shutil.which("cram"):
        tests = (f"  $ echo line {i} | cat\n  line {i}\n\n" for i in range(count))
        (folder / f"{count}.t").write_text("".join(tests))
        rows[f"cram, {count}"] = [cram, "-q", f"{count}.t"]
    for lit in sorted(glob.glob("/usr/lib/llvm-*/build/utils/lit/lit.py"))[-1:]:
        suite = folder / f"lit-{count}"
        suite.mkdir()
        (suite / "lit.cfg").write_text(
            "import lit.formats\nconfig.name = 'cat'\nconfig.suffixes = ['.test']\n"
            "config.test_format = lit.formats.ShTest(execute_external=True)\n"
        )
        for i in range(count):
            (suite / f"{i}.test").write_text("RUN: cat %s | cmp %s -\n")
        rows[f"lit, {count}"] = ["python3", lit, "-q", "-j1", str(suite)]
    return rows


def start_up(work: Path, checkouts: Path) -> None:
    (work / "Nothing.java").write_text(
        "class Nothing { public static void main(String[] a) {} }"
    )
    subprocess.run(["javac", "Nothing.java"], cwd=work, check=True)
    one = cat_tests(work, 1)
    rows = {
        "one test": ["falderal", one],
        "one test, with an option": ["falderal", "-b", one],
        "a JVM that does nothing": ["java", "-XX:-UsePerfData", "Nothing"],
    }
    compare([*python_falderal(checkouts), one], rows | rivals(work, 1), 40, work)


def commands(work: Path, checkouts: Path) -> None:
    for count, megabytes in (20, 8), (50, 1):
        loud = cat_tests(work, count, f"head -c {megabytes}000000 /dev/zero >&2; cat")
        rows = {f"{count} tests, {megabytes} MB of stderr each": ["falderal", loud]}
        compare([*python_falderal(checkouts), loud], rows, 9, work)
    plain, piped = cat_tests(work, 1000), cat_tests(work, 1000, "cat | cat")
    rows = {"1000 tests, `--timeout 10`": ["falderal", "--timeout=10", plain]}
    compare([*python_falderal(checkouts), plain], rows, 3, work)
    compare(
        [*python_falderal(checkouts), piped],
        {"1000 pipelines": ["falderal", piped]},
        3,
        work,
    )
    many = cat_tests(work, 2000)
    rows = {"2000 tests": ["falderal", many], "2000, `-j 2`": ["falderal", "-j2", many]}
    compare([*python_falderal(checkouts), many], rows, 3, work)
    compare([*python_falderal(checkouts), many], rivals(work, 2000), 1, work)


def castile(work: Path, checkouts: Path) -> None:
    files = ["tests/appliances/castile.py3.md", "tests/Castile.md"]
    server = "fa-python-server bin/castile %(test-body-file)"
    (work / "served.md").write_text(definition("Run Castile Program", server, "server"))
    rows = {
        "Castile, `-j 2`": ["falderal", "-j2", *files],
        "Castile, server": ["falderal", str(work / "served.md"), files[1]],
    }
    compare([*python_falderal(checkouts), *files], rows, 3, checkouts / "Castile")
