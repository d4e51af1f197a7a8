package oct.plan;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;

/** The nodes or targets that are worked together, and their number in the job from 0. */
public record Tile<M>(long number, List<M> members) {
  public static <M> Iterator<Tile<M>> numbered(Stream<List<M>> tiles) {
    AtomicLong next = new AtomicLong();
    return tiles.map(members -> new Tile<>(next.getAndIncrement(), members)).iterator();
  }

  public <N> Tile<N> map(Function<M, N> change) {
    return new Tile<>(number, members.stream().map(change).toList());
  }
}
