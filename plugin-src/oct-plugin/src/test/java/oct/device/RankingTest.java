package oct.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RankingTest {
  private record Card(String name, Device.Type type, double speed) {}

  private static final Card SLOW_CARD = new Card("slow card", Device.Type.DISCRETE_GPU, 1);
  private static final Card INTEGRATED = new Card("integrated", Device.Type.INTEGRATED_GPU, 10);

  private final List<Card> timed = new ArrayList<>();

  @Test
  void aLoneDiscreteGpuWinsWithoutARace() {
    assertThat(ranked(SLOW_CARD, INTEGRATED, cpu(100))).startsWith(SLOW_CARD, INTEGRATED);
    assertThat(timed).isEmpty();
  }

  @Test
  void discreteGpusRaceOnlyEachOther() {
    Card fast = new Card("fast card", Device.Type.DISCRETE_GPU, 2);

    assertThat(ranked(SLOW_CARD, fast, INTEGRATED)).containsExactly(fast, SLOW_CARD, INTEGRATED);
    assertThat(timed).doesNotContain(INTEGRATED);
  }

  @Test
  void aCpuMustClearlyOutrunAnIntegratedGpu() {
    assertThat(ranked(INTEGRATED, cpu(11))).startsWith(INTEGRATED);
    assertThat(ranked(INTEGRATED, cpu(20))).startsWith(cpu(20));
  }

  @Test
  @Tag("slow")
  void aRealDeviceFinishesTheRace() {
    assertThat(Ranking.speedOf(Variant.device(), 1)).isPositive();
  }

  private static Card cpu(double speed) {
    return new Card("processor", Device.Type.CPU, speed);
  }

  private List<Card> ranked(Card... inventory) {
    return Ranking.of(
        List.of(inventory),
        Card::type,
        card -> {
          timed.add(card);
          return card.speed();
        });
  }
}
