package oct.method.events;

import java.util.function.Consumer;
import oct.device.Buffer;
import oct.device.Session;

/** The default method's kernels on one queue of a CPU, where the residual stays between them. */
final class VectorEventKernels extends CpuEventKernels {
  private final Session session;
  private final EventPrograms programs;
  private float[] samples = new float[0];

  VectorEventKernels(Session session) {
    this.session = session;
    programs = new EventPrograms(session);
  }

  // It is fastest on what its caches hold.
  @Override
  int batchSamples() {
    return 1 << 19;
  }

  @Override
  void workAmong(int sets) {
    session.workAmong(sets);
  }

  @Override
  void hold(Batch batch, Consumer<float[]> residual) {
    samples = Batch.zeros(samples, batch.length());
    residual.accept(samples);
    session.buffer("residual").write(samples, batch.length());
    programs.send(batch);
  }

  @Override
  public float[] search(SearchPlan plan, float[] events) {
    Batch batch = batch();
    session.buffer("phases").reserve((long) SearchPlan.PHASES * batch.length());
    programs
        .kernel("eventOversample", batch)
        .use("residual", "taps", "phases")
        .run(batch.blocks(), job -> batch.stride);
    programs.send(plan);
    return programs.sweep(programs.withPlan("eventSearch", batch, plan), batch, plan, events);
  }

  @Override
  float[] stack(Windows windows, float[] weights, int[] used) {
    Batch batch = batch();
    Buffer sums = session.buffer("sums").reserve((long) windows.count * Windows.SUMS);
    programs
        .withWindows(batch, windows, weights)
        .use("sums")
        .set("used", used)
        .run(windows.count, job -> (long) Batch.TERMS * batch.count(windows.nodes[job]));
    return sums.readFloats(windows.count * Windows.SUMS);
  }

  @Override
  void spread(Windows windows, float factor) {
    Batch batch = batch();
    // Three traces' worth, and two numbers for each window and trace of a block.
    int room = 3 * batch.stride + 2 * Batch.BLOCK * windows.layers.get(0).gates.length;
    session.buffer("scratch").reserve((long) batch.blocks() * room);
    programs
        .withLayout("eventSpread", batch)
        .use(
            "residual", "firstLive", "live", "monomials", "taps", "tapers", "blockNodes", "scratch")
        .set("windowStarts", windows.starts)
        .set("surfaces", windows.surfaces)
        .set("row", windows.row)
        .set("wavelets", windows.wavelets())
        .set("used", windows.used())
        .set("gates", windows.gates())
        .set("factor", factor)
        .set("room", room)
        .run(
            batch.blocks(),
            job -> (long) Batch.BLOCK * Batch.TERMS * windows.count / batch.nodes());
  }

  @Override
  float[] residual() {
    session.buffer("residual").read(samples, batch().length());
    return samples;
  }
}
