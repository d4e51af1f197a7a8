package oct.dataset.velocity;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import oct.Faults;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.VelocityFunction;

/**
 * Words functions as HANDVEL or VFUNC cards, in fields of eight columns with four pairs to a line.
 */
final class CardText {
  private static final int PAIRS_ON_A_LINE = 4;

  private final Path file;
  private final boolean handvel;
  private final boolean in3d;
  private final Set<String> written = new HashSet<>();
  private boolean byLines;

  CardText(Path file, boolean handvel, Framework volume) {
    this.file = file;
    this.handvel = handvel;
    in3d = volume.binGrid().isPresent() && volume.frameCount() > 1;
  }

  String of(Header header, VelocityFunction picks) {
    StringBuilder text = new StringBuilder();
    if (written.isEmpty()) {
      boolean hasLines = header.get(XLINE_NO) != 0;
      // HANDVEL has one number. A CDP serves on a line, but says nothing of neighbours across one.
      byLines = in3d || (hasLines && (!handvel || header.get(CDP) == 0));
      if (handvel || !byLines) {
        text.append("* ").append(byLines ? PackedLines.BY_LINES : PackedLines.BY_CDP).append('\n');
      }
    }
    String place = place(header);
    if (!written.add(place)) {
      throw Faults.in(
          file,
          "two bins have the number %s, so cards cannot tell them apart. Write a .txt, which has coordinates.",
          place.strip());
    }
    text.append(handvel ? "HANDVEL " : "VFUNC   ").append(place);
    for (int i = 0; i < picks.size(); i++) {
      text.append(i % PAIRS_ON_A_LINE == 0 ? "\n" : "")
          .append(field(1000 * picks.time(i)))
          .append(field(picks.velocity(i)));
    }
    return text.append('\n').toString();
  }

  private String place(Header header) {
    double inline = header.get(ILINE_NO);
    double crossline = header.get(XLINE_NO);
    if (!byLines) {
      if (header.get(CDP) == 0) {
        throw Faults.in(
            file, "cards need CDP or line numbers, and these bins have none. Write a .txt.");
      }
      return Faults.text("%8.0f", header.get(CDP));
    }
    if (!handvel) {
      return Faults.text("%8.0f %7.0f", inline, crossline);
    }
    if (Math.min(inline, crossline) < 0 || Math.max(inline, crossline) >= PackedLines.BASE) {
      throw Faults.in(
          file,
          "inline %.0f and crossline %.0f do not fit into HANDVEL's one number. Write a .vfunc.",
          inline,
          crossline);
    }
    return Faults.text("%8.0f", PackedLines.BASE * inline + crossline);
  }

  /** It leaves a blank before the number, for the programs that do not read by column. */
  private static String field(double value) {
    return Faults.text(value > -999 && value < 9999 ? " %7.2f" : " %7.1f", value);
  }
}
