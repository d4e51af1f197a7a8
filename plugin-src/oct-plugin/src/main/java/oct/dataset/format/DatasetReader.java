package oct.dataset.format;

import java.util.List;
import java.util.stream.IntStream;
import oct.survey.Frame;
import oct.survey.Trace;

/** A dataset of any format, read a frame at a time, in any order, by one thread at a time. */
public interface DatasetReader extends HeaderSource {

  /** The frame of that number. It has no traces if none were written. */
  Frame read(long frame);

  /** Some traces of a frame, by their places in it from 0. */
  default List<Trace> read(long frame, int[] slots) {
    return IntStream.of(slots).mapToObj(read(frame).traces()::get).toList();
  }

  /** Refuses a dataset that can be described but has lost traces, as reading it would. */
  default void checkComplete() {}

  /** What the dataset was recognised as, in words. */
  String format();

  /** What was doubtful about the dataset when it was opened, and what was made of it. */
  List<String> warnings();
}
