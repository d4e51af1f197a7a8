package oct.view;

import java.util.List;

/**
 * A page of a stored frame, as the route {@code gather} gives it.
 *
 * @param number of the page, from 0 and through all frames
 * @param count of the pages
 * @param note what a reader should know of the traces shown
 */
public record GatherPage(
    long number, long count, String format, List<String> warnings, String note, TracePanel panel) {}
