package oct.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import oct.survey.Position;

/**
 * A small SEG-Y file, made from the standard alone, that a test can spoil. Bytes count from 1. At
 * first it is a clean line of IEEE traces at 4 ms, in metres, with coordinates in centimetres.
 */
final class SegyFile {
  private final ByteBuffer bytes;
  private final int traces;
  private final int traceBytes;

  SegyFile(int traces, int samples) {
    this(traces, samples, 4, ByteOrder.BIG_ENDIAN);
  }

  SegyFile(int traces, int samples, int sampleBytes, ByteOrder order) {
    this.traces = traces;
    traceBytes = 240 + samples * sampleBytes;
    bytes = ByteBuffer.allocate(3600 + traces * traceBytes).order(order);
    text("IBM037").binary(3217, 4000).binary(3221, samples).binary(3225, 5).binary(3255, 1);
    bytes.put(3500, (byte) 1);
    ints(1, t -> t + 1).shorts(29, t -> 1).shorts(71, t -> -100);
    ints(73, t -> 50_000_025 + 1000 * t).ints(77, t -> 620_000_050);
    ints(81, t -> 50_010_025 + 1000 * t).ints(85, t -> 620_000_050);
    shorts(115, t -> samples).shorts(117, t -> 4000);
    for (int t = 0; t < traces && sampleBytes == 4; t++) {
      for (int s = 0; s < samples; s++) {
        data(t).putFloat(4 * s, sample(t, s));
      }
    }
  }

  static float sample(int trace, int index) {
    return (float) (Math.sin(0.7 * index + trace) * Math.exp(index % 11));
  }

  SegyFile text(String charset) {
    bytes.put(0, ("C 1 A TEST" + " ".repeat(3190)).getBytes(Charset.forName(charset)));
    return this;
  }

  SegyFile binary(int firstByte, int value) {
    bytes.putShort(firstByte - 1, (short) value);
    return this;
  }

  SegyFile shorts(int firstByte, IntUnaryOperator ofTrace) {
    for (int t = 0; t < traces; t++) {
      bytes.putShort(3599 + t * traceBytes + firstByte, (short) ofTrace.applyAsInt(t));
    }
    return this;
  }

  SegyFile ints(int firstByte, IntUnaryOperator ofTrace) {
    for (int t = 0; t < traces; t++) {
      bytes.putInt(3599 + t * traceBytes + firstByte, ofTrace.applyAsInt(t));
    }
    return this;
  }

  /** Puts each trace's source and receiver at whole centimetres, and states its offset. */
  SegyFile placed(IntFunction<Position> ofTrace) {
    ints(73, t -> (int) Math.rint(100 * ofTrace.apply(t).source().x()));
    ints(77, t -> (int) Math.rint(100 * ofTrace.apply(t).source().y()));
    ints(81, t -> (int) Math.rint(100 * ofTrace.apply(t).receiver().x()));
    ints(85, t -> (int) Math.rint(100 * ofTrace.apply(t).receiver().y()));
    return ints(37, t -> (int) Math.rint(ofTrace.apply(t).offset()));
  }

  /** The bytes of a trace after its 240-byte header. */
  ByteBuffer data(int trace) {
    return bytes.slice(3840 + trace * traceBytes, traceBytes - 240).order(bytes.order());
  }

  byte[] bytes() {
    byte[] copy = new byte[bytes.capacity()];
    bytes.get(0, copy);
    return copy;
  }

  Path write(Path file) {
    return write(file, bytes());
  }

  byte[] suBytes() {
    return Arrays.copyOfRange(bytes(), 3600, bytes.capacity());
  }

  Path writeAsSu(Path file) {
    return write(file, suBytes());
  }

  static Path write(Path file, byte[] content) {
    try {
      return Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
