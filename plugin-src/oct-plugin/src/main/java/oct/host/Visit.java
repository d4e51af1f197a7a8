package oct.host;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import oct.flow.FlowListener;
import oct.flow.FlowModule;
import oct.flow.ModuleSpec;
import oct.flow.Step;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * The flow that {@link RealHost} is running. The host makes its modules by name, and runs one flow
 * at a time, so they find this in a static field.
 */
final class Visit implements AutoCloseable {
  private static volatile @Nullable Visit current;

  final List<List<Step>> stages;
  final FlowListener listener;
  final Function<ModuleSpec, FlowModule> factory;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean isComplete;

  @SuppressWarnings("StaticAssignmentInConstructor")
  Visit(List<List<Step>> stages, FlowListener listener, Function<ModuleSpec, FlowModule> factory) {
    this.stages = stages;
    this.listener = listener;
    this.factory = factory;
    current = this;
  }

  static Visit current() {
    return Objects.requireNonNull(current, "only oct run --host loads this module");
  }

  /** Keeps the first failure, which the others follow from. */
  void fail(Throwable cause) {
    failure.compareAndSet(null, cause);
  }

  void complete() {
    isComplete = true;
  }

  /** Throws the first failure, or else that one if the flow stopped short. */
  void requireComplete(Supplier<RuntimeException> otherwise) {
    Throwable first = failure.get();
    if (first != null) {
      throw ExceptionUtils.<RuntimeException>asRuntimeException(first);
    }
    if (!isComplete) {
      throw otherwise.get();
    }
  }

  @Override
  public void close() {
    current = null;
  }
}
