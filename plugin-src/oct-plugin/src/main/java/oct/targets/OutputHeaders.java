package oct.targets;

import static oct.survey.StandardHeaders.AMP_NORM;
import static oct.survey.StandardHeaders.AOFFSET;
import static oct.survey.StandardHeaders.AZ_BIN;
import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.CDP_X;
import static oct.survey.StandardHeaders.CDP_XD;
import static oct.survey.StandardHeaders.CDP_Y;
import static oct.survey.StandardHeaders.CDP_YD;
import static oct.survey.StandardHeaders.DEAD;
import static oct.survey.StandardHeaders.END_ENS;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.NMO_APLD;
import static oct.survey.StandardHeaders.OCT_DB;
import static oct.survey.StandardHeaders.OCT_DIST;
import static oct.survey.StandardHeaders.OFB_CNTR;
import static oct.survey.StandardHeaders.OFB_NO;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.REC_ELEV;
import static oct.survey.StandardHeaders.REC_X;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_Y;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.REQUIRED;
import static oct.survey.StandardHeaders.SEQNO;
import static oct.survey.StandardHeaders.SOU_ELEV;
import static oct.survey.StandardHeaders.SOU_X;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_Y;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.SR_AZIM;
import static oct.survey.StandardHeaders.TFULL_E;
import static oct.survey.StandardHeaders.TFULL_S;
import static oct.survey.StandardHeaders.TLIVE_E;
import static oct.survey.StandardHeaders.TLIVE_S;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.TR_FOLD;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.List;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.HeaderPoint;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Span;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** The standard header words of the traces that the modules make. */
public final class OutputHeaders {
  /** The words that name a target, which cannot be told from its position. */
  public static final HeaderLayout LABELS =
      new HeaderLayout(List.of(ILINE_NO, XLINE_NO, CDP, OFFSET, OFB_NO, OFB_CNTR, AZ_BIN));

  /** All the words of a trace on a grid. */
  public static final HeaderLayout STANDARD =
      new HeaderLayout(REQUIRED)
          .with(List.of(SOU_XD, SOU_YD, REC_XD, REC_YD, CDP_XD, CDP_YD))
          .with(
              List.of(SOU_X, SOU_Y, REC_X, REC_Y, CDP_X, CDP_Y, AOFFSET, SR_AZIM, OCT_DIST, OCT_DB))
          .with(LABELS.fields())
          // A JavaSeis host sees no coordinates unless there are elevations too.
          .with(List.of(SOU_ELEV, REC_ELEV));

  /** The words that {@link #trace} sets. */
  static final List<HeaderField> OF_SAMPLES =
      List.of(TRC_TYPE, TR_FOLD, OCT_DIST, OCT_DB, TLIVE_S, TFULL_S, TFULL_E, TLIVE_E);

  private OutputHeaders() {}

  /** A header with the words that follow from a position. The layout has the standard ones. */
  public static Header at(Position position, HeaderLayout layout) {
    Header header = new Header(layout);
    moveTo(position, header);
    HeaderPoint.BIN_CENTRE.set(header, position.midpoint());
    header.set(AMP_NORM, 1);
    return header;
  }

  /** Sets the source, the receiver and the offset where the header has them. The bin stays. */
  public static void moveTo(Position position, Header header) {
    HeaderPoint.SOURCE.set(header, position.source());
    HeaderPoint.RECEIVER.set(header, position.receiver());
    set(header, OFFSET, header.get(OFFSET) < 0 ? -position.offset() : position.offset());
    set(header, AOFFSET, position.offset());
    if (position.offset() > 0) {
      set(header, SR_AZIM, Math.toRadians(position.halfOffset().azimuth()));
    }
  }

  /** Copies the {@link #LABELS} that are set in one header to another, which has them all. */
  public static void copyLabels(Header from, Header to) {
    for (HeaderField label : LABELS.fields()) {
      if (from.get(label) != 0) {
        to.set(label, from.get(label));
      }
    }
  }

  /** Marks a trace's place, from 0, in a frame of so many. */
  public static void setPlace(Header header, int place, int count) {
    header.set(SEQNO, place + 1);
    header.set(END_ENS, place == count - 1 ? 1 : 0);
  }

  /** Joins samples to a header, and sets its trace type, fold and mute times to suit them. */
  public static Trace trace(Header header, Reconstruction content, TimeAxis time) {
    header.set(TRC_TYPE, content.isDead() ? DEAD : LIVE);
    header.set(TR_FOLD, content.fold());
    header.set(OCT_DIST, content.distance());
    header.set(OCT_DB, content.decibels());
    setMutes(header, new Span(0, time.count()), 0, time);
    set(header, NMO_APLD, 0);
    return new Trace(header, content.samples());
  }

  /** Sets the mute times to some live samples, with a taper at their top in ms. */
  public static void setMutes(Header header, Span live, double taper, TimeAxis time) {
    double top = 1000 * time.timeAt(live.first());
    double bottom = 1000 * time.timeAt(live.end() - 1);
    header.set(TLIVE_S, top);
    header.set(TFULL_S, top + taper);
    header.set(TFULL_E, bottom);
    header.set(TLIVE_E, bottom);
  }

  /** Sets them to those of a recorded trace. */
  public static void copyMutes(Trace recorded, Header to, TimeAxis time) {
    MuteKnot own = MuteKnot.of(recorded, 0, time);
    setMutes(
        to,
        new Span(
            (int) Math.rint(time.indexOf(own.top() / 1000)),
            (int) Math.rint(time.indexOf(own.bottom() / 1000)) + 1),
        own.taper(),
        time);
  }

  private static void set(Header header, HeaderField field, double value) {
    header.layout().slot(field.name()).ifPresent(slot -> header.set(slot, value));
  }
}
