"""Runs the compiled bundles in Equinox."""
import os
import shutil
import subprocess
import time
import zipfile
from pathlib import Path

from . import bundles, compiler, jvm, unit
from .files import CACHE, WORK, digest, files_in, made_once, say

STARTED = {"org.apache.felix.scr": "@2:start", "org.eclipse.equinox.common": "@2:start",
           "org.eclipse.equinox.event": "@2:start", "org.eclipse.core.runtime": "@4:start"}


def _jar(bundle):
    if not bundle.is_source:
        return bundle.path
    classes, resources = compiler.classes(bundle), compiler.resources(bundle)

    def pack(out):
        with zipfile.ZipFile(out, "w") as jar:
            for name, file in resources.items():
                jar.write(file, name)
            for file in files_in(classes):
                jar.write(file, file.relative_to(classes))

    return made_once(CACHE / "jars" / f"{bundle.name}-{digest(classes.name, *resources.values())}.jar", pack)


def run(arguments):
    gui = not arguments or (len(arguments) == 1 and os.path.isfile(arguments[0]))
    roots = [each for each in bundles.own() if not each.name.endswith((".tests", ".testkit"))]
    if gui:
        roots += [each for each in bundles.everything().values() if each.label not in (None, "p2", "JUnit")]
    else:
        roots = [each for each in roots if not each.short_name.startswith(("workbench", "gef"))]
        roots += [*bundles.headless_libraries(), *map(bundles.everything().get, STARTED)]
    failed = compiler.build(roots)
    for bundle in failed:
        say(f"{bundle.short_name} is left out: it, or a bundle that it needs, does not compile")
    skipped = ("org.eclipse.osgi", "org.eclipse.equinox.simpleconfigurator", "org.eclipse.equinox.launcher")
    installed = ",".join(f"reference:file:{_jar(each)}{STARTED.get(each.name, '')}"
                         for each in bundles.closure(roots) if each not in failed and each.name not in skipped)
    for old in WORK.glob("configuration-*"):
        if old.stat().st_mtime < time.time() - 7200:
            shutil.rmtree(old, ignore_errors=True)
    area = WORK / f"configuration-{digest(installed)}"
    area.mkdir(parents=True, exist_ok=True)
    framework = jvm.unsigned(bundles.everything()["org.eclipse.osgi"].path)
    source = Path(__file__).with_name("Boot.java")
    boot = made_once(CACHE / "tools" / digest(source), lambda out: subprocess.run(["javac", "-cp", framework, "-d", out, source], check=True))
    properties = {
        "osgi.bundles": installed, "osgi.configuration.area": area, "osgi.install.area": WORK, "eclipse.consoleLog": "true",
        "osgi.instance.area": WORK / "workspace" if gui else "@none", "java.awt.headless": "true",
        "eclipse.application": f"org.resight.{'workbench' if gui else 'cli'}.application",
        **({"eclipse.product": "org.resight.workbench.product"} if gui else {}),
    }
    options = [f"-D{key}={value}" for key, value in properties.items()]
    command = [jvm.JAVA, *jvm.QUIET, unit.LOG4J, *options, *os.environ.get("JAVA_OPTS", "").split()]
    os.execv(jvm.JAVA, [*command, "-cp", f"{boot}:{framework}", "Boot", *arguments])
