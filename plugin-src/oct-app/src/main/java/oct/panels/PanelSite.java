package oct.panels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.flow.Notes;
import oct.spool.Entry;
import oct.spool.Spool;
import oct.survey.HeaderField;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.StandardHeaders;
import oct.survey.Vector2;
import oct.targets.Targets;
import oct.targets.Targets.Target;
import oct.tuning.Holdout;

/**
 * Where test panels are made: a gather in the middle of the output, a section through it, and the
 * recorded traces that they are held against.
 *
 * @param fitted the recordings nearest to the gather that the jobs see
 * @param withheld those nearest to the gather and the section that they do not see
 */
public record PanelSite(
    List<Target> gather,
    List<Target> section,
    List<Position> fitted,
    List<Position> withheld,
    Holdout holdout) {
  private static final int WIDEST = 150;

  public static PanelSite of(Targets targets, Spool recorded) {
    Vector2[] sum = {Vector2.ZERO};
    long[] count = {0};
    targets.forEach(
        (target, number) -> {
          sum[0] = sum[0].plus(target.position().midpoint());
          count[0]++;
        });
    Vector2 middle = sum[0].times(1.0 / count[0]);
    List<Target> gather = gatherAt(middle, targets);
    Holdout first = Holdout.near(recorded, positions(gather));
    List<Entry> near = recorded.near(positions(gather), first.aperture());
    Target cross =
        Collections.min(
            gather,
            Comparator.comparingDouble(
                target ->
                    nearest(target, near)
                        .map(at -> distance(at, target.position()))
                        .orElse(Double.MAX_VALUE)));
    List<Target> section = sectionThrough(cross, targets);
    List<Target> both = Stream.concat(gather.stream(), section.stream()).toList();
    Holdout holdout = Holdout.near(recorded, positions(both));
    List<Entry> out =
        recorded.near(positions(both), holdout.aperture().times(0.5)).stream()
            .filter(entry -> holdout.traces().test(entry.position()))
            .toList();
    return new PanelSite(
        gather,
        section,
        nearestTo(
            gather,
            near.stream().filter(entry -> !holdout.traces().test(entry.position())).toList()),
        nearestTo(both, out),
        holdout);
  }

  /** The frame that comes nearest to a midpoint. */
  private static List<Target> gatherAt(Vector2 midpoint, Targets targets) {
    List<Target> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (long frame = 0; frame < targets.framework().frameCount(); frame++) {
      List<Target> own = targets.frame(frame);
      double distance =
          own.stream()
              .mapToDouble(target -> target.position().midpoint().distanceTo(midpoint))
              .average()
              .orElse(least);
      if (distance < least) {
        least = distance;
        best = own;
      }
    }
    return around(midpoint, best);
  }

  /** From each frame on the same inline, the trace whose offset is most like that one's. */
  private static List<Target> sectionThrough(Target cross, Targets targets) {
    boolean isGrid = Notes.in(targets.notes().properties()).text("grid-origin").isPresent();
    List<HeaderField> same =
        isGrid ? List.of(StandardHeaders.ILINE_NO, StandardHeaders.AZ_BIN) : List.of();
    List<Target> section = new ArrayList<>();
    for (long frame = 0; frame < targets.framework().frameCount(); frame++) {
      targets.frame(frame).stream()
          .filter(
              target ->
                  same.stream()
                      .allMatch(word -> target.header().get(word) == cross.header().get(word)))
          .min(
              Comparator.comparingDouble(
                  target ->
                      target.position().halfOffset().distanceTo(cross.position().halfOffset())))
          .ifPresent(section::add);
    }
    return around(cross.position().midpoint(), section);
  }

  /** As many as a panel has room for, in their order. */
  private static List<Target> around(Vector2 midpoint, List<Target> all) {
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(
            Comparator.comparingDouble(i -> all.get(i).position().midpoint().distanceTo(midpoint)))
        .limit(WIDEST)
        .sorted()
        .map(all::get)
        .toList();
  }

  private static List<Position> nearestTo(List<Target> targets, List<Entry> recorded) {
    return targets.stream()
        .flatMap(target -> nearest(target, recorded).stream())
        .distinct()
        .toList();
  }

  private static Optional<Position> nearest(Target target, List<Entry> recorded) {
    return recorded.stream()
        .map(Entry::position)
        .min(Comparator.comparingDouble(at -> distance(at, target.position())));
  }

  private static double distance(Position one, Position other) {
    return Reach.EVEN.squaredShareEitherWay(one, other);
  }

  private static List<Position> positions(List<Target> targets) {
    return targets.stream().map(Target::position).toList();
  }

  /** Whether a midpoint lies within so far of the gather or the section. */
  boolean isNear(Vector2 midpoint, double radius) {
    return Stream.concat(gather.stream(), section.stream())
        .anyMatch(target -> target.position().midpoint().distanceTo(midpoint) <= radius);
  }
}
