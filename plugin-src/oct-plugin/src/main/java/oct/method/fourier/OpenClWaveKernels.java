package oct.method.fourier;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import oct.device.Buffer;
import oct.device.Session;
import org.jspecify.annotations.Nullable;

/** The host's side of waves.cl. */
final class OpenClWaveKernels implements WaveKernels {
  private static final Session.Source SOURCE =
      new Session.Source(
          OpenClWaveKernels.class,
          List.of("waves.cl"),
          Session.Source.constantsOf(Wavenumbers.class, Pursuit.class));

  private final Session session;
  private @Nullable Wavenumbers loaded;
  private int traces;

  OpenClWaveKernels(Session session) {
    this.session = session;
  }

  @Override
  public void workAmong(int count) {
    session.workAmong(count);
  }

  @Override
  public void load(Wavenumbers layout, float[][][] waves, float[] weights) {
    loaded = layout;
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
    session.buffer("leakOfBlock").write(layout.leakOfBlock);
    session.buffer("firstDip").write(layout.firstDip);
    session.buffer("dipsByWave").write(layout.dipsByWave);
    Buffer leaks =
        session.buffer("leaks").clear(2 * layout.size(layout.frequencies) + Wavenumbers.BLOCK);
    transform(layout, Arrays.copyOf(weights, 2 * traces), layout.frequencies, 1, leaks);
  }

  @Override
  public float[] fit(float[] values, float[] loudness, float exposure) {
    Wavenumbers layout = Objects.requireNonNull(loaded);
    int slices = loudness.length / layout.frequencies;
    int floats = 2 * layout.total * slices;
    transform(layout, values, 0, layout.frequencies, session.buffer("spectra").clear(floats));
    Buffer amplitudes = session.buffer("amplitudes").clear(floats);
    session
        .buffer("scratch")
        .clear(slices * (layout.frequencies + 3) * layout.size(layout.frequencies - 1));
    session
        .kernel(SOURCE, "pursue")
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
        .set("dips", layout.dips)
        .set("work", layout.work)
        .run(
            slices,
            slice -> (long) Pursuit.PASSES * Pursuit.MOST_STEPS * layout.total / Wavenumbers.BLOCK);
    return amplitudes.readFloats(floats);
  }

  private void transform(
      Wavenumbers layout, float[] values, int firstBox, int boxCount, Buffer to) {
    session.buffer("turned").reserve(values.length * session.shape().team());
    session
        .kernel(SOURCE, "transform")
        .use("waves", "firstWave", "boxes", "turned")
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
