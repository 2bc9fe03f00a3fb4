"""Runs a bundle's plain JUnit tests."""
import os
import subprocess

from . import bundles, compiler, jvm, maven
from .files import ROOT, Failure, say

LOG4J = "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider"


def helpers(bundle):
    """The bundles that tests may use without importing them."""
    if bundle.short_name in ("data", "inference", "api", "io", "testkit", "launcher", "plugins"):
        return []
    names = [bundles.PREFIX + name for name in ("testkit", "io", "core")]
    return [bundles.everything()[name] for name in names if name in bundles.everything()]


def test(bundle, names):
    if not bundle.sources("test"):
        say(f"{bundle.short_name} has no tests")
        return 0
    roots = [bundle, *helpers(bundle), *bundles.headless_libraries(), *bundles.labelled("JUnit")]
    needs = bundles.closure(roots)
    tests = compiler.test_classes(bundle, needs)
    if compiler.build(roots, bundle) or not tests.exists():
        raise Failure("compilation failed")
    console = maven.jars(["org.junit.platform:junit-platform-console-standalone:1" + maven.version("junit")[1:]])
    resources = [each.path / folder for each in needs if each.is_source for folder in ("src", ".")]
    # The jars of a split package are signed differently.
    code = [compiler.classes(each) if each.is_source else jvm.unsigned(each.path) for each in needs if each.label != "JUnit"]
    path = jvm.path_list([tests, bundle.path / "test", *console, *code, *resources])
    options = ["-ea", LOG4J, f"-Dresight.root={ROOT}", "-Djava.awt.headless=true", *os.environ.get("JAVA_OPTS", "").split()]
    command = [jvm.JAVA, *jvm.QUIET, "-XX:TieredStopAtLevel=1", *options, "-cp", path]
    command += ["org.junit.platform.console.ConsoleLauncher", "execute", "--disable-banner", "--disable-ansi-colors"]
    command += ["--details=summary", "--fail-if-no-tests", "--include-engine=junit-jupiter"]
    return subprocess.call([*command, *(_selectors(bundle, names) or [f"--scan-classpath={tests}"])], cwd=bundle.path)


def _selectors(bundle, names):
    known = {source.stem: source.relative_to(bundle.path / "test").with_suffix("") for source in bundle.sources("test")}
    for name in names:
        simple, mark, method = name.partition("#")
        if simple.rpartition(".")[2] not in known:
            raise Failure(f"no test class {simple} in {bundle.short_name}")
    return [
        f"--select-{'method' if mark else 'class'}={'.'.join(known[simple.rpartition('.')[2]].parts)}{mark}{method}"
        for simple, mark, method in (name.partition("#") for name in names)
    ]
