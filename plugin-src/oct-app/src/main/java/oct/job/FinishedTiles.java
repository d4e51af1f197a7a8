package oct.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import oct.Faults;
import oct.flow.Flow;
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

  /** Whether those flows have the settings that the tiles were made with. */
  public boolean suit(List<Flow> flows) {
    JobSettings now =
        JobSettings.of(flows.stream().flatMap(flow -> flow.steps().stream()).toList());
    return new EarlierWork(folder)
        .places().stream()
            .flatMap(place -> new Checkpoints(Optional.of(place), "").notes(Work.SETTINGS).stream())
            .map(JobSettings::new)
            .allMatch(now::equals);
  }

  /** As in "12 finished tiles in a.js.oct-work". */
  public String words() {
    return Faults.text("%,d finished %s in %s", count, count == 1 ? "tile" : "tiles", folder);
  }
}
