"""The documents that several parts run."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RECIPES = ROOT / "doc/recipes"


def definition(functionality: str, command: str, kind: str = "command") -> str:
    how = f'shell {kind} "{command}"'
    return f'    -> Functionality "{functionality}" is implemented by {how}\n\n'


def tests_for(functionality: str) -> str:
    return f'    -> Tests for functionality "{functionality}"\n\n'


def cat_tests(folder: Path, count: int, command: str = "cat") -> str:
    tests = (f"Test {i}.\n\n    | line {i}\n    = line {i}\n\n" for i in range(count))
    name = f"{count}-{len(command)}.md"
    start = definition("Echo", command) + tests_for("Echo")
    (folder / name).write_text(start + "".join(tests))
    return name
