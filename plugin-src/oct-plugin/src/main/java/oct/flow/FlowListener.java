package oct.flow;

/** Hears what the modules of a running flow have to say. */
public interface FlowListener {
  FlowListener NONE =
      new FlowListener() {
        @Override
        public void progress(String stage, long done, long total) {}

        @Override
        public void report(String label, String value) {}
      };

  /** See {@link ModuleContext#progress}. */
  void progress(String stage, long done, long total);

  /** See {@link ModuleContext#report}. */
  void report(String label, String value);

  /** A step has read the last of its datasets. Throwing ends the flow, which then has no output. */
  default void hasRead(Step step) {}

  /** See {@link Reviser}. */
  default void revise(String label, String value) {
    report(label, value);
  }
}
