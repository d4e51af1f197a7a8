package oct.view;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.dataset.segy.OwnWords;
import oct.stored.ParameterDataset;
import oct.survey.BinGrid;
import oct.survey.Header;
import oct.survey.Reconstruction;

/** What the viewer's map can show. */
public enum Quantity {
  FOLD,
  QUALITY,
  SOURCE_ELEVATION,
  RECEIVER_ELEVATION,
  SOURCE_DELAY,
  RECEIVER_DELAY,
  SOURCE_GAIN,
  RECEIVER_GAIN;

  private boolean isOfSources() {
    return name().startsWith("SOURCE");
  }

  /** Whether it comes from a parameter dataset. */
  boolean isStationTerm() {
    return compareTo(SOURCE_DELAY) >= 0;
  }

  /** The map of a seismic dataset, whose fold is counted in the bins of that sorting. */
  MapPicture of(OpenDataset dataset, Sorting sorting) {
    String unit = sorting.unit();
    BinGrid own = gridOf(dataset.atlas().sorting(), dataset);
    if (this == FOLD) {
      return counts(
          "Fold (traces a bin)",
          FoldMap.of(
              dataset.index(), sorting.bins().path().isEmpty() ? sorting.bins().grid() : own, own),
          unit);
    }
    if (this == QUALITY) {
      return dataset.atlas().quality(() -> quality(dataset, FoldMap.cellsOf(own, own), unit));
    }
    List<MapPicture.Point> stations = dataset.atlas().elevations(isOfSources());
    if (stations.isEmpty()) {
      throw new BadInputException(
          dataset.name()
              + " has no elevations of "
              + (isOfSources() ? "sources" : "receivers")
              + " in its headers.");
    }
    return MapPicture.of("Elevation (" + unit + ")", unit, stations);
  }

  static MapPicture counts(String label, FoldMap map, String unit) {
    float[] fold = map.fold();
    IntStream.range(0, fold.length)
        .filter(cell -> fold[cell] == 0)
        .forEach(cell -> fold[cell] = Float.NaN);
    return MapPicture.of(label, unit, map.cells(), fold);
  }

  private static BinGrid gridOf(Sorting sorting, OpenDataset dataset) {
    return sorting.bins().path().isEmpty() ? sorting.bins().grid() : dataset.bins();
  }

  /** The mean over each cell's computed traces. */
  private static MapPicture quality(OpenDataset dataset, BinGrid cells, String unit) {
    ToDoubleFunction<Header> decibels =
        OwnWords.quality(dataset.framework())
            .orElseThrow(
                () ->
                    new BadInputException(
                        dataset.name()
                            + " has no OCT_DB. A regularized result in JavaSeis or SEG-Y has."));
    float[] sums = new float[cells.crosslines() * cells.inlines()];
    float[] counts = new float[sums.length];
    for (long frame = 0; frame < dataset.framework().frameCount(); frame++) {
      for (Header header : dataset.reader().readHeaders(frame)) {
        double value = decibels.applyAsDouble(header);
        if (header.isLive() && Math.abs(value) < Math.abs(Reconstruction.NO_DECIBELS)) {
          Atlas.placeOf(header)
              .ifPresent(
                  at ->
                      FoldMap.cellAt(cells, at.midpoint())
                          .ifPresent(
                              cell -> {
                                sums[cell] += (float) value;
                                counts[cell]++;
                              }));
        }
      }
    }
    return MapPicture.of("Mean OCT_DB (dB)", unit, cells, ArrayMath.div(sums, counts));
  }

  /** The map of a station term. */
  MapPicture of(ParameterDataset parameters) {
    if (parameters.surface().isNone()) {
      throw new BadInputException(
          "These parameters have no station terms. Estimate with Surface set to yes to fit them.");
    }
    boolean isDelay = name().endsWith("DELAY");
    List<MapPicture.Point> stations = new ArrayList<>();
    parameters
        .surface()
        .forEach(
            (station, term) -> {
              if (station.isSource() == isOfSources()) {
                stations.add(
                    new MapPicture.Point(
                        station.place(),
                        isDelay ? 1000 * term.delay() : 20 / Math.log(10) * term.gain()));
              }
            });
    return MapPicture.of(
        isDelay ? "Delay (ms)" : "Gain (dB)", parameters.framework().unit().symbol(), stations);
  }
}
