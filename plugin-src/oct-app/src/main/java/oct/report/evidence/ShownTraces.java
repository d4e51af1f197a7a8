package oct.report.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import oct.modules.companions.StackSum;
import oct.qc.Reservoir;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.Bins.Line;
import oct.report.figure.Raster;
import oct.report.figure.Wiggle;
import oct.survey.Position;
import oct.survey.Recorded;
import oct.survey.Trace;

/** The gathers, sections and slices of one dataset. Both datasets get the same treatment. */
public final class ShownTraces implements DatasetScan.Tap {
  private static final int MOST_IN_A_SUPERGATHER = 160;

  /** A trace that stands for a place, until one that misses it by less comes. */
  private record Pick(double miss, double offset, float[] samples) {
    static Pick better(Pick held, Pick offered) {
      return offered.miss < held.miss ? offered : held;
    }
  }

  private final Selection selection;
  private final DisplayGain gain;
  private final StackRecipe recipe;
  private final List<Map<Long, Pick>> gathers = new ArrayList<>();
  private final List<Reservoir<Recorded>> supergathers = new ArrayList<>();
  private final List<Map<Bin, Pick>> sections = new ArrayList<>();
  private final Map<Bin, StackSum> stacks = new HashMap<>();
  private final Map<Bin, Pick> slices = new HashMap<>();
  private final Map<Bin, StackSum> stackSlices = new HashMap<>();

  ShownTraces(Selection selection, DisplayGain gain, StackRecipe recipe) {
    this.selection = selection;
    this.gain = gain;
    this.recipe = recipe;
    for (int sector = 0; sector < selection.offsets().azimuths().size(); sector++) {
      gathers.add(new TreeMap<>());
      supergathers.add(new Reservoir<>(MOST_IN_A_SUPERGATHER));
    }
    selection.sectionOffsets().forEach(unused -> sections.add(new HashMap<>()));
  }

  @Override
  public boolean wants(Position position) {
    return selection.isShown(position);
  }

  @Override
  public void take(Position position, Trace trace) {
    double offset = selection.offsets().offsetOf(position);
    // Offsets that the output lacks would make the two stacks differ for no fault of the method.
    int step = selection.offsets().classOf(offset);
    if (step < 0 || step >= selection.offsets().count()) {
      return;
    }
    Bin bin = selection.bins().nearest(position.midpoint());
    Recorded gained = new Recorded(position, gain.apply(trace.samples()));
    if (selection.binsFromFocus(bin) <= selection.supergather()) {
      addToGathers(bin, offset, gained);
    }
    if (selection.isOnALine(bin)) {
      stacks
          .computeIfAbsent(bin, unused -> new StackSum(selection.time().count()))
          .add(recipe.flattened(bin, gained));
      for (int i = 0; i < sections.size(); i++) {
        offer(sections.get(i), bin, selection.sectionOffsets().get(i), gained);
      }
    }
    if (selection.isSliced(bin)) {
      float[] flat = recipe.atSlices(bin, gained);
      stackSlices.computeIfAbsent(bin, unused -> new StackSum(flat.length)).add(flat);
      double near = selection.sectionOffsets().get(0);
      offer(slices, bin, near, new Recorded(position, recipe.atOffsetSlices(gained.samples())));
    }
  }

  private void addToGathers(Bin bin, double offset, Recorded trace) {
    double slot = (offset - selection.offsets().first()) / selection.offsets().spacing();
    Pick pick = new Pick(Math.abs(slot - Math.rint(slot)), offset, trace.samples());
    for (int sector = 0; sector < gathers.size(); sector++) {
      if (selection.offsets().isIn(sector, trace.position())) {
        supergathers.get(sector).add(trace);
        if (bin.equals(selection.focus())) {
          gathers.get(sector).merge(Math.round(slot), pick, Pick::better);
        }
      }
    }
  }

  private void offer(Map<Bin, Pick> section, Bin bin, double offset, Recorded trace) {
    double own = selection.offsets().offsetOf(trace.position());
    if (Math.abs(own - offset) <= 1.001 * selection.tolerance()) {
      // Moveout shows more than azimuth does, so the azimuth only settles near ties.
      double turn =
          trace.position().halfOffset().distanceTo(selection.positionAt(bin, offset).halfOffset());
      double miss = Math.abs(own - offset) + 0.01 * turn;
      section.merge(bin, new Pick(miss, own, trace.samples()), Pick::better);
    }
  }

  /** The gather at the focus, thinned where its traces would hide each other. */
  public List<Wiggle> gather(int sector) {
    return gathers.get(sector).values().stream()
        .map(pick -> new Wiggle(pick.offset, pick.samples))
        .toList();
  }

  public List<Recorded> supergather(int sector) {
    return supergathers.get(sector).kept();
  }

  /** A trace for each bin of a line that has one, by the index of the section's offset. */
  public List<Optional<float[]>> section(Line line, int offset) {
    return line.bins().stream()
        .map(bin -> Optional.ofNullable(sections.get(offset).get(bin)).map(Pick::samples))
        .toList();
  }

  public List<Optional<float[]>> stack(Line line) {
    return line.bins().stream()
        .map(bin -> Optional.ofNullable(stacks.get(bin)).map(StackSum::mean))
        .toList();
  }

  /** A time slice at the near offset, by its index. */
  public Raster slice(int index) {
    Raster map = emptyMap();
    slices.forEach((bin, pick) -> set(map, bin, pick.samples[index]));
    return map;
  }

  public Raster stackSlice(int index) {
    Raster map = emptyMap();
    stackSlices.forEach(
        (bin, sum) -> set(map, bin, sum.mean()[index] != 0 ? sum.mean()[index] : Float.NaN));
    return map;
  }

  private Raster emptyMap() {
    return new Raster(selection.sliceCrosslines().count(), selection.sliceInlines().count());
  }

  private void set(Raster map, Bin bin, float value) {
    int top = selection.sliceInlines().first() + selection.sliceInlines().count() - 1;
    map.set(bin.crossline() - selection.sliceCrosslines().first(), top - bin.inline(), value);
  }
}
