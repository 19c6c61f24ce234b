"""Suites with very many tests."""

import time
from pathlib import Path

from .documents import RECIPES, cat_tests, definition, tests_for
from .measuring import compare, medians, peak_memory

CASES = """\
    -> Tests are the cases in "cases.txt"
    -> where "^## output$" starts the output
    -> where "^## (.*)" starts a test named "$1"
    -> where "^#" is a comment
"""


def memory(work: Path, checkouts: Path) -> None:
    print(
        "Peak memory, 2000 tests:",
        peak_memory(["falderal", cat_tests(work, 2000)], work),
    )
    reports = ["--report", "html=page.html", "--report", "json=results.json"]
    peak = peak_memory(["falderal", "-j2", *reports, cat_tests(work, 100_000)], work)
    print("Peak memory, 100,000 tests with HTML and JSON reports:", peak)


def large_suites(work: Path, checkouts: Path) -> None:
    """How long it takes to list a large file of cases, and all of test262."""
    for megabytes in 1, 10:
        case = "## Case {0:06}\n# A remark.\necho {0:06}\n## output\n{0:06}\n\n"
        count = megabytes * 1_000_000 // len(case.format(0))
        (work / "cases.txt").write_text("".join(map(case.format, range(count))))
        (work / "cases.md").write_text(definition("F", "sh") + tests_for("F") + CASES)
        (seconds,) = medians([["falderal", "--list", "cases.md"]], 3, work)
        print(f"Listing {count} cases, {megabytes} MB: {seconds:.1f} s", flush=True)
    listing = ["falderal", "--list", "-f", 'JavaScript:shell command "true"']
    listing.append(str(RECIPES / "test262.md"))
    start = time.monotonic()
    peak = peak_memory(listing, checkouts / "test262")
    print(f"Listing test262: {time.monotonic() - start:.1f} s, {peak}")


def named_files(work: Path, checkouts: Path) -> None:
    """The base of this row is the same listing with no test file named."""
    (work / "named").mkdir()
    names = [f"named/{i}.in" for i in range(4000)]
    for name in names:
        (work / name).write_text(f"{name}\n")
        (work / name).with_suffix(".out").write_text(f"{name}\n")
    document = definition("F", "cat") + tests_for("F")
    document += '    -> Tests are the files "named/*.in" with output in "%(stem).out"\n'
    (work / "named.md").write_text(document)
    listing = ["falderal", "--list", "named.md"]
    compare(listing, {"`--list` with 4000 files named": [*listing, *names]}, 9, work)
