package oct.dataset;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

class SegyFuzzTest extends DatasetFuzzTest {
  @Override
  protected List<byte[]> seeds(Path folder) {
    return List.of(
        new SegyFile(6, 8).ints(21, t -> 1 + t / 3).ints(37, t -> 100).bytes(),
        new SegyFile(4, 8, 4, LITTLE_ENDIAN).text("US-ASCII").binary(3225, 1).bytes(),
        new SegyFile(4, 6, 2, BIG_ENDIAN).binary(3225, 3).shorts(109, t -> 4 * t).bytes(),
        new SegyFile(3, 4, 8, BIG_ENDIAN).binary(3225, 6).shorts(215, t -> -10).bytes(),
        new SegyFile(5, 6, 1, BIG_ENDIAN).binary(3225, 6).shorts(169, t -> t).bytes(),
        new SegyFile(9, 2)
            .binary(3501, 0)
            .ints(181, t -> 5)
            .ints(189, t -> 7)
            .ints(193, t -> t * t % 5)
            .bytes(),
        withFloatCoordinates(),
        withExtendedTraceHeaders(),
        withExtendedText());
  }

  private static byte[] withFloatCoordinates() {
    SegyFile file = new SegyFile(3, 4).ints(37, t -> 100);
    for (int word = 0; word < 4; word++) {
      int bits = Float.floatToIntBits(word == 2 ? 600 : 500);
      file.ints(73 + 4 * word, t -> bits);
    }
    return file.bytes();
  }

  private static byte[] withExtendedTraceHeaders() {
    SegyFile file = new SegyFile(3, 62).binary(3501, 0x0201).binary(3507, 1).binary(3221, 2);
    for (int t = 0; t < 3; t++) {
      file.data(t).put(new byte[232]).put("SEG00001".getBytes(StandardCharsets.US_ASCII));
    }
    return file.shorts(115, t -> 2).bytes();
  }

  private static byte[] withExtendedText() {
    byte[] plain = new SegyFile(3, 4).binary(3505, -1).bytes();
    ByteBuffer bytes = ByteBuffer.allocate(plain.length + 3200).put(plain, 0, 3600);
    bytes.put("((SEG: EndText))".getBytes(StandardCharsets.US_ASCII)).position(6800);
    return bytes.put(plain, 3600, plain.length - 3600).array();
  }
}
