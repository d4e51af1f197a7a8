package oct.report.evidence;

import java.util.List;
import java.util.Optional;
import oct.dataset.format.DatasetReader;
import oct.dataset.velocity.VelocityFile;
import oct.modules.companions.Moveout;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.Trace;

/** A dataset that has had NMO applied, read at its recorded times. */
record WithoutNmo(DatasetReader corrected, VelocityFile velocities) implements DatasetReader {
  static DatasetReader of(DatasetReader dataset, Optional<VelocityFile> velocities) {
    return velocities.<DatasetReader>map(own -> new WithoutNmo(dataset, own)).orElse(dataset);
  }

  @Override
  public Framework framework() {
    return corrected.framework();
  }

  @Override
  public Frame read(long frame) {
    return new Frame(
        frame,
        corrected.read(frame).traces().stream()
            .map(
                trace ->
                    new Trace(
                        cleared(trace.header()),
                        new Moveout(framework().time(), velocities.at(trace.header()))
                            .restore(
                                trace.samples(),
                                trace
                                    .header()
                                    .position()
                                    .filter(Position::isUsable)
                                    .map(Position::offset)
                                    .orElse(0.0))))
            .toList());
  }

  @Override
  public List<Header> readHeaders(long frame) {
    return corrected.readHeaders(frame).stream().map(WithoutNmo::cleared).toList();
  }

  private static Header cleared(Header header) {
    header.layout().slot(StandardHeaders.NMO_APLD.name()).ifPresent(slot -> header.set(slot, 0));
    return header;
  }

  @Override
  public String format() {
    return corrected.format();
  }

  @Override
  public List<String> warnings() {
    return corrected.warnings();
  }

  @Override
  public void close() {
    corrected.close();
  }
}
