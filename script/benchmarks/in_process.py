"""The Java API."""

import statistics
import subprocess
from pathlib import Path

from .documents import cat_tests

IN_PROCESS = """
class InProcess {
  public static void main(String[] arguments) {
    long start = System.nanoTime();
    var results = dev.falderal.Suite.builder()
        .documents(java.nio.file.Path.of(arguments[0]))
        .implementation("Echo", "java", (body, input) -> body)
        .build().run();
    long passes = results.stream().filter(result -> !result.isFailure()).count();
    System.out.println(passes + " " + (System.nanoTime() - start) / 1e9);
  }
}
"""


def library(work: Path, checkouts: Path) -> None:
    """From the first call of the library to the last result, in a new JVM."""
    document = work / "in-process.md"
    tests = (work / cat_tests(work, 2000)).read_text()
    document.write_text(tests.split("\n", 1)[1])
    (work / "InProcess.java").write_text(IN_PROCESS)
    classes = ["-cp", ".:lib/falderal/lib/*"]
    subprocess.run(["javac", *classes, "InProcess.java"], cwd=work, check=True)
    java = ["java", *classes, "InProcess", document.name]
    rounds = [subprocess.check_output(java, cwd=work).split() for _ in range(5)]
    seconds = statistics.median(float(it[1]) for it in rounds)
    print(f"In process: {int(rounds[0][0])} tests passed in {seconds:.2f} s")
