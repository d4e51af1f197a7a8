package oct.survey;

import oct.Api;

/**
 * A lattice of midpoint bins, of either handedness, with the survey's line numbers.
 *
 * @param origin the centre of the bin at the first inline and the first crossline
 * @param alongInline the step from one crossline to the next
 * @param acrossInline the step from one inline to the next
 */
@Api
public record BinGrid(
    Vector2 origin,
    Vector2 alongInline,
    Vector2 acrossInline,
    int crosslines,
    int inlines,
    int firstCrossline,
    int firstInline) {

  /** The centre of a bin, by its indices from 0. */
  public Vector2 centre(double crossline, double inline) {
    return origin.plus(alongInline.times(crossline)).plus(acrossInline.times(inline));
  }

  /** So many bins, from the one with those indices. They keep their line numbers. */
  public BinGrid part(int crossline, int inline, int crosslineCount, int inlineCount) {
    return new BinGrid(
        centre(crossline, inline),
        alongInline,
        acrossInline,
        crosslineCount,
        inlineCount,
        firstCrossline + crossline,
        firstInline + inline);
  }

  /** The fractional indices of a point: x along the inline and y across it. */
  public Vector2 indicesOf(Vector2 point) {
    Vector2 away = point.minus(origin);
    double area = alongInline.left().dot(acrossInline);
    return new Vector2(-acrossInline.left().dot(away) / area, alongInline.left().dot(away) / area);
  }
}
