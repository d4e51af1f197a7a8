package oct.method.events;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import oct.device.Buffer;
import oct.device.Kernel;
import oct.device.Links;
import oct.device.Resident;
import oct.device.Session;
import oct.device.Workers;
import oct.survey.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * The default method's kernels on one queue of a GPU. The halo's traces, the residual and the
 * fitted windows stay there, and the host hears only what steers the search.
 */
final class GpuEventKernels implements EventKernels {
  /** The windows of a layer, and the buffer of their records. */
  private record Taken(Windows windows, Buffer fitted) {}

  private final Session session;
  private final Workers workers;
  private final EventPrograms programs;
  private final Resident<float[]> halo;
  private final Resident<Amplitudes> bases;
  private final Resident<Layer> models;
  private final IdentityHashMap<List<Layer>, Taken> taken = new IdentityHashMap<>();
  private @Nullable Batch loaded;

  GpuEventKernels(Session session, Workers workers) {
    this.session = session;
    this.workers = workers;
    programs = new EventPrograms(session);
    halo = new Resident<>(session, "halo");
    bases = new Resident<>(session, "bases");
    models = new Resident<>(session, "models");
    session.buffer("taper").write(Taps.taper(Windows.LENGTH, Windows.LENGTH));
  }

  @Override
  public void forEachNode(int nodes, IntConsumer work) {
    workers.forEach(nodes, work);
  }

  @Override
  public void load(Batch batch, List<Patch> patches) {
    loaded = batch;
    taken.clear();
    int[] places =
        halo.placesOf(
            patches.stream()
                .flatMap(patch -> patch.members.stream())
                .map(member -> member.trace().samples())
                .toList(),
            FloatBuffer::wrap);
    int[] sources = new int[batch.traces];
    float[] scales = new float[patches.size()];
    for (int node = 0, done = 0; node < scales.length; done += patches.get(node++).size()) {
      System.arraycopy(places, done, sources, batch.starts[node], patches.get(node).size());
      scales[node] = patches.get(node).scale;
    }
    programs.send(batch);
    session.buffer("sources").write(sources);
    session.buffer("scales").write(scales);
    session.buffer("residual").reserve(batch.length());
    onTraces("eventGather").run(batch.traces, job -> batch.stride);
  }

  @Override
  public float[] search(SearchPlan plan, float[] events) {
    Batch batch = batch();
    int[] active = plan.active();
    Set<Integer> nodes =
        IntStream.of(active).mapToObj(job -> job / plan.windows).collect(Collectors.toSet());
    int[] blocks = batch.blocksOf(nodes::contains);
    session.buffer("phases").reserve((long) SearchPlan.PHASES * batch.length());
    programs
        .kernel("eventOversample", batch)
        .use("residual", "taps", "phases")
        .set("blocks", blocks)
        .run(blocks.length, job -> batch.stride);
    programs.send(plan);

    session.buffer("scouted").reserve(2L * SearchPlan.EVENT * active.length);
    programs
        .withPlan("eventScouts", batch, plan)
        .use("scouted")
        .run(active.length, job -> (long) plan.scouts() * SearchPlan.SCOUTED);
    return programs.sweep(
        programs.withPlan("eventSearch", batch, plan).use("scouted"), batch, plan, events);
  }

  @Override
  public void fit(Windows windows, float[] weights, List<Amplitudes> amplitudes, double gate) {
    Batch batch = batch();
    Taken before = taken.get(windows.layers);
    Taken layer =
        new Taken(
            windows, before == null ? session.buffer("layer " + taken.size()) : before.fitted);
    taken.put(windows.layers, layer);
    if (windows.count > 0) {
      Buffer verdicts =
          session.buffer("verdicts").reserve((long) windows.count * FittedWindows.VERDICT);
      programs
          .withWindows(batch, windows, weights)
          .set("basisPlaces", bases.placesOf(amplitudes, Amplitudes::basis))
          .use("bases", "taper", "verdicts")
          .set("threshold", (float) gate)
          .set("steepness", (float) Gate.steepness(gate))
          .set("termThreshold", (float) Gate.termThreshold(gate))
          .set("fitted", layer.fitted.reserve((long) windows.count * FittedWindows.RECORD))
          .run(windows.count, job -> (long) Batch.TERMS * batch.count(windows.nodes[job]));

      FittedWindows.tell(windows, verdicts.readFloats(windows.count * FittedWindows.VERDICT));
    }
  }

  @Override
  public void add(List<Layer> layers, float factor) {
    spread(Objects.requireNonNull(taken.get(layers)), factor);
  }

  @Override
  public void fetch(List<Layer> layers) {
    Taken layer = Objects.requireNonNull(taken.get(layers));
    if (layer.windows.count > 0) {
      FittedWindows.unpack(
          layer.windows, layer.fitted.readFloats(layer.windows.count * FittedWindows.RECORD));
    }
  }

  @Override
  public Misfit.Sums misfits() {
    Batch batch = batch();
    Buffer misfits = session.buffer("misfits").reserve((long) batch.traces * Misfit.MISFIT);
    onTraces("eventMisfit").use("misfits").run(batch.traces, job -> batch.stride);
    float[] sums = misfits.readFloats(batch.traces * Misfit.MISFIT);
    return (node, member) ->
        IntStream.range(0, Misfit.MISFIT)
            .mapToDouble(k -> sums[(batch.starts[node] + member) * Misfit.MISFIT + k])
            .toArray();
  }

  /** Predicts and blends in one launch, so that no node's own prediction comes back. */
  Predictions.Blended blend(Predictions wanted) {
    Batch batch = wanted.batch(this);
    List<Predictions.Request> requests = wanted.requests();
    Links links =
        Links.of(requests.stream().map(Predictions.Request::targets).toList(), wanted.targets());
    float[] scales = new float[requests.size()];
    forEachNode(scales.length, node -> scales[node] = requests.get(node).stack().scale());
    session.buffer("geometry").write(batch.geometry);
    session.buffer("monomials").write(batch.monomials);
    int sums = Math.multiplyExact(wanted.targets(), batch.samples);
    Buffer blended = session.buffer("blended").clear(sums + batch.traces);
    withModels(programs.withLayout("eventBlend", batch), wanted)
        .use("monomials", "taps", "tapers", "blended")
        .set("margin", batch.margin)
        .set("samples", batch.samples)
        .set("firstLinks", links.firsts())
        .set("links", links.ints((node, i) -> batch.starts[node] + i))
        .set("linkWeights", links.floats((node, i) -> requests.get(node).weights()[i]))
        .set("blockNodes", batch.blockNodes())
        .set("scales", scales)
        .set("firstEnergy", sums)
        .run(wanted.targets(), job -> (long) links.countOf(job) * wanted.layers() * batch.samples);
    float[] all = blended.readFloats(sums + batch.traces);
    return new Predictions.Blended(
        target -> Arrays.copyOfRange(all, target * batch.samples, (target + 1) * batch.samples),
        (node, i) -> all[sums + batch.starts[node] + i] / Math.pow(scales[node], 2));
  }

  private Kernel withModels(Kernel kernel, Predictions wanted) {
    IdentityHashMap<Layer, NodeFrame> frames = new IdentityHashMap<>();
    List<Layer> layers = new ArrayList<>();
    int[] firstLayers = new int[wanted.requests().size() + 1];
    for (int node = 0; node < wanted.requests().size(); node++) {
      NodeModel stack = wanted.requests().get(node).stack();
      stack.layers().forEach(layer -> frames.put(layer, stack.frame()));
      layers.addAll(stack.layers());
      firstLayers[node + 1] = layers.size();
    }
    TimeAxis working = wanted.predictor().workingTimes();
    return kernel
        .set("firstLayers", firstLayers)
        .set("layerSizes", layers.stream().mapToInt(Layer::openWindows).toArray())
        .set(
            "layerPlaces",
            models.placesOf(
                layers,
                layer ->
                    FittedWindows.recordsOf(
                        Windows.toSpread(List.of(layer), List.of(frames.get(layer)), working))))
        .use("models");
  }

  private void spread(Taken layer, float factor) {
    Batch batch = batch();
    int[] blocks = batch.blocksOf(node -> !layer.windows.layers.get(node).isSilent());
    if (layer.windows.count > 0 && blocks.length > 0) {
      programs
          .withLayout("eventSpread", batch)
          .use("residual", "firstLive", "live", "monomials", "taps", "tapers", "blockNodes")
          .set("margin", batch.margin)
          .set("blocks", blocks)
          .set("windowStarts", layer.windows.starts)
          .set("fitted", layer.fitted)
          .set("factor", factor)
          .run(
              blocks.length * Batch.BLOCK,
              job -> (long) Batch.TERMS * layer.windows.count / batch.nodes());
    }
  }

  private Kernel onTraces(String name) {
    return programs
        .kernel(name, batch())
        .set("margin", batch().margin)
        .use("halo", "sources", "blockNodes", "scales", "firstLive", "live", "residual");
  }

  private Batch batch() {
    return Objects.requireNonNull(loaded);
  }
}
