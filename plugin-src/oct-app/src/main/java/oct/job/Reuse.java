package oct.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import oct.Faults;
import oct.Pipe;
import oct.dataset.DatasetVersion;
import oct.flow.Flow;
import oct.flow.Step;

/**
 * Tells the flows that need not run again. A hidden file beside a flow's output holds a digest of
 * its steps and of the state of all that it read and wrote. Any other content there only means a
 * new run.
 */
public final class Reuse {
  private static final int DIGEST_BYTES = 36;

  private Reuse() {}

  /** How many of the first flows have outputs that are up to date. The last flow always runs. */
  public static int count(List<Flow> flows, Path workingFolder) {
    return (int)
        flows.stream()
            .limit(Math.max(0, flows.size() - 1))
            .takeWhile(flow -> isCurrent(flow, workingFolder))
            .count();
  }

  /** Notes that a flow has just run. */
  static void note(Flow flow) {
    Path file = fileOf(flow, Path.of(""));
    try {
      if (!usesPipes(flow)) {
        Files.deleteIfExists(file);
        Files.writeString(file, digestOf(flow, Path.of("")), StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException e) {
      throw Faults.writing(file, e);
    }
  }

  private static boolean isCurrent(Flow flow, Path folder) {
    Path file = fileOf(flow, folder);
    try {
      return !usesPipes(flow)
          && Files.isRegularFile(file)
          && Files.size(file) == DIGEST_BYTES
          && Arrays.equals(Files.readAllBytes(file), digestOf(flow, folder).getBytes(UTF_8));
    } catch (IOException e) {
      throw Faults.reading(file, e);
    }
  }

  private static String digestOf(Flow flow, Path folder) {
    List<Object> parts =
        new ArrayList<>(
            List.of(String.valueOf(Reuse.class.getPackage().getImplementationVersion())));
    for (Step step : flow.steps()) {
      parts.add(step.module().id() + JobSettings.bearingOn(step));
      // Another engine gives other bits, and no module will be there to compare it.
      parts.add(List.of(step.parameters().text("engine"), step.parameters().text("device")));
      datasetsOf(step)
          .forEach(dataset -> parts.add(DatasetVersion.of(folder.resolve(dataset)).state()));
    }
    return UUID.nameUUIDFromBytes(parts.toString().getBytes(UTF_8)).toString();
  }

  private static Stream<Path> datasetsOf(Step step) {
    return Stream.concat(step.reads().stream(), step.writes().stream());
  }

  private static boolean usesPipes(Flow flow) {
    return flow.steps().stream().flatMap(Reuse::datasetsOf).anyMatch(Pipe::isNamedBy);
  }

  private static Path fileOf(Flow flow, Path folder) {
    Path beside = WorkFolder.beside(folder.resolve(flow.output()), ".oct-made");
    return beside.resolveSibling("." + beside.getFileName());
  }
}
