"""What every benchmark needs: the product, the data, the peers and a folder to work in."""
import hashlib
import os
import shlex
from dataclasses import dataclass
from pathlib import Path

from . import measure
from .measure import Failure, Timing


@dataclass
class Row:
    """One line of the report: Resight's timing, and the one that it is compared with."""

    job: str
    ours: Timing
    against: str
    theirs: Timing
    ratio: float
    target: str
    met: bool
    note: str = ""


def faster(job, ours, against, theirs, factor, note=""):
    ratio = theirs.seconds / ours.seconds
    return Row(job, ours, against, theirs, ratio, f"at least {factor} times as fast" if factor > 1 else "no slower", ratio >= factor, note)


@dataclass
class Bench:
    launcher: Path
    shared: Path
    recipe: Path
    work: Path
    smoke: bool
    reuse: bool
    intervals: bool

    def words(self, arguments):
        """Splits a command line, in which {data} stands for the folder of the real data sets."""
        data = self.shared / "acceptance" / "data"
        if "{data}" in arguments and not data.is_dir():
            raise Failure(f"{data} is missing; see --shared")
        return [word.replace("{data}", str(data)) for word in shlex.split(arguments)]

    def repeats(self, usual):
        return 1 if self.smoke else usual

    def resight(self, arguments, repeats=1, heap="", folder=None):
        environment = {**os.environ, "JAVA_OPTS": f"{os.environ.get('JAVA_OPTS', '')} {heap}"}
        return measure.median([self.launcher, *self.words(arguments)], self.repeats(repeats), env=environment, cwd=folder)

    def run(self, arguments, **options):
        return self.resight(f"run {arguments} --format json --quiet", **options)

    def peer(self, script, arguments, prepare=lambda: None):
        source = self.shared / "peers" / script
        if not source.exists():
            raise Failure(f"{source} is missing; see --shared")

        def timed():
            prepare()
            return measure.median(["Rscript", source, *self.words(arguments)], self.repeats(5))

        key = f"{script} {hashlib.sha1(source.read_bytes()).hexdigest()[:8]} {arguments}"
        return self.remembered(key, timed)

    def remembered(self, key, timed):
        return measure.remembered(self.work / ("smoke.json" if self.smoke else "peers.json"), key, timed, self.reuse)
