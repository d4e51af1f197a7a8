package oct.targets;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import oct.flow.Volume;
import oct.spool.OutputTraces;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Reconstruction;
import oct.survey.Trace;

/** The finished traces under their targets' headers, in the output's order and volumes. */
public final class OutputVolumes implements Iterator<List<Frame>> {
  private final Targets targets;
  private final Framework framework;
  private final OutputTraces results;
  private final BiFunction<Targets.Target, Reconstruction, Reconstruction> finish;
  private final LongConsumer progress;
  private long nextFrame;
  private long nextTarget;

  /**
   * It finishes each live or dead trace as it goes out, and tells {@code progress} how many traces
   * have gone out.
   */
  public OutputVolumes(
      Targets targets,
      OutputTraces results,
      BiFunction<Targets.Target, Reconstruction, Reconstruction> finish,
      LongConsumer progress) {
    this.finish = finish;
    this.targets = targets;
    this.framework = targets.framework();
    this.results = results;
    this.progress = progress;
    progress.accept(0);
  }

  @Override
  public boolean hasNext() {
    return nextTarget < results.size();
  }

  @Override
  public List<Frame> next() {
    List<Frame> frames = new ArrayList<>();
    long first = nextTarget;
    while (frames.isEmpty() || (nextFrame % framework.framesPerVolume() != 0 && hasRoom(first))) {
      List<Trace> traces = new ArrayList<>();
      for (Targets.Target target : targets.frame(nextFrame)) {
        traces.add(
            OutputHeaders.trace(
                target.header(),
                finish.apply(target, results.get(nextTarget++)),
                framework.time()));
      }
      if (!traces.isEmpty()) {
        frames.add(new Frame(nextFrame, traces));
      }
      nextFrame++;
    }
    progress.accept(nextTarget);
    return frames;
  }

  private boolean hasRoom(long first) {
    return (nextTarget - first) * framework.time().count() < Volume.ENOUGH_SAMPLES;
  }
}
