package oct.method.events;

import static oct.method.events.SearchPlan.EVENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeEvents.Track;
import oct.survey.VelocityRange;

/**
 * Finds the events of a batch of nodes. Each layer is taken from a neighbour, or sought in what the
 * earlier ones left, and is then sought once more with all the others taken away.
 */
final class Estimation {
  /** The traces that a search needs. More would improve the stack, but hardly the events. */
  static final int MOST_TRACES = 1024;

  // The random events that a window tries. A guide leaves only the slopes to be found.
  private static final int SCOUTS = 64;
  private static final int GUIDED_SCOUTS = 32;
  private static final int LATER_SCOUTS = 16;

  private static final int CENTRINGS = 3;

  /**
   * A node that is ready to be searched.
   *
   * @param corridor the velocities to search in each window
   * @param seeds the layers that a neighbour gave it; none if its patch is empty
   */
  record Site(Node node, Patch patch, List<VelocityRange> corridor, List<Layer> seeds) {}

  private final List<Site> sites;
  private final EventKernels kernels;
  private final Fit fit;
  private final SearchPlan plan;
  private final List<DuplicatePicks> rivals;
  private final EventPredictor predictor;

  private Estimation(EventPredictor predictor, List<Site> sites, EventKernels kernels) {
    this.sites = sites;
    this.predictor = predictor;
    this.kernels = kernels;
    List<Patch> patches = sites.stream().map(Site::patch).toList();
    fit = new Fit(predictor, patches, SearchPlan.windowSamples(predictor), kernels);
    rivals =
        patches.stream()
            .map(
                patch ->
                    new DuplicatePicks(patch.frame, patch.centroid(), predictor.workingTimes()))
            .toList();
    plan = new SearchPlan(predictor, sites, fit.batch, kernels);
  }

  static List<NodeEvents> of(
      EventPredictor predictor, List<Site> sites, boolean guided, EventKernels kernels) {
    Estimation estimation = new Estimation(predictor, sites, kernels);
    return estimation.eventsOf(
        estimation.layers(predictor.settings().events(), guided ? GUIDED_SCOUTS : SCOUTS));
  }

  /** The first layer alone, with so many scouts, whose search is timed. */
  static List<NodeEvents> timed(
      EventPredictor predictor,
      List<Site> sites,
      EventKernels kernels,
      int scouts,
      Scouting.Timer timer) {
    Estimation estimation = new Estimation(predictor, sites, kernels);
    List<Layer> layer = sites.stream().map(site -> new Layer(estimation.plan.windows)).toList();
    boolean[] wanted = new boolean[sites.size()];
    Arrays.fill(wanted, true);
    estimation.plan.next(0, scouts, wanted);
    timer.time(estimation.plan.scoutedTraces(), () -> estimation.search(layer, 0, scouts, wanted));
    estimation.fit.take(layer);
    return estimation.eventsOf(List.of(layer));
  }

  private List<NodeEvents> eventsOf(List<List<Layer>> layers) {
    List<NodeEvents> results = new ArrayList<>();
    for (int node = 0; node < sites.size(); node++) {
      Patch patch = sites.get(node).patch;
      List<Track> tracks = new ArrayList<>();
      for (List<Layer> layer : layers) {
        // A node that has traces has a track, if only to say that it found nothing in them.
        if (patch.size() > 0 && (tracks.isEmpty() || !layer.get(node).isSilent())) {
          tracks.add(layer.get(node).toTrack(patch, predictor));
        }
      }
      results.add(new NodeEvents(sites.get(node).node.position(), tracks));
    }
    return results;
  }

  /** The known events of the sites, with one more track of what those leave in their traces. */
  static List<NodeEvents> beyond(
      List<NodeEvents> known, EventPredictor predictor, List<Site> sites, EventKernels kernels) {
    List<Patch> patches = sites.stream().map(Site::patch).toList();
    List<Layer> extra =
        new Estimation(predictor, sites, kernels)
            .oneMore(Stacking.layers(predictor, known, patches));
    return IntStream.range(0, sites.size())
        .mapToObj(
            node ->
                extra.get(node).isSilent()
                    ? known.get(node)
                    : new NodeEvents(
                        known.get(node).position(),
                        Stream.concat(
                                known.get(node).tracks().stream(),
                                Stream.of(extra.get(node).toTrack(patches.get(node), predictor)))
                            .toList()))
        .toList();
  }

  private List<Layer> oneMore(List<List<Layer>> known) {
    known.forEach(fit::take);
    List<Layer> extra = sites.stream().map(site -> new Layer(plan.windows)).toList();
    boolean[] wanted = new boolean[sites.size()];
    Arrays.fill(wanted, true);
    search(extra, 0, SCOUTS, wanted);
    fit.take(extra);
    // The known layers have taken a part of it, which they now give back.
    for (List<Layer> layer : known) {
      fit.putBack(layer);
      fit.take(layer);
    }
    fit.putBack(extra);
    search(extra, 1, SCOUTS, wanted);
    fit.take(extra);
    return extra;
  }

  private List<List<Layer>> layers(int count, int scouts) {
    List<List<Layer>> layers = new ArrayList<>();
    boolean[] wanted = new boolean[sites.size()];
    for (int event = 0; event < count; event++) {
      List<Layer> layer = new ArrayList<>();
      for (int node = 0; node < wanted.length; node++) {
        boolean seeded = isSeeded(node, event);
        layer.add(seeded ? sites.get(node).seeds.get(event) : new Layer(plan.windows));
        // Once a layer has found nothing, the residual is noise.
        wanted[node] = !seeded && (event == 0 || !layers.get(event - 1).get(node).isSilent());
      }
      layers.add(layer);
      search(layer, event, scouts, wanted);
      fit.take(layer);
      centre(layer, event);
      for (int node = 0; node < wanted.length && event == 0; node++) {
        plan.follow(node, layer.get(node));
      }
    }
    for (int event = 0; event < count; event++) {
      List<Layer> layer = layers.get(event);
      fit.putBack(layer);
      for (int node = 0; node < wanted.length; node++) {
        wanted[node] = isSeeded(node, event) || !layer.get(node).isSilent();
        Arrays.fill(layer.get(node).found, false);
      }
      search(layer, count + event, LATER_SCOUTS, wanted);
      if (event + 1 < count || predictor.settings().centred()) {
        fit.take(layer);
        centre(layer, count + event);
      } else {
        fit.measure(layer);
      }
    }
    return layers;
  }

  /**
   * Moves each window of a layer that has been taken onto its event's peak. A window beside the
   * peak has its moveout right only on the recorded offsets.
   */
  private void centre(List<Layer> layer, int round) {
    for (int step = 0; step < CENTRINGS && predictor.settings().centred(); step++) {
      fit.putBack(layer);
      boolean[] wanted = new boolean[layer.size()];
      for (int node = 0; node < wanted.length; node++) {
        Layer own = layer.get(node);
        wanted[node] = !own.isSilent();
        for (int j = 0; j < plan.windows; j++) {
          own.lags[j] =
              own.gates[j] > 0
                  ? Math.max(-Windows.HOP, Math.min(own.lags[j] + own.peaks[j], Windows.HOP))
                  : own.lags[j];
        }
      }
      search(layer, round, LATER_SCOUTS, wanted);
      fit.take(layer);
    }
  }

  private boolean isSeeded(int node, int event) {
    return event < sites.get(node).seeds.size();
  }

  private void search(List<Layer> layer, int round, int scouts, boolean[] wanted) {
    for (int node = 0; node < layer.size() && predictor.settings().centred(); node++) {
      for (int j = 0; j < plan.windows; j++) {
        plan.place(node, j, layer.get(node).time(j, predictor.workingTimes()));
      }
    }
    plan.next(round, scouts, wanted);
    if (plan.active().length == 0) {
      return;
    }
    int floats = plan.windows * EVENT;
    float[] before = new float[layer.size() * floats];
    for (int node = 0; node < layer.size(); node++) {
      System.arraycopy(layer.get(node).events, 0, before, node * floats, floats);
    }
    float[] after = kernels.search(plan, before);
    for (int node = 0; node < layer.size(); node++) {
      System.arraycopy(after, node * floats, layer.get(node).events, 0, floats);
      for (int j = 0; j < plan.windows && wanted[node]; j++) {
        layer.get(node).found[j] = plan.isFound(node * plan.windows + j, after);
      }
      if (wanted[node]) {
        rivals.get(node).settle(layer.get(node));
      }
    }
  }
}
