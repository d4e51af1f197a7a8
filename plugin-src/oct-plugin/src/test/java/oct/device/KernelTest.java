package oct.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KernelTest {
  private static final Program COUNTING =
      new Program(KernelTest.class, List.of("counting.cl"), Map.of());

  @Test
  void everyJobRunsOnceHoweverManyLaunchesThatTakes() {
    try (var session = new Session(Variant.device(), Shape.VECTOR_8, 2)) {
      assertThat(count(session, 20_000, 1)).hasSize(20_000).containsOnly(1);
    }
  }

  // In a process of its own, since the driver's fault is an abort.
  @Test
  void queuesThatLaunchEverWiderAtOnceDoNotAbortTheProcess() throws Exception {
    Variant.device();

    assertThat(ChildJvm.run(List.of("env", "POCL_MAX_PTHREAD_COUNT=8"), Widening.class))
        .endsWith("finished");
  }

  private static int[] count(Session session, int jobs, int steps) {
    session.buffer("counts").clear(jobs);
    session.kernel(COUNTING, "counting").use("counts").set("steps", steps).run(jobs, job -> steps);
    return session.buffer("counts").readInts(jobs);
  }

  static final class Widening {
    public static void main(String[] arguments) {
      int queues = 8;
      try (var first = new Session(Inventory.take().devices().get(0), Shape.VECTOR_8, queues);
          var workers = new Workers(queues)) {
        List<Session> sessions = Stream.generate(first::beside).limit(queues).toList();
        workers.forEach(
            queues,
            queue -> {
              sessions.get(queue).workAmong(queue % 2 == 0 ? 1 : queues);
              for (int jobs = 1 + queue; jobs < 100; jobs += queues) {
                assertThat(count(sessions.get(queue), jobs, 100_000)).containsOnly(100_000);
              }
            });
      }
      System.out.print("finished");
    }
  }
}
