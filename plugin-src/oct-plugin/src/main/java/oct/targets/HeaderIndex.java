package oct.targets;

import java.nio.ByteBuffer;
import oct.BadInputException;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.flow.Parameters;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Position;

/** The positions of a dataset's live traces, and what its headers say of its bins. */
public final class HeaderIndex {
  private HeaderIndex() {}

  /** Of what an Input module reads with those parameters. Each position is numbered by its slot. */
  public static Acquisition of(Parameters input, DatasetReader reader, Scratch scratch) {
    Framework framework = reader.framework();
    Recordings.requireCoordinates(framework);
    LineNumbers numbers = new LineNumbers();
    boolean placed = false;
    Spool positions = new Spool(scratch);
    for (long frame = 0; frame < framework.frameCount(); frame++) {
      long slot = frame * framework.tracesPerFrame();
      for (Header header : reader.readHeaders(frame)) {
        numbers.add(header);
        Position position = header.position().orElseThrow();
        if (header.isLive() && position.isUsable()) {
          placed |= !position.isZero();
          positions.add(position, slot, ByteBuffer.allocate(0));
        }
        slot++;
      }
    }
    if (!placed) {
      throw new BadInputException(
          input.text("file").orElseThrow()
              + ": no live trace has coordinates. Assign the geometry first.");
    }
    return new Acquisition(
        positions,
        numbers.unlessStated(framework, positions, true),
        numbers.cdps(),
        () -> Reading.openQuietly(input, "file"),
        scratch::another,
        true);
  }
}
