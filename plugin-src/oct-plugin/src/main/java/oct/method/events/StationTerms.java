package oct.method.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * Residual statics and coupling: a delay and a gain for each source and receiver of a patch. They
 * are measured on what the events leave of each trace, and so is the trace's noise.
 */
final class StationTerms {
  /** A delay, in working samples, and a gain. */
  record Term(float delay, float gain) {
    static final Term NONE = new Term(0, 1);

    /** What a source's and a receiver's terms make together. They cannot skip half a period. */
    static Term of(double delay, double gainChange) {
      return new Term(
          (float) Math.max(-3, Math.min(3, delay)),
          (float) Math.max(0.2, Math.min(2, 1 + gainChange)));
    }
  }

  /** A station, in the node's frame. Its gain is given as the change from 1. */
  record Station(float x, float y, float delay, float gainChange) {}

  // How many traces' worth of evidence says that a station is like any other.
  private static final double DELAY_DAMPING = 0.5;
  private static final double GAIN_DAMPING = 1;

  /** Less than the 1 of least squares: what a trace leaves is partly signal that was missed. */
  private static final double NOISE_POWER = 0.75;

  /** Sources and receivers are solved in turn so often. The damping makes that converge quickly. */
  private static final int SWEEPS = 12;

  private final Patch patch;
  private final List<Side> sides = new ArrayList<>();

  StationTerms(Patch patch) {
    this.patch = patch;
  }

  /** The stations of one kind, those of the nearest traces first. None before they are measured. */
  List<Station> stations(int side) {
    return sides.isEmpty() ? List.of() : sides.get(side).stations();
  }

  /** Improves the terms, and gives them to the batch, with less weight for its noisy traces. */
  void refine(Batch batch, int node, Misfit.Sums sums) {
    if (sides.isEmpty()) {
      sides.add(new Side(Position::source));
      sides.add(new Side(Position::receiver));
    }
    int count = patch.size();
    Misfit[] misfits = new Misfit[count];
    double[][] asked = new double[2][count];
    double[][] trust = new double[2][count];
    double noise = Double.MIN_NORMAL;
    for (int i = 0; i < count; i++) {
      Misfit misfit = Misfit.of(sums.of(node, i));
      Term term = termOf(i);
      misfits[i] = misfit;
      asked[0][i] = term.delay + misfit.delay();
      asked[1][i] = term.gain * misfit.gain() - 1;
      trust[0][i] = misfit.slopePower();
      trust[1][i] = misfit.power();
      noise += misfit.noise() / count;
    }
    solve(asked[0], trust[0], DELAY_DAMPING, side -> side.delays);
    solve(asked[1], trust[1], GAIN_DAMPING, side -> side.gainChanges);
    for (int i = 0; i < count; i++) {
      int trace = batch.starts[node] + i;
      batch.place(trace, patch.frame, patch.members.get(i).at(), termOf(i));
      for (int zone = 0; zone < patch.weights.length; zone++) {
        double quietness = Math.pow(noise / (misfits[i].noise() + 0.2 * noise), NOISE_POWER);
        batch.weights[zone * batch.traces + trace] = (float) (patch.weights[zone][i] * quietness);
      }
    }
  }

  private Term termOf(int member) {
    double delay = 0;
    double gainChange = 0;
    for (Side side : sides) {
      delay += side.delays[side.ofMember[member]];
      gainChange += side.gainChanges[side.ofMember[member]];
    }
    return Term.of(delay, gainChange);
  }

  /** Damped least squares by Gauss-Seidel: each trace asks for the sum of its two stations. */
  private void solve(
      double[] asked, double[] trust, double damping, Function<Side, double[]> unknown) {
    double usual = Double.MIN_NORMAL;
    for (double one : trust) {
      usual += one / trust.length;
    }
    for (int sweep = 0; sweep < 2 * SWEEPS; sweep++) {
      Side own = sides.get(sweep % 2);
      Side other = sides.get(1 - sweep % 2);
      double[] values = unknown.apply(own);
      double[] others = unknown.apply(other);
      double[] sums = new double[values.length];
      double[] weights = new double[values.length];
      for (int i = 0; i < asked.length; i++) {
        sums[own.ofMember[i]] += trust[i] * (asked[i] - others[other.ofMember[i]]);
        weights[own.ofMember[i]] += trust[i];
      }
      for (int station = 0; station < values.length; station++) {
        values[station] = sums[station] / (weights[station] + damping * usual);
      }
    }
  }

  /** The sources, or the receivers. */
  private final class Side {
    final List<Vector2> places = new ArrayList<>();
    final int[] ofMember = new int[patch.size()];
    final double[] delays;
    final double[] gainChanges;

    Side(Function<Position, Vector2> end) {
      Map<Vector2, Integer> numbers = new HashMap<>();
      for (int i = 0; i < ofMember.length; i++) {
        Vector2 place = end.apply(patch.members.get(i).trace().position());
        ofMember[i] = numbers.computeIfAbsent(place.asStation(), unused -> places.size());
        if (ofMember[i] == places.size()) {
          places.add(patch.frame.point(place));
        }
      }
      delays = new double[places.size()];
      gainChanges = new double[places.size()];
    }

    List<Station> stations() {
      List<Station> stations = new ArrayList<>();
      for (int i = 0; i < places.size(); i++) {
        Vector2 at = places.get(i);
        stations.add(
            new Station((float) at.x(), (float) at.y(), (float) delays[i], (float) gainChanges[i]));
      }
      return stations;
    }
  }
}
