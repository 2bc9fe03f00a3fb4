import com.palantir.javaformat.java.Formatter;
import com.palantir.javaformat.java.FormatterException;
import com.palantir.javaformat.java.ImportOrderer;
import com.palantir.javaformat.java.JavaFormatterOptions;
import com.palantir.javaformat.java.RemoveUnusedImports;
import com.puppycrawl.tools.checkstyle.Main;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Formats files as Spotless does, then runs Checkstyle. Arguments: -c RULES FILE... */
public final class Lint {
  private Lint() {}

  public static void main(String[] arguments) throws Exception {
    var style = JavaFormatterOptions.Style.GOOGLE;
    var formatter =
        Formatter.createFormatter(JavaFormatterOptions.builder().style(style).build());
    for (String name : List.of(arguments).subList(2, arguments.length)) {
      String before = Files.readString(Path.of(name));
      try {
        String imported =
            RemoveUnusedImports.removeUnusedImports(ImportOrderer.reorderImports(before, style));
        String after = formatter.formatSource(imported);
        if (!after.equals(before)) {
          Files.writeString(Path.of(name), after);
        }
      } catch (FormatterException e) {
        System.err.println(name + ":" + e.getMessage());
        System.exit(1);
      }
    }
    Main.main(arguments);
  }
}
