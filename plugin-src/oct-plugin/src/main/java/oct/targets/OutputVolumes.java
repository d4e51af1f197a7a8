package oct.targets;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import oct.flow.Volume;
import oct.spool.OutputTraces;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Reconstruction;
import oct.survey.Trace;

/** The finished traces under their targets' headers, in the output's order and volumes. */
public final class OutputVolumes implements Iterator<List<Frame>> {
  /** Makes the traces of one frame. */
  public interface Finisher {
    List<Trace> finish(long frame, List<Targets.Target> targets, List<Reconstruction> computed);
  }

  private final Targets targets;
  private final Framework framework;
  private final OutputTraces results;
  private final long count;
  private final Finisher finisher;
  private final LongConsumer progress;
  private long nextFrame;
  private long nextTarget;

  /**
   * The first so many results are the targets'. It tells {@code progress} how many have gone out.
   */
  public OutputVolumes(
      Targets targets, OutputTraces results, long count, Finisher finisher, LongConsumer progress) {
    this.finisher = finisher;
    this.targets = targets;
    this.framework = targets.framework();
    this.results = results;
    this.count = count;
    this.progress = progress;
    progress.accept(0);
  }

  @Override
  public boolean hasNext() {
    return nextTarget < count;
  }

  @Override
  public List<Frame> next() {
    List<Frame> frames = new ArrayList<>();
    long first = nextTarget;
    while (frames.isEmpty() || (nextFrame % framework.framesPerVolume() != 0 && hasRoom(first))) {
      List<Targets.Target> own = targets.frame(nextFrame);
      if (!own.isEmpty()) {
        frames.add(
            new Frame(
                nextFrame,
                finisher.finish(
                    nextFrame,
                    own,
                    LongStream.range(nextTarget, nextTarget + own.size())
                        .mapToObj(results::get)
                        .toList())));
        nextTarget += own.size();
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
