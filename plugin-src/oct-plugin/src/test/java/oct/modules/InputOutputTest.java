package oct.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.dataset.Content;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.flow.Volume;
import oct.survey.Frame;
import oct.survey.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputOutputTest {
  private final Content content = Content.example();
  @TempDir Path folder;

  private static ModuleContext context(Path file, String format) {
    ModuleContext context = mock(ModuleContext.class);
    when(context.parameters())
        .thenReturn(new Parameters(Map.of("file", file.toString(), "output-format", format)));
    when(context.input()).thenReturn(Content.random(1, new TimeAxis(1, 0.004, 0)).framework());
    return context;
  }

  private Volume volume() {
    Volume volume = new Volume();
    volume.fill(content.framework(), content.frames().subList(0, 3));
    return volume;
  }

  private static List<List<Long>> frameNumbers(Path file) {
    ModuleContext context = context(file, "float");
    List<List<Long>> volumes = new ArrayList<>();
    try (Input input = new Input()) {
      input.parallelInit(context);
      for (Volume volume = new Volume(); input.outputVolume(context, volume); ) {
        volumes.add(volume.frames().stream().map(Frame::number).toList());
      }
    }
    return volumes;
  }

  @Test
  void inputDeclaresItsFrameworkAndPassesOnOneVolumeAtATime() {
    Path file = content.write(folder.resolve("a.js"));
    ModuleContext context = context(file, "float");
    try (Input input = new Input()) {
      input.serialInit(context);
    }
    verify(context).declareOutput(Content.read(file).framework());
    List<Long> filled =
        content.frames().stream().filter(f -> !f.traces().isEmpty()).map(Frame::number).toList();
    assertThat(frameNumbers(file))
        .containsExactly(
            filled.stream().filter(frame -> frame < 3).toList(),
            filled.stream().filter(frame -> frame >= 3).toList());
  }

  @Test
  void inputPassesOnALargeVolumeInParts() {
    Path file = Content.random(1, new TimeAxis(400_000, 0.001, 0)).write(folder.resolve("a.js"));
    assertThat(Content.read(file).frames().get(1).traces()).isNotEmpty();
    assertThat(frameNumbers(file).get(0)).containsExactly(0L);
  }

  @Test
  void outputTakesTheFirstVolumesFrameworkAndCommitsAtTheEnd() {
    Path file = folder.resolve("a.js");
    ModuleContext context = context(file, "float");
    try (Output output = new Output()) {
      Volume passed = new Volume();
      output.parallelInit(context);
      assertThat(output.processVolume(context, volume(), passed)).isTrue();
      assertThat(passed.frames()).isEqualTo(volume().frames());
      assertThat(file).doesNotExist();
      output.parallelFinish(context);
    }
    assertThat(Content.read(file).samples()[0]).isEqualTo(content.samples()[0]);
  }

  @Test
  void outputLeavesNothingOfAFlowThatFailed() {
    ModuleContext context = context(folder.resolve("a.sgy"), "ibm");
    try (Output output = new Output()) {
      output.processVolume(context, volume(), new Volume());
      assertThat(folder).isNotEmptyDirectory();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void outputRefusesBeforeAnyWork() {
    Path taken = content.write(folder.resolve("taken.js"));
    for (ModuleContext context :
        List.of(context(taken, "float"), context(folder.resolve("a.su"), "compressed-int16"))) {
      assertThatThrownBy(() -> new Output().serialInit(context))
          .isInstanceOf(BadInputException.class);
    }
  }
}
