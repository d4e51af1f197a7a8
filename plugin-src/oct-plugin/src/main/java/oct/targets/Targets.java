package oct.targets;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import oct.flow.Notes;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Position;

/** The traces that are to be made: a regular grid or a template's. They come a frame at a time. */
public sealed interface Targets extends AutoCloseable permits GridTargets, TemplateTargets {
  /** An output trace before it has samples. The caller owns the header. */
  record Target(Position position, Header header) {}

  /** The framework of the output, with no property but its grid's increments. */
  Framework framework();

  List<Target> frame(long number);

  /** Visits the targets in the output's order, with their numbers from 0. */
  default void forEach(ObjLongConsumer<Target> visitor) {
    long frames = framework().frameCount();
    long number = 0;
    for (long frame = 0; frame < frames; frame++) {
      for (Target target : frame(frame)) {
        visitor.accept(target, number++);
      }
    }
  }

  /** The targets by position, each with its number and its {@link OutputHeaders#LABELS}. */
  default Spool spooled(Scratch scratch) {
    int bytes = Entry.BYTES + OutputHeaders.LABELS.bytes();
    scratch.requireRoom((double) leastCount() * bytes, leastCount() + " output positions");
    Spool spool = new Spool(scratch);
    forEach(
        (target, number) -> {
          Header labels = new Header(OutputHeaders.LABELS);
          OutputHeaders.copyLabels(target.header(), labels);
          spool.add(target.position(), number, ByteBuffer.wrap(labels.bytes()));
        });
    return spool;
  }

  /** How many targets there are, or at least as many as are known without reading them. */
  long leastCount();

  /** With the attachments, all that a parameter dataset must keep to give these targets again. */
  Notes notes();

  Map<String, Path> attachments(Scratch scratch);

  /** The geometry, for the user. */
  String summary();

  @Override
  void close();
}
