package org.resight.core.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.resight.data.InputException;

class SlurmTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everyWordReachesTheTaskAsText(@TempDir Path root) throws Exception {
    Path folder = Files.createDirectory(root.resolve("it's $HOME %j"));
    Path launcher =
        Files.writeString(folder.resolve("re sight"), "#!/bin/sh\nprintf '%s|' \"$PWD\" \"$@\"\n");
    assertTrue(launcher.toFile().setExecutable(true));
    List<String> words =
        List.of("run", "$(echo no) `echo no`", "a'b\"c\\", "x\n#SBATCH --time=1", "", "*;&");
    Scheduler.Array array = new Scheduler.Array(
        "name", new Job(List.of(), words, folder), List.of(new Slice(2, 5, 0, folder)));
    Path script =
        Files.writeString(root.resolve("task.sh"), new Slurm(launcher, 2, List.of()).script(array));
    ProcessBuilder shell = new ProcessBuilder("sh", script.toString()).redirectErrorStream(true);
    shell.environment().put("SLURM_ARRAY_TASK_ID", "3");
    assertEquals(
        folder + "|" + String.join("|", words) + "|--threads|2|--cluster-task|"
            + new Slice(2, 5, 3, folder) + "|",
        new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  @Test
  void arraysAreWrittenAsRanges() {
    assertEquals("0-2,5,200-201", Slurm.ranges(List.of(0, 1, 2, 5, 200, 201)));
  }

  @Test
  void badAndIdleOptionsAreRefused() {
    for (Map<String, String> texts : List.of(
        Map.of("cluster", "slurm", "cluster-time", "two hours"),
        Map.of("cluster", "slurm", "cluster-memory", "4"),
        Map.of("cluster-tasks", "4"))) {
      String message = assertThrows(
              InputException.class, () -> ClusterOptions.take(new HashMap<>(texts)))
          .getMessage();
      assertTrue(message.contains("--cluster-"), message);
    }
  }
}
