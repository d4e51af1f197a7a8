package oct.plan;

import java.util.List;
import oct.plan.Tiles.Place;
import oct.survey.Position;

/** A pass over the tiles of some nodes. */
interface NodePass<R> extends Pass<Place, R> {
  Tiles nodes();

  @Override
  default long tiles() {
    return nodes().count();
  }

  @Override
  default List<Place> members(long tile) {
    return nodes().get(tile);
  }

  @Override
  default Position positionOf(Place place) {
    return place.node().position();
  }
}
