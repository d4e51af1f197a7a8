package oct.surface;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import oct.survey.NaturalNeighbours;
import oct.survey.Vector2;

/** The elevation of the ground between the stations. */
final class Terrain {
  private final double[] elevations;
  private final NaturalNeighbours neighbours;

  Terrain(List<Surface.Site> sites) {
    Map<Vector2, Double> byPlace = new LinkedHashMap<>();
    sites.forEach(site -> byPlace.putIfAbsent(site.station().place(), site.elevation()));
    elevations = byPlace.values().stream().mapToDouble(Double::doubleValue).toArray();
    neighbours = new NaturalNeighbours(List.copyOf(byPlace.keySet()));
  }

  double elevationAt(Vector2 place) {
    NaturalNeighbours.Weights near = neighbours.at(place);
    return IntStream.range(0, near.points().length)
        .mapToDouble(i -> near.weights()[i] * elevations[near.points()[i]])
        .sum();
  }
}
