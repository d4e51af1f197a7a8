package oct.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import oct.device.Engine;
import oct.survey.Position;

/**
 * Work that is done tile by tile, and kept as rows of numbers.
 *
 * @param <M> a member of a tile
 * @param <R> its result
 */
interface Pass<M, R> {
  /** For the user, as in "Stacking". */
  String words();

  long tiles();

  List<M> members(long tile);

  Position positionOf(M member);

  Checkpoints checkpoints();

  /** What works one tile after another on an engine. */
  Function<List<M>, List<R>> workerOn(Engine engine);

  boolean isDead(R result);

  List<float[]> encode(Tile<M> tile, List<R> results);

  /** The results, unless they turn out to be damaged. */
  Optional<List<R>> decode(Tile<M> tile, List<float[]> rows);

  /** The results of a tile that some run has finished. */
  default Optional<List<R>> kept(Tile<M> tile) {
    return checkpoints().tile(tile.number(), positionsOf(tile)).flatMap(rows -> decode(tile, rows));
  }

  default void keep(Tile<M> tile, List<R> results) {
    checkpoints().keepTile(tile.number(), positionsOf(tile), encode(tile, results));
  }

  private List<Position> positionsOf(Tile<M> tile) {
    return tile.members().stream().map(this::positionOf).toList();
  }
}
