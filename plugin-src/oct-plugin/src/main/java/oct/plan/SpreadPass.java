package oct.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.device.Engine;
import oct.plan.Tiles.Place;
import oct.predictor.Predictor;
import oct.spool.OutputTraces;
import oct.stored.Stacks;
import oct.survey.Position;
import oct.survey.Reconstruction;
import org.apache.logging.log4j.LogManager;

/**
 * The prediction of the targets.
 *
 * @param output where the process that writes the output puts the traces, so that its checkpoints
 *     hold only a checksum. A cluster's tasks could not safely share that file, and keep theirs in
 *     the checkpoints.
 */
record SpreadPass(
    Predictor<?> predictor,
    Stacks stacks,
    Tiles targets,
    Optional<TargetDepths> depths,
    Optional<OutputTraces> output,
    Checkpoints checkpoints)
    implements Pass<Place, Reconstruction> {
  @Override
  public String words() {
    return "Spreading";
  }

  @Override
  public long tiles() {
    return targets.count();
  }

  @Override
  public List<Place> members(long tile) {
    return targets.get(tile);
  }

  @Override
  public Position positionOf(Place target) {
    return target.node().position();
  }

  @Override
  public Function<List<Place>, List<Reconstruction>> workerOn(Engine engine) {
    return TileWork.spreading(
        predictor,
        stacks,
        engine,
        this::positionOf,
        target -> depths.orElseThrow().of(target.node()));
  }

  @Override
  public boolean isDead(Reconstruction trace) {
    return trace.isDead();
  }

  @Override
  public List<float[]> encode(Tile<Place> tile, List<Reconstruction> traces) {
    return output.isPresent()
        ? List.of(halves(output.get().put(numbersOf(tile), traces)))
        : traces.stream()
            .flatMap(
                trace ->
                    Stream.of(
                        new float[] {trace.fold(), trace.distance(), trace.error()},
                        trace.isDead() ? new float[0] : trace.samples()))
            .toList();
  }

  @Override
  public Optional<List<Reconstruction>> decode(Tile<Place> tile, List<float[]> rows) {
    if (rows.size() == 1) {
      return output.flatMap(traces -> vouchedFor(rows.get(0), tile, traces));
    }
    List<Reconstruction> traces =
        IntStream.range(0, rows.size() / 2)
            .mapToObj(i -> traceOf(rows.get(2 * i), rows.get(2 * i + 1)))
            .toList();
    if (output.isPresent()) {
      // That moves a task's traces to the output, and frees their room.
      keep(tile, traces);
    }
    return Optional.of(traces);
  }

  // Before format version 3, a trace had no expected error.
  private static Reconstruction traceOf(float[] head, float[] samples) {
    return new Reconstruction(
        samples, head[0], head[1], head.length > 2 ? head[2] : Reconstruction.UNKNOWN);
  }

  private static Optional<List<Reconstruction>> vouchedFor(
      float[] checksum, Tile<Place> tile, OutputTraces output) {
    List<Reconstruction> traces = numbersOf(tile).stream().map(output::get).toList();
    if (Arrays.equals(checksum, halves(OutputTraces.checksum(traces)))) {
      return Optional.of(traces);
    }
    LogManager.getLogger(SpreadPass.class)
        .warn("The kept output traces of tile {} are damaged, and are made again.", tile.number());
    return Optional.empty();
  }

  private static List<Long> numbersOf(Tile<Place> tile) {
    return tile.members().stream().map(target -> target.node().number()).toList();
  }

  // A float holds 16 bits exactly, but not 32.
  private static float[] halves(long checksum) {
    return new float[] {(int) (checksum >> 16), (int) (checksum & 0xffff)};
  }
}
