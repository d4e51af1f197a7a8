package oct.engine.lattice;

import static oct.engine.lattice.SearchPlan.EVENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oct.engine.LatticeMethod;
import oct.engine.Node;
import oct.engine.NodeEvents;
import oct.engine.NodeEvents.Track;

/**
 * Finds the events of a batch of nodes. Each layer is sought in what the earlier ones left, and
 * then once more with all the others taken away.
 */
final class Estimation {
  /** The traces that a search needs. More would improve the stack, but hardly the events. */
  static final int MOST_TRACES = 1024;

  private static final int[] SCOUTS = {64, 16};

  private final LatticeKernels kernels;
  private final Fit fit;
  private final SearchPlan plan;

  private Estimation(
      LatticeMethod method, List<Node> nodes, List<Patch> patches, LatticeKernels kernels) {
    this.kernels = kernels;
    fit = new Fit(method, patches, SearchPlan.windowSamples(method), kernels);
    plan =
        new SearchPlan(
            method, patches, nodes.stream().mapToLong(Node::number).toArray(), fit.batch);
  }

  static List<NodeEvents> of(
      LatticeMethod method, List<Node> nodes, List<Patch> patches, LatticeKernels kernels) {
    List<List<Layer>> layers =
        new Estimation(method, nodes, patches, kernels).layers(method.events());
    List<NodeEvents> results = new ArrayList<>();
    for (int node = 0; node < nodes.size(); node++) {
      List<Track> tracks = new ArrayList<>();
      for (List<Layer> layer : layers) {
        // A node that has traces has a track, if only to say that it found nothing in them.
        if (patches.get(node).size() > 0 && (tracks.isEmpty() || !layer.get(node).isSilent())) {
          tracks.add(layer.get(node).toTrack(patches.get(node), method.workingTimes()));
        }
      }
      results.add(new NodeEvents(nodes.get(node), tracks));
    }
    return results;
  }

  private List<List<Layer>> layers(int count) {
    List<List<Layer>> layers = new ArrayList<>();
    boolean[] wanted = new boolean[fit.patches.size()];
    Arrays.fill(wanted, true);
    for (int event = 0; event < count; event++) {
      List<Layer> layer = fit.patches.stream().map(patch -> new Layer(plan.windows)).toList();
      layers.add(layer);
      plan.next(event, SCOUTS[0], wanted);
      searchAndTake(layer);
      // Once a layer has found nothing, the residual is noise.
      markHeard(layer, wanted);
      for (int node = 0; node < wanted.length && event == 0; node++) {
        plan.follow(node, layer.get(node));
      }
    }
    for (int event = 0; event < count; event++) {
      markHeard(layers.get(event), wanted);
      plan.next(count + event, SCOUTS[1], wanted);
      fit.putBack(layers.get(event));
      searchAndTake(layers.get(event));
    }
    return layers;
  }

  private static void markHeard(List<Layer> layer, boolean[] heard) {
    for (int node = 0; node < heard.length; node++) {
      heard[node] = !layer.get(node).isSilent();
    }
  }

  private void searchAndTake(List<Layer> layer) {
    if (plan.isIdle()) {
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
      for (int j = 0; j < plan.windows; j++) {
        layer.get(node).found[j] = plan.isFound(node * plan.windows + j, after);
      }
    }
    fit.take(layer);
  }
}
