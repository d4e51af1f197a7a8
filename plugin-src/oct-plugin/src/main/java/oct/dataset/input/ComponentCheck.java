package oct.dataset.input;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.format.Components;
import oct.survey.HashSample;
import oct.survey.Header;
import oct.survey.Resemblance;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/**
 * Refuses several components in one survey, for a module that would average them. Where no header
 * names them, they show as traces of one record that share a position and are unlike each other.
 * Repeated shots are alike, and pass.
 */
public final class ComponentCheck {
  private static final int MOST_PLACES = 512;
  private static final int FEWEST_PLACES = 3;
  private static final int MOST_SAMPLES = 1 << 20;

  /** Three sources and four sensors. More at one position mean that the geometry is missing. */
  private static final int MOST_COMPONENTS = 12;

  /** Repeats correlate by more, even under noise of four times their power. */
  private static final double LEAST_CORRELATION = 0.2;

  /** Two channels of one record are two sensors, and pass only if they correlate this well. */
  private static final double SAME_SENSOR = 0.9;

  /** Repeats differ less than this in energy, which is 3 dB. */
  private static final double LARGEST_RATIO = 2;

  /** Unlike traces at a smaller share of the positions are bad shots. */
  private static final double DOUBTFUL_SHARE = 0.25;

  /** The traces at one position, as they compare with the first. */
  private static final class Place {
    private final int survey;
    private final double record;
    private final double channel;
    private final float[] first;
    private int traces;
    private boolean isMixed;
    private boolean isMixedInOneRecord;

    Place(int survey, Trace trace) {
      this.survey = survey;
      record = trace.header().get(StandardHeaders.FFID);
      channel = trace.header().get(StandardHeaders.CHAN);
      first = trace.samples().clone();
    }

    void add(Trace trace, boolean followsAtOnce) {
      boolean isOfTheRecord = trace.header().get(StandardHeaders.FFID) == record;
      boolean isOtherChannel =
          isOfTheRecord
              && record != 0
              && (followsAtOnce || trace.header().get(StandardHeaders.CHAN) != channel);
      if (++traces > MOST_COMPONENTS) {
        isMixed = false;
        isMixedInOneRecord = false;
      } else if (traces > 1
          && !areAlike(first, trace.samples(), isOtherChannel ? SAME_SENSOR : LEAST_CORRELATION)) {
        isMixed = true;
        isMixedInOneRecord |= isOfTheRecord;
      }
    }
  }

  private final Map<Integer, SortedSet<Integer>> namedBySurvey = new TreeMap<>();
  private @Nullable HashSample<Place> places;
  private long lastPlace;

  /** Takes a live trace that has a position, and finite samples that are not all zero. */
  public void add(Trace trace) {
    Header header = trace.header();
    int survey = (int) header.get(StandardHeaders.OCT_SURV);
    int component = Components.namedIn(header);
    if (component != 0) {
      namedBySurvey.computeIfAbsent(survey, unused -> new TreeSet<>()).add(component);
    }
    if (places == null) {
      places =
          new HashSample<>(
              Math.max(
                  FEWEST_PLACES, Math.min(MOST_PLACES, MOST_SAMPLES / trace.samples().length)));
    }
    if (!header.position().orElseThrow().isZero()) {
      long place = Components.placeOf(header);
      places
          .offer(place, () -> new Place(survey, trace))
          .ifPresent(own -> own.add(trace, place == lastPlace));
      lastPlace = place;
    }
  }

  private static boolean areAlike(float[] one, float[] other, double leastCorrelation) {
    Resemblance resemblance = Resemblance.of(one, other);
    return resemblance.correlation() > leastCorrelation
        && resemblance.energyRatio() < LARGEST_RATIO;
  }

  /** Refuses the components that the headers have named so far. */
  public void checkNames() {
    for (SortedSet<Integer> named : namedBySurvey.values()) {
      if (named.size() > 1) {
        throw new BadInputException(
            Faults.text(
                "The input holds several components, %s, which would be averaged. Choose one, as with --select component=%d, and run a job for each.",
                named, named.first()));
      }
    }
  }

  /** Called when the input has ended. */
  public void end() {
    checkNames();
    if (places != null) {
      places.members().stream()
          .collect(Collectors.groupingBy(place -> place.survey))
          .values()
          .forEach(ComponentCheck::check);
    }
  }

  private static void check(List<Place> survey) {
    List<Place> mixed = survey.stream().filter(place -> place.isMixed).toList();
    if (mixed.size() < Math.max(FEWEST_PLACES, DOUBTFUL_SHARE * survey.size())) {
      return;
    }
    int traces =
        mixed.stream().mapToInt(place -> place.traces).sorted().toArray()[mixed.size() / 2];
    String finding =
        Faults.text(
            "About %.0f %% of the input's positions hold several traces that differ in shape, gain or polarity, as components do. ",
            100.0 * mixed.size() / survey.size());
    String way =
        Faults.text(
            " one by its order at its position, from --select order=1 to order=%d.", traces);
    if (2 * mixed.stream().filter(place -> place.isMixedInOneRecord).count() > survey.size()) {
      throw new BadInputException(finding + "They would be averaged. Choose" + way);
    }
    LogManager.getLogger(ComponentCheck.class)
        .warn(
            "{}They are taken for repeats, and averaged. If they are components, choose{}",
            finding,
            way);
  }
}
