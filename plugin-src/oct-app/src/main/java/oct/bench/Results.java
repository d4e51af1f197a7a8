package oct.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.bench.Cost.Rate;
import oct.engine.java.Loops;
import oct.engine.opencl.Device;

/** All that the benchmarks measured. */
public record Results(
    String processor, Optional<Machine> machine, List<InnerLoop> innerLoops, List<Job> jobs) {

  /** The trace evaluations a second on a device, or with one kind of Java loops. */
  public record InnerLoop(String engine, String device, boolean cpu, Rate evaluations) {}

  /** A whole job, with the rate of its output traces and the cost of each module by its id. */
  public record Job(
      String engine,
      String setting,
      long tracesIn,
      long tracesOut,
      int samples,
      double decibels,
      Rate rate,
      Cost cost,
      Map<String, Cost> modules) {}

  /** Runs the benchmarks of these engines: opencl, java or both. Jobs take the first device. */
  public static Results measure(List<String> engines, JobBenchmark jobs, Effort effort) {
    Optional<Machine> machine = Machine.measure(effort);
    var search = new SearchBenchmark(effort);
    List<InnerLoop> loops = new ArrayList<>();
    if (engines.contains("opencl")) {
      for (Device device : Device.all()) {
        loops.add(new InnerLoop("opencl", device.name(), device.isCpu(), search.on(device)));
      }
    }
    if (engines.contains("java") && Loops.fastest() == Loops.VECTOR) {
      loops.add(new InnerLoop("java", "Vector API", true, search.inJava(Loops.VECTOR)));
    }
    List<Job> done = new ArrayList<>();
    for (String engine : engines) {
      done.add(jobs.measure(engine, true));
      done.add(jobs.measure(engine, false));
    }
    // Last, or the compiler would have seen two kinds of loops where a real job has one.
    if (engines.contains("java")) {
      loops.add(new InnerLoop("java", "plain loops", true, search.inJava(Loops.PLAIN)));
    }
    return new Results(Machine.processor(), machine, loops, done);
  }

  /** The share of one core's limit that a loop reaches. A GPU's limit is not measured. */
  public Optional<Double> fractionOfLimit(InnerLoop loop) {
    return machine
        .filter(limits -> loop.cpu)
        .map(limits -> loop.evaluations.perCpuSecond() / limits.limit());
  }
}
