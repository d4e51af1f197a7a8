package oct.targets;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.flow.Parameters;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.targets.Targets.Target;

/** The output traces that Estimation and Spread lay out, without their samples. */
final class Outputs implements AutoCloseable {
  private final Scratch scratch;

  Outputs(Path folder) {
    scratch = new Scratch(folder, folder);
  }

  Spool spool(List<Position> survey) {
    Spool spool = new Spool(scratch);
    survey.forEach(at -> spool.add(at, spool.size() + 1, ByteBuffer.allocate(0)));
    return spool;
  }

  Targets estimated(List<Position> survey, Optional<Binning> own, Map<String, String> given) {
    return owned(geometry(given).over(new Acquisition(spool(survey), own)));
  }

  Targets spread(Targets estimated, Map<String, String> given) {
    return owned(geometry(given).orStoredIn(stored(estimated)));
  }

  /** With the notes and the attachments, as a dataset has it. */
  Framework stored(Targets targets) {
    Framework own = targets.framework();
    return new Framework(
        own.time(),
        own.axes(),
        own.headers(),
        own.unit(),
        own.binGrid(),
        targets.notes().properties(),
        targets.attachments(scratch));
  }

  static OutputGeometry geometry(Map<String, String> given) {
    return new OutputGeometry(new Parameters(given), new TimeAxis(1, 0.004, 0), LengthUnit.METRES);
  }

  static List<Target> traces(Targets targets) {
    List<Target> all = new ArrayList<>();
    targets.forEach((target, number) -> all.add(target));
    return all;
  }

  static List<Position> places(Targets targets) {
    return traces(targets).stream().map(Target::position).toList();
  }

  private Targets owned(Targets targets) {
    scratch.onClose(targets::close);
    return targets;
  }

  @Override
  public void close() {
    scratch.close();
  }
}
