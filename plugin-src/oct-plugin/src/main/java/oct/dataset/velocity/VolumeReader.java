package oct.dataset.velocity;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.Datasets;
import oct.dataset.format.Carried;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.survey.Axis;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderPoint;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;

/**
 * Reads a dataset with one trace of velocities at each midpoint. Zeros and null values mean "not
 * known".
 */
final class VolumeReader {
  /** Samples that lie this close to a straight line are not worth keeping. */
  private static final double TOLERANCE = 1e-4;

  /** A trace with all that may say where it lies. What it lacks is NaN. */
  private record Profile(
      long frame, int slot, Vector2 point, Vector2 lines, Vector2 cdp, VelocityFunction function) {}

  private final Path file;
  private final Framework framework;
  private final List<Profile> profiles = new ArrayList<>();
  private final NullValues nulls = new NullValues();
  private long picks;
  private int stride = 1;

  private VolumeReader(Path file, Framework framework) {
    this.file = file;
    this.framework = framework;
  }

  static Picks read(Path file, Framework data, List<String> warnings) {
    try (DatasetReader dataset = Datasets.openQuietly(file, ReadOptions.expecting(data.unit()))) {
      VolumeReader reader = new VolumeReader(file, dataset.framework());
      reader.checkKind();
      Carried.TEXT_HEADER
          .in(dataset.framework())
          .ifPresent(
              text ->
                  Caption.of(text)
                      .check(file, "the text header's line", Heading.of(Key.NONE), warnings));
      if (dataset.framework().unit() != data.unit()) {
        throw Faults.in(
            file,
            "it is in %s, but the data are in %s. If the data's unit is wrong, pass --length-unit.",
            dataset.framework().unit().symbol(),
            data.unit().symbol());
      }
      for (long frame = 0; frame < dataset.framework().frameCount(); frame++) {
        if (frame % reader.stride == 0) {
          reader.add(frame, dataset.read(frame).traces());
        }
      }
      if (reader.stride > 1) {
        warnings.add(
            Faults.text("it is large, so one trace in %d is used along each axis.", reader.stride));
      }
      reader.nulls.warning().ifPresent(warnings::add);
      return reader.picks();
    }
  }

  private void checkKind() {
    String kind = framework.properties().getOrDefault(VelocityKind.DATASET, VelocityKind.TAG);
    if (!kind.equals(VelocityKind.TAG)) {
      throw Faults.in(
          file,
          "this is a dataset of %s, not of velocities. oct velocities makes them from parameters.",
          kind);
    }
    if (!framework.properties().getOrDefault(VelocityKind.VERSION, "1").equals("1")) {
      throw Faults.in(file, "it was written by a later version. Use that version to read it.");
    }
  }

  private void add(long frame, List<Trace> traces) {
    for (int slot = 0; slot < traces.size(); slot++) {
      Trace trace = traces.get(slot);
      if (slot % stride == 0 && frame % stride == 0) {
        add(frame, slot, trace);
      }
      while (profiles.size() > Picks.MOST_FUNCTIONS || picks > Picks.MOST_PICKS) {
        stride *= 2;
        profiles.removeIf(profile -> profile.frame % stride != 0 || profile.slot % stride != 0);
        picks = profiles.stream().mapToLong(profile -> profile.function.size()).sum();
      }
    }
  }

  /** The known samples of a live trace, if it has any. */
  static Optional<VelocityFunction> function(Path file, String place, Trace trace, TimeAxis time) {
    float[] samples = trace.samples();
    int[] known =
        IntStream.range(0, samples.length)
            .filter(i -> samples[i] != 0 && !isNull(samples[i]))
            .toArray();
    if (known.length == 0 || !trace.header().isLive()) {
      return Optional.empty();
    }
    if (Arrays.stream(known).anyMatch(i -> samples[i] < 0)) {
      throw Faults.in(
          file, "%s has negative samples, as seismic data do. Name a velocity volume.", place);
    }
    for (int i : known) {
      Picks.checkVelocity(file, place, samples[i], "Multiply the volume by 1000.");
    }
    double[] times = Arrays.stream(known).mapToDouble(time::timeAt).toArray();
    if (IntStream.range(1, times.length).anyMatch(i -> times[i] <= times[i - 1])) {
      throw Faults.in(file, "its sample interval is too short for its first time. Mend the axis.");
    }
    return Optional.of(
        new VelocityFunction(times, Arrays.stream(known).mapToDouble(i -> samples[i]).toArray()));
  }

  private static boolean isNull(float sample) {
    return Float.isNaN(sample) || NullValues.isNullVelocity(sample);
  }

  private void add(long frame, int slot, Trace trace) {
    String place = Faults.text("trace %d of frame %d", slot + 1, frame + 1);
    for (float sample : trace.samples()) {
      if (isNull(sample) && trace.header().isLive()) {
        nulls.add(Float.toString(sample), place);
      }
    }
    Optional<VelocityFunction> known = function(file, place, trace, framework.time());
    if (known.isEmpty()) {
      return;
    }
    VelocityFunction function = known.get().thinned(TOLERANCE);
    Header header = trace.header();
    Function<HeaderField, Double> number = field -> header.get(field, onAxis(field, frame, slot));
    picks += function.size();
    profiles.add(
        new Profile(
            frame,
            slot,
            point(header),
            new Vector2(number.apply(XLINE_NO), number.apply(ILINE_NO)),
            new Vector2(number.apply(CDP), 0),
            function));
  }

  /**
   * A trace of velocities has no offset, so many programs fill in only its source or its receiver.
   */
  static Vector2 point(Header header) {
    List<Vector2> ends =
        Stream.of(HeaderPoint.SOURCE, HeaderPoint.RECEIVER)
            .map(end -> end.in(header))
            .filter(end -> end.length() > 0)
            .toList();
    Vector2 centre = HeaderPoint.BIN_CENTRE.in(header);
    if (centre.length() > 0) {
      return centre;
    }
    return ends.size() == 1 ? ends.get(0) : Key.COORDINATES.of(header).orElse(Vector2.ZERO);
  }

  /** The value that the framework's axes give a header which the traces lack. */
  private double onAxis(HeaderField field, long frame, int slot) {
    long index = slot;
    long rest = frame;
    for (int i = 0; i < framework.axes().size(); i++) {
      Axis axis = framework.axes().get(i);
      if (i > 0) {
        index = rest % axis.length();
        rest /= axis.length();
      }
      if (axis.headerName().equals(field.name())) {
        return (double) axis.logicalAt(index);
      }
    }
    return Double.NaN;
  }

  private Picks picks() {
    if (profiles.isEmpty()) {
      throw Faults.in(
          file,
          "it has no live trace with velocities, other than zeros and null values. Name a velocity volume.");
    }
    Picks found =
        by(Key.COORDINATES, Profile::point)
            .or(() -> by(Key.LINES, Profile::lines))
            .or(() -> by(Key.CDP_NUMBER, Profile::cdp))
            .orElseThrow(
                () ->
                    Faults.in(
                        file,
                        "neither coordinates, line numbers nor CDP tell its traces apart. A velocity"
                            + " volume needs one trace at each midpoint."));
    return framework.binGrid().map(found::on).orElse(found);
  }

  /** The picks, if this key gives every trace a place of its own. */
  private Optional<Picks> by(Key key, Function<Profile, Vector2> placeOf) {
    Map<Vector2, VelocityFunction> functions = new HashMap<>();
    for (Profile profile : profiles) {
      Vector2 place = placeOf.apply(profile).plus(Vector2.ZERO);
      if (!(place.length() < Picks.FARTHEST) || functions.put(place, profile.function) != null) {
        return Optional.empty();
      }
    }
    return Optional.of(new Picks(key, functions, VelocityKind.of(framework)));
  }
}
