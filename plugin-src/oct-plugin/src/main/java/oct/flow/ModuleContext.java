package oct.flow;

import oct.Api;
import oct.survey.Framework;

/**
 * The host's side of the lifecycle, as one module sees it. A module calls it and does not implement
 * it, so a later release may add methods.
 */
@Api
public interface ModuleContext {
  /** The module's parameters, already checked against the descriptor. */
  Parameters parameters();

  /** What the module before declared. It is an error to ask at the head of a flow. */
  Framework input();

  /**
   * Declares what this module passes on; until then, that is its input. A module that learns the
   * lengths of its axes from the data declares its best knowledge, and its volumes have the rest.
   */
  void declareOutput(Framework framework);

  /** Says how far a named stage has come, in any unit. */
  void progress(String stage, long done, long total);

  /** Adds a line to the job's closing summary. */
  void report(String label, String value);
}
