package oct.view;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import oct.dataset.velocity.VelocityFile;
import oct.modules.companions.Moveout;
import oct.modules.companions.StackSum;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.VelocitySpectrum;
import oct.spool.Entry;
import oct.survey.Hash;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;
import oct.targets.OutputHeaders;

/** The stack along a line, with the same velocities and the same offsets for every dataset. */
final class QuickStack {
  private static final double STRETCH = 0.5;
  private static final int PILOT_TRACES = 100;
  private static final int WIDEST_PILOT = 4;

  private final Sorting sorting;
  private final List<Bin> line;
  private final Map<Bin, VelocityFunction> velocities = new HashMap<>();
  private final String origin;

  /**
   * The velocities come from a file, or else are picked on one dataset in the middle of the line.
   */
  QuickStack(
      Sorting sorting, List<Bin> line, OpenDataset guide, boolean appliesNmo, Optional<Path> file) {
    this.sorting = sorting;
    this.line = line;
    if (!appliesNmo) {
      origin = "without NMO";
    } else if (file.isPresent()) {
      VelocityFile read = VelocityFile.read(file.get(), guide.framework());
      // A bin's own headers have the numbers that the file may go by.
      guide
          .read(
              sorting.entriesIn(line, guide.index()).values().stream()
                  .flatMap(some -> some.stream().limit(1))
                  .toList())
          .forEach(
              (entry, trace) ->
                  velocities.put(
                      sorting.bins().nearest(entry.position().midpoint()),
                      read.at(trace.header())));
      origin = "with the velocities of " + file.get().getFileName();
    } else {
      pick(guide, line.get(line.size() / 2))
          .ifPresent(picks -> line.forEach(bin -> velocities.put(bin, picks)));
      origin = "with velocities picked in the middle of the line";
    }
  }

  private Optional<VelocityFunction> pick(OpenDataset guide, Bin middle) {
    Vector2 centre = sorting.bins().centre(middle);
    List<Entry> near =
        sorting.entriesIn(line, guide.index()).values().stream()
            .flatMap(List::stream)
            .sorted(
                Comparator.<Entry>comparingDouble(
                        entry ->
                            Math.floor(
                                entry.position().midpoint().distanceTo(centre)
                                    / sorting.bins().grid().alongInline().length()
                                    / WIDEST_PILOT))
                    .thenComparingLong(entry -> Hash.of(0, entry.position())))
            .limit(PILOT_TRACES)
            .toList();
    Map<Entry, Trace> traces = guide.read(near);
    List<Recorded> pilot =
        near.stream()
            .map(
                entry ->
                    new Recorded(
                        entry.position(),
                        Processing.finite(Objects.requireNonNull(traces.get(entry)).samples())))
            .toList();
    LengthUnit unit = guide.framework().unit();
    return pilot.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new VelocitySpectrum(pilot, guide.framework().time(), VelocitySpectrum.usualRange(unit))
                .picks());
  }

  /** Where its velocities come from. */
  String origin() {
    return origin;
  }

  /** A trace for each bin, or a gap. Their headers have the standard layout. */
  List<Trace> of(OpenDataset dataset) {
    Map<Bin, List<Entry>> bins = sorting.entriesIn(line, dataset.index());
    bins.values()
        .forEach(some -> some.removeIf(entry -> !sorting.offsets().holds(entry.position())));
    Map<Entry, Trace> traces = dataset.read(bins.values().stream().flatMap(List::stream).toList());
    TimeAxis time = dataset.framework().time();
    return line.parallelStream()
        .map(
            bin ->
                stack(
                    bin,
                    Objects.requireNonNull(bins.get(bin)).stream()
                        .sorted(Comparator.comparingLong(Entry::number))
                        .map(traces::get)
                        .toList(),
                    time))
        .toList();
  }

  private Trace stack(Bin bin, List<Trace> gather, TimeAxis time) {
    Header header =
        OutputHeaders.at(
            new Position(sorting.bins().centre(bin), Vector2.ZERO), OutputHeaders.STANDARD);
    header.set(StandardHeaders.ILINE_NO, sorting.bins().inlineOf(bin));
    header.set(StandardHeaders.XLINE_NO, sorting.bins().crosslineOf(bin));
    Optional<Moveout> moveout =
        Optional.ofNullable(velocities.get(bin)).map(function -> new Moveout(time, function));
    if (gather.isEmpty() || (moveout.isEmpty() && !velocities.isEmpty())) {
      return TracePanel.gap(header);
    }
    StackSum sum = new StackSum(time.count());
    for (Trace trace : gather) {
      sum.add(
          moveout
              .filter(any -> trace.header().get(StandardHeaders.NMO_APLD) != 1)
              .map(
                  own ->
                      own.correct(
                          trace.samples(),
                          trace.header().position().orElseThrow().offset(),
                          STRETCH))
              .orElse(trace.samples()));
    }
    return OutputHeaders.trace(header, new Reconstruction(sum.mean(), gather.size()), time);
  }
}
