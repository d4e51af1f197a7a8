package oct.survey;

import oct.Api;

/** Evenly spaced times, in seconds. The first need not be zero. */
@Api
public record TimeAxis(int count, double interval, double start) {
  public TimeAxis {
    if (count < 1 || !(interval > 0) || !Double.isFinite(interval + start)) {
      throw new IllegalArgumentException(count + " samples " + interval + " s apart from " + start);
    }
  }

  public double timeAt(double index) {
    return start + index * interval;
  }

  /** The fractional index of a time. */
  public double indexOf(double seconds) {
    return (seconds - start) / interval;
  }

  public double end() {
    return timeAt(count - 1);
  }
}
