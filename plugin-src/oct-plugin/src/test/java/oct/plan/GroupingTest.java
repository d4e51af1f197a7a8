package oct.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.device.Engine;
import oct.device.Variant;
import oct.flow.Parameters;
import oct.kinematics.Plane;
import oct.plan.Tiles.Place;
import oct.predictor.Guide;
import oct.predictor.Methods;
import oct.predictor.NodeEvents;
import oct.predictor.Predictor;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.stored.StackRows;
import oct.surface.Surface;
import oct.survey.Frame;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However nodes and targets are grouped, each gets the same bits. */
class GroupingTest {
  private static final TimeAxis TIME = new TimeAxis(48, 0.004, 0.34);
  private static final Plane PLANE = new Plane(Vector2.ZERO, 400, new Vector2(0.1, 0.05), 2000);

  private final Scratch scratch = new Scratch();

  @AfterEach
  void removeScratch() {
    scratch.close();
  }

  @ParameterizedTest
  @CsvSource({
    "default, JAVA_VECTOR",
    "default, OPENCL_VECTOR_8",
    "paper, JAVA_VECTOR",
    "paper, OPENCL_VECTOR_8"
  })
  void tilesOfAnySizeGiveTheSameEventsStacksAndTraces(String preset, Variant variant) {
    Parameters given =
        new Parameters(
            Map.of(
                "preset",
                preset,
                "velocity",
                "1500:3000",
                "window",
                "40",
                "midpoint-aperture",
                "40",
                "offset-aperture",
                "100",
                preset.equals("paper") ? "evaluations" : "events",
                preset.equals("paper") ? "32" : "2"));

    try (Engine engine = variant.open(2)) {
      assertSameInAnyTiles(Methods.askedFor(given).read(given, TIME, LengthUnit.METRES), engine);
    }
  }

  private <M> void assertSameInAnyTiles(Predictor<M> predictor, Engine engine) {
    Recordings data = survey();
    List<Position> targets =
        IntStream.range(0, 90)
            .mapToObj(
                i ->
                    new Position(
                        new Vector2(i / 3 * 16 - 230, 0), new Vector2(60 + 20 * (i % 3), 0)))
            .toList();
    Spool nodes = new Spool(scratch);
    predictor.nodes(targets::forEach).forEach(node -> nodes.add(node, 0, ByteBuffer.allocate(0)));
    List<Map<Position, List<String>>> runs = new ArrayList<>();

    for (int size : new int[] {1000, 1}) {
      Tiles tiles = new Tiles(new Spool(scratch)).ofNodes(nodes, predictor, size);
      assertThat(tiles.count() == 1).isEqualTo(size > 1);
      assertThat(tiles.shape().nodesPerTile())
          .as("nodes that are searched together")
          .isGreaterThan(1);
      var estimator =
          new EstimationPass(
                  predictor,
                  Guide.NONE,
                  new Flattened(data, Surface.NONE, predictor.time()),
                  tiles,
                  new Checkpoints(Optional.empty(), ""))
              .workerOn(engine);
      Map<Position, List<String>> bits = new HashMap<>();
      Map<Long, M> models = new TreeMap<>();
      for (long number = 0; number < tiles.count(); number++) {
        List<Place> tile = tiles.get(number);
        List<NodeEvents> events = estimator.apply(tile);
        List<StackRows> stacks =
            TileWork.stacking(
                    predictor, new Flattened(data, Surface.NONE, predictor.time()), engine)
                .apply(events);
        for (int i = 0; i < tile.size(); i++) {
          StackRows stack = stacks.get(i);
          Stream<float[]> rows =
              Stream.of(
                      events.get(i).tracks().stream()
                          .flatMap(track -> track.attributes().values().stream()),
                      Stream.of(stack.trace().samples()),
                      stack.model().stream())
                  .flatMap(some -> some);
          bits.put(
              events.get(i).position(),
              rows.map(Arrays::toString).collect(Collectors.toCollection(ArrayList::new)));
          models.put(
              tile.get(i).node().number(),
              predictor.codec().decode(events.get(i), stack.trace(), stack.model()));
        }
      }
      for (int first = 0; first < targets.size(); first += size) {
        List<Position> some = targets.subList(first, Math.min(targets.size(), first + size));
        List<Reconstruction> traces = predictor.spread(engine, List.copyOf(models.values()), some);
        assertThat(traces).noneMatch(Reconstruction::isDead);
        for (int i = 0; i < some.size(); i++) {
          bits.computeIfAbsent(some.get(i), unused -> new ArrayList<>())
              .add(Arrays.toString(traces.get(i).samples()));
        }
      }
      runs.add(bits);
    }

    assertThat(runs.get(0).keySet())
        .filteredOn(at -> !runs.get(0).get(at).equals(runs.get(1).get(at)))
        .isEmpty();
  }

  /** Its amplitudes grow tenfold every 100 m, so that a scale shared by a batch would show. */
  private Recordings survey() {
    Random random = new Random(1);
    Recordings data = new Recordings(scratch);
    for (int i = 0; i < 3000; i++) {
      Position at =
          new Position(
              new Vector2(random.nextDouble(-280, 280), random.nextDouble(-40, 40)),
              new Vector2(random.nextDouble(20, 140), random.nextDouble(-40, 40)));
      float[] samples = new float[TIME.count()];
      for (int s = 0; s < samples.length; s++) {
        double phase = Math.pow(Math.PI * 25 * (TIME.timeAt(s) - PLANE.timeAt(at)), 2);
        samples[s] =
            (float)
                (Math.pow(10, at.midpoint().x() / 100)
                    * ((1 - 2 * phase) * Math.exp(-phase) + 0.2 * random.nextGaussian()));
      }
      data.add(
          List.of(
              new Frame(
                  i,
                  List.of(
                      OutputHeaders.trace(
                          OutputHeaders.at(at, OutputHeaders.STANDARD),
                          new Reconstruction(samples, 1),
                          TIME)))));
    }
    data.end();
    return data;
  }
}
