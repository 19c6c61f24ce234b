"""What a project adds to the command for one test."""

from pathlib import Path

from .documents import cat_tests, definition, tests_for
from .measuring import check_totals, compare


def make_project(folder: Path) -> None:
    (folder / "spec").mkdir(parents=True)
    tests = "    | a\n    = a\n\n    | b\n    = b\n"
    (folder / "spec/one.md").write_text(tests_for("Echo") + tests)
    (folder / "cat.md").write_text(definition("Echo", "cat"))
    pragmas = 'Include "cat.md"', 'Include "spec"', 'Options are "--timeout 10"'
    text = "".join(f"    -> {pragma}\n\n" for pragma in pragmas)
    (folder / "falderal-project.md").write_text(text)


def inside(folder: Path, *command: str) -> list[str]:
    return ["env", "-C", str(folder), *command]


def one_test(work: Path, checkouts: Path) -> None:
    """The base is the same test with the same options, and no project."""
    folder = work / "project"
    make_project(folder)
    plain = ["falderal", "--no-project", "--timeout", "10", "cat.md", "spec/one.md:3"]
    rows = {
        "One test in a project": inside(folder, "falderal", "spec/one.md:3"),
        "the same from a subfolder": inside(folder / "spec", "falderal", "one.md:3"),
    }
    compare(inside(folder, *plain), rows, 40, work)


def remembered_runs(work: Path, checkouts: Path) -> None:
    """The base is the same command in a project that remembers only its one run."""
    small, large = work / "small-memory", work / "large-memory"
    make_project(small)
    make_project(large)
    many = large / cat_tests(large, 100_000)
    many.write_text(many.read_text().replace(definition("Echo", "cat"), ""))
    check_totals(["falderal", "-j2", many.name], large, 100_000, 0)
    one = ["falderal", "spec/one.md:3"]
    # Its verdict changes in every round, so that the memory is written each time.
    for folder in small, large:
        flip = "if rm flag 2>/dev/null; then cat; else : >flag; fi"
        (folder / "cat.md").write_text(definition("Echo", flip))
    rows = {"One test beside 100,000 remembered runs": inside(large, *one)}
    compare(inside(small, *one), rows, 40, work, "-i")
    if sum(file.stat().st_size for file in (large / ".falderal").iterdir()) < 10**6:
        raise SystemExit("the runs were forgotten, so nothing was measured")
