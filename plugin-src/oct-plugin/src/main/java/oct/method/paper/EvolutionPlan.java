package oct.method.paper;

import static oct.method.paper.Oversampled.FINE;
import static oct.method.paper.Oversampled.WINDOW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import oct.device.Workers;
import oct.kinematics.Symmetric2;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.survey.Position;
import oct.survey.Vector2;
import oct.survey.VelocityRange;

/**
 * What the search of a batch needs beside its traces.
 *
 * @param trading whether the search is ENS, and not plain differential evolution
 * @param slopePrice what a unit of squared slope costs a candidate, in traces
 * @param slownesses for each node and sample, the least and the most 4/V² to search
 * @param window the weight of each point of the semblance window
 * @param keys for each node, the key of its random numbers
 * @param midpoints x and y for each node, from its leader's
 * @param freedom xx, xy and yy for each node: the projection on the slopes that its traces can tell
 * @param donors for each node, the {@link #DONORS} nodes whose events it tries, or -1
 * @param fairFolds for each node and sample, the fold below which a candidate is shedding traces
 */
public record EvolutionPlan(
    boolean trading,
    List<Pass> passes,
    float maxSlope,
    float slopePrice,
    float[] slownesses,
    float[] window,
    int[] keys,
    float[] midpoints,
    float[] freedom,
    int[] donors,
    float[] fairFolds) {
  public static final int POPULATION = 16;
  public static final int DONORS = 6;

  // Of the fold along a flat event. Any more would let the accidents of a layout steer the search.
  private static final float FAIR_SHARE = 0.5f;
  // In traces, for the steepest slope that the slowest velocity can have.
  private static final float STEEPEST_PRICE = 6;

  /**
   * One sweep over the samples of every node.
   *
   * @param spent the evaluations that earlier passes made at each sample
   * @param evaluations those of this pass
   */
  public record Pass(boolean forward, int spent, int evaluations) {}

  static EvolutionPlan of(
      PaperPredictor predictor,
      Guide guide,
      List<Node> nodes,
      NodeBatch batch,
      Sources sources,
      List<SlopeFreedom> freedoms,
      Workers workers) {
    int count = batch.members().size();
    double interval = predictor.time().interval();
    var plan =
        new EvolutionPlan(
            predictor.settings().search() == PaperSettings.Search.ENS,
            passes(predictor),
            (float) (predictor.settings().maxSlope() / interval),
            STEEPEST_PRICE / slowness(predictor.settings().velocity().slowest(), interval),
            new float[2 * count * predictor.time().count()],
            window(predictor),
            batch.members().stream().mapToInt(m -> key(nodes.get(m.index()))).toArray(),
            new float[2 * count],
            new float[3 * count],
            new int[DONORS * count],
            new float[count * predictor.time().count()]);
    float[] radii = sources.squaredRadii();
    workers.forEach(
        count,
        node -> {
          plan.place(node, batch, freedoms.get(node).projection());
          Position at = batch.members().get(node).position();
          plan.limit(
              node,
              guide.corridor(at, predictor.time(), predictor.settings().velocity()),
              interval);
          plan.chooseDonors(node, batch, sources);
          plan.countFairFolds(node, batch.members().get(node), sources, radii);
        });
    return plan;
  }

  /** 4/V², with time in sample intervals. */
  static float slowness(double velocity, double interval) {
    return (float) (4 / (velocity * interval * velocity * interval));
  }

  /** The quarter samples between the window's points: a whole sample, or more if it is long. */
  static int phases(PaperPredictor predictor) {
    return (int) Math.max(FINE, Math.ceil(fineLength(predictor) / (WINDOW - 1)));
  }

  private static double fineLength(PaperPredictor predictor) {
    return FINE
        * Math.min(
            predictor.settings().windowSeconds() / predictor.time().interval(),
            2 * predictor.time().count());
  }

  private static float[] window(PaperPredictor predictor) {
    double half = Math.max(0.5, fineLength(predictor) / phases(predictor) / 2);
    float[] weights = new float[WINDOW];
    for (int i = 0; i < WINDOW; i++) {
      weights[i] = (float) Math.max(0, Math.min(1, half + 0.5 - Math.abs(i - WINDOW / 2)));
    }
    return weights;
  }

  private static List<Pass> passes(PaperPredictor predictor) {
    int all = predictor.settings().evaluations();
    if (predictor.settings().search() == PaperSettings.Search.DE) {
      return List.of(new Pass(true, 0, all));
    }
    int outer = all / 4;
    var passes = new ArrayList<Pass>();
    passes.add(new Pass(true, 0, outer));
    passes.add(new Pass(false, outer, all - 2 * outer));
    passes.add(new Pass(true, all - outer, outer));
    passes.removeIf(pass -> pass.evaluations == 0);
    return passes;
  }

  private static int key(Node node) {
    return new SplittableRandom(node.number()).nextInt();
  }

  private void place(int node, NodeBatch batch, Symmetric2 projection) {
    NodeBatch.Member member = batch.members().get(node);
    Vector2 midpoint = member.position().midpoint().minus(member.leader().midpoint());
    midpoints[2 * node] = (float) midpoint.x();
    midpoints[2 * node + 1] = (float) midpoint.y();

    freedom[3 * node] = (float) projection.xx();
    freedom[3 * node + 1] = (float) projection.xy();
    freedom[3 * node + 2] = (float) projection.yy();
  }

  private void limit(int node, List<VelocityRange> corridor, double interval) {
    int at = 2 * node * corridor.size();
    for (VelocityRange velocities : corridor) {
      slownesses[at++] = slowness(velocities.fastest(), interval);
      slownesses[at++] = slowness(velocities.slowest(), interval);
    }
  }

  private void chooseDonors(int node, NodeBatch batch, Sources sources) {
    Position here = batch.members().get(node).position();
    Position leader = batch.members().get(node).leader();
    int[] nearest =
        Nearest.of(
            batch.members().size(),
            DONORS,
            other -> {
              Position there = batch.members().get(other).position();
              double apart =
                  Math.hypot(
                      there.midpoint().distanceTo(here.midpoint()),
                      there.halfOffset().distanceTo(here.halfOffset()));
              boolean useful =
                  other != node
                      && batch.members().get(other).leader().equals(leader)
                      && apart <= sources.midpointRadius + sources.offsetRadius;
              return useful ? apart : Double.POSITIVE_INFINITY;
            });
    Arrays.fill(donors, DONORS * node, DONORS * (node + 1), -1);
    System.arraycopy(nearest, 0, donors, DONORS * node, nearest.length);
  }

  private void countFairFolds(int node, NodeBatch.Member member, Sources sources, float[] radii) {
    Position centre = member.position();
    var links = member.links();
    int samples = sources.time.count();
    int row = TraceLists.row(samples);
    int fold = 0;
    for (int n = 0; n < samples; n++) {
      if (n == 0 || radii[n] != radii[n - 1] || radii[row + n] != radii[row + n - 1]) {
        fold = 0;
        for (int i = 0; i < links.count() && links.leastQ()[i] == 0; i++) {
          Vector2 step = sources.neighbourhood.step(links.sources()[i], centre);
          double offsetMiss2 = sources.offsetMiss2(links.sources()[i], centre);
          if (step.dot(step) <= radii[n] && offsetMiss2 <= radii[row + n]) {
            fold++;
          }
        }
      }
      fairFolds[node * samples + n] = FAIR_SHARE * fold;
    }
  }
}
