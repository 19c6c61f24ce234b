"""Lists the tests of the test262 checkout in the current folder, as JSON Lines.

A body names its files and does not hold their text, which keeps the listing small.
"""

import functools
import json
import os
import re
import sys
from collections.abc import Iterator

Piece = str | dict[str, str]

SKIPPED_FLAGS = {
    "module": "a module, and this recipe runs only scripts",
    "CanBlockIsFalse": "needs a main thread that cannot block",
}


def metadata(path: str) -> dict[str, str]:
    """The text under each top-level key of a test's YAML."""
    with open(path, "rb") as file:
        _, start, rest = file.read().partition(b"/*---")
    yaml, end, _ = rest.partition(b"---*/")
    if not start or not end:
        sys.exit(f"{path}: there is no metadata between /*--- and ---*/")
    text = "\n" + yaml.decode(errors="replace").replace("\r", "\n")
    first = re.search(r"(\n *)\w+:", text)
    parts = re.split(first[1] + r"(\w+):", text) if first else []
    return dict(zip(parts[1::2], parts[2::2]))


def items(yaml: str) -> list[str]:
    """The words of a list, whether it is in brackets or has a dash on each line."""
    return re.findall(r"\w[\w./-]*", re.sub(r"#.*", "", yaml))


@functools.cache
def harness(name: str) -> list[Piece]:
    path = f"harness/{name}"
    try:
        with open(path, "rb") as file:
            ends_its_line = file.read().endswith(b"\n")
    except OSError as error:
        sys.exit(f"{path}: {error.strerror}")
    return [{"file": path}] if ends_its_line else [{"file": path}, "\n"]


def expectation(path: str, negative: str | None, flags: list[str]) -> dict[str, object]:
    if negative is not None:
        kind = re.search(r"\btype:\W*(\w+)", negative)
        if not kind:
            sys.exit(f"{path}: this negative test names no type")
        return {"error": f"<thrown>{kind[1]}"}
    if "async" in flags:
        return {"output": "Test262:AsyncTestComplete"}
    return {"status": 0} if "raw" in flags else {"output": ""}


def tests(path: str) -> Iterator[dict[str, object]]:
    keys = metadata(path)
    flags = items(keys.get("flags", ""))
    source = {"file": path}
    for flag, reason in SKIPPED_FLAGS.items():
        if flag in flags:
            yield {"body": source, "name": flag, "skip": reason}
            return
    expected = expectation(path, keys.get("negative"), flags)
    if "raw" in flags:
        yield {"body": source, "name": "raw", **expected}
        return
    names = ["assert.js", "sta.js"]
    if "async" in flags:
        names.append("doneprintHandle.js")
    names += items(keys.get("includes", ""))
    body = [piece for name in dict.fromkeys(names) for piece in harness(name)]
    body.append(source)
    if "onlyStrict" not in flags:
        yield {"body": body, "file": path, "name": "sloppy", **expected}
    if "noStrict" not in flags:
        # With a line of its own, FILE:LINE can name this test alone.
        strict = ['"use strict";\n', *body]
        yield {"body": strict, "file": path, "line": 2, "name": "strict", **expected}


def main() -> None:
    paths = sorted(
        f"{folder}/{name}"
        for folder, _, names in os.walk("test", followlinks=True)
        for name in names
        if name.endswith(".js") and "_FIXTURE" not in name
    )
    if not paths:
        sys.exit("there is no test/**/*.js here; run this from the root of test262")
    encoder = json.JSONEncoder(separators=(",", ":"))
    for path in paths:
        for test in tests(path):
            sys.stdout.write(encoder.encode(test) + "\n")


main()
