package oct.device;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jocl.CLException;

/** The order in which auto tries the kinds of device. Where their types cannot tell, they race. */
final class Ranking {
  /** A race overturns the usual order only by this lead, so that chance seldom changes the bits. */
  private static final double LEAD = 1.25;

  private static final int WIDTH = 128;
  private static final int STEPS = 1024;
  private static final int SAMPLES = 1 << 20;
  private static final int MOST_JOBS = 1 << 16;
  private static final long LONG_ENOUGH_NANOS = 20_000_000;

  private static final Program PROBE =
      new Program(
          Ranking.class,
          List.of("random.cl", "probe.cl"),
          Map.of("WIDTH", WIDTH, "STEPS", STEPS, "SAMPLES", SAMPLES));

  /** All the modules of a job must come to the same device. */
  private static final Map<String, Double> SPEEDS = new ConcurrentHashMap<>();

  private Ranking() {}

  /** Of an inventory's devices, with those of one name together. */
  static List<List<Device>> of(List<Device> devices, int threads) {
    Map<String, List<Device>> kinds = new LinkedHashMap<>();
    devices.forEach(one -> kinds.computeIfAbsent(one.name(), name -> new ArrayList<>()).add(one));
    return of(
        List.copyOf(kinds.values()),
        alike -> alike.get(0).type(),
        alike ->
            alike.size()
                * SPEEDS.computeIfAbsent(
                    alike.get(0).name(), name -> speedOf(alike.get(0), threads)));
  }

  /**
   * The winner, and then the others in the inventory's order. A discrete GPU meets only its like.
   */
  static <K> List<K> of(
      List<K> kinds, Function<K, Device.Type> typeOf, ToDoubleFunction<K> speedOf) {
    List<K> discrete =
        kinds.stream().filter(kind -> typeOf.apply(kind) == Device.Type.DISCRETE_GPU).toList();
    Optional<K> winner =
        (discrete.isEmpty() ? kinds : discrete)
            .stream()
                .reduce(
                    (holder, rival) ->
                        speedOf.applyAsDouble(rival) > LEAD * speedOf.applyAsDouble(holder)
                            ? rival
                            : holder);
    return Stream.concat(winner.stream(), kinds.stream()).distinct().toList();
  }

  /** In jobs a nanosecond. One that fails has none. */
  static double speedOf(Device device, int threads) {
    try (Session session = new Session(device, device.shape(), threads)) {
      session.buffer("samples").clear(SAMPLES);
      Buffer sums = session.buffer("sums").reserve(MOST_JOBS * WIDTH);
      Kernel probe = session.kernel(PROBE, "probe").use("samples", "sums");
      double best = 0;
      // The first laps are short, and pay for whatever the driver does once.
      for (int jobs = 16; jobs <= MOST_JOBS; jobs *= 2) {
        long start = System.nanoTime();
        probe.run(jobs, job -> STEPS);
        sums.readFloats(1);
        long nanos = System.nanoTime() - start;
        best = Math.max(best, (double) jobs / nanos);
        if (jobs > 64 && nanos > LONG_ENOUGH_NANOS) {
          break;
        }
      }
      return best;
    } catch (CLException | IllegalStateException e) {
      LogManager.getLogger(Ranking.class).debug("{} cannot be timed.", device.name(), e);
      return 0;
    }
  }
}
