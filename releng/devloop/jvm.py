"""Short-lived JVMs that cost as little as they can."""
import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

from .files import CACHE, digest, made_once

JAVA = Path(shutil.which("java", path=os.environ.get("JAVA_HOME", "/nonexistent") + "/bin") or shutil.which("java")).resolve()
QUIET = ["-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xlog:disable", "-Dfile.encoding=UTF-8"]
SIGNATURE = re.compile(r"META-INF/[^/]*\.(SF|RSA|DSA|EC)$")


def path_list(paths):
    return ":".join(map(str, paths))


def copy_jar(source, target, manifest=None):
    """Copies a jar without its signature, and with another manifest if one is given."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        if manifest:
            new.writestr("META-INF/MANIFEST.MF", manifest)
        for name in dict.fromkeys(old.namelist()):
            if not SIGNATURE.match(name) and not (manifest and name == "META-INF/MANIFEST.MF"):
                new.writestr(name, old.read(name))


def unsigned(jar):
    """Class-data sharing skips signed jars, and checking them is slow."""
    return made_once(CACHE / "unsigned" / jar.name, lambda out: copy_jar(jar, out))


def run_tool(name, libraries, arguments, options=()):
    """Runs NAME.java of this folder. Its first run leaves a class-data archive for the later ones."""
    source = Path(__file__).with_name(f"{name}.java")
    key = digest(source, path_list(libraries), str(JAVA))

    def build(jar):
        classes = jar.with_suffix("")
        javac = [JAVA.with_name("javac"), "-proc:none", "-cp", path_list(libraries), "-d", classes, source]
        subprocess.run(javac, check=True)
        shutil.make_archive(str(classes), "zip", classes)
        classes.with_name(classes.name + ".zip").rename(jar)
        shutil.rmtree(classes)

    tool = made_once(CACHE / "tools" / f"{name}-{key}.jar", build)
    archive = tool.with_suffix(".jsa")
    draft = tool.with_suffix(f".{os.getpid()}")
    sharing = f"-XX:SharedArchiveFile={archive}" if archive.exists() else f"-XX:ArchiveClassesAtExit={draft}"
    command = [JAVA, *QUIET, "-XX:TieredStopAtLevel=1", "-Xms256m", "-Xss8m", sharing, *options]
    status = subprocess.call([*command, "-cp", path_list([tool, *libraries]), name, *arguments], stdout=2)
    if draft.exists():
        draft.rename(archive)
    return status
