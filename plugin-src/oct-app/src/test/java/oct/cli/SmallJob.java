package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oct.device.Inventory;
import oct.testing.SystemPackage;

/** A cheap regularization with several tiles in each stage. Its output is SU: traces alone. */
record SmallJob(Path in, Path out, List<String> options) {
  static final Path SHOTS = Oct.ROOT.resolve("testdata/shots.sgy");
  private static final String GRID =
      "--origin=945,1945 --bin=10,10 --bins=12,12 --offsets=0:200:25 --azimuths=90";

  static SmallJob paper(Path folder) {
    return in(
        folder,
        "--preset=paper --evaluations=16 --window=16 --midpoint-aperture=20 --offset-aperture=80"
            + " --spread-aperture=8");
  }

  /** The default method, with a little left to the tuning. */
  static SmallJob tuned(Path folder) {
    return in(
        folder,
        "--midpoint-aperture=30 --offset-aperture=150 --spread-aperture=22 --events=1 --operator=3"
            + " --spread-offset-aperture=36 --surface-consistent=no --reciprocity=yes --gate=4 --window=60 --band=50 --max-slope=0.0005 --waves=no");
  }

  /** What users run: the default method on OpenCL. */
  static SmallJob usual(Path folder) {
    SystemPackage.require(!Inventory.take().devices().isEmpty(), "pocl-opencl-icd");
    return tuned(folder).with("--engine=opencl");
  }

  private static SmallJob in(Path folder, String method) {
    String all = GRID + " --velocity=2500:3500 --engine=java " + method;
    return new SmallJob(SHOTS, folder.resolve("out.su"), List.of(all.split(" ", -1)));
  }

  SmallJob from(Path other) {
    return new SmallJob(other, out, options);
  }

  SmallJob with(String... more) {
    return new SmallJob(in, out, Stream.concat(options.stream(), Stream.of(more)).toList());
  }

  SmallJob into(Path other) {
    return new SmallJob(in, other, options);
  }

  List<String> command(String name, String... more) {
    return Stream.of(List.of(name, in.toString(), out.toString()), options, List.of(more))
        .flatMap(List::stream)
        .toList();
  }

  Oct run(String... more) {
    return Oct.run(command("regularize", more));
  }

  Oct succeed(String... more) {
    return Oct.succeed(command("regularize", more));
  }

  Path work() {
    return Path.of(out + ".oct-work");
  }

  Path tile(String stage, int number) {
    return work().resolve(stage + "/tiles/0/" + number);
  }

  /** Runs it with the disk full at that tile, and then makes room. */
  Oct runOutOfSpaceAt(String stage, int number, String... more) throws IOException {
    Path draft = Path.of(tile(stage, number) + ".part");
    Files.createDirectories(draft.getParent());
    Files.write(work().resolve("lock"), new byte[0]);
    Files.createSymbolicLink(draft, Path.of("/dev/full"));
    Oct result = run(Stream.concat(Stream.of("--resume"), Stream.of(more)).toArray(String[]::new));
    Files.deleteIfExists(draft);
    assertThat(result.exit()).as(result.err()).isEqualTo(2);
    return result;
  }
}
