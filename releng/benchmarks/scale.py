"""Each estimator on a large simulated input and on a tenth of it, within a heap of 2 GB."""
import hashlib

from .bench import Row

HEAP = "-Xmx2g"


def society(share):
    """In full, about 1,000,000 identifications of 20,000 animals over 5,100 days."""
    return f"sociality --groups {round(1600 * share)} --group-size 10 --years 14 --mortality 0.02 --f 0.45 --days 10"


def _walkers(share):
    """In full, 50,000 sets of one identification."""
    return f"diffusion --animals 400 --side 20 --days 5000 --identifications {round(50_000 * share)}"


def _tags(share):
    return f"tag-movement --design ring --areas 20 --groups {round(500 * share)} --released 2000 --steps 50"


def _survey(share):
    return f"density --transects {round(5000 * share)} --segments-per-transect 20 --segment-length 2"


# The design for a share of the full size, and the most that ten times the records may cost.
JOBS = {
    "residency": (society, 15),
    "mixture": (society, 15),
    "sociality": (society, 15),
    "diffusion": (_walkers, 150),
    "density": (_survey, 15),
    "tag-movement": (_tags, 15),
}


def simulated(bench, design):
    """Returns a folder of data, and the options that name its files and whatever else the fit must be told."""
    folder = bench.work / "inputs" / hashlib.sha1(design.encode()).hexdigest()[:12]
    advice = folder / "options"
    if not advice.exists():
        folder.mkdir(parents=True, exist_ok=True)
        told = bench.resight(f"simulate {design} --out .", folder=folder).messages
        line = next(line for line in told.splitlines() if "resight run " in line)
        advice.write_text(line.split("resight run ")[1].split(" ", 1)[1])
    return folder, advice.read_text()


def _size(result):
    counts = [f"{value:,} {key}" for key, value in result["summary"].items() if isinstance(value, int) and value]
    return ", ".join(counts[:4])


def growth(bench, estimator):
    design, most = JOBS[estimator]
    full = 0.04 if bench.smoke else 1
    timings = []
    for share in full / 10, full:
        folder, inputs = simulated(bench, design(share))
        uncertainty = "" if bench.intervals else "--uncertainty none"
        timings.append(bench.run(f"{estimator} {inputs} {uncertainty}", heap=HEAP, folder=folder, repeats=3))
    tenth, whole = timings
    ratio = whole.seconds / tenth.seconds
    note = f"{_size(whole.result())}; best model {whole.result()['best']}"
    if not whole.result()["models"][0]["converged"]:
        note += ", which did not converge"
    job = f"{estimator}, large, {'usual intervals' if bench.intervals else 'no intervals'}"
    return Row(job, whole, "a tenth", tenth, ratio, f"at most {most} times as long, in 2 GB", ratio <= most, note)
