package oct.host;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.flow.ModuleIds;
import oct.flow.Setting;
import oct.flow.Step;
import oct.survey.Framework;
import org.javaseis.processing.framework.ModuleState;

/**
 * What a module of ours knows of the flow before it, beyond what the host tells. Each leaves this
 * for the next in the flow's store.
 *
 * @param head what our Input declared, if it began the flow
 * @param last what the latest module of ours passes on
 * @param sources the datasets that the flow reads
 * @param reading the settings with which Input would read them again
 * @param isStackOfThem whether Stack has had those traces as they were read
 * @param nmo the velocities that Stack was told to take out
 */
record Upstream(
    Optional<Framework> head,
    Optional<Framework> last,
    List<Path> sources,
    Map<String, Setting> reading,
    boolean isStackOfThem,
    Optional<Setting> nmo) {
  private static final String KEY = Upstream.class.getName();

  /** The host mixes the modules' stores up after the serial phase, so each keeps its own. */
  static Upstream of(ModuleState state) {
    if (state.getToolLocal(KEY) instanceof Upstream kept) {
      return kept;
    }
    Upstream found =
        state.getFlowLocal(KEY) instanceof Upstream left
            ? left
            : readBy(Optional.ofNullable(state.getInputState()).flatMap(DataStates::sourceOf));
    state.putToolLocal(KEY, found);
    return found;
  }

  private static Upstream readBy(Optional<Path> dataset) {
    return new Upstream(
        Optional.empty(),
        Optional.empty(),
        dataset.stream().toList(),
        dataset
            .map(path -> Map.of("file", new Setting(path.toString(), "inputFileName")))
            .orElse(Map.of()),
        false,
        Optional.empty());
  }

  /** Itself, after some steps that pass that on. */
  Upstream after(List<Step> steps, Framework output) {
    if (steps.isEmpty() || !steps.get(0).module().id().equals(ModuleIds.INPUT)) {
      return new Upstream(head, Optional.of(output), sources, reading, isStackOfThem, nmo);
    }
    Map<String, Setting> own = new HashMap<>();
    steps.get(0).values().forEach((id, value) -> own.put(id, new Setting(value, id)));
    return new Upstream(
        Optional.of(output),
        Optional.of(output),
        steps.get(0).reads(),
        steps.size() == 1 ? own : Map.of(),
        false,
        nmo);
  }

  /** Itself, as Stack leaves it. */
  Upstream stacked(boolean asRead, Optional<Setting> velocities) {
    return new Upstream(head, last, sources, reading, asRead && !reading.isEmpty(), velocities);
  }

  void leaveIn(ModuleState state) {
    state.putFlowLocal(KEY, this);
  }
}
