"""Lists the tests of a file in the format of jq.test, as JSON Lines.

A test is a program, an input and any number of outputs, on a line each. Empty lines and comments
separate tests.
"""

import itertools
import json
import sys


def is_separator(numbered: tuple[int, str]) -> bool:
    return numbered[1].strip(" \t") == "" or numbered[1].lstrip(" \t").startswith("#")


def describe(lines: list[str]) -> dict[str, object]:
    if lines[0].startswith("%%FAIL"):
        message = "\n".join(lines[2:])
        reason = "marked %%FAIL, which checks the words of a compile error"
        return {"body": lines[1], "error": message, "skip": reason}
    return {"body": lines[0], "input": lines[1] + "\n", "output": "\n".join(lines[2:])}


def main(path: str) -> None:
    with open(path, encoding="utf-8", errors="surrogateescape") as file:
        numbered = enumerate(file.read().split("\n"), start=1)
    for separates, group in itertools.groupby(numbered, is_separator):
        if not separates:
            numbers, lines = zip(*group)
            if len(lines) < 2:
                sys.exit(f"{path}:{numbers[0]}: this test has only one line")
            print(
                json.dumps({"file": path, "line": numbers[0], **describe(list(lines))})
            )


main(sys.argv[1])
