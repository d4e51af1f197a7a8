package oct.host;

import static oct.flow.ModuleIds.SPREAD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Reading;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.Step;
import oct.modules.Shorthands;
import oct.stored.ParameterDataset;
import oct.targets.OutputGeometry;

/** OCT Spread, for a JavaSeis host, with what {@code oct regularize} can do after it. */
public final class OctSpread extends HostedModule {
  private static final long serialVersionUID = 1;
  private static final String RECORDED = "recorded";
  private static final List<String> READING =
      Stream.concat(Stream.of(Reading.MORE), Reading.NAMES.stream()).toList();

  @Override
  String label(HostParameters given) {
    return given.module(SPREAD).label();
  }

  @Override
  Set<String> harmless(HostParameters given) {
    return OctStack.ofEstimation(given);
  }

  @Override
  List<Step> steps(HostParameters given, Upstream before) {
    Map<String, Setting> asked = shorthands(given, before);
    Shorthands shorthands =
        new Shorthands(
            asked,
            (module, settings) -> {
              Map<String, Setting> all = given.take(List.of("keep-within", "overwrite"));
              all.putAll(settings);
              all.keySet().removeIf(id -> given.module(module).parameter(id).isEmpty());
              return given.only(module, all);
            });
    Map<String, Setting> own =
        given.take(
            given.module(SPREAD).parameters().stream()
                .map(ParameterSpec::id)
                .filter(id -> !id.equals(RECORDED) && !READING.contains(id))
                .toList());
    Step bare = given.only(SPREAD, own);
    if (shorthands.subtracts(own)
        || (!asked.containsKey(Shorthands.NMO)
            && (given.take(RECORDED).isPresent() || (before.isStackOfThem() && denoises(bare))))) {
      own.putAll(recordedAs(RECORDED, given, before));
    }
    List<Step> steps = new ArrayList<>(List.of(given.only(SPREAD, own)));
    steps.addAll(
        shorthands.afterSpread(
            given.take("parameters").orElseThrow(), name -> recordedAs(name, given, before)));
    return steps;
  }

  /** The recorded data, under that name. Unless they are named, they are what the flow reads. */
  private static Map<String, Setting> recordedAs(
      String name, HostParameters given, Upstream before) {
    Optional<Setting> named = given.take(RECORDED);
    if (named.isEmpty() && !before.isStackOfThem()) {
      throw new BadInputException(
          "recorded: name the dataset that was stacked. This flow does not stack a dataset as it stands.");
    }
    Map<String, Setting> settings =
        new HashMap<>(named.map(file -> Map.of("file", file)).orElse(before.reading()));
    settings.putAll(given.take(READING));
    settings.put(name, settings.remove("file"));
    return settings;
  }

  private static boolean denoises(Step spread) {
    try (ParameterDataset parameters = new ParameterDataset(spread.parameters())) {
      return parameters.notes().flag(OutputGeometry.LIKE_INPUT).orElse(false);
    }
  }

  private static Map<String, Setting> shorthands(HostParameters given, Upstream before) {
    Map<String, Setting> asked = given.take(List.of(Shorthands.KEEP_NMO, Shorthands.KEEP_RECORDED));
    asked.values().removeIf(flag -> !flag.isOn());
    given.take("keep-within").ifPresent(radii -> asked.put(Shorthands.KEEP_RECORDED, radii));
    asked.putAll(given.take(List.of(Shorthands.STATIONS)));
    // Only Stack takes the moveout out. Without keepNmo, velocities would do nothing here.
    (asked.containsKey(Shorthands.KEEP_NMO) || before.nmo().isPresent()
            ? given.take(Shorthands.NMO)
            : Optional.<Setting>empty())
        .or(before::nmo)
        .ifPresent(velocities -> asked.put(Shorthands.NMO, velocities));
    return asked;
  }
}
