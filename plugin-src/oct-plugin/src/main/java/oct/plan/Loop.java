package oct.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import oct.device.Devices;
import oct.plan.Plan.Step;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a plan, and does those steps that it was given work for. It serves a module and a
 * cluster's task alike, and takes a tile that was finished before instead of computing it.
 */
final class Loop {
  /** The tiles that this process is to do, among so many. */
  interface Share {
    Share ALL = tiles -> LongStream.range(0, tiles).toArray();

    long[] among(long tiles);
  }

  private final Iterator<Step> steps;
  private final Share share;
  private final Devices devices;
  private final Function<String, PassProgress> progressOf;
  private final Map<Step, Supplier<Iterator<Runnable>>> work = new HashMap<>();
  private Iterator<Runnable> finishedTiles = Collections.emptyIterator();
  private @Nullable PassProgress progress;

  /** It makes the progress of each pass from the pass's words. */
  Loop(Plan plan, Share share, Devices devices, Function<String, PassProgress> progressOf) {
    this.steps = plan.steps().iterator();
    this.share = share;
    this.devices = devices;
    this.progressOf = progressOf;
  }

  Loop reduction(Step step, Runnable solve) {
    work.put(
        step,
        () -> {
          solve.run();
          return Collections.emptyIterator();
        });
    return this;
  }

  /** A pass is opened when its turn comes. Its results are handed on in the order of its tiles. */
  <M, R> Loop pass(Step step, Supplier<Pass<M, R>> opener, BiConsumer<Tile<M>, List<R>> receiver) {
    work.put(step, () -> begin(opener.get(), receiver));
    return this;
  }

  /** Works until it has handed on one more tile, and says whether there was one. */
  boolean advance() {
    while (!finishedTiles.hasNext()) {
      if (!steps.hasNext()) {
        return false;
      }
      finishedTiles = work.getOrDefault(steps.next(), Collections::emptyIterator).get();
    }
    finishedTiles.next().run();
    return true;
  }

  void finish() {
    while (advance()) {
      // The receivers have the results.
    }
  }

  /** That of the latest pass. */
  PassProgress progress() {
    return Objects.requireNonNull(progress);
  }

  private <M, R> Iterator<Runnable> begin(Pass<M, R> pass, BiConsumer<Tile<M>, List<R>> receiver) {
    long[] numbers = share.among(pass.tiles());
    PassProgress own = progressOf.apply(pass.words());
    own.begin(numbers.length, pass.checkpoints().hasTiles());
    progress = own;
    return devices.<Long, Runnable>share(
        Arrays.stream(numbers).iterator(),
        engine -> {
          Function<List<M>, List<R>> worker = pass.workerOn(engine);
          return number -> {
            Tile<M> tile = new Tile<>(number, pass.members(number));
            Optional<List<R>> kept = pass.kept(tile);
            List<R> results = kept.orElseGet(() -> worker.apply(tile.members()));
            if (kept.isEmpty()) {
              pass.keep(tile, results);
            }
            return () -> {
              own.count(
                  results.size(), results.stream().filter(pass::isDead).count(), kept.isPresent());
              receiver.accept(tile, results);
            };
          };
        });
  }
}
