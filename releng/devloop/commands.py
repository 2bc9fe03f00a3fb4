"""Usage: releng/dev COMMAND

  compile [BUNDLE..]     compile these bundles (io, estimator.density, ...) and what they need
  test BUNDLE [CLASS..]  run its unit tests; CLASS is a simple name, or Name#method
  lint [BUNDLE..]        format the changed files in place, then run Checkstyle on them
  run [ARGS]             as ./resight ARGS, in Equinox; releng/dev-run is the same as one word
  uitest [CLASS..]       run the tests in workbench.tests/src in the workbench, on its UI thread
                         (under xvfb-run when there is no display)

JAVA_OPTS reaches the JVM of test and run. Tests run with the quick JIT compiler only; undo that
with JAVA_OPTS=-XX:TieredStopAtLevel=4. Compiled classes are kept in ~/.cache/resight-dev, which
can be deleted at any time.

A bundle is a folder bundles/org.resight.NAME with src/, test/ and

  META-INF/MANIFEST.MF   Bundle-Version: 0.1.0.qualifier
                         Bundle-RequiredExecutionEnvironment: JavaSE-17
                         Bundle-SymbolicName: org.resight.NAME;singleton:=true (if it has a plugin.xml)
                         Import-Package for libraries; Require-Bundle for the Eclipse platform
  build.properties       source.. = src/
                         output.. = target/classes/
                         bin.includes = META-INF/,.,plugin.xml

"Access restriction" or "cannot be resolved" means that the manifest does not import the package; that
of a superclass ("indirectly referenced") must be imported too.
The libraries are listed in target-platform/target-platform.target.

The null annotations (org.eclipse.jdt.annotation) need no manifest entry. A method that overrides
one of the JDK or the platform cannot have non-null parameters: mark them @Nullable, or put
@NonNullByDefault({}) on the method or its class. Copy a @Nullable field to a local before testing it.
Map.get is taken to be non-null, so the compiler will not remind you to test it.

Tests need no manifest entries. Above the level of io, they may use the bundles testkit, io and
core. They run in the bundle's folder, and the system property resight.root names the checkout.

The launcher sets these system properties: resight.home (the installation, which has examples/ in
it), resight.launcher (the script that starts it) and resight.user (the user's own folder).
"""
from . import bundles, compiler, lint, product, ui, unit
from .files import ROOT, Failure, files_in, say


def _chosen(names):
    return [bundles.named(name) for name in names] or bundles.own()


def _dispatch(command="help", *arguments):
    if command == "compile":
        failed = compiler.build(_chosen(arguments))
        if failed:
            raise Failure("not compiled: " + " ".join(bundle.short_name for bundle in failed))
        return 0
    if command == "test" and arguments:
        return unit.test(bundles.named(arguments[0]), arguments[1:])
    if command == "lint":
        sources = [file for bundle in _chosen(arguments) for file in bundle.sources() + bundle.sources("test")]
        others = [] if arguments else files_in(ROOT / "examples", "*.java") + files_in(ROOT / "releng" / "devloop", "*.java")
        return lint.lint(sources + others)
    if command == "uitest":
        return ui.test(arguments)
    if command == "run":
        return product.run(arguments)
    print(__doc__, end="")
    return 0 if command == "help" else 2


def main(arguments):
    try:
        return _dispatch(*arguments)
    except Failure as failure:
        say(failure)
        return 1
