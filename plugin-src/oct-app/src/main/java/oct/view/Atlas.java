package oct.view;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import oct.dataset.format.DatasetReader;
import oct.qc.Reservoir;
import oct.report.evidence.Spot;
import oct.survey.GroundWord;
import oct.survey.Hash;
import oct.survey.HashSample;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/** What one pass over a dataset's headers tells of where things are in it. */
final class Atlas {
  static final int SAMPLED = 60_000;
  private static final int MOST_STATIONS = 20_000;
  private static final int MOST_BLOCKS = 65_536;

  /** The frames that hold some of a record's traces lie between these. */
  private record Frames(long first, long last) {}

  private final DatasetReader reader;
  private final Reservoir<Spot> spots = new Reservoir<>(SAMPLED);
  private final NavigableMap<Long, Frames> records = new TreeMap<>();
  private final List<HashSample<MapPicture.Point>> elevations =
      List.of(new HashSample<>(MOST_STATIONS), new HashSample<>(MOST_STATIONS));

  /** The CDP numbers of each run of so many frames. */
  private final List<LongSummaryStatistics> cdps = new ArrayList<>();

  private final long block;

  private @Nullable Sorting sorting;
  private @Nullable MapPicture quality;

  Atlas(DatasetReader reader) {
    this.reader = reader;
    long frames = reader.framework().frameCount();
    block = 1 + frames / MOST_BLOCKS;
    for (long frame = 0; frame < frames; frame++) {
      if (frame % block == 0) {
        cdps.add(new LongSummaryStatistics());
      }
      for (Header header : reader.readHeaders(frame)) {
        add(header, frame);
      }
    }
  }

  private void add(Header header, long frame) {
    cdps.get(cdps.size() - 1).accept((long) header.get(StandardHeaders.CDP));
    long record = (long) header.get(StandardHeaders.FFID);
    if (record != 0) {
      records.merge(
          record, new Frames(frame, frame), (known, now) -> new Frames(known.first, frame));
    }
    spotOf(header, frame)
        .ifPresent(
            spot -> {
              spots.add(spot);
              addElevation(header, spot.position().source(), true);
              addElevation(header, spot.position().receiver(), false);
            });
  }

  private void addElevation(Header header, Vector2 station, boolean isSource) {
    double elevation = GroundWord.ELEVATION.in(header, isSource);
    if (elevation != 0) {
      elevations
          .get(isSource ? 0 : 1)
          .offer(Hash.of(0, station.asStation()), () -> new MapPicture.Point(station, elevation));
    }
  }

  static Optional<Spot> spotOf(Header header, long frame) {
    return placeOf(header)
        .map(
            at ->
                new Spot(
                    at,
                    frame,
                    header.isLive(),
                    new Vector2(
                        header.get(StandardHeaders.XLINE_NO),
                        header.get(StandardHeaders.ILINE_NO))));
  }

  /** A trace's position, if its header has one. */
  static Optional<Position> placeOf(Header header) {
    return header.position().filter(Position::isUsable);
  }

  boolean hasCoordinates() {
    return spots.kept().stream().anyMatch(spot -> spot.live() && !spot.position().isZero());
  }

  Sorting sorting() {
    if (sorting == null) {
      sorting = Sorting.of(reader.framework(), spots);
    }
    return sorting;
  }

  List<MapPicture.Point> elevations(boolean ofSources) {
    return List.copyOf(elevations.get(ofSources ? 0 : 1).members());
  }

  /** The map of OCT_DB, which takes a pass of its own. */
  MapPicture quality(Supplier<MapPicture> maker) {
    if (quality == null) {
      quality = maker.get();
    }
    return quality;
  }

  NavigableSet<Long> records() {
    return records.navigableKeySet();
  }

  /** Some of a record's traces, in the dataset's order. */
  List<Trace> record(long number, long skipped, int most) {
    Frames frames = Objects.requireNonNull(records.get(number));
    List<Trace> traces = new ArrayList<>();
    long left = skipped;
    for (long frame = frames.first; frame <= frames.last && traces.size() < most; frame++) {
      List<Header> headers = reader.readHeaders(frame);
      int[] slots =
          IntStream.range(0, headers.size())
              .filter(slot -> (long) headers.get(slot).get(StandardHeaders.FFID) == number)
              .toArray();
      int[] wanted = IntStream.of(slots).skip(left).limit(most - traces.size()).toArray();
      left = Math.max(0, left - slots.length);
      if (wanted.length > 0) {
        traces.addAll(reader.read(frame, wanted));
      }
    }
    return traces;
  }

  Optional<Vector2> midpointOfCdp(long cdp) {
    return LongStream.range(0, reader.framework().frameCount())
        .filter(
            frame ->
                cdps.get((int) (frame / block)).getMin() <= cdp
                    && cdps.get((int) (frame / block)).getMax() >= cdp)
        .boxed()
        .flatMap(frame -> reader.readHeaders(frame).stream())
        .filter(header -> (long) header.get(StandardHeaders.CDP) == cdp)
        .flatMap(header -> placeOf(header).stream())
        .map(Position::midpoint)
        .findFirst();
  }
}
