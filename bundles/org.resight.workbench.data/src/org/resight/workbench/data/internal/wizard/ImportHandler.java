package org.resight.workbench.data.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Opens the import wizard, on the command's file or else on one that the user chooses. */
public final class ImportHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    Optional.ofNullable(event.getParameter("file"))
        .map(Path::of)
        .or(ImportPage::browse)
        .ifPresent(file -> ImportWizard.of(file).open());
    return null;
  }
}
