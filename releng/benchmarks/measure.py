"""Times whole processes, and describes the machine."""
import json
import os
import platform
import shlex
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import asdict, dataclass
from pathlib import Path

PATIENCE = 1200


class Failure(Exception):
    """Ends one benchmark with a message; the others go on."""


@dataclass
class Timing:
    seconds: float
    megabytes: float  # the peak resident size of the largest process
    output: str
    messages: str
    processor: float = 0  # seconds of processor time, over all threads

    def result(self):
        return json.loads(self.output)


def once(command, **options):
    command = [str(word) for word in command]
    print(f"  {shlex.join(command)}", file=sys.stderr, flush=True)
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as errors:
        began = time.perf_counter()
        try:
            process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=out, stderr=errors, **options)
        except OSError as error:
            raise Failure(str(error)) from error
        limit = threading.Timer(PATIENCE, process.kill)
        limit.daemon = True
        limit.start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        limit.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        errors.seek(0)
        if process.returncode:
            last = (errors.read().strip() or out.read().strip())[-400:]
            raise Failure(f"exit {process.returncode} after {seconds:.0f} s: {last}")
        return Timing(seconds, usage.ru_maxrss / 1024, out.read(), errors.read(), usage.ru_utime + usage.ru_stime)


def median(command, most, budget=12, **options):
    """The median of up to so many runs. None is started once they have taken the budget, in seconds."""
    runs = [once(command, **options)]
    while len(runs) < most and sum(run.seconds for run in runs) < budget:
        runs.append(once(command, **options))
    runs.sort(key=lambda run: run.seconds)
    seconds = (runs[len(runs) // 2].seconds + runs[(len(runs) - 1) // 2].seconds) / 2
    return Timing(seconds, max(run.megabytes for run in runs), runs[0].output, runs[0].messages,
                   runs[len(runs) // 2].processor)


def remembered(file, key, measure, reuse):
    """Saves a timing under its key and this hardware, and returns the saved one if it may be reused."""
    saved = json.loads(file.read_text()) if file.exists() else {}
    key = f"{key} on {hardware()}"
    if reuse and key in saved:
        print(f"  reusing the timing of {key}", file=sys.stderr)
    else:
        saved[key] = asdict(measure())
        file.write_text(json.dumps(saved, indent=1))
    return Timing(**saved[key])


def use_two_cores():
    """Children inherit this, so Resight and its peers get the same two."""
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])


def hardware():
    names = [line.split(":")[1].strip() for line in Path("/proc/cpuinfo").read_text().splitlines()
             if line.startswith("model name")]
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return f"{len(os.sched_getaffinity(0))} cores of {(names or [platform.machine()])[0]}, {memory:.0f} GiB"


def software():
    java = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"
    versions = [f"{platform.system()} {platform.machine()}"]
    packages = 'cat("R", format(getRversion()), "with TMB", format(packageVersion("TMB")), "and gam", format(packageVersion("gam")))'
    for command in [java, "--version"], ["Rscript", "-e", packages]:
        try:
            versions += subprocess.run(command, capture_output=True, text=True).stdout.splitlines()[:1]
        except OSError:
            versions.append(f"no {command[0]}")
    return "; ".join(versions)
