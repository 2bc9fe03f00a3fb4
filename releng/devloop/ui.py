"""Runs the tests of workbench.tests inside the workbench."""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from . import bundles, compiler, product
from .files import Failure


def test(names):
    tests = bundles.named("workbench.tests")
    chosen = [each for each in tests.sources() if (each.stem in names if names else each.stem.endswith("Test"))]
    if len(chosen) < max(1, len(names)):
        raise Failure("no such test class in workbench.tests")
    classes = ",".join(".".join(each.relative_to(tests.path / "src").with_suffix("").parts) for each in chosen)
    extra = [tests, bundles.from_folder(Path(__file__).with_name("harness")), *bundles.labelled("JUnit")]
    if compiler.build(extra):
        raise Failure("compilation failed")
    options = ["-ea", "-XX:TieredStopAtLevel=1", "-Declipse.application=org.resight.harness.application", f"-Dharness.classes={classes}"]
    display = [] if os.environ.get("DISPLAY") or sys.platform == "darwin" else ["xvfb-run", "-a", "-s", "-screen 0 1400x1000x24"]
    with tempfile.TemporaryDirectory() as user:
        os.environ["RESIGHT_USER_DIR"] = user
        return subprocess.call([*display, *product.command(True, extra, options)], cwd=tests.path)
