package oct.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.calls;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.survey.Axis;
import oct.survey.Framework;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.InOrder;

/** The order of calls is that of JavaSeis's VolumeModuleRunner. */
class FlowRunnerTest {
  private static final Descriptor DESCRIPTOR = Descriptor.load();
  private static final Flow FLOW = flow("in.sgy", "out.js");

  private final List<FlowModule> serial = modules();
  private final List<FlowModule> task = modules();
  private final FlowModule reader = task.get(0);
  private final FlowModule tool = task.get(1);
  private final FlowModule writer = task.get(2);
  private final Deque<FlowModule> unused =
      new ArrayDeque<>(Stream.concat(serial.stream(), task.stream()).toList());
  private final FlowRunner runner = new FlowRunner(mock(), spec -> unused.remove());

  @Test
  void endsTheSerialPhaseBeforeDataFlowAndDrainsEachModuleInTurn() {
    when(reader.outputVolume(any(), any())).thenReturn(true, true, false);
    when(tool.processVolume(any(), any(), any())).thenReturn(false, true);
    when(tool.outputVolume(any(), any())).thenReturn(true, false);

    runner.run(FLOW);

    Object[] all = Stream.concat(serial.stream(), task.stream()).toArray();
    InOrder order = inOrder(all);
    serial.forEach(module -> order.verify(module).serialInit(any()));
    serial.forEach(module -> order.verify(module).serialFinish(any()));
    List.of(2, 1, 0).forEach(i -> order.verify(serial.get(i)).close());
    task.forEach(module -> order.verify(module).parallelInit(any()));
    for (int volume = 0; volume < 2; volume++) {
      order.verify(reader, calls(1)).outputVolume(any(), any());
      order.verify(tool, calls(1)).processVolume(any(), any(), any());
    }
    order.verify(writer).processVolume(any(), any(), any());
    order.verify(reader).outputVolume(any(), any());
    order.verify(tool).outputVolume(any(), any());
    order.verify(writer).processVolume(any(), any(), any());
    order.verify(tool).outputVolume(any(), any());
    order.verify(writer).outputVolume(any(), any());
    task.forEach(module -> order.verify(module).parallelFinish(any()));
    List.of(2, 1, 0).forEach(i -> order.verify(task.get(i)).close());
    verifyNoMoreInteractions(all);
  }

  @Test
  void handsOneModulesOutputToTheNext() {
    when(reader.outputVolume(any(), any())).thenReturn(true, false);
    when(tool.processVolume(any(), any(), any())).thenReturn(true);

    runner.run(FLOW);

    ArgumentCaptor<Volume> made = ArgumentCaptor.captor();
    ArgumentCaptor<Volume> taken = ArgumentCaptor.captor();
    verify(tool).processVolume(any(), any(), made.capture());
    verify(writer).processVolume(any(), taken.capture(), any());
    assertThat(taken.getValue()).isSameAs(made.getValue());
  }

  @Test
  void aModuleThatDeclaresNothingPassesItsInputsFrameworkOn() {
    Framework framework =
        Framework.of(
            new TimeAxis(10, 0.004, 0),
            List.of(Axis.counting("SEQNO", 2), Axis.counting("FRAME", 3)),
            new HeaderLayout(List.of()),
            LengthUnit.METRES);
    List<Framework> seen = new ArrayList<>();
    doAnswer(
            call -> {
              call.<ModuleContext>getArgument(0).declareOutput(framework);
              return null;
            })
        .when(serial.get(0))
        .serialInit(any());
    doAnswer(call -> seen.add(call.<ModuleContext>getArgument(0).input()))
        .when(writer)
        .parallelInit(any());

    runner.run(FLOW);

    assertThat(seen).containsExactly(framework);
  }

  @Test
  void aFailureHalfWayFinishesNothingAndClosesEverything() {
    var failure = new IllegalStateException("device lost");
    var whileClosing = new IllegalStateException("cannot close");
    when(reader.outputVolume(any(), any())).thenReturn(true);
    when(tool.processVolume(any(), any(), any())).thenReturn(true).thenThrow(failure);
    doThrow(whileClosing).when(tool).close();

    assertThatThrownBy(() -> runner.run(FLOW))
        .isSameAs(failure)
        .hasSuppressedException(whileClosing);

    verify(writer, times(1)).processVolume(any(), any(), any());
    task.forEach(module -> verify(module, never()).parallelFinish(any()));
    task.forEach(module -> verify(module).close());
  }

  @Test
  void aRefusalInTheSerialPhaseStartsNoTask() {
    doThrow(new BadInputException("no")).when(serial.get(1)).serialInit(any());

    assertThatThrownBy(() -> runner.run(FLOW)).isInstanceOf(BadInputException.class);

    serial.forEach(module -> verify(module).close());
    verifyNoInteractions(task.toArray());
  }

  @Test
  void anInterruptCancelsAnEndlessFlow() {
    when(reader.outputVolume(any(), any())).thenReturn(true);
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> runner.run(FLOW)).isInstanceOf(CancellationException.class);

    assertThat(Thread.interrupted()).isTrue();
    verify(writer, never()).parallelFinish(any());
    verify(writer).close();
  }

  @Test
  void aCheckMovesNoData() {
    runner.check(List.of(FLOW));

    serial.forEach(module -> verify(module).serialInit(any()));
    serial.forEach(module -> verify(module, never()).parallelInit(any()));
    verifyNoInteractions(task.toArray());
  }

  @Test
  void aLaterFlowMayNotWriteOverAnEarlierOnesInput() {
    assertThatThrownBy(() -> runner.check(List.of(FLOW, flow("out.js", "./in.sgy"))))
        .hasMessageContaining("would harm the input in.sgy");
  }

  private static List<FlowModule> modules() {
    return Stream.generate(() -> mock(FlowModule.class)).limit(3).toList();
  }

  private static Flow flow(String in, String out) {
    return new Flow(
        "test",
        List.of(
            step("input", Map.of("file", new Setting(in, "file"))),
            step("oct-estimation", Map.of()),
            step("output", Map.of("file", new Setting(out, "file")))));
  }

  private static Step step(String module, Map<String, Setting> settings) {
    return DESCRIPTOR.module(module).orElseThrow().configure("test", settings);
  }
}
