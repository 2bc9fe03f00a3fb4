package org.resight.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.core.Registry;

/** Runs one command in Equinox. */
public final class CliApplication implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    String[] arguments = (String[])
        Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Terminal terminal = new Terminal(
        writer(FileDescriptor.out), writer(FileDescriptor.err), System.console() != null);
    // Otherwise Equinox adds a message of its own to any status but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return new Cli(Registry.installed(), terminal).run(List.of(arguments));
  }

  /** Runs one command inside an Equinox that is already running, and returns its exit status. */
  public static int run(List<String> words, PrintWriter out, PrintWriter err) {
    return new Cli(Registry.installed(), new Terminal(out, err, false)).run(words);
  }

  @Override
  public void stop() {
    // start() returns by itself.
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }
}
