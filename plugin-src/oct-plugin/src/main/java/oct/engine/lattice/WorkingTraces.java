package oct.engine.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import oct.engine.Gather.Recorded;
import oct.engine.LatticeMethod;
import oct.engine.Workers;
import oct.survey.TimeAxis;

/** Resamples each trace once, and keeps the result for as long as the caller keeps the trace. */
final class WorkingTraces {
  private final TimeAxis time;
  private final TimeAxis working;
  private final Resampler resampler;
  private final Map<float[], WorkingTrace> known = new WeakHashMap<>();

  WorkingTraces(LatticeMethod method) {
    time = method.time();
    working = method.workingTimes();
    resampler = new Resampler(time, working);
  }

  boolean suits(LatticeMethod method) {
    return time.equals(method.time()) && working.equals(method.workingTimes());
  }

  List<WorkingTrace> of(List<Recorded> traces, Workers workers) {
    List<Recorded> fresh = traces.stream().filter(t -> !known.containsKey(t.samples())).toList();
    List<WorkingTrace> made = workers.mapRuns(fresh, Resampler.ABREAST, this::resample);
    for (int i = 0; i < made.size(); i++) {
      known.put(fresh.get(i).samples(), made.get(i));
    }
    return traces.stream()
        .map(trace -> at(trace, Objects.requireNonNull(known.get(trace.samples()))))
        .toList();
  }

  // Two traces may share their samples.
  private static WorkingTrace at(Recorded place, WorkingTrace t) {
    return new WorkingTrace(place.position(), t.samples(), t.first(), t.end(), t.levels());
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
