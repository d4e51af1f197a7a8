package oct.report.evidence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.flow.FlowListener;
import oct.flow.Parameters;
import oct.predictor.NodeEvents.Track;
import oct.predictor.Settings;
import oct.report.evidence.Bins.Bin;
import oct.spool.Scratch;
import oct.stored.ParameterDataset;
import oct.survey.VelocityRange;

/**
 * All that a report shows.
 *
 * @param velocities the range of the velocity spectra
 * @param tracks the events at the near offset, in the bins of the lines; none without parameters
 * @param rebuilt the traces of the leakage, without gain; none without parameters
 */
public record Evidence(
    Selection selection,
    Optional<ParameterDataset> parameters,
    Optional<Settings> settings,
    DisplayGain gain,
    VelocityRange velocities,
    StackRecipe recipe,
    BeforeAfter<CoverageCounts> counts,
    BeforeAfter<ShownTraces> traces,
    Support support,
    Map<Bin, List<Track>> tracks,
    List<RebuiltTrace> rebuilt) {

  /**
   * Reads what is needed of the datasets.
   *
   * @param options those of Estimation, of which the velocities, the engine and the threads count
   */
  public static Evidence gather(
      ReportDatasets datasets, Parameters options, FlowListener listener) {
    try (Scratch scratch = new Scratch()) {
      return new Gatherer(datasets, options, listener).gather(scratch);
    }
  }
}
