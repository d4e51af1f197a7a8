// One pass of the search over the samples of a node: the twin of PaperSearch.java.
// The team's members share the individuals of the population.

#define NO_GENES ((Genes){0, 0, 0})
#define NOBODY ((Individual){{0, 0, 0}, -FLT_MAX, 0, 0})

// The search at one sample.
typedef struct {
  // The events of the pass before, which are only read, so that the nodes can run in any order.
  global const float *earlier;
  global const float *halfOffsets, *midpoints, *freedom;
  global const int *donors;
  int node, samples, trading, ahead, spent;
  float startTime, hx, hy, maxSlope;
  float leastSlowness, mostSlowness, t0;
  int sample;
} Visit;

INLINE Genes earlierAt(const Visit *v, int owner, int index) {
  if (v->spent == 0 || owner < 0 || index < 0 || index >= v->samples) {
    return NO_GENES;
  }
  global const float *event = v->earlier + ((size_t)owner * v->samples + index) * EVENT;
  return (Genes){event[SLOPE_X], event[SLOPE_Y], event[SLOWNESS]};
}

// The event of another node whose trajectory arrives at this sample, carried here.
INLINE Genes borrow(const Visit *v, int donor) {
  Genes genes = earlierAt(v, donor, v->sample);
  if (genes.slowness == 0) {
    return genes;
  }
  float hx = v->halfOffsets[2 * donor];
  float hy = v->halfOffsets[2 * donor + 1];
  float mx = v->midpoints[2 * v->node] - v->midpoints[2 * donor];
  float my = v->midpoints[2 * v->node + 1] - v->midpoints[2 * donor + 1];
  Path path = pathThrough(v->t0, hx, hy, genes.slopeX, genes.slopeY, genes.slowness);
  float arrivals[LANES];
  STORE(meet(path, mx, my, v->hx, v->hy).time, arrivals);
  int index = v->sample - (int)rint(clamp(arrivals[0] - v->t0, -1e6f, 1e6f));
  genes = earlierAt(v, donor, index);
  if (genes.slowness == 0) {
    return genes;
  }
  // q is the same all along a trajectory.
  float theirs = v->startTime + index;
  float slowness = min(genes.slowness, v->mostSlowness);
  float scale = theirs / nmoTime2(theirs, hx, hy, genes.slowness) *
                nmoTime2(v->t0, v->hx, v->hy, slowness) / v->t0;
  return (Genes){genes.slopeX * scale, genes.slopeY * scale, slowness};
}

// The first generation: what the neighbours found, and guesses where they found nothing.
INLINE Genes seed(const Visit *v, int i, Genes previous, uint *dice) {
  Genes known = NO_GENES;
  if (v->trading) {
    if (i == 1) {
      known = previous;
    } else if (i < 4) {
      known = earlierAt(v, v->node, v->sample + i * i / 2 * v->ahead);
    } else if (i < 4 + DONORS) {
      known = borrow(v, v->donors[v->node * DONORS + i - 4]);
    }
  }
  if (known.slowness > 0) {
    return known;
  }
  // Most reflectors are gentle, so ENS guesses those more often.
  float steepness = v->maxSlope * (v->trading ? rollUniform(dice) : 1);
  float slopeX = steepness * rollSigned(dice);
  float slopeY = steepness * rollSigned(dice);
  float slowness = v->leastSlowness + rollUniform(dice) * (v->mostSlowness - v->leastSlowness);
  return (Genes){slopeX, slopeY, slowness};
}

// Differential evolution: rand/1/bin, or for ENS best/1/bin with steps of every size.
INLINE Genes breed(const Visit *v, int i, local const Individual *parents, Genes leader,
                   uint *dice) {
  int a = 1 + rollBelow(dice, POPULATION - 1);
  int b = 1 + rollBelow(dice, POPULATION - 2);
  b += b >= a;
  int c = 1 + rollBelow(dice, POPULATION - 3);
  c += c >= min(a, b);
  c += c >= max(a, b);
  Genes plus = parents[(i + a) % POPULATION].genes;
  Genes minus = parents[(i + b) % POPULATION].genes;
  Genes base = leader;
  Genes own = leader;
  float weight = 0.85f;
  if (v->trading) {
    float size = rollUniform(dice);
    weight *= size * size;
  } else {
    base = parents[(i + c) % POPULATION].genes;
    own = parents[i].genes;
  }
  int forced = rollBelow(dice, 3);
  bool x = (rollUniform(dice) < 0.5f) | (forced == 0);
  bool y = (rollUniform(dice) < 0.5f) | (forced == 1);
  bool s = (rollUniform(dice) < 0.5f) | (forced == 2);
  return (Genes){x ? base.slopeX + weight * (plus.slopeX - minus.slopeX) : own.slopeX,
                 y ? base.slopeY + weight * (plus.slopeY - minus.slopeY) : own.slopeY,
                 s ? base.slowness + weight * (plus.slowness - minus.slowness) : own.slowness};
}

// The nearest genes that the user's limits, the survey's shape and physics allow.
INLINE Genes feasible(const Visit *v, Genes genes) {
  float slowness = max(v->leastSlowness, min(v->mostSlowness, genes.slowness));
  global const float *freedom = v->freedom + 3 * v->node;
  float x = freedom[0] * genes.slopeX + freedom[1] * genes.slopeY;
  float y = freedom[1] * genes.slopeX + freedom[2] * genes.slopeY;
  float steepness2 = max(x * x + y * y, FLT_MIN);
  float along = x * v->hx + y * v->hy;
  // No slope at zero offset exceeds 2/V0. This is that limit, at the node's offset.
  float nmo2 = nmoTime2(v->t0, v->hx, v->hy, slowness);
  float physical = slowness * (nmo2 + slowness * along * along / steepness2) / (v->t0 * v->t0);
  float limit2 = min(v->maxSlope * v->maxSlope, physical);
  float scale = sqrt(limit2 < steepness2 ? limit2 / steepness2 : 1);
  return (Genes){x * scale, y * scale, slowness};
}

KERNEL paperSearch(int firstJob, LIST_ARGUMENTS, int trading, float maxSlope,
                   global const float *slownesses, global const float *window, global const int *keys,
                   global const float *midpoints, global const float *freedom,
                   global const int *donors, global const float *fairFolds, int forward, int spent,
                   int evaluations, global const float *earlier, global float *events,
                   float slopePrice, global uint *tallies) {
  local Individual population[POPULATION], scored[POPULATION];
  local Desk desk;
  local Candidate trials[POPULATION];
  if (REHEARSAL) return;
  int node = JOB;
  Scan scan = SCAN_OF(node);
  Visit v = {earlier, halfOffsets,      midpoints, freedom,   donors,  node,    samples,
             trading, forward ? 1 : -1, spent,     startTime, scan.hx, scan.hy, maxSlope};
  uint semblances = 0;
  uint traceEvaluations = 0;
  Individual best = NOBODY;
  for (int step = 0; step < samples; step++) {
    v.sample = forward ? step : samples - 1 - step;
    v.t0 = startTime + v.sample;
    size_t out = (size_t)node * samples + v.sample;
    v.leastSlowness = slownesses[2 * out];
    // An event follows the direct wave, by enough that rounding cannot undo it.
    v.mostSlowness = fmin(slownesses[2 * out + 1], 0.999f * v.t0 * v.t0 / (v.hx * v.hx + v.hy * v.hy));
    bool possible = v.sample >= onsets[node] && v.t0 > 0 && v.mostSlowness >= v.leastSlowness;
    moveTo(&scan, v.sample);
    Genes previous = best.genes;
    best = NOBODY;
    // Every sample meets the same barriers, whether or not there is anything to search.
    for (int done = 0; done < evaluations; done += POPULATION) {
      int active = possible ? min(POPULATION, evaluations - done) : 0;
      SHARE(i, active) {
        uint dice = diceFor(keys[node], v.sample, spent + done + i);
        trials[i].genes = done == 0 ? seed(&v, i, previous, &dice)
                                    : breed(&v, i, population, best.genes, &dice);
      }
      // A processor overlaps the individuals' steps better in short loops.
      SHARE(i, active) trials[i].genes = feasible(&v, trials[i].genes);
      SHARE(i, active) {
        Genes genes = trials[i].genes;
        trials[i].path = pathThrough(v.t0, v.hx, v.hy, genes.slopeX, genes.slopeY, genes.slowness);
      }
      SHARE(i, active) trials[i].span = spanFor(&scan, trials[i].path);
      SYNC();
      scoreAll(&scan, &desk, trials, active, window, fairFolds[out], slopePrice, scored);
      SHARE(i, active) {
        Individual trial = scored[i];
        semblances++;
        traceEvaluations += trial.fold;
        if (done == 0 || trial.fitness >= population[i].fitness) {
          population[i] = trial;
        }
      }
      SYNC();
      for (int i = 0; i < active; i++) {
        if (population[i].fitness > best.fitness) {
          best = population[i];
        }
      }
    }
    if (best.fold == 0) {
      best = NOBODY;
    }
    if (MEMBER == 0) {
      events[out * EVENT + SLOPE_X] = best.genes.slopeX;
      events[out * EVENT + SLOPE_Y] = best.genes.slopeY;
      events[out * EVENT + SLOWNESS] = best.genes.slowness;
      events[out * EVENT + SEMBLANCE] = best.semblance;
      events[out * EVENT + FOLD] = best.fold;
    }
  }
  if (MEMBER < POPULATION) {
    tallies[2 * (node * POPULATION + MEMBER)] = semblances;
    tallies[2 * (node * POPULATION + MEMBER) + 1] = traceEvaluations;
  }
}
