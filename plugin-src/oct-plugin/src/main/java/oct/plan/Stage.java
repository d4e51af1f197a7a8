package oct.plan;

import oct.Faults;
import oct.flow.ModuleContext;

/** The progress of one stage through its nodes or targets, and how many of them came out dead. */
public final class Stage {
  private final ModuleContext context;
  private final String name;
  private final long total;
  private final Checkpoints checkpoints;
  private final Runnable onLiveTile;
  private long tiles;
  private long done;
  private long dead;

  Stage(
      ModuleContext context,
      String name,
      long total,
      Checkpoints checkpoints,
      Runnable onLiveTile) {
    this.context = context;
    this.name = name;
    this.total = total;
    this.checkpoints = checkpoints;
    this.onLiveTile = onLiveTile;
    if (!checkpoints.hasTiles()) {
      context.progress(name, 0, total);
    }
  }

  /** Counts a tile with so many members. */
  public void advance(long count, long ofThemDead) {
    tiles++;
    done += count;
    dead += ofThemDead;
    if (ofThemDead < count) {
      onLiveTile.run();
    }
    // Tiles that are only read back would make the rest seem quicker than it is.
    if (tiles > checkpoints.restored() || done == total) {
      context.progress(name, done, total);
    }
  }

  /** Whether it has ended with nothing alive. */
  public boolean isAllDead() {
    return dead == total;
  }

  public void report(String label) {
    context.report(
        label,
        dead == 0
            ? Faults.text("%,d", done)
            : Faults.text("%,d, of which %,d dead, with no data in reach", done, dead));
    if (checkpoints.restored() > 0) {
      context.report(
          "Resumed",
          Faults.text("%s: %,d of %,d tiles were finished", name, checkpoints.restored(), tiles));
    }
  }
}
