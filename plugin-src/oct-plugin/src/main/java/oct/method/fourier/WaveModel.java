package oct.method.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import oct.survey.Position;

/**
 * The plane waves that were fitted at one node.
 *
 * @param slownesses for each slice, the 1/V² of the moveout that it follows
 * @param waves for each slice and frequency, three numbers for each wave that has an amplitude: its
 *     place in its {@linkplain Wavenumbers box}, and the real and the imaginary part
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record WaveModel(Position node, PatchAxes axes, float[] slownesses, List<float[]> waves) {
  /** The traces at some positions, each of which faces the node. */
  List<float[]> predict(List<Position> positions, Slices slices) {
    Wavenumbers layout = new Wavenumbers(axes, slices);
    double[][] places =
        positions.stream().map(at -> PatchAxes.coordinates(at, node)).toArray(double[][]::new);
    float[][][] tables = new float[PatchAxes.AXES][][];
    Arrays.setAll(
        tables,
        axis ->
            axes.waves(axis, layout.reach(slices.frequencies - 1, axis), places, places.length));
    float[][] values = new float[2 * waves.size()][places.length];
    for (int n = 0; n < waves.size(); n++) {
      sum(waves.get(n), layout, n % slices.frequencies, tables, values[2 * n], values[2 * n + 1]);
    }
    int parts = 2 * slices.frequencies;
    return IntStream.range(0, places.length)
        .mapToObj(
            i ->
                slices.join(
                    slices.starts(positions.get(i).offset(), node.offset(), slownesses),
                    (spectrum, slice) -> {
                      for (int part = 0; part < parts; part++) {
                        spectrum[2 + part] = values[slice * parts + part][i];
                      }
                    }))
        .toList();
  }

  // The waves of a row share three of their four factors, which are applied once for them all.
  private static void sum(
      float[] some,
      Wavenumbers layout,
      int box,
      float[][][] tables,
      float[] real,
      float[] imaginary) {
    float[] rowReal = new float[real.length];
    float[] rowImaginary = new float[real.length];
    for (int at = 0; at < some.length; at += 3) {
      int wave = (int) some[at];
      Phasors.addWave(
          some[at + 1],
          some[at + 2],
          tables[3],
          layout.wavenumber(box, wave, 3),
          rowReal,
          rowImaginary);
      if (at + 3 == some.length
          || (int) some[at + 3] / layout.stride(box) != wave / layout.stride(box)) {
        for (int axis = 0; axis < 3; axis++) {
          Phasors.turn(rowReal, rowImaginary, tables[axis], layout.wavenumber(box, wave, axis));
        }
        Phasors.add(1, rowReal, real);
        Phasors.add(1, rowImaginary, imaginary);
        Arrays.fill(rowReal, 0);
        Arrays.fill(rowImaginary, 0);
      }
    }
  }
}
