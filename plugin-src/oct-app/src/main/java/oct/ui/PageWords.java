package oct.ui;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.flow.Descriptor;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.flow.Step;

/** Rewords the messages of the modules and the commands, so that they name the page's controls. */
final class PageWords {
  /**
   * An option, or a parameter whose name cannot be a plain word. A part of a file's name is
   * neither.
   */
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\w./=-])(?:--([a-z]+(?:-[a-z]+)*+)|([a-z]+(?:-[a-z]+)++))(?![\\w/-]|\\.\\w)");

  private static final Pattern FIRST_WORD = Pattern.compile("^[a-z]+(?=:| \\S*[\\d:]| yes| no)");

  /** What the page has in place of the options that are no parameters. */
  private static final List<Map.Entry<Pattern, String>> PHRASES =
      Stream.of(
              Map.entry("Run the same command with --resume|Pass --resume", "Press Resume"),
              Map.entry("(?:give its command with|pass) --resume", "press Resume"),
              Map.entry("(?:pass )?--restart", "press Start again"),
              Map.entry("--resume", "Resume"),
              Map.entry("Name its velocities with --nmo, or put", "Put"),
              Map.entry("--scratch or TMPDIR", "TMPDIR, when oct ui starts"),
              Map.entry("Pass --overwrite", "Tick Overwrite"),
              Map.entry("pass --overwrite", "tick Overwrite"),
              Map.entry("Pass(?= --)", "Give"),
              Map.entry("pass(?= --)", "give"))
          .map(phrase -> Map.entry(Pattern.compile(phrase.getKey()), phrase.getValue()))
          .toList();

  private final ServedFolder served;
  private final Map<String, String> labels = new HashMap<>();

  PageWords(ServedFolder served, Descriptor descriptor) {
    this.served = served;
    for (ModuleSpec module : descriptor.modules()) {
      module.parameters().forEach(spec -> labels.putIfAbsent(spec.id(), spec.label()));
    }
    descriptor.modules().forEach(module -> labels.putIfAbsent(module.id(), module.label()));
  }

  String of(String message) {
    String text = served.shorten(message);
    for (Map.Entry<Pattern, String> phrase : PHRASES) {
      text = phrase.getKey().matcher(text).replaceAll(phrase.getValue());
    }
    text =
        NAME.matcher(text)
            .replaceAll(
                found ->
                    labelled(
                        found.group(), Objects.requireNonNullElse(found.group(1), found.group())));
    return FIRST_WORD.matcher(text).replaceFirst(found -> labelled(found.group(), found.group()));
  }

  /**
   * The same for a line of a job's log. Settings stay as options, which can be copied to a command.
   */
  String ofLog(String line) {
    return line.matches("(Settings|Output geometry) .*") ? line : of(line);
  }

  private String labelled(String found, String id) {
    return Matcher.quoteReplacement(
        Optional.ofNullable(labels.get(id)).map(label -> "“" + label + "”").orElse(found));
  }

  /**
   * The parameter that a step's refusal is about: the one whose file or name comes first in it.
   * Those that have a value go before the others.
   */
  static Optional<String> subjectOf(String message, Step step) {
    Map<String, String> values = step.values();
    ToIntFunction<ParameterSpec> place =
        spec -> {
          String value = values.getOrDefault(spec.id(), "").strip();
          if (Form.Kind.of(spec).isPath() && !value.isEmpty() && message.startsWith(value)) {
            return -1;
          }
          boolean isWord = !spec.id().contains("-");
          Matcher named =
              Pattern.compile(
                      (isWord ? "(?:^|--)" : "(?<![\\w/.])(?<!\\w-)")
                          + Pattern.quote(spec.id())
                          + "(?![\\w-])")
                  .matcher(message);
          return !named.find()
              ? Integer.MAX_VALUE
              : named.start() + (value.isEmpty() ? message.length() : 0);
        };
    return step.module().parameters().stream()
        .filter(spec -> place.applyAsInt(spec) < Integer.MAX_VALUE)
        .min(Comparator.comparingInt(place))
        .map(ParameterSpec::id);
  }
}
