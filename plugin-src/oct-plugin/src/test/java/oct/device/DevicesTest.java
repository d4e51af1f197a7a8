package oct.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DevicesTest {
  @Test
  @Timeout(120)
  void twoDevicesWorkAtOnceAndTheResultsKeepTheirOrder() {
    Phaser both = new Phaser(2);
    Set<Engine> used = ConcurrentHashMap.newKeySet();
    List<Integer> results = new ArrayList<>();

    try (Devices devices = new Devices(List.of(Engines.open("java", 1), Engines.open("java", 1)))) {
      devices
          .<Integer, Integer>share(
              IntStream.range(0, 6).iterator(),
              engine ->
                  tile -> {
                    used.add(engine);
                    both.arriveAndAwaitAdvance();
                    return tile * tile;
                  })
          .forEachRemaining(results::add);
    }

    assertThat(results).containsExactly(0, 1, 4, 9, 16, 25);
    assertThat(used).hasSize(2);
  }

  @Test
  @Timeout(120)
  void anEngineWithSeveralThreadsWorksTwoTilesAtOnce() {
    Phaser both = new Phaser(2);

    try (Devices devices = new Devices(List.of(Engines.open("java", 2)), Long.MAX_VALUE)) {
      assertThat(
              devices.<Integer, Integer>share(
                  IntStream.range(0, 4).iterator(), engine -> tile -> both.arriveAndAwaitAdvance()))
          .toIterable()
          .containsExactlyInAnyOrder(1, 1, 2, 2);
    }
  }
}
