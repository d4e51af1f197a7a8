package oct.carried;

import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderCopier;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.HeaderPoint;
import oct.targets.HeaderFile;
import org.jspecify.annotations.Nullable;

/** Gathers the carried words of the input's sound traces, with their positions. */
public final class HeaderCensus {
  private static final int IN_A_FRAME = 1024;
  private static final List<HeaderField> PLACE = List.of(SOU_XD, SOU_YD, REC_XD, REC_YD);

  private final Framework input;
  private final CarriedWords asked;
  private final HeaderLayout layout;
  private final HeaderCopier copier;
  private final Spool spool;

  /** The bits that any header has set, and those in which any two differ. */
  private final Header set;

  private final Header varied;
  private @Nullable Header first;
  private long digest;

  public HeaderCensus(CarriedWords asked, Framework input, Scratch scratch) {
    this.input = input;
    this.asked = asked;
    layout = new HeaderLayout(asked.all());
    copier = new HeaderCopier(input.headers(), layout);
    spool = new Spool(scratch);
    set = new Header(input.headers());
    varied = new Header(layout);
  }

  public void add(List<Frame> frames) {
    digest += asked.digest(frames);
    if (!CarriedWords.ownIn(input).isEmpty()) {
      frames.stream()
          .flatMap(frame -> frame.traces().stream())
          .filter(Recordings::isSound)
          .forEach(trace -> add(trace.header()));
    }
  }

  private void add(Header header) {
    for (int i = 0; i < set.bytes().length; i++) {
      set.bytes()[i] |= header.bytes()[i];
    }
    if (layout.bytes() > 0) {
      Header words = copier.copy(header);
      first = Objects.requireNonNullElse(first, words);
      for (int i = 0; i < layout.bytes(); i++) {
        varied.bytes()[i] |= (byte) (words.bytes()[i] ^ first.bytes()[i]);
      }
      spool.add(header.position().orElseThrow(), 0, ByteBuffer.wrap(words.bytes()));
    }
  }

  private boolean isSet(HeaderField word) {
    int offset = input.headers().slot(word.name()).orElseThrow().offset();
    return IntStream.range(offset, offset + word.bytes()).anyMatch(i -> set.bytes()[i] != 0);
  }

  /** Those that were asked for, and have values. */
  public CarriedWords carried() {
    return asked.only(this::isSet);
  }

  /** The names of the other words that have values. */
  public String dropped() {
    return CarriedWords.names(
        CarriedWords.ownIn(input).stream()
            .filter(word -> isSet(word) && !layout.has(word.name()))
            .toList());
  }

  /** See {@link CarriedWords#digest}. */
  public long digest() {
    return digest;
  }

  /** Writes the carried words as a dataset of headers. One stands for all, if they are alike. */
  public void write(Path file) {
    long count = Arrays.equals(varied.bytes(), new byte[layout.bytes()]) ? 1 : spool.size();
    HeaderLayout stored = new HeaderLayout(PLACE).with(carried().all());
    HeaderCopier storing = new HeaderCopier(layout, stored);
    List<Header> frame = new ArrayList<>();
    long[] done = {0};
    try (HeaderFile table =
        new HeaderFile(
            file,
            Framework.of(
                input.time(),
                List.of(
                    Axis.counting("SEQNO", Math.min(count, IN_A_FRAME)),
                    Axis.counting("FRAME", (count + IN_A_FRAME - 1) / IN_A_FRAME)),
                stored,
                input.unit()))) {
      spool.forEach(
          entry -> {
            if (done[0] < count) {
              Header words = new Header(layout);
              spool.read(entry).get(words.bytes());
              Header header = storing.copy(words);
              HeaderPoint.SOURCE.set(header, entry.position().source());
              HeaderPoint.RECEIVER.set(header, entry.position().receiver());
              frame.add(header);
              if (++done[0] == count || frame.size() == IN_A_FRAME) {
                table.add((done[0] - 1) / IN_A_FRAME, frame);
                frame.clear();
              }
            }
          });
      table.commit();
    }
  }
}
