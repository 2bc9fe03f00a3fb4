package org.resight.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the start scripts run. They name the installation in the property {@code resight.home}. */
public final class Main {
  private static final int RESTART = 23;
  private static final String ARCHIVE_OPTION = "-XX:ArchiveClassesAtExit=";

  private Main() {}

  public static void main(String[] arguments) {
    int status;
    try {
      status = run(arguments);
    } catch (Exception | Error e) {
      System.err.println("resight: " + explain(e));
      if (Boolean.getBoolean("resight.debug")) {
        e.printStackTrace();
      }
      status = 1;
    }
    System.exit(status);
  }

  private static int run(String[] arguments) throws Exception {
    FrontEnd frontEnd = FrontEnd.of(List.of(arguments));
    if (frontEnd == FrontEnd.WORKBENCH && lacksDisplay()) {
      System.err.println("resight: the workbench needs a display, and DISPLAY is not set."
          + " For the commands that need none, run: resight help");
      return 1;
    }
    Installation installation = Installation.at(Path.of(System.getProperty("resight.home", ".")));
    int status = new Session(installation, frontEnd).run(arguments);
    if (status == 0) {
      approveClassArchive();
    }
    return frontEnd == FrontEnd.WORKBENCH && status == RESTART ? restart() : status;
  }

  private static String explain(Throwable failure) {
    String text = failure.toString();
    if (failure instanceof UnsatisfiedLinkError && text.contains("swt")) {
      return "the workbench's native libraries could not be loaded. On Linux it needs GTK 3 (Debian: libgtk-3-0).";
    }
    if (text.contains("gtk_init_check")) {
      return "the workbench could not open the display " + System.getenv("DISPLAY") + ".";
    }
    return "stopped by " + text + ". JAVA_OPTS=-Dresight.debug=true shows where.";
  }

  private static boolean lacksDisplay() {
    return "Linux".equals(System.getProperty("os.name"))
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  /** A failed run loads few of the usual classes, so the script keeps only approved archives. */
  private static void approveClassArchive() {
    String approval = System.getProperty("resight.archive.approval");
    if (approval != null) {
      new File(approval).mkdir();
    }
  }

  private static int restart() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (!option.startsWith(ARCHIVE_OPTION)) {
        command.add(option);
      }
    }
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }
}
