package oct.dataset.format;

import java.util.List;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;

/** A dataset of any format, read a frame at a time, in any order, by one thread at a time. */
public interface DatasetReader extends AutoCloseable {
  Framework framework();

  /** The frame of that number. It has no traces if none were written. */
  Frame read(long frame);

  /** The headers of {@link #read}, without the cost of the samples. */
  List<Header> readHeaders(long frame);

  /** Refuses a dataset that can be described but has lost traces, as reading it would. */
  default void checkComplete() {}

  /** What the dataset was recognised as, in words. */
  String format();

  /** What was doubtful about the dataset when it was opened, and what was made of it. */
  List<String> warnings();

  @Override
  void close();
}
