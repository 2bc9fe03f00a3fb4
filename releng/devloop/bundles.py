"""The bundles of the checkout and of the target platform, and what each one needs."""
import functools
import json
import platform
import re
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from . import jvm, maven
from .files import CACHE, ROOT, Failure, digest, files_in, made_once

TARGET = ROOT / "target-platform" / "target-platform.target"
PREFIX = "org.resight."
MAC_ARCH = "aarch64" if platform.machine() == "arm64" else "x86_64"
SWT = f"org.eclipse.swt.cocoa.macosx.{MAC_ARCH}" if sys.platform == "darwin" else "org.eclipse.swt.gtk.linux.x86_64"


class Bundle:
    """A folder under bundles/, or a jar from the location of the target file that has this label."""

    def __init__(self, headers, path, label=None):
        self.headers = headers
        self.path = Path(path)
        self.label = label
        self.name = self.names("Bundle-SymbolicName")[0]
        self.short_name = self.name.removeprefix(PREFIX)
        self.is_source = label is None

    def clauses(self, header):
        clauses = re.findall(r'(?:[^,"]|"[^"]*")+', self.headers.get(header, ""))
        return [(clause.split(";")[0].strip(), clause.replace('"', "")) for clause in clauses]

    def names(self, header):
        return [name for name, _ in self.clauses(header)]

    def internal_packages(self, client):
        """The exported packages that the client is discouraged from using."""
        return {
            name
            for name, clause in self.clauses("Export-Package")
            if "x-internal:=true" in clause or ("x-friends" in clause and client.name not in re.split(r"[=,;\s]", clause))
        }

    def sources(self, folder="src"):
        return files_in(self.path / folder, "*.java")


def _headers(manifest):
    main_section = re.sub(r"\r?\n ", "", manifest).replace("\r", "").split("\n\n")[0]
    return dict(line.split(": ", 1) for line in main_section.split("\n") if ": " in line)


def _wrap(jar, artifact, number, instructions):
    """Approximates the manifest that bnd writes in the Maven build."""
    name = re.search("Bundle-SymbolicName: (.*)", instructions).group(1)
    name = name.replace("${replace;${mvnArtifactId};-;.}", artifact.replace("-", ".")).replace("${mvnArtifactId}", artifact)
    with zipfile.ZipFile(jar) as archive:
        classes = [entry for entry in archive.namelist() if entry.endswith(".class") and not entry.startswith("META-INF")]
    packages = sorted({entry.rpartition("/")[0].replace("/", ".") for entry in classes} - {""})
    exports = ",\n ".join(f'{package};version="{number}"' for package in packages)
    manifest = (
        f"Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: {name}\n"
        f"Bundle-Version: {number}\nExport-Package: {exports}\nDynamicImport-Package: *\n"
    )
    return made_once(CACHE / "wrapped" / f"{digest(manifest)}-{jar.name}", lambda out: jvm.copy_jar(jar, out, manifest))


def _index_target(out):
    entries = [
        (location, [dependency.findtext(tag) for tag in ("groupId", "artifactId", "version")])
        for location in ElementTree.parse(TARGET).iter("location")
        for dependency in location.iter("dependency")
    ]
    index = []
    for (location, (_, artifact, number)), jar in zip(entries, maven.jars(":".join(each) for _, each in entries)):
        if location.findtext("instructions") and "Bundle-SymbolicName" not in _jar_headers(jar):
            jar = _wrap(jar, artifact, number, location.findtext("instructions"))
        index.append([_jar_headers(jar), str(jar), location.get("label")])
    out.write_text(json.dumps(index))


def _jar_headers(jar):
    with zipfile.ZipFile(jar) as archive:
        return _headers(archive.read("META-INF/MANIFEST.MF").decode(errors="replace"))


def from_folder(folder):
    return Bundle(_headers((folder / "META-INF" / "MANIFEST.MF").read_text()), folder)


@functools.cache
def everything():
    index = made_once(CACHE / "targets" / digest(TARGET, Path(__file__)), _index_target)
    found = [Bundle(*entry) for entry in json.loads(index.read_text())]
    found = [each for each in found if each.name == SWT or not re.search(r"\.(cocoa|win32|gtk)\b", each.name)]
    found += [from_folder(manifest.parents[1]) for manifest in sorted(ROOT.glob("bundles/*/META-INF/MANIFEST.MF"))]
    return {bundle.name: bundle for bundle in found}


def own():
    return [bundle for bundle in everything().values() if bundle.is_source]


def named(name):
    bundle = everything().get(PREFIX + name.rstrip("/").rpartition("/")[2].removeprefix(PREFIX))
    if not bundle:
        raise Failure(f"no bundle {name}; there are: " + " ".join(each.short_name for each in own()))
    return bundle


@functools.cache
def exporters():
    return {package: bundle for bundle in everything().values() for package in bundle.names("Export-Package")}


@functools.cache
def visible(bundle):
    """Maps each bundle that this one is wired to, to the packages that it gets from it."""
    result = {}

    def require(name):
        other = everything().get(name)
        if other:
            result.setdefault(other, set()).update(other.names("Export-Package"))
            for further, clause in other.clauses("Require-Bundle"):
                if "visibility:=reexport" in clause:
                    require(further)
            if name == "org.eclipse.swt":
                result[everything()[SWT]] = result[other]

    if bundle.path.is_relative_to(CACHE / "wrapped"):
        result.update({other: set() for other in headless_libraries()})
    for host in bundle.names("Fragment-Host"):
        if bundle.is_source:
            result.update({other: set(packages) for other, packages in visible(everything()[host]).items()})
        require(host)
    for name in bundle.names("Require-Bundle"):
        require(name)
    for package in bundle.names("Import-Package"):
        for other in everything().values() if bundle.is_source else [exporters().get(package)]:
            if other and other is not bundle and package in _exports(other):
                result.setdefault(other, set()).add(package)
    return result


@functools.cache
def _exports(bundle):
    return set(bundle.names("Export-Package"))


def closure(roots):
    """The bundles with all that they need, each after its dependencies."""
    seen, order = set(), []

    def visit(bundle):
        if bundle not in seen:
            seen.add(bundle)
            for other in visible(bundle):
                visit(other)
            order.append(bundle)

    for root in roots:
        visit(root)
    return order


def labelled(*labels):
    return [bundle for bundle in everything().values() if bundle.label in labels]


def headless_libraries():
    """Wrapped jars have no imports here, so their dependencies cannot be followed."""
    return labelled("Libraries", "Wrapped libraries", "Batik SVG generator", "Batik support")
