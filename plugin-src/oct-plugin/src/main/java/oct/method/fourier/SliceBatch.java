package oct.method.fourier;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The slices that a GPU fits at once, of any patches, and where each one's numbers lie. */
public final class SliceBatch {
  // A slice's row in the table: its patch's traces, and its own place in each buffer.
  public static final int FIRST_TRACE = 0;
  public static final int TRACE_COUNT = 1;
  public static final int LAYOUT = 2;
  public static final int LEAKS = 3;
  public static final int FINDS_LEAKS = 4;
  public static final int FIRST_START = 5;
  public static final int SPECTRA = 6;
  public static final int SCRATCH = 7;
  public static final int SLICE = 8;

  // A layout starts with these numbers. Its boxes and then the tables of its dips follow.
  public static final int TOTAL = 0;
  public static final int DIPS = 1;
  public static final int WORK = 2;
  public static final int MIDDLE_OF_LEAKS = 3;
  public static final int BOXES = 4;

  /** A patch, with all that the host works out for its slices. */
  record Prepared(WavePatch patch, Dips dips, double[][] places, List<double[]> starts) {}

  record Slice(Prepared of, int number) {
    Wavenumbers layout() {
      return of.dips.layout;
    }

    int traces() {
      return of.places.length;
    }

    /** The floats that it takes in the largest buffers, with its patch's leaks. */
    long size() {
      return 2L * layout().total
          + leaks()
          + layout().scratch()
          + 2L * layout().frequencies * traces();
    }

    private int leaks() {
      return 2 * layout().size(layout().frequencies) + Wavenumbers.BLOCK;
    }
  }

  final List<Slice> slices;
  final int[] table;
  final float[] starts;
  final float[] scales;
  final float[] exposures;

  // For each trace of each patch.
  final List<float[]> traces = new ArrayList<>();
  final float[] cycles;
  final float[] weights;

  // The floats that the slices take.
  final int spectra;
  final int scratch;

  /** Slices of one patch stand together. Their layouts lie at those places on the device. */
  SliceBatch(List<Slice> slices, int[] layouts) {
    this.slices = slices;
    table = new int[slices.size() * SLICE];
    scales = new float[slices.size()];
    exposures = new float[slices.size()];
    FloatBuffer allStarts = FloatBuffer.allocate(slices.stream().mapToInt(Slice::traces).sum());
    int count =
        IntStream.range(0, slices.size())
            .filter(this::opensPatch)
            .map(i -> slices.get(i).traces())
            .sum();
    FloatBuffer allCycles = FloatBuffer.allocate(PatchAxes.AXES * count);
    FloatBuffer allWeights = FloatBuffer.allocate(count);
    int spectraSoFar = 0;
    int scratchSoFar = 0;
    for (int i = 0; i < slices.size(); i++) {
      Slice slice = slices.get(i);
      WavePatch patch = slice.of.patch;
      int row = i * SLICE;
      if (opensPatch(i)) {
        table[row + FIRST_TRACE] = traces.size();
        table[row + TRACE_COUNT] = slice.traces();
        table[row + LAYOUT] = layouts[i];
        table[row + LEAKS] = spectraSoFar;
        table[row + FINDS_LEAKS] = 1;
        spectraSoFar += slice.leaks();
        patch.members.forEach(member -> traces.add(member.trace().samples()));
        Stream.of(slice.of.places).forEach(place -> patch.axes.putCycles(place, allCycles));
        allWeights.put(patch.weights, 0, slice.traces());
      } else {
        System.arraycopy(table, row - SLICE, table, row, FINDS_LEAKS);
      }
      table[row + FIRST_START] = allStarts.position();
      table[row + SPECTRA] = spectraSoFar;
      table[row + SCRATCH] = scratchSoFar;
      slice.of.starts.forEach(ofTrace -> allStarts.put((float) ofTrace[slice.number]));
      spectraSoFar += 2 * slice.layout().total;
      scratchSoFar += slice.layout().scratch();
      scales[i] = patch.scale;
      exposures[i] = patch.exposure();
    }
    starts = allStarts.array();
    cycles = allCycles.array();
    weights = allWeights.array();
    spectra = spectraSoFar;
    scratch = scratchSoFar;
  }

  static IntBuffer layoutOf(Dips dips) {
    Wavenumbers layout = dips.layout;
    int[] head = {layout.total, dips.count, dips.work, layout.middleOfLeaks()};
    List<int[]> parts =
        List.of(head, layout.boxes, dips.leakOfBlock, dips.firstDip, dips.dipsByWave);
    IntBuffer all = IntBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(all::put);
    return all.flip();
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean opensPatch(int slice) {
    return slice == 0 || slices.get(slice).of != slices.get(slice - 1).of;
  }
}
