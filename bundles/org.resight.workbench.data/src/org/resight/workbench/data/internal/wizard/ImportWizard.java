package org.resight.workbench.data.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.resight.core.study.DataSet;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.StudyActions;
import org.resight.workbench.internal.Editors;

/** Adds a file to the study, or changes how one of its data sets is read. */
public final class ImportWizard extends Wizard {
  private final Draft draft;
  private final Optional<DataSet> existing;

  private ImportWizard(Draft draft, Optional<DataSet> existing) {
    this.draft = draft;
    this.existing = existing;
    setWindowTitle(existing.isPresent() ? "How the data are read" : "Import data");
    addPage(new ImportPage(draft, existing.isEmpty()));
  }

  /** Returns the dialog for a new file. */
  public static WizardDialog of(Path file) {
    return new ImportWizard(new Draft(file), Optional.empty()).dialog("Import");
  }

  /** Returns the dialog for a data set of the study. */
  public static WizardDialog reopen(DataSet dataSet) {
    return new ImportWizard(new Draft(dataSet), Optional.of(dataSet)).dialog("Apply");
  }

  @NonNullByDefault({})
  private WizardDialog dialog(String finish) {
    WizardDialog dialog = new WizardDialog(Editors.shell(), this) {
      @Override
      protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.FINISH_ID).setText(finish);
      }
    };
    dialog.setHelpAvailable(false);
    return dialog;
  }

  @Override
  public boolean performFinish() {
    OpenStudy open = OpenStudy.get();
    if (existing.isPresent()) {
      open.update(study -> study.withDataSet(existing.get().id(), draft::applyTo));
      return true;
    }
    DataSet dataSet =
        draft.applyTo(DataSet.of(open.study().newId(draft.name()), draft.name(), draft.file(), ""));
    if (draft.isReady()) {
      StudyActions.imported(dataSet);
    } else {
      // No estimator would take it yet, so the user is left with the bad rows to correct.
      open.update(study -> study.with(dataSet));
      StudyActions.openDataSet(dataSet.id());
    }
    return true;
  }
}
