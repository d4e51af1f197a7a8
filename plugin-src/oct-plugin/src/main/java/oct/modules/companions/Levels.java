package oct.modules.companions;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;

/**
 * The RMS level of a trace at evenly spaced knots, from its first sample to its last, and linear
 * between them. That is few enough numbers to travel in the header, so AGC can be undone exactly.
 */
public final class Levels {
  static final String HEADER = "OCT_AGC";

  private final float[] knots;

  private Levels(float[] knots) {
    this.knots = knots;
  }

  static HeaderField field(int knots) {
    return new HeaderField(HEADER, "AGC levels, version 1", HeaderField.Type.FLOAT, knots);
  }

  /** Each knot's window reaches to its two neighbours. Muted samples have no part in it. */
  public static Levels measure(float[] samples, int count) {
    float[] knots = new float[count];
    double step = (samples.length - 1.0) / (count - 1);
    for (int knot = 0; knot < count; knot++) {
      double energy = 0;
      int live = 0;
      int last = (int) Math.min(samples.length - 1, Math.ceil((knot + 1) * step));
      for (int i = (int) Math.max(0, (knot - 1) * step); i <= last; i++) {
        if (samples[i] != 0 && Float.isFinite(samples[i])) {
          energy += (double) samples[i] * samples[i];
          live++;
        }
      }
      knots[knot] = (float) Math.sqrt(energy / Math.max(1, live));
    }
    return new Levels(knots);
  }

  static Levels in(Header header) {
    FloatBuffer stored = place(header);
    float[] knots = new float[stored.remaining()];
    stored.get(knots);
    return new Levels(knots);
  }

  void storeIn(Header header) {
    place(header).put(knots);
  }

  private static FloatBuffer place(Header header) {
    HeaderLayout.Slot slot = header.layout().slot(HEADER).orElseThrow();
    return ByteBuffer.wrap(header.bytes(), slot.offset(), slot.field().bytes())
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer();
  }

  /** Divides the samples by the level, or multiplies them. Where it is zero they stay. */
  public void scale(float[] samples, boolean divide) {
    for (int i = 0; i < samples.length; i++) {
      double place = i * (knots.length - 1.0) / Math.max(1, samples.length - 1);
      int before = Math.min((int) place, knots.length - 2);
      double level = (before + 1 - place) * knots[before] + (place - before) * knots[before + 1];
      if (level > 0) {
        samples[i] = (float) (divide ? samples[i] / level : samples[i] * level);
      }
    }
  }
}
