package oct.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import oct.survey.Frame;
import oct.survey.Hash;
import oct.survey.HashSample;
import oct.survey.Header;
import oct.survey.Mutes;
import oct.survey.StandardHeaders;
import oct.survey.Trace;

/** Gathers what a survey's headers say of the ground at its stations, whatever their order. */
public final class GroundCensus {
  /** Bounds the memory. More are the moving receivers of streamers, and a sample serves. */
  private static final int MOST_OF_A_KIND = 200_000;

  /** A station that has fewer traces, all of them dead, may only have lost those. */
  private static final int FEWEST_DEAD = 3;

  private static final class Tally {
    final Station station;
    final float[] values = new float[Topography.QUANTITIES];
    boolean isHeard;
    int traces;

    Tally(Station station) {
      this.station = station;
    }
  }

  private final List<HashSample<Tally>> kinds =
      List.of(new HashSample<>(MOST_OF_A_KIND), new HashSample<>(MOST_OF_A_KIND));

  public void add(List<Frame> frames) {
    for (Frame frame : frames) {
      for (Trace trace : frame.traces()) {
        Header header = trace.header();
        boolean isHeard = header.isLive() && Mutes.peakOf(trace.samples()) != 0;
        if (header.isLive() || header.get(StandardHeaders.TRC_TYPE) == StandardHeaders.DEAD) {
          header
              .position()
              .filter(at -> at.isUsable() && !at.isZero())
              .ifPresent(
                  at -> {
                    add(Station.sourceOf(at), header, isHeard);
                    add(Station.receiverOf(at), header, isHeard);
                  });
        }
      }
    }
  }

  private void add(Station station, Header header, boolean isHeard) {
    kinds
        .get(station.isSource() ? 0 : 1)
        .offer(Hash.of(0, station.place()), () -> new Tally(station))
        .ifPresent(
            tally -> {
              tally.traces++;
              tally.isHeard |= isHeard;
              for (int quantity = 0; isHeard && quantity < tally.values.length; quantity++) {
                float value = (float) Topography.valueIn(header, quantity, station.isSource());
                // Where a station's traces disagree, a blank loses, and their order does not
                // decide.
                if (Math.abs(value) > Math.abs(tally.values[quantity])
                    || value == -tally.values[quantity]) {
                  tally.values[quantity] =
                      value == -tally.values[quantity] ? Math.abs(value) : value;
                }
              }
            });
  }

  public Topography topography() {
    List<Tally> all =
        kinds.stream()
            .flatMap(kind -> kind.members().stream())
            .sorted(Comparator.comparing(tally -> tally.station, Station.CANONICAL))
            .toList();
    boolean isBlank =
        all.stream()
            .allMatch(tally -> Arrays.equals(tally.values, new float[Topography.QUANTITIES]));
    return new Topography(
        all.stream()
            .filter(tally -> tally.isHeard && !isBlank)
            .map(tally -> new Topography.Marker(tally.station, tally.values))
            .toList(),
        new FaultyStations(
            all.stream()
                .filter(tally -> !tally.isHeard && tally.traces >= FEWEST_DEAD)
                .collect(Collectors.toMap(tally -> tally.station, tally -> Health.DEAD))));
  }
}
