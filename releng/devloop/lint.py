"""Formats and checks the Java files that have not passed before."""
from . import jvm, maven
from .files import CACHE, ROOT, digest, say

RULES = ROOT / "releng" / "checks" / "checkstyle.xml"
JAVAC_PACKAGES = ["api", "code", "comp", "file", "main", "parser", "tree", "util"]


def lint(sources):
    passed = CACHE / "linted" / digest(RULES, maven.version("formatter"))
    passed.mkdir(parents=True, exist_ok=True)
    changed = [source for source in sources if not (passed / digest(source)).exists()]
    if not changed:
        return 0
    say(f"linting {len(changed)} files")
    libraries = maven.classpath(
        "com.puppycrawl.tools:checkstyle:" + maven.version("checkstyle"),
        "com.palantir.javaformat:palantir-java-format:" + maven.version("formatter"),
    )
    options = [f"--add-exports=jdk.compiler/com.sun.tools.javac.{name}=ALL-UNNAMED" for name in JAVAC_PACKAGES]
    status = jvm.run_tool("Lint", libraries, ["-c", RULES, *changed], options)
    if status == 0:
        for source in changed:
            (passed / digest(source)).touch()
    return min(status, 1)
