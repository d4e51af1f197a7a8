package oct.method.fourier;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import oct.device.Buffer;
import oct.device.Program;
import oct.device.Session;
import org.jspecify.annotations.Nullable;

/** The host's side of cpu.cl. */
final class VectorWaveKernels implements WaveKernels {
  private static final Program SOURCE =
      new Program(
          VectorWaveKernels.class,
          List.of("pursuit.cl", "cpu.cl"),
          Program.constantsOf(Wavenumbers.class, Pursuit.class));

  private final Session session;
  private @Nullable Dips loaded;
  private int traces;

  VectorWaveKernels(Session session) {
    this.session = session;
  }

  @Override
  public void workAmong(int count) {
    session.workAmong(count);
  }

  @Override
  public void load(Dips dips, float[][][] waves, float[] weights) {
    loaded = dips;
    Wavenumbers layout = dips.layout;
    traces = weights.length;
    FloatBuffer rows =
        FloatBuffer.allocate(traces * Stream.of(waves).mapToInt(axis -> axis.length).sum());
    int[] firstWave = new int[waves.length];
    for (int axis = 0; axis < waves.length; axis++) {
      firstWave[axis] = rows.position() / traces;
      Stream.of(waves[axis]).forEach(rows::put);
    }
    session.buffer("waves").write(rows.array());
    session.buffer("firstWave").write(firstWave);
    session.buffer("boxes").write(layout.boxes);
    session.buffer("leakOfBlock").write(dips.leakOfBlock);
    session.buffer("firstDip").write(dips.firstDip);
    session.buffer("dipsByWave").write(dips.dipsByWave);
    Buffer leaks =
        session.buffer("leaks").clear(2 * layout.size(layout.frequencies) + Wavenumbers.BLOCK);
    transform(layout, Arrays.copyOf(weights, 2 * traces), layout.frequencies, 1, leaks);
  }

  @Override
  public float[] fit(float[] values, float[] loudness, float exposure) {
    Dips dips = Objects.requireNonNull(loaded);
    Wavenumbers layout = dips.layout;
    int slices = loudness.length / layout.frequencies;
    int floats = 2 * layout.total * slices;
    transform(layout, values, 0, layout.frequencies, session.buffer("spectra").clear(floats));
    Buffer amplitudes = session.buffer("amplitudes").clear(floats);
    session.buffer("scratch").clear(slices * layout.scratch());
    session
        .kernel(SOURCE, "wavePursue")
        .use(
            "spectra",
            "amplitudes",
            "leaks",
            "boxes",
            "leakOfBlock",
            "firstDip",
            "dipsByWave",
            "scratch")
        .set("loudness", loudness)
        .set("exposure", exposure)
        .set("middleOfLeaks", layout.middleOfLeaks())
        .set("frequencies", layout.frequencies)
        .set("total", layout.total)
        .set("dips", dips.count)
        .set("work", dips.work)
        .set("room", layout.scratch())
        .run(
            slices,
            slice -> (long) Pursuit.PASSES * Pursuit.MOST_STEPS * layout.total / Wavenumbers.BLOCK);
    return amplitudes.readFloats(floats);
  }

  private void transform(
      Wavenumbers layout, float[] values, int firstBox, int boxCount, Buffer to) {

    session
        .kernel(SOURCE, "waveTransform")
        .use("waves", "firstWave", "boxes")
        .set("values", values)
        .set("traces", traces)
        .set("firstBox", firstBox)
        .set("boxCount", boxCount)
        .set("total", layout.total)
        .set("spectra", to)
        .run(
            values.length / (2 * traces),
            job -> (long) traces * layout.size(firstBox + job % boxCount) / Wavenumbers.BLOCK);
  }
}
