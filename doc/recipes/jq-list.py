"""Lists one kind of test from a file in the format of jq.test, as JSON Lines.

A test is a program, an input and any number of outputs, on a line each. Empty lines and comments
separate tests. The arguments are the file and the kind.
"""

import itertools
import json
import sys
from collections.abc import Iterator


def is_separator(numbered: tuple[int, str]) -> bool:
    return numbered[1].strip(" \t") == "" or numbered[1].lstrip(" \t").startswith("#")


def describe(lines: list[str]) -> tuple[str, dict[str, object]]:
    """The test's kind, and its fields."""
    rest = "\n".join(lines[2:])
    if lines[0] == "%%FAIL":
        return "refused", {"body": lines[1], "error": rest}
    if lines[0].startswith("%%FAIL"):
        reason = "marked %%FAIL IGNORE MSG, so its message is not one to expect"
        return "refused", {"body": lines[1], "error": rest, "skip": reason}
    kind = "results" if rest else "no-results"
    return kind, {"body": lines[0], "input": lines[1] + "\n", "output": rest}


def tests(path: str, wanted: str) -> Iterator[dict[str, object]]:
    with open(path, encoding="utf-8", errors="surrogateescape") as file:
        numbered = enumerate(file.read().split("\n"), start=1)
    for separates, group in itertools.groupby(numbered, is_separator):
        if not separates:
            numbers, lines = zip(*group)
            if len(lines) < 2:
                sys.exit(f"{path}:{numbers[0]}: this test has only one line")
            kind, fields = describe(list(lines))
            if kind == wanted:
                yield {"file": path, "line": numbers[0], **fields}


def main(path: str, kind: str) -> None:
    # An empty listing is an error, but a file need not have every kind.
    reason = f"{path} has no test of the kind {kind}"
    nothing: dict[str, object] = {"body": kind, "skip": reason}
    for test in list(tests(path, kind)) or [nothing]:
        print(json.dumps(test))


main(*sys.argv[1:])
