package oct.method.paper;

import static oct.method.paper.EvolutionPlan.DONORS;
import static oct.method.paper.EvolutionPlan.POPULATION;
import static oct.method.paper.PaperKernels.EVENT;
import static oct.method.paper.PaperKernels.FOLD;
import static oct.method.paper.PaperKernels.SEMBLANCE;
import static oct.method.paper.PaperKernels.SLOPE_X;
import static oct.method.paper.PaperKernels.SLOPE_Y;
import static oct.method.paper.PaperKernels.SLOWNESS;

import java.util.Arrays;
import oct.device.Dice;
import oct.kinematics.SamplePath;

/** One pass of the search over the samples of one node: the twin of search.cl. */
final class PaperSearch {
  private record Genes(float slopeX, float slopeY, float slowness) {}

  private record Individual(Genes genes, float fitness, float semblance, int fold) {}

  private static final Individual NOBODY =
      new Individual(new Genes(0, 0, 0), -Float.MAX_VALUE, 0, 0);

  private final TraceLists lists;
  private final EvolutionPlan plan;
  private final EvolutionPlan.Pass pass;
  private final int node;
  private final float[] earlier;
  private final PaperLoops loops;
  private final ApertureScan scan;
  private final Dice dice = new Dice();
  private Individual[] population = new Individual[POPULATION];
  private Individual[] offspring = new Individual[POPULATION];
  private Individual best = NOBODY;
  private int sample;
  private float t0;
  private float leastSlowness;
  private float mostSlowness;

  long semblances;
  long traceEvaluations;

  /** The events of the pass before are only read, so that the nodes can run in any order. */
  PaperSearch(
      TraceLists lists,
      EvolutionPlan plan,
      EvolutionPlan.Pass pass,
      int node,
      float[] earlier,
      PaperLoops loops) {
    this.lists = lists;
    this.plan = plan;
    this.pass = pass;
    this.node = node;
    this.earlier = earlier;
    this.loops = loops;
    scan = new ApertureScan(lists, node);
  }

  void sweep(float[] events) {
    for (int step = 0; step < lists.samples(); step++) {
      sample = pass.forward() ? step : lists.samples() - 1 - step;
      t0 = lists.startTime() + sample;
      // An event follows the direct wave, by enough that rounding cannot undo it.
      float direct = 0.999f * t0 * t0 / (scan.hx * scan.hx + scan.hy * scan.hy);
      int limits = 2 * (node * lists.samples() + sample);
      leastSlowness = plan.slownesses()[limits];
      mostSlowness = Math.min(plan.slownesses()[limits + 1], direct);
      boolean possible = sample >= lists.onsets()[node] && t0 > 0 && mostSlowness >= leastSlowness;
      best = possible ? evolve() : NOBODY;
      if (best.fold == 0) {
        best = NOBODY;
      }
      int at = (node * lists.samples() + sample) * EVENT;
      events[at + SLOPE_X] = best.genes.slopeX;
      events[at + SLOPE_Y] = best.genes.slopeY;
      events[at + SLOWNESS] = best.genes.slowness;
      events[at + SEMBLANCE] = best.semblance;
      events[at + FOLD] = best.fold;
    }
  }

  private Individual evolve() {
    scan.moveTo(sample);
    Arrays.fill(population, NOBODY);
    Individual leader = NOBODY;
    for (int done = 0; done < pass.evaluations(); done += POPULATION) {
      for (int i = 0; i < POPULATION; i++) {
        offspring[i] = population[i];
        if (done + i < pass.evaluations()) {
          dice.reset(plan.keys()[node], sample, pass.spent() + done + i);
          Individual trial = score(feasible(done == 0 ? seed(i) : breed(i, leader.genes)));
          if (trial.fitness >= population[i].fitness) {
            offspring[i] = trial;
          }
        }
      }
      Individual[] parents = population;
      population = offspring;
      offspring = parents;
      for (Individual individual : population) {
        if (individual.fitness > leader.fitness) {
          leader = individual;
        }
      }
    }
    return leader;
  }

  /** The first generation: what the neighbours found, and guesses where they found nothing. */
  private Genes seed(int i) {
    Genes known = NOBODY.genes;
    if (plan.trading()) {
      int ahead = pass.forward() ? 1 : -1;
      if (i == 1) {
        known = best.genes;
      } else if (i < 4) {
        known = earlier(node, sample + i * i / 2 * ahead);
      } else if (i < 4 + DONORS) {
        known = borrow(plan.donors()[node * DONORS + i - 4]);
      }
    }
    if (known.slowness > 0) {
      return known;
    }
    // Most reflectors are gentle, so ENS guesses those more often.
    float steepness = plan.maxSlope() * (plan.trading() ? dice.uniform() : 1);
    return new Genes(
        steepness * dice.signed(),
        steepness * dice.signed(),
        leastSlowness + dice.uniform() * (mostSlowness - leastSlowness));
  }

  private Genes earlier(int owner, int index) {
    if (pass.spent() == 0 || owner < 0 || index < 0 || index >= lists.samples()) {
      return NOBODY.genes;
    }
    int at = (owner * lists.samples() + index) * EVENT;
    return new Genes(earlier[at + SLOPE_X], earlier[at + SLOPE_Y], earlier[at + SLOWNESS]);
  }

  /** The event of another node whose trajectory arrives at this sample, carried here. */
  private Genes borrow(int donor) {
    Genes genes = earlier(donor, sample);
    if (genes.slowness == 0) {
      return genes;
    }
    float hx = lists.halfOffsets()[2 * donor];
    float hy = lists.halfOffsets()[2 * donor + 1];
    float mx = plan.midpoints()[2 * node] - plan.midpoints()[2 * donor];
    float my = plan.midpoints()[2 * node + 1] - plan.midpoints()[2 * donor + 1];
    float late =
        SamplePath.through(t0, hx, hy, genes.slopeX, genes.slopeY, genes.slowness)
                .timeAt(mx, my, scan.hx, scan.hy)
            - t0;
    int index = sample - (int) Math.rint(Math.max(-1e6f, Math.min(1e6f, late)));
    genes = earlier(donor, index);
    if (genes.slowness == 0) {
      return genes;
    }
    // q is the same all along a trajectory.
    float theirs = lists.startTime() + index;
    float slowness = Math.min(genes.slowness, mostSlowness);
    float scale =
        theirs
            / SamplePath.nmoTime2(theirs, hx, hy, genes.slowness)
            * SamplePath.nmoTime2(t0, scan.hx, scan.hy, slowness)
            / t0;
    return new Genes(genes.slopeX * scale, genes.slopeY * scale, slowness);
  }

  /** Differential evolution: rand/1/bin, or for ENS best/1/bin with steps of every size. */
  private Genes breed(int i, Genes leader) {
    int a = 1 + dice.below(POPULATION - 1);
    int b = 1 + dice.below(POPULATION - 2);
    b += b >= a ? 1 : 0;
    int c = 1 + dice.below(POPULATION - 3);
    c += c >= Math.min(a, b) ? 1 : 0;
    c += c >= Math.max(a, b) ? 1 : 0;
    Genes plus = population[(i + a) % POPULATION].genes;
    Genes minus = population[(i + b) % POPULATION].genes;
    Genes base = plan.trading() ? leader : population[(i + c) % POPULATION].genes;
    Genes own = plan.trading() ? leader : population[i].genes;
    float weight = 0.85f;
    if (plan.trading()) {
      float size = dice.uniform();
      weight *= size * size;
    }
    int forced = dice.below(3);
    boolean x = dice.uniform() < 0.5f || forced == 0;
    boolean y = dice.uniform() < 0.5f || forced == 1;
    boolean s = dice.uniform() < 0.5f || forced == 2;
    return new Genes(
        x ? base.slopeX + weight * (plus.slopeX - minus.slopeX) : own.slopeX,
        y ? base.slopeY + weight * (plus.slopeY - minus.slopeY) : own.slopeY,
        s ? base.slowness + weight * (plus.slowness - minus.slowness) : own.slowness);
  }

  /** The nearest genes that the user's limits, the survey's shape and physics allow. */
  private Genes feasible(Genes genes) {
    float slowness = Math.max(leastSlowness, Math.min(mostSlowness, genes.slowness));
    float[] freedom = plan.freedom();
    float x = freedom[3 * node] * genes.slopeX + freedom[3 * node + 1] * genes.slopeY;
    float y = freedom[3 * node + 1] * genes.slopeX + freedom[3 * node + 2] * genes.slopeY;
    float steepness2 = x * x + y * y;
    float along = x * scan.hx + y * scan.hy;
    // No slope at zero offset exceeds 2/V0. This is that limit, at the node's offset.
    float nmo2 = SamplePath.nmoTime2(t0, scan.hx, scan.hy, slowness);
    float physical = slowness * (nmo2 + slowness * along * along / steepness2) / (t0 * t0);
    float limit2 = Math.min(plan.maxSlope() * plan.maxSlope(), physical);
    float scale = steepness2 > limit2 ? (float) Math.sqrt(limit2 / steepness2) : 1;
    return new Genes(x * scale, y * scale, slowness);
  }

  private Individual score(Genes genes) {
    SamplePath path =
        SamplePath.through(t0, scan.hx, scan.hy, genes.slopeX, genes.slopeY, genes.slowness);
    int inside = loops.locate(scan, path, scan.blocksFor(path));
    int fold = scan.pack();
    float coherence = loops.coherence(lists.traces().values(), scan.read, fold, plan.window());
    semblances++;
    traceEvaluations += fold;
    float fitness = fold == 0 ? -Float.MAX_VALUE : fitness(genes, coherence, inside, fold);
    return new Individual(genes, fitness, coherence / Math.max(fold, 1), fold);
  }

  /**
   * Only what traces share counts, so one alone scores 0. Those that a candidate sheds, off the
   * record, into a mute or below a fair fold, count as silent, and a shortfall costs more than a
   * few traces can share by chance. A steep slope has a price in what is left unexplained, which a
   * real event easily pays and noise does not.
   */
  private float fitness(Genes genes, float coherence, int inside, int fold) {
    float fairFold = plan.fairFolds()[node * lists.samples() + sample];
    float each = 1 / (Math.max(inside, fairFold) + 0.5f);
    float shortfall = Math.max(0, fairFold - fold) / Math.max(1, fairFold);
    float shared = (coherence - 1 - shortfall) * each;
    float steepness2 = genes.slopeX * genes.slopeX + genes.slopeY * genes.slopeY;
    return shared - plan.slopePrice() * steepness2 * (1 - shared) * each;
  }
}
