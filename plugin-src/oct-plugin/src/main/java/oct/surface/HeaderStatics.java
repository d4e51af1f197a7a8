package oct.surface;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.Parameters;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** The statics of a trace's source and receiver. As in SEG-Y, a positive one makes it later. */
public final class HeaderStatics {
  /** The parameter, and the note, that say whether they are in the samples. */
  public static final String NAME = "statics";

  private HeaderStatics() {}

  public static boolean arePending(Parameters given) {
    return given.text(NAME).equals(Optional.of("pending"));
  }

  /** Their sum, in ms. */
  public static double of(Header header) {
    return GroundWord.STATIC.in(header, true) + GroundWord.STATIC.in(header, false);
  }

  /** What takes a trace from the surface to the datum. */
  public static Correction toDatum(Header header) {
    return new Correction(of(header) / 1000, 0);
  }

  /** Refuses input whose headers have no place for them. The subject is what needs them. */
  public static void require(Framework input, String subject) {
    if (Stream.of(true, false)
        .noneMatch(end -> input.headers().has(GroundWord.STATIC.of(end).name()))) {
      throw new BadInputException(
          subject
              + ": the input has no statics in SOU_STAT or REC_STAT (bytes 99-102 of SEG-Y). Put them there first.");
    }
  }

  /** A trace at the datum. It shares the header. */
  public static Trace applied(Trace trace, TimeAxis time) {
    return new Trace(
        trace.header(), toDatum(trace.header()).applyTo(trace.samples(), time.interval()));
  }

  /** The frames as they are fitted: at the datum, if the statics are pending. */
  public static List<Frame> toFit(List<Frame> frames, Parameters given, TimeAxis time) {
    return arePending(given)
        ? frames.stream()
            .map(
                frame ->
                    new Frame(
                        frame.number(),
                        frame.traces().stream().map(trace -> applied(trace, time)).toList()))
            .toList()
        : frames;
  }
}
