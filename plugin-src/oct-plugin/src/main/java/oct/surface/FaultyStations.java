package oct.surface;

import edu.mines.jtk.util.ArrayMath;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.survey.Position;
import oct.survey.Vector2;

/** The stations that are reversed or dead. */
public record FaultyStations(Map<Station, Health> faults) {
  public static final FaultyStations NONE = new FaultyStations(Map.of());

  /** The note in which an output lists them, for the modules after Spread. */
  public static final String NOTE = "faulty-stations";

  public Health of(Station station) {
    return faults.getOrDefault(station, Health.SOUND);
  }

  /** 1 for a sound trace, -1 for a reversed one, and 0 for one of a dead station. */
  public int signAt(Position trace) {
    return faults.isEmpty()
        ? 1
        : of(Station.sourceOf(trace)).sign() * of(Station.receiverOf(trace)).sign();
  }

  /** A recorded trace turned over, silenced or, if it is sound, itself. */
  public float[] mend(Position trace, float[] samples) {
    int sign = signAt(trace);
    return sign == 1 ? samples : ArrayMath.mul(sign, samples);
  }

  public List<Station> thatAre(Health health) {
    return faults.keySet().stream()
        .filter(station -> of(station) == health)
        .sorted(Station.CANONICAL)
        .toList();
  }

  public FaultyStations and(FaultyStations more) {
    Map<Station, Health> all = new HashMap<>(faults);
    all.putAll(more.faults);
    return new FaultyStations(all);
  }

  /** Such as "reversed receiver 1040.0 2000.0,dead source 900.0 2100.0". */
  public String text() {
    return faults.keySet().stream()
        .sorted(Station.CANONICAL)
        .map(
            one ->
                of(one).word() + " " + one.kind() + " " + one.place().x() + " " + one.place().y())
        .collect(Collectors.joining(","));
  }

  public static FaultyStations parse(String text) {
    return new FaultyStations(
        Stream.of(text.split(",", -1))
            .filter(one -> !one.isEmpty())
            .map(one -> one.split(" ", -1))
            .collect(
                Collectors.toMap(
                    words ->
                        new Station(
                            words[1].equals("source"),
                            new Vector2(
                                Double.parseDouble(words[2]), Double.parseDouble(words[3]))),
                    words -> Health.valueOf(words[0].toUpperCase(Locale.ROOT)),
                    (one, other) -> one)));
  }
}
