package oct.predictor;

import java.util.List;
import java.util.stream.IntStream;
import oct.survey.Position;

/**
 * A place at which events are to be found.
 *
 * @param number its place in the job's layout, whatever its tile; it keys its random numbers
 * @param leader the first node of its block, which are the nodes that are searched together
 */
public record Node(long number, Position position, Position leader) {
  /** Nodes at those places, numbered on from the first, in the predictor's blocks. */
  public static List<Node> at(List<Position> places, long first, Predictor<?> predictor) {
    int[] leaders = predictor.leaders(places);
    return IntStream.range(0, places.size())
        .mapToObj(i -> new Node(first + i, places.get(i), places.get(leaders[i])))
        .toList();
  }
}
