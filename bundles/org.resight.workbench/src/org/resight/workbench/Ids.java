package org.resight.workbench;

/** The ids under which other plugins take part in the workbench. */
public final class Ids {
  /** The command that imports a file. Its optional parameter {@code file} is a path. */
  public static final String IMPORT_COMMAND = "org.resight.workbench.import";

  /** The editor that opens a {@link DiagramInput}. */
  public static final String DIAGRAM_EDITOR = "org.resight.workbench.diagram.editor";

  private Ids() {}
}
