package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import oct.device.Lender;
import oct.device.Session;
import oct.device.Workers;

/**
 * A batch is all the nodes that are asked for, unless the device or the heap cannot hold them. The
 * threads prepare it together, while another tile's batch runs on the other queue.
 */
final class GpuSchedule implements Schedule {
  /**
   * The traces of a batch that the heap has room for, at about 400 bytes each and in a twelfth of
   * it.
   */
  private static final long MOST_TRACES = Runtime.getRuntime().maxMemory() / 12 / 400;

  /** The nodes that each thread prepares before their sizes are looked at. */
  private static final int AHEAD = 4;

  private final Lender<GpuEventKernels> lender;
  private final Workers workers;
  private final long room;

  GpuSchedule(Session session, Workers workers) {
    this(session, workers, session.room());
  }

  /** With room for so many floats in a batch. */
  GpuSchedule(Session session, Workers workers, long room) {
    lender =
        new Lender<>(
            () -> new GpuEventKernels(session.beside(), workers),
            session.queuesFor(workers.threads()));
    this.workers = workers;
    this.room = room;
  }

  @Override
  public <N, P, R> List<R> work(
      List<N> nodes, Function<N, P> prepare, Function<P, Size> sizeOf, Work<N, P, R> work) {
    List<R> results = new ArrayList<>();
    List<P> prepared = new ArrayList<>();
    while (results.size() < nodes.size()) {
      int first = results.size();
      int count = 0;
      for (double share = 0; first + count < nodes.size(); count++) {
        if (count == prepared.size()) {
          int next = first + count;
          prepared.addAll(
              workers.map(
                  Math.min(AHEAD * workers.threads(), nodes.size() - next),
                  i -> prepare.apply(nodes.get(next + i))));
        }
        share += shareOf(sizeOf.apply(prepared.get(count)));
        if (share > 1 && count > 0) {
          break;
        }
      }
      List<N> some = nodes.subList(first, first + count);
      List<P> theirs = List.copyOf(prepared.subList(0, count));
      prepared.subList(0, count).clear();
      results.addAll(lender.lend(kernels -> work.on(some, theirs, kernels)));
    }
    return results;
  }

  @Override
  public Predictions.Blended blend(Predictions wanted) {
    return lender.lend(kernels -> kernels.blend(wanted));
  }

  /**
   * How much of a batch a node fills: by its traces with their margins, and by its fitted windows.
   */
  private double shareOf(Size size) {
    EventPredictor predictor = size.predictor();
    long traces = Batch.wholeBlocks(size.traces());
    long floats =
        traces * size.copies() * Batch.strideOf(predictor, SearchPlan.windowSamples(predictor))
            + (long) predictor.settings().layers()
                * predictor.eventTimes().count()
                * FittedWindows.RECORD;
    return Math.max((double) floats / room, (double) traces / MOST_TRACES);
  }
}
