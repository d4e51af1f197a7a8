package oct.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * A survey over one dipping plane in 2000 m/s, as a SEG-Y file made from the standard alone, which
 * a test can spoil. Its stations lie on a 5 m lattice about a centre. Bytes count from 1.
 */
final class FieldFile {
  static final Vector2 CENTRE = new Vector2(1000, 2000);
  static final int TRACES = 800;
  private static final int SAMPLES = 64;
  private static final Vector2 DIP = new Vector2(0.2, 0.1);

  private final ByteBuffer head;
  private final List<ByteBuffer> traces = new ArrayList<>();
  private final Vector2 centre;
  private final double startMs;

  FieldFile() {
    this(CENTRE, 100, ByteOrder.BIG_ENDIAN);
  }

  /** The delay is stored in tenths of a millisecond, and the coordinates in centimetres. */
  FieldFile(Vector2 centre, double startMs, ByteOrder order) {
    this.centre = centre;
    this.startMs = startMs;
    head = ByteBuffer.allocate(3600).order(order);
    head.put(3500, (byte) 1);
    text("IBM037").binary(3217, 4000).binary(3221, SAMPLES).binary(3225, 5).binary(3255, 1);
    Random random = new Random(1);
    while (traces.size() < TRACES) {
      Vector2 midpoint = point(random, 12);
      Vector2 source = midpoint.plus(point(random, 24));
      Vector2 receiver = midpoint.times(2).minus(source).plus(point(random, 1));
      ByteBuffer trace = ByteBuffer.allocate(240 + 4 * SAMPLES).order(order);
      Position position = Position.between(centre.plus(source), centre.plus(receiver));
      put(trace, 73, position.source());
      put(trace, 81, position.receiver());
      trace.position(240).asFloatBuffer().put(truthAt(position));
      traces.add(trace.clear());
    }
    shorts(29, 1).shorts(71, -100).shorts(115, SAMPLES).shorts(117, 4000);
    shorts(109, (int) Math.rint(10 * startMs)).shorts(215, -10);
  }

  private static Vector2 point(Random random, int steps) {
    return new Vector2(random.nextInt(-steps, steps + 1), random.nextInt(-steps, steps + 1))
        .times(5);
  }

  private static void put(ByteBuffer trace, int firstByte, Vector2 point) {
    trace.putInt(firstByte - 1, (int) Math.rint(100 * point.x()));
    trace.putInt(firstByte + 3, (int) Math.rint(100 * point.y()));
  }

  /** A 25 Hz Ricker wavelet at the time from the source's image in the plane. */
  float[] truthAt(Position position) {
    double source = 150 + DIP.dot(position.source().minus(centre));
    double receiver = 150 + DIP.dot(position.receiver().minus(centre));
    double time = Math.sqrt(Math.pow(position.offset(), 2) + 4 * source * receiver) / 2000;
    float[] samples = new float[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      double phase = Math.pow(Math.PI * 25 * (startMs / 1000 + 0.004 * i - time), 2);
      samples[i] = phase > 20 ? 0 : (float) ((1 - 2 * phase) * Math.exp(-phase));
    }
    return samples;
  }

  FieldFile text(String charset) {
    head.put(0, ("C 1 CLIENT: NOBODY" + " ".repeat(3182)).getBytes(Charset.forName(charset)));
    return this;
  }

  FieldFile binary(int firstByte, int value) {
    head.putShort(firstByte - 1, (short) value);
    return this;
  }

  FieldFile shorts(int firstByte, int value) {
    return each((trace, index) -> trace.putShort(firstByte - 1, (short) value));
  }

  FieldFile each(ObjIntConsumer<ByteBuffer> change) {
    for (int i = 0; i < traces.size(); i++) {
      change.accept(traces.get(i), i);
    }
    return this;
  }

  /** Adds a changed copy of a trace at the end. */
  FieldFile copy(int index, Consumer<ByteBuffer> change) {
    ByteBuffer copy = ByteBuffer.allocate(240 + 4 * SAMPLES).order(head.order());
    change.accept(copy.put(traces.get(index).duplicate()).clear());
    traces.add(copy);
    return this;
  }

  FieldFile withNoise(double deviation) {
    Random random = new Random(2);
    return each(
        (trace, i) -> {
          for (int at = 240; at < trace.capacity(); at += 4) {
            trace.putFloat(at, trace.getFloat(at) + (float) random.nextGaussian(0, deviation));
          }
        });
  }

  static void scale(ByteBuffer trace, float factor) {
    for (int at = 240; at < trace.capacity(); at += 4) {
      trace.putFloat(at, factor * trace.getFloat(at));
    }
  }

  byte[] bytes() {
    byte[] bytes = new byte[3600 + traces.size() * (240 + 4 * SAMPLES)];
    ByteBuffer file = ByteBuffer.wrap(bytes).put(head.duplicate());
    traces.forEach(trace -> file.put(trace.duplicate()));
    return bytes;
  }

  /** SU has no time scalar, so its delay is in whole milliseconds. */
  byte[] suBytes() {
    byte[] segy = shorts(109, (int) startMs).bytes();
    return Arrays.copyOfRange(segy, 3600, segy.length);
  }

  static Path write(Path file, byte[] bytes) {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
