package oct.method;

import java.util.List;
import java.util.stream.DoubleStream;
import oct.method.events.EventSettings;
import oct.method.fourier.WaveSettings;
import oct.predictor.Formerly;
import oct.survey.Numbers;
import oct.survey.Reach;

/**
 * The default method's parameters: those of its events, and of what it adds to them. The descriptor
 * says what each means. The three lists are empty where there are no waves.
 */
public record DefaultSettings(
    EventSettings events,
    @Formerly("no") boolean surface,
    @Formerly("reflections") Energy energy,
    @Formerly("no") boolean waves,
    @Formerly("") List<Double> wavePatch,
    @Formerly("") List<Double> waveSlopes,
    @Formerly("") List<Double> blend,
    @Formerly("-99") double leastDb,
    @Formerly("keep") Terms stationTerms) {

  /** Whether the stations' delays and gains go back into the output. */
  public enum Terms {
    KEEP,
    REMOVE
  }

  /** What is to be kept. */
  public enum Energy {
    REFLECTIONS,
    ALL
  }

  /** The events alone. */
  static DefaultSettings of(EventSettings events, boolean surface, double leastDb) {
    return new DefaultSettings(
        events,
        surface,
        Energy.REFLECTIONS,
        false,
        List.of(),
        List.of(),
        List.of(),
        leastDb,
        Terms.KEEP);
  }

  DefaultSettings with(EventSettings others) {
    return new DefaultSettings(
        others, surface, energy, waves, wavePatch, waveSlopes, blend, leastDb, stationTerms);
  }

  DefaultSettings with(WaveSettings own, List<Double> weights) {
    return new DefaultSettings(
        events,
        surface,
        energy,
        true,
        rounded(own.patch().midpoint(), 2 * own.patch().halfOffset(), 1000 * own.seconds()),
        rounded(own.midpointSlope(), own.offsetSlope()),
        weights,
        leastDb,
        stationTerms);
  }

  WaveSettings waveSettings() {
    return new WaveSettings(
        new Reach(wavePatch.get(0), wavePatch.get(1) / 2),
        wavePatch.get(2) / 1000,
        waveSlopes.get(0),
        waveSlopes.get(1));
  }

  private static List<Double> rounded(double... values) {
    return DoubleStream.of(values).mapToObj(value -> Numbers.round(value, 3)).toList();
  }
}
