package org.resight.workbench.data.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.resight.api.ReadingOptions;
import org.resight.data.Records;
import org.resight.workbench.data.internal.grid.Grid;
import org.resight.workbench.data.internal.grid.ProblemList;
import org.resight.workbench.data.internal.sheet.Findings;
import org.resight.workbench.data.internal.sheet.View;
import org.resight.workbench.data.internal.sheet.Wording;
import org.resight.workbench.internal.Errors;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.Latest;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Notices;
import org.resight.workbench.internal.widgets.Notices.Notice;
import org.resight.workbench.internal.widgets.Widgets;

/** The choices on the left, and on the right the file as it is read under them. */
final class ImportPage extends WizardPage {
  private final Draft draft;
  private final boolean newFile;

  ImportPage(Draft draft, boolean newFile) {
    super("import");
    this.draft = draft;
    this.newFile = newFile;
    setTitle("Check how your file is read");
    setImageDescriptor(ImageDescriptor.createFromImage(Look.icon("logo")));
    setPageComplete(false);
  }

  static Optional<Path> browse() {
    FileDialog dialog =
        FileActions.dialog(SWT.OPEN, "Choose a data file: Excel, CSV, text or MARK");
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    setControl(new Controls(parent).body);
  }

  private final class Controls {
    private static final int MOST_WARNINGS = 3;

    private final Composite body;
    private final Text path;
    private final ChoiceForm form;
    private final Grid grid;
    private final Notices warnings;
    private final ProblemList problems;
    private final Button skip;
    private final Label decisions;
    private final Latest work;

    Controls(Composite parent) {
      body = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 6).spacing(8, 8).applyTo(body);
      Composite top = new Composite(body, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(3).applyTo(top);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(top);
      new Label(top, SWT.NONE).setText("File");
      path = new Text(top, SWT.BORDER | SWT.READ_ONLY);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(path);
      Widgets.button(
              top,
              "Another File…",
              "open",
              () -> browse().ifPresent(file -> {
                draft.setFile(file);
                read(0);
              }))
          .setEnabled(newFile);
      form = new ChoiceForm(body, draft, this::read);
      Composite right = new Composite(body, SWT.NONE);
      GridLayoutFactory.fillDefaults().applyTo(right);
      Rectangle screen = parent.getMonitor().getClientArea();
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(Math.min(680, screen.width - 420), Math.min(520, screen.height - 300))
          .applyTo(right);
      grid = new Grid(right, Optional.empty());
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(grid.table());
      warnings = new Notices(right);
      problems = new ProblemList(right, fault -> grid.reveal(fault.rowId(), fault.column()));
      skip = new Button(right, SWT.CHECK);
      GridDataFactory.swtDefaults().applyTo(skip);
      skip.setText("Leave the bad rows out of analyses, and count them in each result");
      skip.addListener(SWT.Selection, event -> {
        draft.set(ReadingOptions.SKIP_BAD_ROWS, skip.getSelection() ? "true" : "");
        show();
      });
      decisions = Widgets.text(right, "", Look.GREY);
      work = new Latest(body, this::fail);
      read(0);
    }

    private void read(int delay) {
      draft.read(work, delay, this::show);
      show();
    }

    private void fail(String reason) {
      show();
      setPageComplete(false);
      setMessage(null);
      setErrorMessage("This file cannot be read as it is.");
      warnings.show(List.of(Notice.of(Widgets.plain(Errors.shortened(reason)))));
    }

    private void show() {
      Findings findings = draft.preview().map(Draft.Preview::findings).orElse(Findings.NONE);
      path.setText(String.valueOf(draft.file().getFileName()));
      path.setToolTipText(draft.file().toString());
      form.refresh();
      grid.show(findings.sheet(), findings.sheet().rows(), findings, View.PLAIN);
      problems.show(findings);
      warnings.show(
          findings.warnings().stream().limit(MOST_WARNINGS).map(Notice::of).toList());
      skip.setSelection(!draft.get(ReadingOptions.SKIP_BAD_ROWS).isEmpty());
      // An estimator may have refused rows that the reader finds good.
      Widgets.show(skip, !newFile || findings.reading().badRows() > 0);
      Widgets.say(
          decisions,
          findings.reading().decisions().entrySet().stream()
              .filter(
                  entry -> !entry.getKey().contains("column") && !entry.getKey().equals("layout"))
              .map(entry -> Widgets.words(entry.getKey()) + ": " + entry.getValue() + ".")
              .collect(Collectors.joining("  ")));
      judge(findings);
      body.layout(true, true);
    }

    private void judge(Findings findings) {
      Optional<String> refusal = work.isBusy() ? Optional.empty() : findings.refusal();
      long bad = findings.reading().badRows();
      int good = findings.reading().records().map(Records::size).orElse(0);
      setPageComplete(!work.isBusy() && refusal.isEmpty());
      setErrorMessage(refusal.map(Widgets::literal).orElse(null));
      if (work.isBusy()) {
        setMessage("Checking every row…");
      } else if (bad > 0) {
        setMessage(
            Wording.rows(bad) + " cannot be used. "
                + (draft.isReady()
                    ? "Analyses will use the other " + Wording.rows(good) + "."
                    : "Leave them out, or go on and correct them in Resight."),
            WARNING);
      } else {
        setMessage(
            String.format(Locale.ROOT, "%,d records can be used. ", good)
                + "The blue word under a header says what that column is read as. Your file is never changed.");
      }
    }
  }
}
