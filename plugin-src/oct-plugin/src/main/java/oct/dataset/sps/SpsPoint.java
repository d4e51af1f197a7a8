package oct.dataset.sps;

import oct.survey.GroundWord;
import oct.survey.Vector2;

/** A source or a receiver, with what its record says of the ground. What it leaves blank is 0. */
public record SpsPoint(
    String line,
    double number,
    Vector2 place,
    float elevation,
    float datum,
    float waterDepth,
    float depth,
    float uphole,
    float correction) {
  static SpsPoint of(SpsRecord record) {
    return new SpsPoint(
        record.lineName(1).intern(),
        record.number(2, "point number"),
        new Vector2(record.number(10, "easting"), record.number(11, "northing")),
        (float) record.number(12, "elevation", 0),
        (float) record.number(7, "datum", 0),
        (float) record.number(9, "water depth", 0),
        (float) record.number(6, "depth", 0),
        (float) record.number(8, "uphole time", 0),
        (float) record.number(5, "static", 0));
  }

  public double get(GroundWord word) {
    return switch (word) {
      case ELEVATION -> elevation;
      case DATUM -> datum;
      case WATER_DEPTH -> waterDepth;
      case DEPTH -> depth;
      case UPHOLE -> uphole;
      case STATIC -> correction;
    };
  }
}
