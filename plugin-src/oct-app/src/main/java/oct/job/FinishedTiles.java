package oct.job;

import java.nio.file.Path;
import oct.Faults;
import oct.plan.Checkpoints;

/** What earlier runs have finished in a work folder, counted over all stages. */
public record FinishedTiles(Path folder, long count) {
  public static FinishedTiles beside(Path output) {
    return in(WorkFolder.of(output));
  }

  static FinishedTiles in(Path folder) {
    return new FinishedTiles(
        folder,
        new EarlierWork(folder)
            .places().stream()
                .flatMap(place -> WorkFolder.contentOf(place).stream())
                .mapToLong(stage -> Checkpoints.tilesIn(stage, Long.MAX_VALUE))
                .sum());
  }

  /** As in "12 finished tiles in a.js.oct-work". */
  public String words() {
    return Faults.text("%,d finished %s in %s", count, count == 1 ? "tile" : "tiles", folder);
  }
}
