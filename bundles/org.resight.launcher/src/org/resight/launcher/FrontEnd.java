package org.resight.launcher;

import java.io.File;
import java.util.List;

/** The two applications, each with the bundles that it needs running. */
enum FrontEnd {
  CLI(
      "org.resight.cli.application",
      List.of(
          "org.eclipse.equinox.common", "org.eclipse.equinox.registry", "org.eclipse.equinox.app")),
  WORKBENCH(
      "org.resight.workbench.application",
      List.of(
          "org.apache.felix.scr",
          "org.eclipse.equinox.common",
          "org.eclipse.equinox.event",
          "org.eclipse.core.runtime"));

  final String application;
  final List<String> started;

  FrontEnd(String application, List<String> started) {
    this.application = application;
    this.started = started;
  }

  /** No argument, or one file, opens the workbench. A bare word is always a command. */
  static FrontEnd of(List<String> arguments) {
    if (arguments.size() != 1) {
      return arguments.isEmpty() ? WORKBENCH : CLI;
    }
    String only = arguments.get(0);
    boolean bareWord = only.indexOf('.') < 0 && new File(only).getParent() == null;
    return !bareWord && new File(only).isFile() ? WORKBENCH : CLI;
  }
}
