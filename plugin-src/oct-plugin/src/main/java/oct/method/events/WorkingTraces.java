package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import oct.device.Workers;
import oct.predictor.Gather;
import oct.predictor.Gather.Recorded;
import oct.predictor.WorkingTrace;
import oct.survey.TimeAxis;
import org.jspecify.annotations.Nullable;

/** Prepares each trace and each gather once, and keeps the result while the caller keeps those. */
final class WorkingTraces {
  /** Of the shortest wavelength. Moving a station that far hardly changes its trace. */
  private static final double CLOSE = 1.0 / 32;

  private final TimeAxis time;
  private final TimeAxis working;
  private final double closeness;
  private final Resampler resampler;
  private final Map<float[], WorkingTrace> known = new WeakHashMap<>();
  private final Map<Gather, WorkingGather> gathers = new WeakHashMap<>();

  WorkingTraces(LatticeMethod method) {
    time = method.time();
    working = method.workingTimes();
    closeness = closeness(method);
    resampler = new Resampler(time, working);
  }

  boolean suits(LatticeMethod method) {
    return time.equals(method.time())
        && working.equals(method.workingTimes())
        && closeness == closeness(method);
  }

  WorkingGather of(Gather gather, Workers workers) {
    return gathers.computeIfAbsent(
        gather, unused -> new WorkingGather(resampled(gather.traces(), workers), closeness));
  }

  // A power of two, so that a slightly other velocity range merges the same traces.
  private static double closeness(LatticeMethod method) {
    double wavelength = method.freedom().velocities().slowest() / method.band();
    return Math.scalb(1.0, Math.getExponent(CLOSE * wavelength));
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
      all.add(trace.at(traces.get(i).position()));
    }
    return all;
  }

  private List<WorkingTrace> resample(List<Recorded> traces) {
    float[][] samples = resampler.apply(traces.stream().map(Recorded::samples).toList());
    List<WorkingTrace> made = new ArrayList<>();
    for (int i = 0; i < samples.length; i++) {
      made.add(WorkingTrace.of(traces.get(i), time, samples[i], working));
    }
    return made;
  }
}
