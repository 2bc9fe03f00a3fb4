"""Each estimator's bootstrap on two threads and on one."""
from .bench import faster
from .measure import Failure
from .peers import DOLPHINS, SABLEFISH
from .scale import simulated, society

BOOTSTRAPS = {
    "residency": "residency --data {data}/bottlenose-whales/sightings.csv --uncertainty bootstrap",
    "inter-area": "inter-area --data {data}/feeder-birds/sightings.csv --models full --uncertainty bootstrap",
    "diffusion": "diffusion --data {data}/simulated/walkers-strip.csv --uncertainty bootstrap",
    "sociality": "sociality --uncertainty jackknife",
    "mixture": "mixture --data {data}/possums/histories.csv --uncertainty parametric",
    "tag-movement": f"{SABLEFISH} --uncertainty bootstrap",
    "density": f"{DOLPHINS} --uncertainty bootstrap",
}
# On two threads. Start-up and compilation would be most of a much shorter run.
LEAST_SECONDS, AIM_SECONDS = 18, 26
MOST_REPLICATES = 1_000_000


def speed_up(bench, estimator):
    folder, inputs, most = None, "", MOST_REPLICATES
    if estimator == "sociality":
        # It has no bootstrap, and its jackknife cannot make more refits than there are animals.
        folder, inputs = simulated(bench, society(0.004 if bench.smoke else 0.1))
        most = 1500

    def run(count, threads):
        return bench.run(f"{BOOTSTRAPS[estimator]} {inputs} --replicates {count} --threads {threads}", folder=folder)

    count = 2 if bench.smoke else 20
    two = first = run(count, 2)
    while not bench.smoke and two.seconds < LEAST_SECONDS and count < most:
        # At least half of the first run is taken to be start-up and the fit.
        fixed = first.seconds * (0.5 if two is first else 0.9)
        growth = (AIM_SECONDS - fixed) / max(two.seconds - fixed, 0.1)
        count = min(most, int(float(f"{count * max(1.5, min(40, growth)):.2g}")))
        two = run(count, 2)
    one = run(count, 1)
    if any(one.result()[key] != two.result()[key] for key in ("summary", "models", "tables")):
        raise Failure("one thread and two give different results")
    note = f"cores busy: {two.processor / two.seconds:.2f} on two threads, {one.processor / one.seconds:.2f} on one"
    return faster(f"{estimator}, {count} refits on two threads", two, "one thread", one, 1.7, note)
