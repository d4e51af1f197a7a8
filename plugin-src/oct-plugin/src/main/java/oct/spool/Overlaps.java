package oct.spool;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.input.CombinedReader;
import oct.dataset.input.SurveyMatch;
import oct.flow.Parameters;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** Finds how the surveys of an input differ in gain, delay and polarity, where they overlap. */
public final class Overlaps {
  /** More are files of one survey, whose every two cannot be compared. */
  private static final int MOST_SURVEYS = 32;

  private static final int TRIPLES = 200;
  private static final int FEWEST_TRIPLES = 12;

  /** Of each cluster of traces, so many are tried as the middle of a triple. */
  private static final int TRIED = 32;

  private static final int NEAREST = 6;
  private static final int LARGEST_CLUSTER = 512;

  /** Smaller differences are not worth matching, in dB and in seconds. */
  private static final double LEAST_GAIN = 1;

  private static final double LEAST_DELAY = 0.0015;

  /** The survey of a triple's middle trace, and that of the two beside it. */
  private record Pair(int middle, int outer) {}

  private final Scratch scratch;
  private final Set<Integer> surveys = new TreeSet<>();
  private @Nullable ScratchFile byTrace;
  private long seen;

  public Overlaps(Scratch scratch) {
    this.scratch = scratch;
  }

  /** Takes the frames that the recordings take. */
  public void add(List<Frame> frames) {
    for (Frame frame : frames) {
      for (Trace trace : frame.traces()) {
        int survey = (int) trace.header().get(StandardHeaders.OCT_SURV);
        seen++;
        if (survey != 0 && surveys.size() <= MOST_SURVEYS) {
          byTrace = byTrace == null ? scratch.file() : byTrace;
          byTrace.write(seen * Integer.BYTES, ScratchFile.buffer(Integer.BYTES).putInt(0, survey));
          surveys.add(survey);
        }
      }
    }
  }

  public int surveys() {
    return surveys.size();
  }

  /**
   * Lines for the summary. If the surveys differ, it also warns, with the option that matches them.
   */
  public List<String> findings(Recordings data, Framework input) {
    if (surveys.size() < 2 || surveys.size() > MOST_SURVEYS) {
      return surveys.size() < 2
          ? List.of()
          : List.of("not measured among so many inputs. Put the files of each survey in a folder.");
    }
    Map<Pair, NavigableSet<Triple>> triples = new HashMap<>();
    data.spool()
        .forEachCluster(
            cluster ->
                gather(
                    cluster.stream().sorted(Entry.CANONICAL).limit(LARGEST_CLUSTER).toList(),
                    triples));
    List<String> lines = new ArrayList<>();
    Map<Integer, SurveyMatch> toFirst = new LinkedHashMap<>();
    // Each group of overlapping surveys is matched to its first.
    for (int first : surveys) {
      Deque<Integer> open =
          new ArrayDeque<>(
              toFirst.putIfAbsent(first, SurveyMatch.NONE) == null ? List.of(first) : List.of());
      while (!open.isEmpty()) {
        int known = open.remove();
        for (int other : surveys.stream().filter(survey -> !toFirst.containsKey(survey)).toList()) {
          compare(
                  triples.get(new Pair(other, known)),
                  triples.get(new Pair(known, other)),
                  data,
                  input.time())
              .ifPresent(
                  difference -> {
                    lines.add(
                        Faults.text(
                            "survey %d is %+.1f dB and %+.1f ms from survey %d, with %s polarity",
                            other,
                            decibels(difference),
                            1000 * difference.shift(),
                            known,
                            difference.factor() < 0 ? "the opposite" : "the same"));
                    toFirst.put(
                        other,
                        difference.inverse().and(Objects.requireNonNull(toFirst.get(known))));
                    open.add(other);
                  });
        }
      }
    }
    offer(toFirst, input).ifPresent(lines::add);
    return lines.isEmpty()
        ? List.of("no two surveys have enough like traces at one place to be compared")
        : lines;
  }

  private static double decibels(SurveyMatch match) {
    return 20 * Math.log10(Math.abs(match.factor()));
  }

  private static Optional<String> offer(Map<Integer, SurveyMatch> needed, Framework input) {
    Map<Integer, SurveyMatch> all =
        SurveyMatch.bySurvey(
            new Parameters(
                Optional.ofNullable(input.properties().get(CombinedReader.MATCHED))
                    .map(text -> Map.of("match", text))
                    .orElse(Map.of())));
    needed
        .values()
        .removeIf(
            match ->
                match.factor() > 0
                    && Math.abs(decibels(match)) < LEAST_GAIN
                    && Math.abs(match.shift()) < LEAST_DELAY);
    if (needed.isEmpty()) {
      return Optional.empty();
    }
    needed.forEach((survey, match) -> all.merge(survey, match, SurveyMatch::and));
    String option = "--match " + SurveyMatch.spelt(all);
    LogManager.getLogger(Overlaps.class)
        .warn(
            "The surveys differ in gain, delay or polarity, which spoils the result where they overlap. To match them, run again with {}",
            option);
    return Optional.of("to match them, give " + option);
  }

  /**
   * How one survey differs from another. Each way round has the same bias in gain, which cancels.
   */
  private static Optional<SurveyMatch> compare(
      @Nullable NavigableSet<Triple> oneAmidOther,
      @Nullable NavigableSet<Triple> otherAmidOne,
      Recordings data,
      TimeAxis time) {
    List<Optional<SurveyMatch>> ways =
        Stream.of(oneAmidOther, otherAmidOne)
            .map(
                some ->
                    some == null || some.size() < FEWEST_TRIPLES
                        ? Optional.<SurveyMatch>empty()
                        : Triple.difference(some, data, time))
            .toList();
    Optional<SurveyMatch> back = ways.get(1).map(SurveyMatch::inverse);
    if (ways.get(0).isEmpty() || back.isEmpty()) {
      return ways.get(0).or(() -> back);
    }
    SurveyMatch both = ways.get(0).get().and(back.get());
    return Optional.of(
            new SurveyMatch(
                Math.copySign(Math.sqrt(both.factor()), back.get().factor()), both.shift() / 2))
        .filter(any -> both.factor() > 0);
  }

  private void gather(List<Entry> cluster, Map<Pair, NavigableSet<Triple>> triples) {
    ScratchFile file = Objects.requireNonNull(byTrace);
    Map<Integer, List<Entry>> bySurvey =
        cluster.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> file.read(entry.number() * Integer.BYTES, Integer.BYTES).getInt()));
    bySurvey.forEach(
        (middle, own) ->
            bySurvey.forEach(
                (outer, others) -> {
                  for (int i = 0;
                      !middle.equals(outer) && i < own.size();
                      i += 1 + own.size() / TRIED) {
                    NavigableSet<Triple> best =
                        triples.computeIfAbsent(
                            new Pair(middle, outer),
                            unused -> new TreeSet<>(Triple.TIGHTEST_FIRST));
                    Triple.about(own.get(i), others, NEAREST).ifPresent(best::add);
                    if (best.size() > TRIPLES) {
                      best.pollLast();
                    }
                  }
                }));
  }
}
