"""Compiles with the compiler and settings of the Maven build, and only what has changed."""
import functools
import tempfile
from pathlib import Path

from . import bundles, jvm, maven
from .files import CACHE, ROOT, digest, files_in

SETTINGS = ROOT / "releng" / "checks" / "compiler.properties"


def annotations():
    return maven.jars(["org.eclipse.jdt:org.eclipse.jdt.annotation:" + maven.version("annotations")])[0]


@functools.cache
def _exported_sources(bundle):
    """Changes to internal packages do not recompile other bundles."""
    if not bundle.is_source:
        return bundle.path.name
    folders = [bundle.path / "src" / name.replace(".", "/") for name in bundle.names("Export-Package")]
    return digest(*(source for folder in folders for source in sorted(folder.glob("*.java"))))


@functools.cache
def classes(bundle):
    """Where the bundle's classes are once it has compiled."""
    if not bundle.is_source:
        return bundle.path
    needs = map(_exported_sources, bundles.closure([bundle]))
    key = digest(SETTINGS, bundle.path / "META-INF" / "MANIFEST.MF", *bundle.sources(), *needs)
    return CACHE / "classes" / f"{bundle.short_name}-{key}"


def test_classes(bundle, needs):
    key = digest(classes(bundle).name, *bundle.sources("test"), *map(_exported_sources, needs))
    return CACHE / "classes" / f"{bundle.short_name}-test-{key}"


def _main_job(bundle):
    entries = [annotations()]
    needs = [other for other in bundles.closure([bundle]) if other is not bundle]
    for other, packages in bundles.visible(bundle).items():
        internal = other.internal_packages(bundle)
        rules = [f"{'~' if package in internal else '+'}{package.replace('.', '/')}/*" for package in sorted(packages)]
        entries.append(f"{classes(other)}[{':'.join([*rules, '?**/*'])}]")
    options = ["-annotationpath", SETTINGS.with_name("annotations"), "-properties", SETTINGS, "-failOnWarning", "-cp", jvm.path_list(entries)]
    return bundle.short_name, classes(bundle), needs, [*options, *bundle.sources()]


def _test_job(bundle, needs):
    options = ["-nowarn", "-cp", jvm.path_list([annotations(), *map(classes, needs)])]
    return f"the tests of {bundle.short_name}", test_classes(bundle, needs), needs, [*options, *bundle.sources("test")]


def build(roots, tests_of=None):
    """Compiles the bundles, what they need, and one bundle's tests. Returns the bundles that failed."""
    needs = bundles.closure(roots)
    jobs = []
    for bundle in needs:
        if bundle.is_source and not classes(bundle).exists():
            if bundle.sources():
                jobs.append(_main_job(bundle))
            else:
                classes(bundle).mkdir(parents=True, exist_ok=True)
    if tests_of and not test_classes(tests_of, needs).exists():
        jobs.append(_test_job(tests_of, needs))
    if jobs:
        _run(jobs)
    return [bundle for bundle in needs if not classes(bundle).exists()]


def _run(jobs):
    ecj = jvm.unsigned(maven.jars(["org.eclipse.jdt:ecj:" + maven.version("ecj")])[0])
    (CACHE / "classes").mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        files = []
        for number, (name, result, needs, arguments) in enumerate(jobs):
            draft = Path(folder, str(number))
            draft.mkdir()
            common = ["-17", "-g", "-proc:none", "-encoding", "UTF-8", "-d", draft]
            lines = [name, draft, result, jvm.path_list(map(classes, needs)), *common, *arguments]
            files.append(draft.with_suffix(".job"))
            files[-1].write_text("\n".join(map(str, lines)))
        jvm.run_tool("Compile", [ecj], files, ["-Djdt.compiler.useSingleThread=true"])


def resources(bundle):
    """Maps each name in the bundle's jar, classes aside, to its file."""
    properties = (bundle.path / "build.properties").read_text().replace("\\\n", "")
    includes = next(line for line in properties.split("\n") if line.startswith("bin.includes")).split("=", 1)[1]
    found = {file.relative_to(bundle.path / "src"): file for file in files_in(bundle.path / "src") if file.suffix != ".java"}
    for entry in {each.strip() for each in includes.split(",")} - {".", ""}:
        for path in bundle.path.glob(entry.rstrip("/")):
            found.update({file.relative_to(bundle.path): file for file in (files_in(path) if path.is_dir() else [path])})
    return dict(sorted(found.items()))
