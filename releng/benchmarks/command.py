"""Runs the chosen benchmarks and prints them as a Markdown table. Linux only."""
import argparse
import os
import sys
import time
from functools import partial
from pathlib import Path

from . import measure, peers, scale, threads
from .bench import Bench
from .measure import Failure

ROOT = Path(__file__).resolve().parents[2]
BENCHMARKS = {
    "tags-bootstrap": peers.tags_bootstrap,
    "tags-fit": peers.tags_fit,
    "density-bootstrap": peers.density_bootstrap,
    "start": peers.start_up,
    **{f"threads-{name}": partial(threads.speed_up, estimator=name) for name in threads.BOOTSTRAPS},
    **{f"scale-{name}": partial(scale.growth, estimator=name) for name in scale.JOBS},
}


def _arguments():
    parser = argparse.ArgumentParser(
        prog="releng/benchmark",
        description="Times whole processes on two cores. A time is the median of up to 9 runs, fewer for a slow job, and"
                    " memory is the peak resident size of the largest process. RESIGHT names the launcher to measure."
                    " The peers need R with TMB and gam. Exits with 1 if a benchmark could not be run.",
        epilog=f"benchmarks: {', '.join(BENCHMARKS)}")
    parser.add_argument("names", nargs="*", help="benchmarks, or their first words such as scale; all unless told")
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared",
                        help="the folder with peers/ and acceptance/data/ (default: ../shared)")
    parser.add_argument("--recipe", type=Path, help="the untuned Equinox product, as source or already built"
                                                    " (default: build-recipe/skeleton in the shared folder)")
    parser.add_argument("--work", type=Path, default=Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "resight-benchmark",
                        help="where simulated inputs, the compiled TMB model and peers' timings are kept"
                             " (default: resight-benchmark in the user's cache)")
    parser.add_argument("--reuse", action="store_true", help="take the peers' timings from an earlier run")
    parser.add_argument("--intervals", action="store_true", help="fit the large inputs with their usual intervals")
    parser.add_argument("--smoke", action="store_true", help="tiny sizes, only to see that everything runs")
    arguments = parser.parse_args()
    chosen = {word: [name for name in BENCHMARKS if f"{name}-".startswith(f"{word}-")] for word in arguments.names}
    for word, names in chosen.items():
        if not names:
            parser.error(f"there is no benchmark {word}; there are {', '.join(BENCHMARKS)}")
    arguments.names = list(dict.fromkeys(sum(chosen.values(), []) or BENCHMARKS))
    return arguments


def _cells(row, smoke):
    def timing(one):
        return f"{one.seconds:.2f} s, {one.megabytes:.0f} MB"

    verdict = "not judged" if smoke else "met" if row.met else "NOT MET"
    return [row.job, timing(row.ours), f"{row.against}: {timing(row.theirs)}", f"{row.ratio:.2f}", row.target, verdict, row.note]


def _print_row(cells):
    print("|", " | ".join(" ".join(cell.replace("|", "/").split()) for cell in cells), "|", flush=True)


def main():
    arguments = _arguments()
    shared = arguments.shared.resolve()
    bench = Bench(
        launcher=Path(os.environ.get("RESIGHT", ROOT / "resight")).absolute(),
        shared=shared,
        recipe=(arguments.recipe or shared / "build-recipe" / "skeleton").resolve(),
        work=arguments.work.resolve(),
        smoke=arguments.smoke, reuse=arguments.reuse, intervals=arguments.intervals)
    load = os.getloadavg()[0]
    measure.use_two_cores()
    try:
        # Builds the product if need be, and leaves the archive of classes that a user's later runs have.
        for _ in range(bench.repeats(2)):
            bench.resight("run inter-area --data examples/inter-area/sperm-whales.csv --uncertainty none --format json", folder=ROOT)
    except Failure as failure:
        return f"benchmark: Resight does not run: {failure}"
    bench.work.mkdir(parents=True, exist_ok=True)
    began, failed = time.monotonic(), False
    print(f"{measure.hardware()}; {measure.software()}. Load average before the run: {load:.1f}.\n")
    headers = ["Benchmark", "Job", "Resight", "Against", "Ratio", "Target", "Verdict", "Check"]
    _print_row(headers)
    _print_row(["---"] * len(headers))
    for name in arguments.names:
        try:
            _print_row([name, *_cells(BENCHMARKS[name](bench), bench.smoke)])
        except Failure as failure:
            failed = True
            _print_row([name, "", "", "", "", "", "FAILED", str(failure)])
    print(f"benchmark: done in {time.monotonic() - began:.0f} s", file=sys.stderr)
    return int(failed)
