package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import oct.device.Workers;
import oct.predictor.Gather;
import oct.predictor.WorkingTrace;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import org.jspecify.annotations.Nullable;

/** Prepares each trace and each gather once, and keeps the result while the caller keeps those. */
final class WorkingTraces {
  /** Of the shortest wavelength. Moving a station that far hardly changes its trace. */
  private static final double CLOSE = 1.0 / 32;

  /**
   * Of the aperture, whose outer 7 % have no weight. So a trace that counts is never merged with
   * one beyond the node's reach, which only some tiles would have.
   */
  private static final double WITHIN_THE_RIM = 1.0 / 20;

  private final TimeAxis time;
  private final TimeAxis working;
  private final double closeness;
  private final double power;
  private final Spreading spreading;
  private final Resampler resampler;
  private final Map<float[], WorkingTrace> known = new WeakHashMap<>();
  private final Map<Gather, WorkingGather> gathers = new WeakHashMap<>();

  WorkingTraces(EventPredictor predictor) {
    time = predictor.time();
    working = predictor.workingTimes();
    closeness = closeness(predictor);
    resampler = new Resampler(time, working);
    power = predictor.settings().spreading();
    spreading = new Spreading(predictor);
  }

  boolean suits(EventPredictor predictor) {
    return time.equals(predictor.time())
        && working.equals(predictor.workingTimes())
        && closeness == closeness(predictor)
        && power == predictor.settings().spreading();
  }

  WorkingGather of(Gather gather, Workers workers) {
    return gathers.computeIfAbsent(
        gather, unused -> new WorkingGather(resampled(gather.traces(), workers), closeness));
  }

  // A power of two, so that a slightly other velocity range merges the same traces.
  static double closeness(EventPredictor predictor) {
    double wavelength = predictor.settings().velocity().slowest() / predictor.settings().band();
    double aperture =
        Stream.of(predictor.searchReach(), predictor.stackReach())
            .mapToDouble(reach -> Math.min(reach.midpoint(), reach.halfOffset()))
            .min()
            .orElseThrow();
    return Math.scalb(
        1.0, Math.getExponent(Math.min(CLOSE * wavelength, WITHIN_THE_RIM * aperture)));
  }

  private List<WorkingTrace> resampled(List<Recorded> traces, Workers workers) {
    List<@Nullable WorkingTrace> found = new ArrayList<>();
    List<Recorded> fresh = new ArrayList<>();
    for (Recorded trace : traces) {
      WorkingTrace old = known.get(trace.samples());
      found.add(old);
      if (old == null) {
        fresh.add(trace);
      }
    }
    var made = workers.mapRuns(fresh, Resampler.ABREAST, this::resample).iterator();
    List<WorkingTrace> all = new ArrayList<>();
    for (int i = 0; i < traces.size(); i++) {
      WorkingTrace trace = found.get(i);
      if (trace == null) {
        trace = made.next();
        known.put(traces.get(i).samples(), trace);
      }
      // Two traces may share their samples.
      all.add(trace.at(traces.get(i)));
    }
    return all;
  }

  private List<WorkingTrace> resample(List<Recorded> traces) {
    float[][] samples = resampler.apply(traces.stream().map(Recorded::samples).toList());
    List<WorkingTrace> made = new ArrayList<>();
    for (int i = 0; i < samples.length; i++) {
      made.add(WorkingTrace.of(traces.get(i), time, spreading.takeOut(samples[i]), working));
    }
    return made;
  }
}
