package oct.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import oct.bench.Cost;
import oct.bench.LaunchBenchmark;
import oct.bench.Machine;
import oct.bench.Measurements;

/** The benchmarks' results for scripts. Names may be added, but keep their meaning. */
final class BenchJson {
  private static final int VERSION = 1;

  private BenchJson() {}

  static String of(Measurements results, int threads) {
    JsonObject root = new JsonObject();
    root.addProperty("version", VERSION);
    root.addProperty("processor", results.processor());
    root.addProperty("threads", threads);
    results.machine().ifPresent(machine -> root.add("core", core(machine)));
    JsonArray loops = new JsonArray();
    for (Measurements.InnerLoop loop : results.innerLoops()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("engine", loop.engine());
      entry.addProperty("setting", loop.setting());
      entry.addProperty("device", loop.device());
      entry.add("traceEvaluations", rate(loop.evaluations()));
      results.fractionOfLimit(loop).ifPresent(part -> entry.addProperty("fractionOfLimit", part));
      loops.add(entry);
    }
    root.add("innerLoops", loops);
    JsonArray jobs = new JsonArray();
    results.jobs().forEach(job -> jobs.add(job(job)));
    root.add("jobs", jobs);
    return text(root);
  }

  static String of(LaunchBenchmark.Counts counts) {
    JsonObject root = new JsonObject();
    root.addProperty("version", VERSION);
    root.addProperty("device", counts.device());
    root.addProperty("medianSearchWorkItems", counts.traffic().medianSearchItems());
    root.addProperty("launches", counts.traffic().launches());
    root.addProperty("blockingCalls", counts.traffic().blockingCalls());
    root.addProperty("bytesMoved", counts.traffic().bytesMoved());
    root.addProperty("inputBytes", counts.inputBytes());
    root.addProperty("decibels", counts.decibels());
    root.addProperty("cpuShapeDecibels", counts.cpuDecibels());
    return text(root);
  }

  static String of(String name, Map<String, Double> figures) {
    JsonObject root = new JsonObject();
    root.addProperty("version", VERSION);
    JsonObject each = new JsonObject();
    figures.forEach(each::addProperty);
    root.add(name, each);
    return text(root);
  }

  private static String text(JsonObject root) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(root);
  }

  private static JsonObject core(Machine machine) {
    JsonObject core = new JsonObject();
    core.addProperty("vectorBits", machine.vectorBits());
    core.add("multiplyAdds", rate(machine.multiplyAdds()));
    JsonObject levels = new JsonObject();
    for (Machine.Level level : machine.levels()) {
      JsonObject entry = rate(level.loads());
      entry.addProperty("kibibytes", level.kibibytes());
      levels.add(level.name(), entry);
    }
    core.add("vectorLoads", levels);
    JsonObject limits = new JsonObject();
    List.of("default", "paper")
        .forEach(setting -> limits.addProperty(setting, machine.limit(setting)));
    core.add("traceEvaluationLimits", limits);
    return core;
  }

  private static JsonObject job(Measurements.Job job) {
    JsonObject entry = new JsonObject();
    entry.addProperty("engine", job.engine());
    entry.addProperty("setting", job.setting());
    entry.addProperty("tracesIn", job.tracesIn());
    entry.addProperty("tracesOut", job.tracesOut());
    entry.addProperty("samples", job.samples());
    entry.addProperty("decibels", job.decibels());
    entry.add("outputTraces", rate(job.rate()));
    entry.add("seconds", seconds(job.cost()));
    JsonObject modules = new JsonObject();
    job.modules().forEach((id, cost) -> modules.add(id, seconds(cost)));
    entry.add("moduleSeconds", modules);
    return entry;
  }

  private static JsonObject rate(Cost.Rate rate) {
    JsonObject entry = new JsonObject();
    entry.addProperty("perCpuSecond", rate.perCpuSecond());
    entry.addProperty("perWallSecond", rate.perWallSecond());
    return entry;
  }

  private static JsonObject seconds(Cost cost) {
    JsonObject entry = new JsonObject();
    entry.addProperty("cpu", cost.cpu());
    entry.addProperty("wall", cost.wall());
    return entry;
  }
}
