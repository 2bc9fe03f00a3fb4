package org.resight.core.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.core.Monitor;
import org.resight.inference.Replicates;
import org.resight.inference.Workers;

class ReplicationTest {
  private static final int COUNT = 20;

  @TempDir
  Path root;

  private final Job job = new Job(List.of("a job"), List.of("run", "it"), Path.of("/"));
  private final AtomicInteger computed = new AtomicInteger();
  private final List<String> notices = new ArrayList<>();
  private int killAt = -1;
  private double offset;
  private boolean cancelled;

  private final Monitor monitor = new Monitor() {
    @Override
    public void progress(String stage, int done, int total) {}

    @Override
    public void notice(String message) {
      notices.add(message);
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  };

  /** Two stages, the second depending on the first, with a failure, an infinity and a nested call. */
  private String work(Workers workers) {
    Replicates first = workers.replicate("first", COUNT, (index, random) -> {
      if (computed.getAndIncrement() == killAt) {
        throw new CancellationException();
      }
      if (index == 13) {
        throw new IllegalStateException("no fit in Açores");
      }
      double nested =
          workers.replicate("nested", 2, (i, inner) -> new double[] {i}).column(0)[1];
      return new double[] {random.uniform() + offset, nested / index};
    });
    Replicates second =
        workers.replicate("second", 3, (index, random) -> new double[] {first.column(0)[index]});
    return Arrays.toString(first.column(0))
        + Arrays.toString(first.column(1))
        + first.warning("test")
        + Arrays.toString(second.column(0));
  }

  private String run(Replication replication) {
    return replication.run(job, Workers.sequential(7), monitor, this::work);
  }

  private String expected() {
    killAt = -1;
    String result = work(Workers.sequential(7));
    computed.set(0);
    return result;
  }

  private Replication local() {
    return new LocalReplication(Optional.of(root), Duration.ZERO);
  }

  private Path interruptAfterTen() {
    killAt = 10;
    assertThrows(CancellationException.class, () -> run(local()));
    return RunFolder.children(root.resolve(job.key())).get(0).toPath();
  }

  @Test
  void anInterruptedRunResumesAndThenLeavesNothing() {
    interruptAfterTen();
    assertEquals(expected(), run(local()));
    assertEquals(COUNT - 10 + 1, computed.get(), "the rest, and one as a check");
    assertEquals(List.of(), RunFolder.children(root));
  }

  @Test
  void aJournalCutOrDamagedAnywhereStillGivesTheSameDigits() throws IOException {
    Path file = interruptAfterTen();
    byte[] whole = Files.readAllBytes(file);
    String expected = expected();
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x55;
      for (byte[] damaged : List.of(Arrays.copyOf(whole, at), flipped)) {
        Files.createDirectories(file.getParent());
        Files.write(file, damaged);
        assertEquals(expected, run(local()));
      }
    }
  }

  @Test
  void replicatesOfChangedCodeAreNotUsed() {
    interruptAfterTen();
    offset = 1e-9;
    assertEquals(expected(), run(local()));
    assertTrue(notices.get(0).contains("starts afresh"));
  }

  @Test
  void aCacheThatCannotBeWrittenIsMentionedOnce() throws IOException {
    Path file = Files.createFile(root.resolve("not-a-folder"));
    assertEquals(expected(), run(new LocalReplication(Optional.of(file), Duration.ZERO)));
    assertEquals(1, notices.size());
  }

  @Test
  void aShortRunWritesNothing() {
    killAt = 10;
    assertThrows(
        CancellationException.class,
        () -> run(new LocalReplication(Optional.of(root), Duration.ofHours(1))));
    assertEquals(List.of(), RunFolder.children(root));
  }

  @Test
  void anIdenticalRunThatEndsFirstDoesNoHarm() {
    String expected = expected();
    double[] values = local()
        .run(
            job,
            Workers.sequential(7),
            monitor,
            workers -> workers
                .replicate("outer", 4, (index, random) ->
                    new double[] {run(local()).equals(expected) ? index : -1})
                .column(0));
    assertArrayEquals(new double[] {0, 1, 2, 3}, values);
  }

  /** Runs each task at once in this process, unless it is one to lose. */
  private final class FakeScheduler implements Scheduler {
    final List<List<Integer>> submitted = new ArrayList<>();
    Predicate<Slice> lost = slice -> false;
    Optional<String> state = Optional.empty();
    int cancellations;

    @Override
    public String submit(Array array) {
      submitted.add(array.slices().stream().map(Slice::task).toList());
      array.slices().stream()
          .filter(lost.negate())
          .forEach(slice -> assertThrows(
              SliceFinished.class, () -> run(Slice.parse(slice.toString()).orElseThrow())));
      return "1";
    }

    @Override
    public Optional<String> state(String name) {
      return state;
    }

    @Override
    public void cancel(String name) {
      cancellations++;
    }

    Replication cluster() {
      return new ClusterReplication(this, root, 4, 2, Duration.ofMillis(1));
    }
  }

  @Test
  void aLostTaskIsResubmittedAloneAndTheDigitsAreTheSame() {
    FakeScheduler scheduler = new FakeScheduler();
    scheduler.lost = slice -> scheduler.submitted.size() == 1 && slice.task() == 2;
    assertEquals(expected(), run(scheduler.cluster()));
    assertEquals(List.of(List.of(0, 1, 2, 3), List.of(2), List.of(0, 1, 2)), scheduler.submitted);
    assertEquals(COUNT + 1, computed.get());
    assertEquals(List.of(), RunFolder.children(root));
  }

  @Test
  void resubmissionIsBoundedAndTheNextRunResumes() {
    FakeScheduler scheduler = new FakeScheduler();
    scheduler.lost = slice -> slice.task() == 1;
    String message =
        assertThrows(ClusterException.class, () -> run(scheduler.cluster())).getMessage();
    assertTrue(
        message.contains("1 of 4 tasks did not finish in 3 attempts")
            && message.contains("15 of 20"),
        message);
    FakeScheduler mended = new FakeScheduler();
    assertEquals(expected(), run(mended.cluster()));
    assertEquals(List.of(1), mended.submitted.get(0));
  }

  @Test
  void aJobThatIsStillQueuedIsAwaitedAndCancellingCancelsIt() {
    FakeScheduler scheduler = new FakeScheduler();
    scheduler.state = Optional.of("4 running");
    cancelled = true;
    assertThrows(CancellationException.class, () -> run(scheduler.cluster()));
    assertEquals(List.of(), scheduler.submitted);
    assertEquals(1, scheduler.cancellations);
  }

  @Test
  void aSecondRunInTheSameFolderIsRefused() {
    Replication cluster = new FakeScheduler().cluster();
    String message = cluster.run(
        job,
        Workers.sequential(7),
        monitor,
        workers -> assertThrows(ClusterException.class, () -> run(cluster)).getMessage());
    assertTrue(message.contains("already running"), message);
  }

  @Test
  void aNodeThatSeesOtherDataComputesNothing() {
    assertThrows(ClusterException.class, () -> run(new Slice(1, 1, 0, root)));
    assertEquals(0, computed.get());
  }
}
