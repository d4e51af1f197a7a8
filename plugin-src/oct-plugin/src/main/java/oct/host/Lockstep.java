package oct.host;

import beta.javaseis.parallel.IParallelContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.javaseis.util.SeisException;
import org.jspecify.annotations.Nullable;

/**
 * The host's tasks, which are threads of one process, kept in step. A failure in one is raised in
 * all, and as a SeisException: the host would wait for ever on a task that left alone, and takes an
 * unchecked exception for success.
 */
final class Lockstep {
  private static final int TAG = 0x0c7;

  private record Outcome<T>(@Nullable T value, @Nullable Throwable failure) {}

  private final IParallelContext parallel;
  private final Function<Throwable, SeisException> wording;
  private final Runnable cleanUp;

  Lockstep(
      IParallelContext parallel, Function<Throwable, SeisException> wording, Runnable cleanUp) {
    this.parallel = parallel;
    this.wording = wording;
    this.cleanUp = cleanUp;
  }

  /** Has every task do the work, and gives each its own result. */
  <T> T onEach(Supplier<T> work) throws SeisException {
    return gather(work).get(parallel.rank());
  }

  /** Has every task do the work, and gives each the results of all. */
  <T> List<T> gather(Supplier<T> work) throws SeisException {
    Outcome<T> own = attempt(work);
    List<T> results = new ArrayList<>();
    for (int rank = 0; rank < parallel.size(); rank++) {
      results.add(share(own, rank));
    }
    return results;
  }

  /** Has the first task do the work, and gives each its result. */
  <T> T onFirst(Supplier<T> work) throws SeisException {
    return share(parallel.rank() == 0 ? attempt(work) : new Outcome<T>(null, null), 0);
  }

  private static <T> Outcome<T> attempt(Supplier<T> work) {
    try {
      return new Outcome<>(work.get(), null);
    } catch (RuntimeException | Error e) {
      return new Outcome<>(null, e);
    }
  }

  private <T> T share(Outcome<T> own, int sender) throws SeisException {
    Outcome<T> outcome = parallel.bcastScalar(TAG, own, sender);
    if (outcome.failure == null) {
      return Objects.requireNonNull(outcome.value);
    }
    try {
      cleanUp.run();
    } catch (RuntimeException another) {
      outcome.failure.addSuppressed(another);
    }
    throw wording.apply(outcome.failure);
  }
}
