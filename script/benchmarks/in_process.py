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


def in_process(folder: Path, count: int) -> str:
    """From the first call of the library to the last result, in a new JVM."""
    document = folder / "in-process.md"
    tests = (folder / cat_tests(folder, count)).read_text()
    document.write_text(tests.split("\n", 1)[1])
    (folder / "InProcess.java").write_text(IN_PROCESS)
    classes = ["-cp", ".:lib/falderal/lib/*"]
    subprocess.run(["javac", *classes, "InProcess.java"], cwd=folder, check=True)
    java = ["java", *classes, "InProcess", document.name]
    runs = [subprocess.check_output(java, cwd=folder).split() for _ in range(5)]
    seconds = statistics.median(float(run[1]) for run in runs)
    return f"{int(runs[0][0])} tests passed in {seconds:.2f} s"


def library(work: Path, checkouts: Path) -> None:
    print("In process:", in_process(work, 2000))
