package org.resight.workbench.internal.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.resight.core.study.Basis;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;

/** The hashes of the data files, kept up to date without holding up the window. */
final class Hashes {
  private static final long QUICK_BYTES = 4 << 20;
  private static final String PENDING = "pending";

  private record Entry(String stamp, String hash) {}

  private final Map<Path, Entry> entries = new ConcurrentHashMap<>();

  /** Returns the hash as last seen, or empty text for a missing file. A large new file waits for {@link #refresh}. */
  String known(Path file) {
    Entry entry = entries.get(file);
    if (entry != null) {
      return entry.hash();
    }
    return file.toFile().length() > QUICK_BYTES ? PENDING : current(file);
  }

  /** Tells whether both files are there and are known to differ. */
  boolean differ(Path one, Path other) {
    List<String> hashes = List.of(known(one), known(other));
    return !hashes.contains("")
        && !hashes.contains(PENDING)
        && !hashes.get(0).equals(hashes.get(1));
  }

  /** Looks at a study's files again, forgets all others, and tells whether any has changed. */
  boolean refresh(Study study) {
    Set<Path> files = new HashSet<>();
    for (DataSet dataSet : study.dataSets()) {
      files.add(dataSet.file());
      dataSet.origin().ifPresent(files::add);
    }
    entries.keySet().retainAll(files);
    boolean changed = false;
    for (Path file : files) {
      Entry before = entries.get(file);
      changed |= !current(file).equals(before == null ? PENDING : before.hash());
    }
    return changed;
  }

  private String current(Path file) {
    String stamp = file.toFile().length() + " " + file.toFile().lastModified();
    Entry entry = entries.get(file);
    if (entry == null || !entry.stamp().equals(stamp) || entry.hash().isEmpty()) {
      entry = new Entry(stamp, Basis.hash(file));
      entries.put(file, entry);
    }
    return entry.hash();
  }
}
