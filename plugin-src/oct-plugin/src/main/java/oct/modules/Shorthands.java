package oct.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import oct.BadInputException;
import oct.flow.Setting;
import oct.flow.Step;

/**
 * The options of a regularization that stand for other modules, before the fit and after Spread.
 * The commands and the JavaSeis host spell them out alike.
 */
public final class Shorthands {
  public static final String NMO = "nmo";
  public static final String TIMES = "times";
  public static final String KEEP_NMO = "keep-nmo";
  public static final String KEEP_RECORDED = "keep-recorded";
  public static final String STATIONS = "stations";

  /** Makes the step of a module from these settings, and whatever else the user gave it. */
  public interface Maker {
    Step step(String module, Map<String, Setting> settings);
  }

  private final Map<String, Setting> asked;
  private final Maker maker;

  /** Of those that were asked for, by name. A flag that is off is left out. */
  public Shorthands(Map<String, Setting> asked, Maker maker) {
    this.asked = Map.copyOf(asked);
    this.maker = maker;
  }

  /** Inverse NMO and Time Range, if they are asked for. */
  public List<Step> beforeFit() {
    List<Step> steps = new ArrayList<>();
    option(NMO)
        .ifPresent(
            velocities -> steps.add(maker.step("inverse-nmo", Map.of("velocities", velocities))));
    option(TIMES).ifPresent(range -> steps.add(maker.step("time-range", Map.of(TIMES, range))));
    return steps;
  }

  /**
   * NMO, Keep Recorded and the table of stations, if they are asked for.
   *
   * @param recordedAs the settings that name the recorded data, with the first file under a given
   *     name
   */
  public List<Step> afterSpread(
      Setting parameters, Function<String, Map<String, Setting>> recordedAs) {
    List<Step> steps = new ArrayList<>();
    if (asked.containsKey(KEEP_NMO)) {
      // The output's CDPs and lines need not be numbered as the input's are.
      Map<String, Setting> settings = new HashMap<>(recordedAs.apply("numbered-as"));
      settings.put(
          "velocities",
          option(NMO)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "--keep-nmo needs the velocities. Name them with --nmo.")));
      settings.put("stretch", new Setting("0", "--keep-nmo"));
      steps.add(maker.step(NMO, settings));
    }
    if (asked.containsKey(KEEP_RECORDED)) {
      if (asked.containsKey(NMO) && !asked.containsKey(KEEP_NMO)) {
        throw new BadInputException(
            "--keep-recorded puts back the traces as they are, with NMO applied. Add --keep-nmo.");
      }
      steps.add(maker.step(KEEP_RECORDED, recordedAs.apply("file")));
    }
    option(STATIONS)
        .ifPresent(
            table ->
                steps.add(
                    maker.step("station-table", Map.of("parameters", parameters, "file", table))));
    return steps;
  }

  /**
   * Whether those settings of Spread ask it to subtract its predictions from the recorded traces.
   */
  public boolean subtracts(Map<String, Setting> ofSpread) {
    boolean isAsked = ofSpread.containsKey("add-back") || ofSpread.containsKey("difference");
    if (isAsked && asked.containsKey(NMO)) {
      throw new BadInputException(
          "--add-back and --difference need the traces without NMO. Remove it in a flow with Inverse NMO first.");
    }
    return isAsked;
  }

  private Optional<Setting> option(String name) {
    return Optional.ofNullable(asked.get(name));
  }
}
