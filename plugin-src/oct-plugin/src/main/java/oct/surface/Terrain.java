package oct.surface;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    return neighbours.at(place).of(point -> elevations[point]);
  }
}
