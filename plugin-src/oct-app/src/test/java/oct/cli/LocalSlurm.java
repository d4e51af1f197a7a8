package oct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import oct.testing.SystemPackage;

/** A real Slurm of two nodes on this machine's loopback, with its own key, state and ports. */
final class LocalSlurm {
  private static final List<String> NODES = List.of("one", "two");
  private static final String CONFIGURATION =
      """
      ClusterName=oct
      SlurmctldHost=localhost(127.0.0.1)
      SlurmctldPort=%3$d
      SlurmUser=%2$s
      SlurmdUser=%2$s
      AuthType=auth/munge
      AuthInfo=socket=%1$s/munge.socket
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
      StateSaveLocation=%1$s/state
      SlurmdSpoolDir=%1$s/spool-%%n
      SlurmctldPidFile=%1$s/slurmctld.pid
      SlurmdPidFile=%1$s/%%n.pid
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      MailProg=/bin/true
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SlurmdParameters=config_overrides
      SchedulerParameters=sched_interval=1,batch_sched_delay=0,sched_min_interval=0
      MessageTimeout=60
      ReturnToService=2
      NodeName=one NodeHostname=localhost NodeAddr=127.0.0.1 Port=%4$d CPUs=1 RealMemory=2000
      NodeName=two NodeHostname=localhost NodeAddr=127.0.0.1 Port=%5$d CPUs=1 RealMemory=2000
      PartitionName=seismic Nodes=one,two Default=YES State=UP
      """;

  private final Path folder;
  private final Deque<Process> daemons = new ArrayDeque<>();

  LocalSlurm(Path folder) {
    this.folder = folder;
  }

  void start() throws IOException, InterruptedException {
    require("/usr/sbin/munged", "munge");
    require("/usr/sbin/slurmctld", "slurmctld");
    require("/usr/sbin/slurmd", "slurmd");
    require("/usr/bin/sbatch", "slurm-client");
    String user = System.getProperty("user.name");
    Files.writeString(
        folder.resolve("slurm.conf"),
        CONFIGURATION.formatted(folder, user, freePort(), freePort(), freePort()));
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("munge.key"), key),
        PosixFilePermissions.fromString("rw-------"));
    daemon(
        List.of(
            "/usr/sbin/munged",
            "--foreground",
            "--force",
            "--key-file=" + folder.resolve("munge.key"),
            "--socket=" + folder.resolve("munge.socket"),
            "--pid-file=" + folder.resolve("munge.pid"),
            "--seed-file=" + folder.resolve("munge.seed")));
    await(() -> Files.exists(folder.resolve("munge.socket")));
    daemon(onLoopback("/usr/sbin/slurmctld", "-D"));
    for (String node : NODES) {
      Files.createDirectory(folder.resolve("spool-" + node));
      daemon(onLoopback("/usr/sbin/slurmd", "-D", "-N", node));
    }
    await(() -> run("sinfo", "--noheader", "--format=%t %D").equals("idle 2"));
  }

  // The daemons listen at the address of the machine's name, so that must be a loopback one.
  private static List<String> onLoopback(String... command) throws IOException {
    List<String> words = new ArrayList<>(List.of(command));
    if (!InetAddress.getLocalHost().isLoopbackAddress()) {
      words.addAll(
          0, List.of("unshare", "--uts", "sh", "-c", "hostname localhost && exec \"$@\"", "sh"));
    }
    return words;
  }

  private static void require(String program, String systemPackage) {
    SystemPackage.require(Files.isExecutable(Path.of(program)), systemPackage);
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** The start of a command that is to see this cluster. */
  List<String> environment() {
    return List.of("env", "SLURM_CONF=" + folder.resolve("slurm.conf"));
  }

  /** What one of Slurm's commands printed. */
  String run(String... command) {
    try {
      Process process = builder(List.of(command)).start();
      String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      process.onExit().join();
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void await(BooleanSupplier condition) throws IOException, InterruptedException {
    while (!condition.getAsBoolean()) {
      for (Process daemon : daemons) {
        assertThat(daemon.isAlive()).as(log()).isTrue();
      }
      Thread.sleep(200);
    }
  }

  String log() throws IOException {
    return Files.readString(folder.resolve("daemons.log"));
  }

  void awaitEmptyQueue() throws IOException, InterruptedException {
    await(() -> run("squeue", "--noheader").isEmpty());
  }

  private void daemon(List<String> command) throws IOException {
    var log = ProcessBuilder.Redirect.appendTo(folder.resolve("daemons.log").toFile());
    daemons.push(builder(command).redirectOutput(log).start());
  }

  private ProcessBuilder builder(List<String> command) {
    return new ProcessBuilder(Stream.concat(environment().stream(), command.stream()).toList())
        .redirectErrorStream(true);
  }

  void stop() throws InterruptedException {
    if (daemons.size() == 2 + NODES.size() && daemons.stream().allMatch(Process::isAlive)) {
      // Jobs are not the daemons' children, and would outlive them.
      run("scancel", "--partition=seismic");
      for (int tries = 0; tries < 100 && !run("squeue", "--noheader").isEmpty(); tries++) {
        Thread.sleep(200);
      }
    }
    for (Process daemon : daemons) {
      List<ProcessHandle> helpers = daemon.descendants().toList();
      daemon.destroy();
      if (!daemon.waitFor(10, TimeUnit.SECONDS)) {
        daemon.destroyForcibly().waitFor();
      }
      helpers.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
