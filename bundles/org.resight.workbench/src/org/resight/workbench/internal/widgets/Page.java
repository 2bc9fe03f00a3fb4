package org.resight.workbench.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A white column that scrolls downwards, and whose text wraps to its width. */
public final class Page {
  private static final int WIDEST = 1100;

  private final ScrolledComposite scroller;
  private final Composite body;
  private boolean pending;

  /** Fills the parent's cell, with a margin of so many pixels. */
  public Page(Composite parent, int margin) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
    }
    scroller.setBackground(Look.PAPER);
    scroller.getVerticalBar().setIncrement(30);
    scroller.setShowFocusedControl(true);
    // A bar that appears only under the pointer would not show that there is more below.
    scroller.setScrollbarsMode(SWT.NONE);
    body = new Composite(scroller, SWT.NONE);
    body.setBackground(Look.PAPER);
    GridLayoutFactory.fillDefaults()
        .margins(margin, Math.min(margin, 10))
        .spacing(0, 6)
        .applyTo(body);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> resized());
  }

  /** Scrolls the page around a control, as so many notches of the wheel would. */
  public static void scroll(Control control, int notches) {
    for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
      if (parent instanceof ScrolledComposite page) {
        page.setOrigin(0, page.getOrigin().y - notches * page.getVerticalBar().getIncrement());
      }
    }
  }

  /** Returns the parent of the content. */
  public Composite body() {
    return body;
  }

  /** Lays the content out again, after controls have been added or these have changed. */
  public void reflow(Control... changed) {
    Rectangle area = scroller.getClientArea();
    body.setLayoutDeferred(true);
    body.layout(changed.length == 0 ? body.getChildren() : changed, SWT.NONE);
    if (area.width > 0) {
      int width = Math.min(area.width, WIDEST);
      body.setSize(width, body.computeSize(width, SWT.DEFAULT, false).y);
      scroller.getVerticalBar().setPageIncrement(Math.max(1, area.height - 30));
    }
    body.setLayoutDeferred(false);
  }

  /** Measuring wrapped text is slow, and an opening editor is resized several times over. */
  private void resized() {
    if (!pending) {
      pending = true;
      scroller.getDisplay().asyncExec(() -> {
        pending = false;
        if (!scroller.isDisposed()
            && body.getSize().x != Math.min(scroller.getClientArea().width, WIDEST)) {
          reflow();
        }
      });
    }
  }
}
