package oct.flow;

/** A module's context that can take back what an earlier module put in the job's summary. */
public interface Reviser {
  /** Replaces the latest line that has this label, or adds one. */
  void revise(String label, String value);

  /** A host that keeps a log and no summary just gets the later line. */
  static void revise(ModuleContext context, String label, String value) {
    if (context instanceof Reviser summary) {
      summary.revise(label, value);
    } else {
      context.report(label, value);
    }
  }
}
