package oct.method.fourier;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import oct.device.Buffer;
import oct.device.Kernel;
import oct.device.Links;
import oct.device.Program;
import oct.device.Resident;
import oct.device.Session;
import oct.device.Workers;
import oct.method.fourier.SliceBatch.Slice;
import oct.method.fourier.WaveSchedule.Share;
import oct.survey.Position;

/**
 * The host's side of gpu.cl, on one queue. Traces go in, and only the waves or their sums come
 * back.
 */
public final class GpuWaveKernels {
  public static final Program PROGRAM =
      new Program(
          GpuWaveKernels.class,
          List.of("pursuit.cl", "gpu.cl"),
          Program.constantsOf(Wavenumbers.class, Pursuit.class, SliceBatch.class));

  private final Session session;
  private final Resident<float[]> halo;
  private final Resident<Dips> layouts;
  private final Resident<WaveModel> models;

  GpuWaveKernels(Session session) {
    this.session = session;
    halo = new Resident<>(session, "halo");
    layouts = new Resident<>(session, "layouts");
    models = new Resident<>(session, "models");
  }

  /** For each slice and frequency, the waves as a {@link WaveModel} lists them. */
  List<float[]> fit(List<Slice> some, Slices slices) {
    SliceBatch batch =
        new SliceBatch(
            some,
            layouts.placesOf(
                some.stream().map(slice -> slice.of().dips()).toList(), SliceBatch::layoutOf));
    int frequencies = slices.frequencies;
    int lists = some.size() * frequencies;
    session.buffer("slices").write(batch.table);
    session.buffer("scales").write(batch.scales);
    session.buffer("values").reserve(2L * frequencies * batch.starts.length);
    session.buffer("levels").reserve(lists);
    session.buffer("spectra").clear(batch.spectra);
    session.buffer("amplitudes").clear(batch.spectra);
    session.buffer("scratch").clear(batch.scratch);
    withSlices("waveCut", slices)
        .set("sources", halo.placesOf(batch.traces, FloatBuffer::wrap))
        .set("starts", batch.starts)
        .use("slices", "halo", "scales", "values")
        .run(some.size(), job -> (long) some.get(job).traces() * slices.length);
    onLayouts("waveTransform", slices)
        .set("cycles", batch.cycles)
        .set("weights", batch.weights)
        .use("values", "spectra")
        .run(lists + some.size(), job -> stepsOf(some.get(job / (frequencies + 1))) / frequencies);
    onLayouts("wavePursue", slices)
        .set("exposures", batch.exposures)
        .use("spectra", "amplitudes", "scratch")
        .run(some.size(), job -> stepsOf(some.get(job)));
    Buffer index = session.buffer("index").clear(1 + 2 * lists);
    Buffer listed =
        session
            .buffer("lists")
            .reserve(
                Math.min(2L * batch.spectra, 3L * Pursuit.PASSES * Pursuit.MOST_STEPS * lists));
    onLayouts("waveList", slices)
        .use("scales", "amplitudes", "index", "lists")
        .run(lists, job -> 1);
    int[] places = index.readInts(1 + 2 * lists);
    float[] all = listed.readFloats(places[0]);
    return IntStream.range(0, lists)
        .mapToObj(
            n -> Arrays.copyOfRange(all, places[2 * n + 1], places[2 * n + 1] + places[2 * n + 2]))
        .toList();
  }

  float[][] sum(List<Share> shares, int targets, Slices slices, Workers workers) {
    Links links = Links.of(shares.stream().map(Share::targets).toList(), targets);
    int[] places =
        models.placesOf(shares.stream().map(Share::model).toList(), model -> packed(model, slices));
    float[] cycles = new float[PatchAxes.AXES * links.sources().length];
    float[] starts = new float[slices.count * links.sources().length];
    workers.forEach(
        links.sources().length,
        link -> {
          WaveModel model = shares.get(links.sources()[link]).model();
          Position at = shares.get(links.sources()[link]).positions().get(links.places()[link]);
          model
              .axes()
              .putCycles(
                  PatchAxes.coordinates(at, model.node()),
                  FloatBuffer.wrap(cycles).position(PatchAxes.AXES * link));
          double[] own = slices.starts(at.offset(), model.node().offset(), model.slownesses());
          for (int slice = 0; slice < own.length; slice++) {
            starts[link * own.length + slice] = (float) own[slice];
          }
        });
    int samples = slices.time.count();
    session.buffer("scratch").reserve(2L * targets * samples);
    Buffer sums = session.buffer("sums").clear(targets * samples);
    withSlices("waveSum", slices)
        .set("firstLinks", links.firsts())
        .set("modelPlaces", links.ints((share, i) -> places[share]))
        .set("weights", links.floats((share, i) -> shares.get(share).weights()[i]))
        .set("cycles", cycles)
        .set("starts", starts)
        .set("sliceCount", slices.count)
        .set("leastCover", Slices.LEAST_COVER)
        .use("models", "scratch", "sums")
        .run(
            targets,
            job ->
                (long) links.countOf(job) * slices.count * slices.frequencies * Pursuit.MOST_STEPS);
    float[] all = sums.readFloats(targets * samples);
    return IntStream.range(0, targets)
        .mapToObj(i -> Arrays.copyOfRange(all, i * samples, (i + 1) * samples))
        .toArray(float[][]::new);
  }

  /**
   * Where each list begins and the last ends, and then the lists. A wave is four words: its
   * wavenumbers in pairs, and its real and imaginary part.
   */
  private static IntBuffer packed(WaveModel model, Slices slices) {
    Wavenumbers layout = new Wavenumbers(model.axes(), slices);
    int lists = model.waves().size();
    IntBuffer words =
        IntBuffer.allocate(
            lists + 1 + 4 * model.waves().stream().mapToInt(some -> some.length / 3).sum());
    words.position(lists + 1);
    for (int n = 0; n < lists; n++) {
      words.put(n, words.position());
      float[] some = model.waves().get(n);
      for (int at = 0; at < some.length; at += 3) {
        for (int axis = 0; axis < PatchAxes.AXES; axis += 2) {
          int low = layout.wavenumber(n % slices.frequencies, (int) some[at], axis);
          int high = layout.wavenumber(n % slices.frequencies, (int) some[at], axis + 1);
          words.put(high << Short.SIZE | (low & 0xffff));
        }
        words.put(Float.floatToRawIntBits(some[at + 1])).put(Float.floatToRawIntBits(some[at + 2]));
      }
    }
    return words.put(lists, words.position()).flip();
  }

  private static long stepsOf(Slice slice) {
    return (long) Pursuit.PASSES * Pursuit.MOST_STEPS * slice.layout().total / Wavenumbers.BLOCK;
  }

  private Kernel withSlices(String name, Slices slices) {
    return session
        .kernel(PROGRAM, name)
        .set("taper", slices.taper)
        .set("span", slices.length)
        .set("samples", slices.time.count())
        .set("frequencies", slices.frequencies);
  }

  private Kernel onLayouts(String name, Slices slices) {
    return session
        .kernel(PROGRAM, name)
        .use("slices", "layouts", "levels")
        .set("frequencies", slices.frequencies);
  }
}
