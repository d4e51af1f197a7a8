package oct.plan;

import java.util.List;
import java.util.function.Function;
import oct.predictor.Node;
import oct.spool.Entry;
import oct.spool.ScratchFile;
import oct.spool.Spool;
import oct.surface.Topography;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.Reach;
import oct.targets.Targets;
import org.apache.logging.log4j.LogManager;

/**
 * How much deeper each target's receiver lies than its source. The spool holds those whose headers
 * put them off the recorded ground.
 */
record TargetDepths(Spool own, Topography ground) {
  static final String NAME = "depths";

  private static final Reach SAME_PLACE = new Reach(1e-3, 1e-3);

  /** In the survey's unit. Less is the rounding of a header. */
  private static final double SAME_DEPTH = 0.01;

  /** In metres. Beyond the recorded depths by more, a target is worth a warning. */
  private static final double FAR = 10;

  /** Takes note of the targets, by their finished headers. */
  void add(Targets targets, Function<Targets.Target, Header> headerOf) {
    long[] far = {0};
    targets.forEach(
        (target, number) -> {
          double depth = GroundWord.depthIn(headerOf.apply(target));
          double off = Math.abs(depth - ground.depthAt(target.position()));
          if (off > SAME_DEPTH) {
            own.add(
                target.position(), number, ScratchFile.buffer(Double.BYTES).putDouble(0, depth));
          }
          far[0] += off > targets.framework().unit().fromMetres(FAR) ? 1 : 0;
        });
    if (far[0] > 0) {
      LogManager.getLogger(TargetDepths.class)
          .warn(
              "{} output traces lie far above or below the recorded stations about them, and are moved to their own depths. That needs recorded depths that differ, which tell the waves from above from those from below. Check the elevations, which are negative under the sea.",
              far[0]);
    }
  }

  double of(Node target) {
    return (own.size() == 0 ? List.<Entry>of() : own.near(List.of(target.position()), SAME_PLACE))
        .stream()
            .filter(entry -> entry.number() == target.number())
            .findAny()
            .map(entry -> own.read(entry).getDouble())
            .orElseGet(() -> ground.depthAt(target.position()));
  }
}
