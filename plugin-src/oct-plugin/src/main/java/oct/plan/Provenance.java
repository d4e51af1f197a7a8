package oct.plan;

import oct.Faults;
import oct.spool.Spool;
import oct.survey.Framework;
import oct.survey.TimeAxis;

/** Words for what finished tiles were made from. They differ whenever it does. */
public final class Provenance {
  private Provenance() {}

  public static String of(Spool traces) {
    return Faults.text("%,d traces with checksum %016x", traces.size(), traces.digest());
  }

  public static String of(Spool traces, Framework framework) {
    TimeAxis time = framework.time();
    return Faults.text(
        "%s (samples %s ms apart from %s ms, lengths in %s)",
        of(traces),
        Faults.plain(1000 * time.interval()),
        Faults.plain(1000 * time.start()),
        framework.unit().symbol());
  }
}
