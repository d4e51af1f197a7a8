package oct.ui;

import java.util.List;
import java.util.Map;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.SiteDefaults;
import org.jspecify.annotations.Nullable;

/** A module of the descriptor, as the page needs it. */
record Form(String id, String label, String help, boolean source, List<Field> fields) {
  /** What a field is filled in with. The last two hold names, which must stay in the folder. */
  enum Kind {
    FLAG,
    CHOICE,
    TEXT,
    DATASET,
    OUTPUT;

    static Kind of(ParameterSpec parameter) {
      return switch (parameter.type()) {
        case FLAG -> FLAG;
        case CHOICE -> CHOICE;
        case TEXT, INTEGER, NUMBER, INTEGERS, NUMBERS, RANGE, RANGES, STEPS, APERTURE -> TEXT;
        case DATASET_READ, DATASETS_READ -> DATASET;
        case DATASET_WRITTEN -> OUTPUT;
      };
    }

    boolean isPath() {
      return this == DATASET || this == OUTPUT;
    }
  }

  record Field(
      String id,
      String label,
      String section,
      Kind kind,
      String form,
      String unit,
      List<String> choices,
      String byDefault,
      boolean required,
      String help) {}

  static Form of(ModuleSpec module, SiteDefaults site) {
    Map<String, Setting> defaults = site.of(module);
    return new Form(
        module.id(),
        module.label(),
        module.help(),
        module.source(),
        module.parameters().stream().map(spec -> field(spec, defaults.get(spec.id()))).toList());
  }

  private static Field field(ParameterSpec parameter, @Nullable Setting siteDefault) {
    return new Field(
        parameter.id(),
        parameter.label(),
        parameter.section(),
        Kind.of(parameter),
        parameter.form(),
        parameter.unit(),
        parameter.choices(),
        siteDefault != null ? siteDefault.value() : parameter.defaultValue().orElse(""),
        parameter.required(),
        parameter.help());
  }
}
