package org.resight.workbench.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.data.Layout;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.session.Session;

/** An estimator that counts rows, or fails or hangs as a stranger's might. */
public final class Counter implements Estimator {
  static final String NAME = "test-counter";

  /** What a hanging run waits for. */
  static final java.util.concurrent.Semaphore GATE = new java.util.concurrent.Semaphore(0);

  enum Conduct {
    GOOD,
    THROW,
    EXHAUST,
    HANG
  }

  private static final Option<Records> DATA = Option.data(
          "data",
          "The animals.",
          Layout.of("animals", "animals", Role.of("id", Role.Type.IDENTITY, "a name")))
      .required();
  private static final Option<Double> SCALE =
      Option.positive("scale", "Multiplies the count.").byDefault(1.0);
  private static final Option<Conduct> CONDUCT =
      Option.choice("conduct", "How it behaves.", Conduct.class).byDefault(Conduct.GOOD);

  @Override
  public Declaration declaration() {
    return Declaration.of("Counts rows.").options(DATA, SCALE, CONDUCT).build();
  }

  @Override
  public Result estimate(Run run) {
    switch (run.get(CONDUCT)) {
      case THROW -> throw new ArithmeticException("as told");
      case EXHAUST -> throw new OutOfMemoryError("as told");
      case HANG -> GATE.acquireUninterruptibly();
      case GOOD -> {}
    }
    double count = run.get(DATA).size() * run.get(SCALE);
    return Result.builder()
        .summary("count", count)
        .model(FittedModel.of("=1+1", List.of(Estimate.of("N", "animals", count / 3))))
        .build();
  }

  /** Opens an untitled study of three animals, with the form of its analysis "count". */
  static Path openStudy(Path folder) throws IOException {
    Path data = Files.writeString(
        Files.createDirectories(folder.resolve("field")).resolve("animals.csv"),
        "id,sex\nA,F\nB,F\nC,M\n");
    Session.get().openUntitled(Study.EMPTY);
    OpenStudy.get()
        .update(study -> study
            .with(DataSet.of("animals", "Animals", data, "animals"))
            .with(StudyAnalysis.of("count", "Count", NAME).withInput("data", "animals")));
    Editors.openAnalysis("count");
    Ui.settle();
    return data;
  }

  static double count(String id) {
    return Ui.report(id).result().summary("count");
  }
}
