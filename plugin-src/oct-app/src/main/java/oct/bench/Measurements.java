package oct.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import oct.bench.Cost.Rate;
import oct.device.Device;
import oct.device.Loops;
import oct.device.Shape;

/** All that the benchmarks measured. */
public record Measurements(
    String processor, Optional<Machine> machine, List<InnerLoop> innerLoops, List<Job> jobs) {

  /** The trace evaluations a second on a device, or with one kind of Java loops. */
  public record InnerLoop(
      String engine, String setting, String device, boolean cpu, Rate evaluations) {}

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

  /**
   * Runs the benchmarks of these engines: opencl, java or both. The inner loops run on each device.
   */
  public static Measurements measure(
      List<String> engines, List<Device> devices, JobBenchmark jobs, Effort effort) {
    Optional<Machine> machine = Machine.measure(effort);
    NoisyPlane scene = NoisyPlane.record();
    var scan = new ScanBenchmark(scene, effort);
    var search = new SearchBenchmark(scene, effort);
    List<InnerLoop> loops = new ArrayList<>();
    for (Device device : devices) {
      String name = device.name();
      boolean cpu = device.isCpu();
      loops.add(new InnerLoop("opencl", "default", name, cpu, scan.on(device)));
      loops.add(new InnerLoop("opencl", "paper", name, cpu, search.on(device, device.shape())));
      if (device.shape() != Shape.WORK_GROUP) {
        loops.add(
            new InnerLoop(
                "opencl",
                "paper",
                "the same, shaped for a GPU",
                cpu,
                search.on(device, Shape.WORK_GROUP)));
      }
    }
    BiConsumer<String, Loops> inJava =
        (name, kind) -> {
          loops.add(new InnerLoop("java", "default", name, true, scan.inJava(kind)));
          loops.add(new InnerLoop("java", "paper", name, true, search.inJava(kind)));
        };
    if (engines.contains("java") && Loops.fastest() == Loops.VECTOR) {
      inJava.accept("Vector API", Loops.VECTOR);
    }
    List<Job> done = new ArrayList<>();
    for (String engine : engines) {
      done.add(jobs.measure(engine, true));
      done.add(jobs.measure(engine, false));
    }
    // Last, or the compiler would have seen two kinds of loops where a real job has one.
    if (engines.contains("java")) {
      inJava.accept("plain loops", Loops.PLAIN);
    }
    return new Measurements(Machine.processor(), machine, loops, done);
  }

  /** The share of one core's limit that a loop reaches. A GPU's limit is not measured. */
  public Optional<Double> fractionOfLimit(InnerLoop loop) {
    return machine
        .filter(limits -> loop.cpu)
        .map(limits -> loop.evaluations.perCpuSecond() / limits.limit(loop.setting));
  }
}
