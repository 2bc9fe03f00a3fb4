import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs several compilations in one JVM. Each argument is a file whose lines are: a name, a draft
 * folder, the folder that it becomes on success, the folders that must exist first, and the
 * compiler's arguments.
 */
public final class Compile {
  private Compile() {}

  public static void main(String[] jobs) throws Exception {
    PrintWriter out = new PrintWriter(System.err, true);
    for (String job : jobs) {
      List<String> lines = Files.readAllLines(Path.of(job));
      Path result = Path.of(lines.get(2));
      boolean ready =
          List.of(lines.get(3).split(":")).stream().allMatch(p -> Files.exists(Path.of(p)));
      if (!ready || Files.exists(result)) {
        continue;
      }
      out.println("dev: compiling " + lines.get(0));
      String[] arguments = lines.subList(4, lines.size()).toArray(String[]::new);
      if (new org.eclipse.jdt.internal.compiler.batch.Main(out, out, false, null, null)
          .compile(arguments)) {
        // Fails only if another checkout has just made the same classes.
        Path.of(lines.get(1)).toFile().renameTo(result.toFile());
      }
    }
  }
}
