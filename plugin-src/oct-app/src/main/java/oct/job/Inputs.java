package oct.job;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oct.dataset.DatasetVersion;
import oct.flow.Flow;

/**
 * The datasets that a job reads, as they were when it began. Most are read more than once, and
 * events found in one file would give a wrong stack of another.
 */
final class Inputs {
  private final Map<Path, DatasetVersion> versions = new HashMap<>();

  void note(List<Flow> flows) {
    flows.stream()
        .flatMap(Flow::reads)
        .forEach(input -> versions.computeIfAbsent(input, DatasetVersion::of));
  }

  /** Takes the new versions of those that a flow has just written. */
  void renewAfter(Flow flow) {
    versions.replaceAll((input, old) -> flow.writes(input) ? DatasetVersion.of(input) : old);
  }

  void requireUnchanged(Stream<Path> datasets) {
    datasets
        .filter(versions::containsKey)
        .map(versions::get)
        .forEach(DatasetVersion::requireCurrent);
  }
}
