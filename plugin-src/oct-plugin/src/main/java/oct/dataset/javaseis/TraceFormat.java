package oct.dataset.javaseis;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import oct.dataset.storage.Limits;
import oct.survey.Framework;

/**
 * The sample formats, by their names in the file. A compressed record holds a multiplier for each
 * window and then biased, unsigned codes. All arithmetic is in float, to match JavaSeis bit for
 * bit.
 */
enum TraceFormat {
  FLOAT(4, 0, 0),
  INT16(2, 0, 0),
  INT08(1, 0, 0),
  COMPRESSED_INT16(2, 100, 32767),
  COMPRESSED_INT08(1, 25, 127);

  private final int sampleBytes;
  private final int window;
  private final int bias;

  TraceFormat(int sampleBytes, int window, int bias) {
    this.sampleBytes = sampleBytes;
    this.window = window;
    this.bias = bias;
  }

  int recordBytes(int samples) {
    int codes = samples * sampleBytes;
    return window == 0 ? codes : multiplierBytes(samples) + ((codes + 3) & ~3);
  }

  /** Keeps every position in a stream, unused slots included, within 64 bits. */
  void checkSize(Path dataset, Framework framework) {
    int record = recordBytes(framework.time().count()) + Limits.HEADER_BYTES;
    double slots = (double) framework.frameCount() * framework.tracesPerFrame();
    Limits.check(dataset, "places for traces", slots, 1, Long.MAX_VALUE / 4 / record);
  }

  private int multiplierBytes(int samples) {
    return 4 * ((samples + window - 1) / window);
  }

  void decode(ByteBuffer record, float[] samples) {
    if (this == FLOAT) {
      record.asFloatBuffer().get(samples);
    } else if (window == 0) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = sampleBytes == 2 ? record.getShort(2 * i) : record.get(i);
      }
    } else {
      expand(record, samples);
    }
  }

  private void expand(ByteBuffer record, float[] samples) {
    int codes = multiplierBytes(samples.length);
    for (int first = 0; first < samples.length; first += window) {
      float multiplier = record.getFloat(4 * (first / window));
      float step = multiplier > 0 ? 1 / multiplier : 0;
      for (int i = first; step != 0 && i < Math.min(first + window, samples.length); i++) {
        int code = sampleBytes == 2 ? record.getChar(codes + 2 * i) : record.get(codes + i) & 0xFF;
        samples[i] = step * (code - bias);
      }
    }
  }

  /**
   * Fills a FLOAT or COMPRESSED_INT16 record.
   *
   * @return how many samples were not finite and had to become zero
   */
  int encode(float[] samples, ByteBuffer record) {
    if (this == FLOAT) {
      record.asFloatBuffer().put(samples);
      return 0;
    }
    int lost = 0;
    int codes = multiplierBytes(samples.length);
    record.putChar(record.limit() - 2, (char) 0);
    for (int first = 0; first < samples.length; first += window) {
      int end = Math.min(first + window, samples.length);
      float peak = 0;
      for (int i = first; i < end; i++) {
        float size = Math.abs(samples[i]);
        peak = size > peak && Float.isFinite(size) ? size : peak;
      }
      float multiplier = peak > 0 ? Math.min((bias - 1) / peak, Float.MAX_VALUE) : 0;
      record.putFloat(4 * (first / window), multiplier);
      for (int i = first; i < end; i++) {
        boolean finite = Float.isFinite(samples[i]);
        lost += finite ? 0 : 1;
        record.putChar(codes + 2 * i, (char) (bias + 0.5 + (finite ? multiplier * samples[i] : 0)));
      }
    }
    return lost;
  }
}
