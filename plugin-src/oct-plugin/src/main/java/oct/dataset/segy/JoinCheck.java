package oct.dataset.segy;

import java.util.Optional;
import oct.Faults;
import oct.dataset.storage.InputFile;

/** Refuses SEG-Y files that were joined end to end, which leaves a file header among the traces. */
final class JoinCheck {
  /**
   * The most blocks of text that are passed over: one file's trailers, and the next one's header.
   */
  private static final int MOST_TEXTS = 16;

  private final InputFile file;
  private final SegyLayout layout;
  private final Optional<FileHeader> first;

  JoinCheck(InputFile file, SegyLayout layout, Optional<FileHeader> first) {
    this.file = file;
    this.layout = layout;
    this.first = first;
  }

  /** Looks where a trace should begin. It reads the file. */
  void check(long trace) {
    long at = layout.positionOf(trace);
    for (int i = 0; i < MOST_TEXTS && at + Bytes.FILE_HEADER <= file.size(); i++) {
      boolean isText =
          FileHeader.textEncoding(file.view(at, Bytes.CARD, 0, layout.order())).isPresent();
      if (hasBinaryHeader(at, isText)) {
        throw Faults.in(
            file.path(),
            "a second file header follows trace %d, so files were joined end to end. Name the"
                + " original files, or their folder, in its place. The first is its first %d bytes.",
            trace,
            at);
      }
      if (!isText) {
        return;
      }
      at += Bytes.TEXT_HEADER;
    }
  }

  /** Without text before it, it must describe the same traces as the first. */
  private boolean hasBinaryHeader(long at, boolean afterText) {
    if (afterText) {
      short code = file.view(at + Bytes.SAMPLE_CODE, 2, 0, layout.order()).getShort();
      return SampleCode.of(code).or(() -> SampleCode.of(Short.reverseBytes(code))).isPresent();
    }
    return first.filter(header -> header.recursAt(at)).isPresent();
  }
}
