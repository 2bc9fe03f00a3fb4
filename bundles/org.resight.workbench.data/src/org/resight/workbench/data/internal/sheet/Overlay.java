package org.resight.workbench.data.internal.sheet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The edited cells of one column, by row id. It is immutable, and a change copies only the blocks
 * that it touches, so the states kept for undoing share nearly all their memory.
 */
@NonNullByDefault({})
final class Overlay {
  static final Overlay EMPTY = new Overlay(new String[0][]);

  private static final int BLOCK = 1024;

  private final String[][] blocks;

  private Overlay(String[][] blocks) {
    this.blocks = blocks;
  }

  @Nullable
  String get(int id) {
    int block = id / BLOCK;
    return block < blocks.length && blocks[block] != null ? blocks[block][id % BLOCK] : null;
  }

  /** Returns a copy in which row {@code ids[i]} has {@code text.apply(i)}. */
  Overlay with(int[] ids, IntFunction<String> text) {
    int needed = IntStream.of(ids).max().orElse(0) / BLOCK + 1;
    String[][] changed = Arrays.copyOf(blocks, Math.max(blocks.length, needed));
    BitSet copied = new BitSet();
    for (int i = 0; i < ids.length; i++) {
      int block = ids[i] / BLOCK;
      if (!copied.get(block)) {
        changed[block] = changed[block] == null ? new String[BLOCK] : changed[block].clone();
        copied.set(block);
      }
      changed[block][ids[i] % BLOCK] = text.apply(i);
    }
    return new Overlay(changed);
  }
}
