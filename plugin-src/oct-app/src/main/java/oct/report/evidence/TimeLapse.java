package oct.report.evidence;

import java.util.List;
import java.util.Optional;
import oct.Faults;
import oct.flow.FlowListener;
import oct.qc.Likeness;
import oct.qc.Repeatability;
import oct.qc.Reservoir;
import oct.qc.TracePairs;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.MapLayout.Measure;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.Vector2;

/** The repeatability of two vintages, by place. It fills as its {@link #repeatability} does. */
public final class TimeLapse {
  private final TracePairs pairs;
  private final MapLayout layout;
  private final Repeatability repeatability;
  private final Measure nrms;
  private final Measure predictability;
  private final Measure shift;
  private long mapped;

  private TimeLapse(TracePairs pairs, MapLayout layout) {
    this.pairs = pairs;
    this.layout = layout;
    nrms = layout.measure();
    predictability = layout.measure();
    shift = layout.measure();
    repeatability = new Repeatability(pairs.time(), this::add);
  }

  /** Empty maps on the bins of the first dataset, which a pass over its headers finds. */
  public static TimeLapse over(TracePairs pairs, FlowListener listener) {
    TracePairs.Side a = pairs.a();
    Reservoir<Spot> sample = new Reservoir<>(HeaderSample.SAMPLED);
    new DatasetScan(a.file(), a.reader(), pairs.time(), listener, "Finding the bins")
        .forEachSpot(header -> {}, sample::add);
    List<Spot> spots = sample.kept().stream().filter(spot -> !spot.position().isZero()).toList();
    List<Position> live = spots.stream().filter(Spot::live).map(Spot::position).toList();
    if (live.isEmpty()) {
      throw Faults.in(
          a.file(),
          "no live trace has source and receiver coordinates, so there is nothing to map."
              + " Name their bytes with --coordinate-bytes, or leave out --report.");
    }
    Framework framework = a.reader().framework();
    Bins bins = OutputBins.of(framework, spots, Optional.empty(), live);
    Bin middle =
        bins.of(new Position(HeaderSample.middleOf(live), Vector2.ZERO)).orElse(new Bin(0, 0));
    return new TimeLapse(
        pairs,
        new MapLayout(bins, OffsetClasses.of(live, bins), middle, framework.unit().symbol()));
  }

  /** Filled maps, in the layout of a report's others. */
  public static TimeLapse measure(TracePairs pairs, MapLayout layout, FlowListener listener) {
    TimeLapse maps = new TimeLapse(pairs, layout);
    pairs.forEach(maps.repeatability::add, Optional.of(listener));
    return maps;
  }

  private void add(Position position, Likeness likeness) {
    mapped += layout.bins().of(position).isPresent() ? 1 : 0;
    add(nrms, position, likeness.nrms());
    add(predictability, position, likeness.predictability());
    add(shift, position, likeness.shift());
  }

  private void add(Measure measure, Position position, double value) {
    if (!Double.isNaN(value)) {
      layout.add(measure, position, value);
    }
  }

  public TracePairs pairs() {
    return pairs;
  }

  public MapLayout layout() {
    return layout;
  }

  public Repeatability repeatability() {
    return repeatability;
  }

  public Measure nrms() {
    return nrms;
  }

  public Measure predictability() {
    return predictability;
  }

  public Measure shift() {
    return shift;
  }

  /** The pairs that were measured, but lie in no bin. */
  public long unmapped() {
    return repeatability.pairs() - mapped;
  }
}
