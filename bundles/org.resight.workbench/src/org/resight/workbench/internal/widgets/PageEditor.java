package org.resight.workbench.internal.widgets;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.resight.workbench.StudyEditor;

/** An editor whose content is one column of controls on white. */
public abstract class PageEditor extends StudyEditor {
  private @Nullable Composite root;

  /** Fills the column. */
  protected abstract void fill(Composite column);

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    Look.keepColours(column);
    column.setBackground(Look.PAPER);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    root = column;
    fill(column);
    watch(column);
  }

  @Override
  public final void setFocus() {
    Optional.ofNullable(root).ifPresent(Composite::forceFocus);
  }
}
