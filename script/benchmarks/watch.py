"""What a long --watch holds on to."""

import os
import subprocess
import time
from pathlib import Path

from .documents import cat_tests

RERUNS = 200


def watching(work: Path, checkouts: Path) -> None:
    document = work / cat_tests(work, 4)
    command = ["falderal", "-j2", "--watch", "--serve", "0", document.name]
    with subprocess.Popen(
        command, cwd=work, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
    ) as process:
        assert process.stderr
        rounds = (line for line in process.stderr if b"watching for" in line)
        proc = Path(f"/proc/{process.pid}")
        next(rounds)
        for rerun in range(1, RERUNS + 1):
            document.touch()
            next(rounds)
            if rerun in (10, RERUNS):
                threads, files = (len(os.listdir(proc / it)) for it in ("task", "fd"))
                children = subprocess.getoutput(f"pgrep -c -P {process.pid}")
                print(f"Watching, after {rerun} reruns: {threads} threads,", end=" ")
                print(f"{files} descriptors, {children} children")
        before = processor_seconds(proc)
        time.sleep(20)
        print(f"Idle for 20 s: {processor_seconds(proc) - before:.2f} s of a processor")
        process.terminate()


def processor_seconds(proc: Path) -> float:
    user, system = (proc / "stat").read_text().rsplit(")", 1)[1].split()[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")
