package oct.flow;

import oct.Api;

/**
 * A step of a flow, with the six methods of a JavaSeis volume module.
 *
 * <p>They are called as the JavaSeis host calls them: {@code serialInit} and {@code serialFinish}
 * on one instance before any data flow, and the other four on the task's own instance. So nothing
 * that {@code serialInit} keeps in a field reaches them; what they need is in the context.
 */
@Api
public interface FlowModule extends AutoCloseable {
  /** Checks the parameters and declares the output's framework. It reads no traces. */
  void serialInit(ModuleContext context);

  /** Opens and allocates. */
  default void parallelInit(ModuleContext context) {}

  /**
   * Takes one volume, and says whether {@code output} now holds one to pass on. The module at the
   * head of a flow never gets one.
   */
  boolean processVolume(ModuleContext context, Volume input, Volume output);

  /** Called after the input has ended, until it says that {@code output} holds nothing more. */
  default boolean outputVolume(ModuleContext context, Volume output) {
    return false;
  }

  /** Completes the work. It is called only if the whole flow got this far. */
  default void parallelFinish(ModuleContext context) {}

  /** Ends the serial phase, which is not the end of the job. */
  default void serialFinish(ModuleContext context) {}

  /**
   * Releases files and devices, and removes unfinished output. It is called on both instances,
   * after success or failure. If a signal ends a job that does not answer, it comes from another
   * thread.
   */
  @Override
  default void close() {}
}
