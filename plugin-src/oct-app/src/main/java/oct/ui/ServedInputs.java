package oct.ui;

import static oct.flow.ModuleIds.INPUT;

import java.util.Map;
import oct.flow.Descriptor;
import oct.flow.ModuleSpec;
import oct.flow.Setting;
import oct.flow.SiteDefaults;
import oct.flow.Step;

/** Checks the parameters of an Input module that come with a request, and confines their names. */
record ServedInputs(ServedFolder served, Descriptor descriptor, SiteDefaults site) {
  Step step(Map<String, String> parameters) {
    ModuleSpec input = descriptor.module(INPUT).orElseThrow();
    Map<String, Setting> settings = site.of(input);
    parameters.forEach(
        (name, value) -> {
          String text = String.valueOf(value);
          String located =
              input
                  .parameter(name)
                  .map(
                      spec ->
                          ServedFolder.locate(
                              spec,
                              text,
                              file -> served.resolve(Form.Kind.DATASET, file).toString()))
                  .orElse(text);
          settings.put(name, new Setting(located, name));
        });
    return input.configure(input.label(), settings);
  }
}
