package oct.job;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.SPREAD;
import static oct.flow.ModuleIds.STACK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.flow.Flow;
import oct.flow.ModuleIds;
import oct.flow.Step;
import oct.plan.Sizes;
import oct.plan.Workspace;
import oct.spool.Entry;
import org.apache.logging.log4j.LogManager;

/** Says what a job will write, as soon as its modules know, and refuses it if that cannot fit. */
final class Forecast {
  private static final int SAMPLED_FRAMES = 64;
  private static final List<String> UNITS = List.of("kB", "MB", "GB", "TB", "PB");

  /** In bytes: the output, the checkpoints, and the scratch that is yet to be written. */
  private record Needs(double output, double kept, double toSpool) {}

  private final boolean estimates;
  private final boolean stacks;
  private final boolean spreads;
  private final Path scratch;
  private final Optional<Path> work;
  private final ToLongFunction<Path> freeIn;
  private Sizes known = Sizes.UNKNOWN;
  private double announced = -1;

  Forecast(List<Flow> flows, Path scratch, Optional<Path> work) {
    this(
        flows.stream().flatMap(flow -> flow.steps().stream()).map(s -> s.module().id()).toList(),
        scratch,
        work,
        folder -> folder.toFile().getUsableSpace());
  }

  Forecast(List<String> modules, Path scratch, Optional<Path> work, ToLongFunction<Path> freeIn) {
    estimates = modules.contains(ESTIMATION);
    stacks = modules.contains(STACK);
    spreads = modules.contains(SPREAD);
    this.scratch = scratch;
    this.work = work;
    this.freeIn = freeIn;
  }

  /** Refuses, before it is read, an input that cannot be spooled in that folder. */
  void requireRoomFor(Step input, Path folder) {
    Path file = input.reads().stream().findFirst().orElse(folder.resolve("none"));
    if ((estimates || stacks)
        && input.module().id().equals(ModuleIds.INPUT)
        && Files.exists(file)) {
      double bytes =
          Files.isDirectory(file) || isReshaped(input)
              ? sampledBytes(input)
              : Stamp.of(file).bytes();
      double there = folder.equals(scratch) ? 0 : Stamp.of(Workspace.inputIn(folder)).bytes();
      shortfall(folder, bytes - there, "the scratch copy of " + file).ifPresent(Forecast::refuse);
    }
  }

  private static boolean isReshaped(Step input) {
    return Stream.of(Reading.MORE, "select", "polygon", "resample")
        .anyMatch(name -> input.parameters().text(name).isPresent());
  }

  // The files of a JavaSeis dataset have room for traces that it does not hold.
  private static double sampledBytes(Step input) {
    try (DatasetReader reader = Reading.openQuietly(input.parameters(), "file")) {
      long frames = reader.framework().frameCount();
      long sampled = Math.min(frames, SAMPLED_FRAMES);
      double fold =
          LongStream.range(0, sampled)
              .map(i -> reader.readHeaders((long) ((i + 0.5) * frames / sampled)).size())
              .average()
              .orElse(0);
      return fold * frames * (Entry.BYTES + Float.BYTES * reader.framework().time().count());
    }
  }

  /** Takes in what one module knows. */
  void hear(Sizes sizes) {
    known = known.and(sizes);
    Needs most = needs(Sizes.Span::most);
    if (most.output <= announced) {
      return;
    }
    if (sizes.settled()) {
      announced = most.output;
      System.err.println(
          Faults.text(
              "note: the output takes up to %s, and scratch up to %s in %s%s.",
              words(most.output),
              words(known.input() + most.toSpool),
              scratch,
              work.map(folder -> " and " + words(most.kept) + " in " + folder).orElse("")));
    }
    shortfall(needs(Sizes.Span::least)).ifPresent(Forecast::refuse);
    if (sizes.settled()) {
      shortfall(most)
          .ifPresent(
              words ->
                  LogManager.getLogger(Forecast.class).warn("With events everywhere, {}", words));
    }
  }

  private Needs needs(ToDoubleFunction<Sizes.Span> bound) {
    double events = estimates ? bound.applyAsDouble(known.parameters()) : 0;
    double sums = stacks ? bound.applyAsDouble(known.stacks()) : 0;
    double traces = spreads ? known.output() : 0;
    return new Needs(
        spreads ? traces : stacks ? sums : events,
        // The events are kept as tiles, and again as the dataset that the second flow reads.
        (stacks ? 2 : 1) * events + sums + traces,
        known.targets() + (spreads ? sums : 0));
  }

  private Optional<String> shortfall(Needs needs) {
    Path folder = work.orElse(scratch);
    double beside = needs.output + needs.kept - work.map(own -> Stamp.of(own).bytes()).orElse(0L);
    return shareADisk(folder, scratch)
        ? shortfall(folder, beside + needs.toSpool, "the output and the scratch")
        : shortfall(folder, beside, "the output and its checkpoints")
            .or(() -> shortfall(scratch, needs.toSpool, "the scratch"));
  }

  private Optional<String> shortfall(Path folder, double bytes, String purpose) {
    double free = (double) freeIn.applyAsLong(folder);
    return bytes <= free || !Files.isDirectory(folder)
        ? Optional.empty()
        : Optional.of(
            Faults.text(
                "%s would need another %s in %s, where %s are free.",
                purpose, words(bytes), folder, words(free)));
  }

  private static void refuse(String shortfall) {
    throw new BadInputException(
        shortfall
            + " Check the grid, make room, or choose another disk for the output or, with"
            + " --scratch, for the scratch.");
  }

  private static boolean shareADisk(Path one, Path other) {
    try {
      return Files.getFileStore(one).equals(Files.getFileStore(other));
    } catch (IOException unknown) {
      return false;
    }
  }

  private static String words(double bytes) {
    int unit = (int) Math.max(0, Math.min(UNITS.size() - 1, Math.log10(bytes) / 3 - 1));
    return Faults.text("%.1f %s", bytes / Math.pow(1000, unit + 1), UNITS.get(unit));
  }
}
