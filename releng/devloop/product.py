"""Lays the compiled bundles out as an installation, and starts it with the product's launcher."""
import os
import shutil
import sys
import time
import zipfile

from . import bundles, compiler, jvm
from .files import CACHE, ROOT, WORK, digest, files_in, made_once, say


def jar(bundle):
    if not bundle.is_source:
        return bundle.path
    classes, resources = compiler.classes(bundle), compiler.resources(bundle)

    def pack(out):
        with zipfile.ZipFile(out, "w") as archive:
            for name, file in resources.items():
                archive.write(file, name)
            for file in files_in(classes):
                archive.write(file, file.relative_to(classes))

    return made_once(CACHE / "jars" / f"{bundle.name}-{digest(classes.name, *resources.values())}.jar", pack)


def _install(jars):
    listing = "".join(f"{name},0.0.0,{path},4,false\n" for name, path in jars.items())

    def lay_out(home):
        folder = home / "configuration" / "org.eclipse.equinox.simpleconfigurator"
        folder.mkdir(parents=True)
        (folder / "bundles.info").write_text(listing)
        (folder.parent / "config.ini").touch()
        (home / "examples").symlink_to(ROOT / "examples")

    for old in WORK.glob("installation-*"):
        if old.stat().st_mtime < time.time() - 86400:
            shutil.rmtree(old, ignore_errors=True)
    return made_once(WORK / f"installation-{digest(listing)}", lay_out)


def command(workbench, extra=(), options=()):
    """The command line that starts the product, with the extra bundles in it."""
    roots = [each for each in bundles.own() if not each.name.endswith((".tests", ".testkit"))]
    if workbench:
        roots += [each for each in bundles.everything().values() if each.label not in (None, "JUnit")]
    else:
        roots = [each for each in roots if not each.short_name.startswith(("workbench", "gef"))]
        roots += map(bundles.everything().get, ["org.eclipse.core.runtime", "org.apache.felix.scr"])
    roots += extra
    failed = compiler.build(roots)
    for bundle in failed:
        say(f"{bundle.short_name} is left out: it, or a bundle that it needs, does not compile")
    jars = {each.name: jar(each) for each in bundles.closure(roots) if each not in failed}
    home = _install(jars)
    os.environ.setdefault("RESIGHT_USER_DIR", str(WORK / "user"))
    properties = {"resight.home": home, "resight.cache": home / "cache", "resight.root": ROOT,
                  "resight.launcher": ROOT / "releng" / "dev-run", "eclipse.consoleLog": "true"}
    options = [*options, *(f"-D{key}={value}" for key, value in properties.items())]
    if workbench and sys.platform == "darwin":
        options.append("-XstartOnFirstThread")
    path = jvm.path_list([jars["org.resight.launcher"], jvm.unsigned(jars["org.eclipse.osgi"])])
    return [jvm.JAVA, *jvm.QUIET, *options, *os.environ.get("JAVA_OPTS", "").split(), "-cp", path, "org.resight.launcher.Main"]


def run(arguments):
    workbench = not arguments or (len(arguments) == 1 and os.path.isfile(arguments[0]))
    os.execv(jvm.JAVA, [*command(workbench, options=["-XX:TieredStopAtLevel=1"] if workbench else []), *arguments])
