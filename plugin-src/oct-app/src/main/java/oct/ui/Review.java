package oct.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.flow.Descriptor;
import oct.flow.Flow;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.SiteDefaults;
import oct.flow.Step;
import oct.ui.Form.Kind;

/**
 * Checks drafts that are to run in order. Where {@code oct run} stops at the first fault, this
 * finds them all, each with its field. Sound drafts give flows whose paths are absolute and inside.
 */
final class Review {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]*+)}");
  private static final String ORIGIN = "The value";
  private static final String OVERWRITE = "overwrite";

  /**
   * @param module its place in the flow, or -1 for a fault of the whole flow
   * @param parameter empty for a fault of the whole module
   * @param warning whether it only tells of an output that a run would replace
   */
  record Finding(int flow, int module, String parameter, String message, boolean warning) {}

  private final ServedFolder served;
  private final PageWords words;
  private final Descriptor descriptor;
  private final SiteDefaults site;
  private final List<Draft> drafts;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Flow> flows = new ArrayList<>();
  private final Set<Path> written = new HashSet<>();

  Review(ServedFolder served, Descriptor descriptor, SiteDefaults site, List<Draft> drafts) {
    this.site = site;
    this.served = served;
    words = new PageWords(served, descriptor);
    this.descriptor = descriptor;
    this.drafts = drafts;
    for (int flow = 0; flow < drafts.size(); flow++) {
      review(flow);
    }
  }

  List<Finding> findings() {
    return List.copyOf(findings);
  }

  boolean isSound() {
    return !flows.isEmpty() && findings.stream().allMatch(Finding::warning);
  }

  List<Flow> flows() {
    if (!isSound()) {
      throw new BadInputException(
          findings.stream()
              .filter(finding -> !finding.warning)
              .map(finding -> drafts.get(finding.flow).name() + ": " + finding.message)
              .findFirst()
              .orElse("There is no flow. Start from a template."));
    }
    return List.copyOf(flows);
  }

  /** Adds what a step refused, beside the field that it names. */
  void add(int flow, int step, String message) {
    fault(
        flow,
        placeOf(flow, step),
        PageWords.subjectOf(message, flows.get(flow).steps().get(step)).orElse(""),
        message);
  }

  /** Adds a refusal of the flows together, at the last step whose field it names. */
  void add(String message) {
    for (int flow = flows.size() - 1; flow >= 0; flow--) {
      List<Step> steps = flows.get(flow).steps();
      for (int step = steps.size() - 1; step >= 0; step--) {
        if (PageWords.subjectOf(message, steps.get(step))
            .filter(steps.get(step).values()::containsKey)
            .isPresent()) {
          add(flow, step, message);
          return;
        }
      }
    }
    fault(
        IntStream.range(0, drafts.size())
            .filter(flow -> message.startsWith(drafts.get(flow).name()))
            .findFirst()
            .orElse(0),
        -1,
        "",
        message);
  }

  /** Takes back the warnings about the outputs of so many flows, which will not run again. */
  void reuse(int count) {
    findings.removeIf(finding -> finding.warning && finding.flow < count);
  }

  private void review(int flow) {
    Draft draft = drafts.get(flow);
    List<Step> steps = new ArrayList<>();
    boolean whole = true;
    for (int module = 0; module < draft.modules().size(); module++) {
      if (draft.modules().get(module).enabled()) {
        Optional<Step> step = step(flow, module);
        step.ifPresent(steps::add);
        whole &= step.isPresent();
      }
    }
    try {
      if (whole) {
        flows.add(new Flow(draft.name(), steps));
      }
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      for (int step = steps.size() - 1; step >= 0; step--) {
        Optional<String> field = PageWords.subjectOf(message, steps.get(step));
        if (field.isPresent()) {
          fault(flow, placeOf(flow, step), field.get(), message);
          return;
        }
      }
      fault(flow, -1, "", message);
    }
  }

  private Optional<Step> step(int flow, int place) {
    Draft.Module entry = drafts.get(flow).modules().get(place);
    ModuleSpec module = descriptor.module(entry.id()).orElse(null);
    if (module == null) {
      fault(flow, place, "", "There is no module " + entry.id() + ". Remove or disable it.");
      return Optional.empty();
    }
    Map<String, String> given = new LinkedHashMap<>();
    entry.parameters().forEach(value -> given.put(value.name(), value.value()));
    module.parameters().forEach(spec -> given.putIfAbsent(spec.id(), ""));
    Map<String, Setting> settings = new LinkedHashMap<>();
    int before = findings.size();
    given.forEach(
        (name, text) -> {
          try {
            checked(module, name, expand(text, drafts.get(flow)))
                .ifPresent(value -> settings.put(name, new Setting(value, name)));
          } catch (BadInputException | OutsideException e) {
            fault(flow, place, name, String.valueOf(e.getMessage()));
          }
        });
    if (findings.size() > before) {
      return Optional.empty();
    }
    Step step = module.configure(module.label(), site.completing(module, settings));
    for (ParameterSpec spec : module.parameters()) {
      if (Kind.of(spec) == Kind.OUTPUT
          && step.parameters().path(spec.id()).filter(Files::exists).isPresent()
          && !step.parameters().flag(OVERWRITE).orElse(false)) {
        String message = "This exists. Run asks before it replaces it.";
        findings.add(new Finding(flow, place, spec.id(), message, true));
      }
    }
    return Optional.of(step);
  }

  private Optional<String> checked(ModuleSpec module, String name, String value) {
    ParameterSpec spec =
        module
            .parameter(name)
            .orElseThrow(
                () ->
                    new BadInputException(name + " is not a parameter of " + module.label() + "."));
    if (value.isEmpty()) {
      if (spec.required() && spec.defaultValue().isEmpty() && !site.of(module).containsKey(name)) {
        throw new BadInputException("This needs a value.");
      }
      return Optional.empty();
    }
    try {
      module.configure(module.label(), Map.of(name, new Setting(value, ORIGIN)));
    } catch (BadInputException e) {
      // Any other complaint is of a parameter that was left out here, and has its own turn.
      if (String.valueOf(e.getMessage()).startsWith(ORIGIN)) {
        throw e;
      }
    }
    return Optional.of(ServedFolder.locate(spec, value, path -> located(Kind.of(spec), path)));
  }

  private String located(Kind kind, String name) {
    Path path = served.resolve(kind, name);
    if (kind == Kind.OUTPUT) {
      written.add(path);
    } else if (kind == Kind.DATASET && !Files.exists(path) && !written.contains(path)) {
      throw new BadInputException(name + " does not exist, and no earlier flow writes it.");
    }
    return path.toString();
  }

  private static String expand(String text, Draft draft) {
    return VARIABLE
        .matcher(text.strip())
        .replaceAll(
            use -> {
              String name = use.group(1).strip().toLowerCase(Locale.ROOT);
              String value =
                  draft.variables().stream()
                      .filter(variable -> variable.name().equals(name))
                      .map(variable -> variable.value().strip())
                      .findFirst()
                      .orElseThrow(
                          () -> new BadInputException("The flow has no variable " + name + "."));
              if (value.isEmpty()) {
                throw new BadInputException("This needs a value for ${" + name + "}.");
              }
              return Matcher.quoteReplacement(value);
            });
  }

  /** That of a step's module in its draft, which may have disabled ones too. */
  private int placeOf(int flow, int step) {
    List<Draft.Module> modules = drafts.get(flow).modules();
    return IntStream.range(0, modules.size())
        .filter(module -> modules.get(module).enabled())
        .toArray()[step];
  }

  private void fault(int flow, int module, String parameter, String message) {
    findings.add(new Finding(flow, module, parameter, words.of(message), false));
  }
}
