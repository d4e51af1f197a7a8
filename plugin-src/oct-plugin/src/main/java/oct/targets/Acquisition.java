package oct.targets;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import oct.dataset.format.HeaderSource;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Binning;

/**
 * What is known of the recorded survey when its output is laid out.
 *
 * @param bins its own, if it has any
 * @param cdps some places with their CDP numbers
 * @param headers opens those of all its traces
 * @param scratch makes scratch where the job has its own
 * @param rounds whether an inferred grid takes round values. Format version 1 had none.
 */
public record Acquisition(
    Spool traces,
    Optional<Binning> bins,
    List<CdpNumbers.Mark> cdps,
    Supplier<HeaderSource> headers,
    Supplier<Scratch> scratch,
    boolean rounds) {
  /** A survey of which only the positions and the bins are known. */
  public Acquisition(Spool traces, Optional<Binning> bins) {
    this(
        traces,
        bins,
        List.of(),
        () -> {
          throw new IllegalStateException("the headers were not kept");
        },
        Scratch::new,
        true);
  }
}
