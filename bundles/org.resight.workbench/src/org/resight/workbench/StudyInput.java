package org.resight.workbench;

import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;

/** A part of the open study, as an editor's input. Its editor closes when it no longer exists. */
@NonNullByDefault({})
public interface StudyInput extends IEditorInput {
  /** Returns the id of the data set or analysis. */
  @NonNull
  String id();

  @Override
  default boolean exists() {
    Study study = OpenStudy.get().study();
    return study.dataSet(id()).isPresent() || study.analysis(id()).isPresent();
  }

  @Override
  default String getName() {
    Study study = OpenStudy.get().study();
    return study
        .dataSet(id())
        .map(DataSet::name)
        .or(() -> study.analysis(id()).map(StudyAnalysis::name))
        .orElse(id());
  }

  @Override
  default String getToolTipText() {
    return getName();
  }

  @Override
  default ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  default IPersistableElement getPersistable() {
    return null;
  }

  @Override
  default <T> T getAdapter(Class<T> type) {
    return null;
  }
}
