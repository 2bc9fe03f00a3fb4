"""Jars from the local Maven repository, fetched when they are missing."""
import re
import subprocess
import tempfile
from pathlib import Path

from .files import CACHE, ROOT, Failure, digest, made_once, say

REPOSITORY = Path.home() / ".m2" / "repository"


def version(name):
    """Reads a version property of the root POM."""
    return re.search(f"<{name}.version>(.*?)<", (ROOT / "pom.xml").read_text()).group(1)


def jars(coordinates):
    """Finds each group:artifact:version, without its dependencies."""
    paths = {}
    for coordinate in coordinates:
        group, artifact, number = coordinate.split(":")
        paths[coordinate] = REPOSITORY.joinpath(*group.split("."), artifact, number, f"{artifact}-{number}.jar")
    missing = [coordinate for coordinate, path in paths.items() if not path.exists()]
    if missing:
        _resolve(missing, "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>")
    return list(paths.values())


def classpath(*coordinates):
    """Finds the jars with their dependencies."""
    listing = made_once(CACHE / "classpaths" / digest(*coordinates), lambda out: out.write_text(_resolve(coordinates)))
    return [Path(entry) for entry in listing.read_text().split(":")]


def _resolve(coordinates, exclusions=""):
    say("fetching " + " ".join(coordinates))
    template = "<dependency><groupId>{}</groupId><artifactId>{}</artifactId><version>{}</version>{}</dependency>"
    dependencies = "".join(template.format(*each.split(":"), exclusions) for each in coordinates)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "pom.xml").write_text(
            "<project><modelVersion>4.0.0</modelVersion><groupId>dev</groupId><artifactId>dev</artifactId>"
            f"<version>1</version><dependencies>{dependencies}</dependencies></project>"
        )
        command = [ROOT / "mvnw", "-B", "-q", "-Dosgi.platform=gtk.linux.x86_64", "-Dmdep.outputFile=classpath"]
        if subprocess.call([*command, "dependency:build-classpath"], cwd=folder, stdout=2):
            raise Failure("Maven could not fetch these jars")
        return Path(folder, "classpath").read_text()
