package oct.job;

/** What a run makes of the finished work that earlier ones have left. */
public enum Start {
  /** Refuses to discard it, unless the output may be overwritten. */
  AFRESH,
  RESUME,
  /** Discards it, once the command has proved sound. */
  RESTART,
  /** The preparing or the finishing job on a cluster. */
  STEP,
  /** One of the tasks between those, which share the work. */
  TASK
}
