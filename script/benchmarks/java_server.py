"""Through fa-java-server. The base of each row is falderal with a JVM for each test."""

import sys
from pathlib import Path

from .documents import RECIPES, tests_for
from .measuring import compare

JARS = Path("/usr/share/java")


def compare_with_java(
    name: str, functionality: str, main: str, document: Path, folder: Path
) -> None:
    start = ["falderal", str(document), "-f"]
    java = f'{functionality}:shell command "java {main} %(test-body-file)"'
    server = f'{functionality}:shell server "fa-java-server {main} %(test-body-file)"'
    compare([*start, java], {f"{name}, server": [*start, server]}, 3, folder)


def jlox(work: Path, checkouts: Path) -> None:
    classes = checkouts / "jlox-classes"
    if not classes.is_dir():
        sys.exit(f"{classes} must be a folder that holds the compiled classes of jlox")
    folder = checkouts / "craftinginterpreters"
    main = f"-cp {classes} com.craftinginterpreters.lox.Lox"
    compare_with_java("jlox", "Lox", main, RECIPES / "jlox.md", folder)


def small_tests(work: Path, program: str) -> Path:
    """100 programs, each of which sums the squares below its own number, `N`."""
    text = tests_for("F")
    for number in range(100):
        total = sum(i * i for i in range(number))
        text += f"    | {program.replace('N', str(number))}\n    = {total}\n\n"
    (work / "small.md").write_text(text)
    return work / "small.md"


def rhino(work: Path, checkouts: Path) -> None:
    program = "var sum = 0; for (var i = 0; i < N; i++) sum += i * i; print(sum);"
    main = f"-cp {JARS}/js.jar org.mozilla.javascript.tools.shell.Main"
    compare_with_java("Rhino", "F", main, small_tests(work, program), work)


def clojure(work: Path, checkouts: Path) -> None:
    program = "(println (reduce + (map #(* % %) (range N))))"
    main = f"-cp {JARS}/clojure.jar clojure.main"
    compare_with_java("Clojure", "F", main, small_tests(work, program), work)
