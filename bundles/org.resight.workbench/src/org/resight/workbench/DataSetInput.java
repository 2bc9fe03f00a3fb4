package org.resight.workbench;

import java.util.Optional;
import org.resight.core.study.DataSet;

/**
 * What a data editor opens.
 *
 * @param id the data set's id
 */
public record DataSetInput(String id) implements StudyInput {
  /** Returns the data set as it now stands. */
  public Optional<DataSet> dataSet() {
    return OpenStudy.get().study().dataSet(id);
  }
}
