"""Resight beside other programs, whole process against whole process."""
import shlex
import shutil

from . import measure
from .bench import faster
from .measure import Failure

SABLEFISH = ("tag-movement --releases {data}/sablefish/releases.csv --recoveries {data}/sablefish/recoveries.csv"
             " --effort {data}/sablefish/effort.csv --min-lag 1 --max-lag 14")
DOLPHINS = ("density --sightings {data}/gulf-dolphins/sightings.csv --segments {data}/gulf-dolphins/segments.csv"
            " --grid {data}/gulf-dolphins/grid.csv --distance-unit m --effort-unit m --area-unit m2"
            " --key half-normal --formula 'lo(longitude, latitude) + s(depth, 4)'")
UNTUNED = "releng/*/target/products/*/linux/gtk/x86_64/*/workbench-cli"


def _uncertainty(refits):
    return f"--uncertainty bootstrap --replicates {refits}" if refits else "--uncertainty none"


def _failed(result):
    return max(model.get("failed-replicates") or 0 for model in result["models"])


def _tags(bench, refits, factor):
    build = bench.work / "tmb"

    def compile_model():
        if not (build / "tags.so").exists():
            build.mkdir(exist_ok=True)
            shutil.copy(bench.shared / "peers" / "tags.cpp", build)
            measure.once(["Rscript", "-e", 'TMB::compile("tags.cpp", "-O2")'], cwd=build)

    ours = bench.run(f"{SABLEFISH} {_uncertainty(refits)}", repeats=5)
    theirs = bench.peer("tags.R", f"{{data}}/sablefish {shlex.quote(str(build))} {refits}", compile_model)
    result = ours.result()
    note = f"log-likelihood {result['models'][0]['logLikelihood']:.3f}, TMB {theirs.output.split()[0]}"
    if refits:
        note += f"; {_failed(result)} refits failed"
    return faster(f"sablefish, fit {f'and {refits} refits' if refits else 'alone'}", ours, "TMB", theirs, factor, note)


def tags_bootstrap(bench):
    return _tags(bench, 2 if bench.smoke else 200, 10)


def tags_fit(bench):
    return _tags(bench, 0, 1)


def density_bootstrap(bench):
    refits = 2 if bench.smoke else 200
    ours = bench.run(f"{DOLPHINS} {_uncertainty(refits)}", repeats=5)
    theirs = bench.peer("density.R", f"{{data}}/gulf-dolphins {refits}")
    groups, succeeded = theirs.output.split()[:2]
    result = ours.result()
    note = (f"{result['summary']['groups-on-grid']:.1f} groups on the grid, gam {groups};"
            f" {_failed(result)} refits failed, gam {refits - int(succeeded)}")
    return faster(f"Gulf dolphins, fit and {refits} refits", ours, "R's gam", theirs, 10, note)


def _untuned_product(bench):
    copy = bench.work / "recipe"
    built = [*bench.recipe.glob(UNTUNED), *copy.glob(UNTUNED)]
    if built:
        return built[0]
    if not (bench.recipe / "pom.xml").exists():
        raise Failure(f"{bench.recipe} holds no build recipe; name it with --recipe")
    shutil.copytree(bench.recipe, copy, dirs_exist_ok=True)
    measure.once(["sh", "mvnw", "-B", "-q", "-DskipTests", "clean", "package"], cwd=copy)
    return next(copy.glob(UNTUNED))


def start_up(bench):
    def untuned():
        product = _untuned_product(bench)
        measure.once([product])
        return measure.median([product], bench.repeats(7))

    theirs = bench.remembered("the untuned start", untuned)
    # The first run writes the archive of classes, and the second adopts it.
    bench.resight("list", repeats=2)
    return faster("`resight list`, warm", bench.resight("list", repeats=9), "untuned Equinox", theirs, 2)
