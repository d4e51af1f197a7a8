package oct.method.events;

import static oct.kinematics.Traveltime.COEFFICIENTS;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import oct.survey.TimeAxis;

/** Some windows of one layer at each node of a batch, in flat arrays. */
public final class Windows {
  /** The samples of a window. */
  public static final int LENGTH = 16;

  /** The samples from one window to the next. At half a window, their tapers add up to one. */
  public static final int HOP = 8;

  /** A window's sums: a wavelet for each of the 15 monomials, and then the squares. */
  public static final int SUMS = Batch.TERMS * LENGTH;

  /** Where the squares start among the sums. */
  public static final int SQUARES = SUMS - LENGTH;

  private static final float[] SILENCE = new float[LENGTH];

  /** The first window of each node, and the end of the last node's. */
  public final int[] starts;

  public final int count;
  public final int[] nodes;

  /** Each window's place in its layer. */
  final int[] numbers;

  public final int[] zones;

  /** For each coefficient, its value in every window. Rows are {@link #row} long. */
  public final float[] surfaces;

  /** The count, with room for a vector that starts at the last window. */
  public final int row;

  final List<Layer> layers;
  private final List<NodeFrame> frames;
  private final TimeAxis working;

  private Windows(
      List<Layer> layers,
      List<NodeFrame> frames,
      TimeAxis working,
      int[] zoneOf,
      BiPredicate<Layer, Integer> wanted) {
    this.layers = layers;
    this.frames = frames;
    this.working = working;
    int most = layers.stream().mapToInt(layer -> layer.found.length).sum();
    starts = new int[layers.size() + 1];
    nodes = new int[most];
    numbers = new int[most];
    zones = new int[most];
    int next = 0;
    for (int node = 0; node < layers.size(); node++) {
      // The even windows come first: a processor stalls on a load that overlaps its last store.
      for (int parity = 0; parity < 2; parity++) {
        for (int j = parity; j < layers.get(node).found.length; j += 2) {
          if (wanted.test(layers.get(node), j)) {
            nodes[next] = node;
            zones[next] = zoneOf[j];
            numbers[next++] = j;
          }
        }
      }
      starts[node + 1] = next;
    }
    count = next;
    row = count + Batch.BLOCK;
    surfaces = new float[COEFFICIENTS * row];
    float[] surface = new float[COEFFICIENTS];
    for (int w = 0; w < count; w++) {
      float[] event = layers.get(nodes[w]).event(numbers[w]);
      frames.get(nodes[w]).surface(event, layers.get(nodes[w]).time(numbers[w], working), surface);
      for (int k = 0; k < COEFFICIENTS; k++) {
        surfaces[k * row + w] = surface[k];
      }
    }
  }

  /** The windows that have an event. */
  static Windows toStack(
      List<Layer> layers, List<NodeFrame> frames, TimeAxis working, Zones zones) {
    return new Windows(layers, frames, working, zones.ofWindow(), (layer, j) -> layer.found[j]);
  }

  /** The windows whose gates are open. */
  static Windows toSpread(List<Layer> layers, List<NodeFrame> frames, TimeAxis working) {
    int[] anyZone = new int[layers.get(0).gates.length];
    return new Windows(layers, frames, working, anyZone, (layer, j) -> layer.gates[j] > 0);
  }

  /** Those of the same layers whose gates are open now. */
  Windows thatAreOpen() {
    return toSpread(layers, frames, working);
  }

  Layer layerOf(int window) {
    return layers.get(nodes[window]);
  }

  /** The time of a window's middle, at the node. */
  static float time(int window, TimeAxis working) {
    return (float) (window * HOP - working.indexOf(0));
  }

  /** Copies one window's coefficients. */
  public void surface(int window, float[] to) {
    for (int k = 0; k < COEFFICIENTS; k++) {
      to[k] = surfaces[k * row + window];
    }
  }

  public float[] gates() {
    float[] gates = new float[count];
    for (int w = 0; w < count; w++) {
      gates[w] = layerOf(w).gates[numbers[w]];
    }
    return gates;
  }

  /** {@link #SUMS} floats for each window, of which the last row is zero. */
  public float[] wavelets() {
    float[] wavelets = new float[count * SUMS];
    for (int w = 0; w < count; w++) {
      System.arraycopy(layerOf(w).wavelets[numbers[w]], 0, wavelets, w * SUMS, SQUARES);
    }
    return wavelets;
  }

  /** For each window, a bit for each monomial whose wavelet is not zero. */
  int[] used() {
    int[] used = new int[count];
    for (int w = 0; w < count; w++) {
      float[] wavelets = layerOf(w).wavelets[numbers[w]];
      for (int k = 0; k < Amplitudes.MONOMIALS; k++) {
        used[w] |=
            Arrays.equals(wavelets, k * LENGTH, (k + 1) * LENGTH, SILENCE, 0, LENGTH) ? 0 : 1 << k;
      }
    }
    return used;
  }
}
