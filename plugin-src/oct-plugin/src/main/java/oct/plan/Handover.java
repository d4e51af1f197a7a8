package oct.plan;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import oct.spool.Scratch;
import oct.spool.Spool;

/**
 * What the process that does a reduction leaves for a cluster's tasks, which do the next pass: some
 * spools and some notes. A process that will do the pass itself leaves nothing.
 */
public final class Handover {
  /** Ends the flow of a process that has handed its work over. It is no failure. */
  public static final class Made extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final String NOTES = "notes";
  private static final String TILES = "count";

  private final Optional<Path> folder;
  private final Checkpoints store;
  private final Map<String, Spool> spools = new HashMap<>();

  Handover(Optional<Path> folder, String settings) {
    this.folder = folder;
    store = new Checkpoints(folder, settings);
  }

  /** Removes what an earlier attempt has left. */
  Handover afresh() {
    store.discard();
    return this;
  }

  /** A new spool, which the tasks will find by that name. */
  Spool spool(String name, Scratch scratch) {
    Spool spool =
        folder
            .map(own -> Spool.keptIn(own.resolve(name), scratch))
            .orElseGet(() -> new Spool(scratch));
    spools.put(name, spool);
    return spool;
  }

  /** Hands a pass of so many tiles over and ends the flow, unless this process is to do it. */
  void make(long tiles, Map<String, String> notes) {
    if (folder.isPresent()) {
      Map<String, String> all = new HashMap<>(notes);
      all.put(TILES, Long.toString(tiles));
      spools.forEach((name, spool) -> all.put(name, spool.seal()));
      store.keep(NOTES, all);
      throw new Made();
    }
  }

  boolean isMade() {
    return store.notes(NOTES).isPresent();
  }

  Map<String, String> notes() {
    return store.notes(NOTES).orElseThrow(() -> SharedInput.unprepared(folder.orElseThrow()));
  }

  String note(String name) {
    return Objects.requireNonNull(notes().get(name), name);
  }

  long tiles() {
    return Long.parseLong(note(TILES));
  }

  Spool open(String name, Scratch scratch) {
    return Spool.sharedIn(folder.orElseThrow().resolve(name), note(name), scratch);
  }
}
