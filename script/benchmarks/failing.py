"""Implementations that fail many of their tests."""

from pathlib import Path

from .documents import RECIPES, ROOT, cat_tests
from .measuring import check_totals, compare


def commonmark(work: Path, checkouts: Path) -> None:
    """The base of each row is the suite's own runner."""
    folder = checkouts / "commonmark-spec"
    for program, failures in ("cmark", 75), ("cmark --unsafe", 3):
        own = ["python3", "test/spec_tests.py", "--program", program]
        ours = ["falderal", "-f", f'CommonMark:shell command "{program}"']
        ours.append(str(RECIPES / "commonmark.md"))
        check_totals(ours, folder, 655, failures)
        rows = {
            f"CommonMark on `{program}`": ours,
            "the same with `-j 2 --independent`": [*ours, "-j2", "--independent"],
        }
        compare(own, rows, 9, folder, "-i")


def toml(work: Path, checkouts: Path) -> None:
    """The base is a loop that only starts the decoder on each file that the recipe runs."""
    folder = checkouts / "toml-test"
    decoder = f"python3 {ROOT}/script/benchmarks/toml_decoder.py"
    ours = [
        "falderal",
        "-f",
        f'TOML:shell command "{decoder}"',
        str(RECIPES / "toml.md"),
    ]
    check_totals(ours, folder, 709, 2)
    loop = f"for file in $(grep 'toml$' tests/files-toml-1.0.0); do {decoder} < tests/$file; done"
    compare(["sh", "-c", loop], {"TOML on a Python decoder": ours}, 3, folder, "-i")


def second_tries(work: Path, checkouts: Path) -> None:
    """The base of each row is `-j 4` on as many passing tests."""
    for count, wait in (200, "sleep 0.02; "), (1000, ""):
        passing = cat_tests(work, count, f"{wait}tr x y")
        failing = work / "failing.md"
        failing.write_text((work / passing).read_text().replace("tr x y", "tr l y"))
        ours = ["falderal", "-j4", failing.name]
        known = [*ours, "--known-failures", f"known-{count}.txt"]
        check_totals([*known, "--update-known-failures"], work, count, 0)
        check_totals(["falderal", "-j4", passing], work, count, 0)
        rows = {
            f"{count} known failures": known,
            f"{count} failures, `--independent`": [*ours, "--independent"],
            f"{count} failures, each tried twice": ours,
        }
        compare(["falderal", "-j4", passing], rows, 5, work, "-i")
