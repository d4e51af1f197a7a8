package oct.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.qc.Comparison;
import oct.synthetic.QualityScene;

/** Scores the default method on modelled surveys, with nothing given but a range of velocities. */
public final class QualityBenchmark {
  private final JobBenchmark.Planner planner;
  private final FlowListener listener;
  private final Path folder;

  /** Its files go into the folder, and stay there. */
  public QualityBenchmark(JobBenchmark.Planner planner, FlowListener listener, Path folder) {
    this.planner = planner;
    this.listener = listener;
    this.folder = folder;
  }

  /** By scene, the truth's energy over that of the error, in dB. A dead trace is all error. */
  public Map<String, Double> score(String engine, long seed, Effort effort) {
    Path shots = folder.resolve("shots.sgy");
    Path truth = folder.resolve("truth.sgy");
    Path regular = folder.resolve("regular.sgy");
    Map<String, Double> scores = new LinkedHashMap<>();
    for (QualityScene scene :
        effort == Effort.QUICK ? List.of(QualityScene.LINE) : List.of(QualityScene.values())) {
      QualityScene.Exam exam = scene.model(seed);
      exam.recorded().writeTo(shots);
      exam.truth().writeTo(truth);
      // Only the headers of a template are read.
      planner
          .flows(
              shots,
              regular,
              Map.of(
                  "like", truth.toString(), "velocity", QualityScene.VELOCITIES, "engine", engine))
          .forEach(new FlowRunner(listener)::run);
      scores.put(scene.title(), Comparison.of(truth, regular).decibels());
    }
    return scores;
  }
}
