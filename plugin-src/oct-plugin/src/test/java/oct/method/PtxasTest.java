package oct.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.device.Program;
import oct.device.Shape;
import oct.method.events.EventPrograms;
import oct.method.fourier.GpuWaveKernels;
import oct.method.paper.OpenClPaperKernels;
import oct.testing.SystemPackage;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What NVIDIA's assembler makes of the GPU's kernels for an H100. Its own compiler will differ
 * somewhat.
 */
@Tag("slow")
class PtxasTest {
  private static final Pattern REPORT =
      Pattern.compile(
          "entry function '(\\w+)'.*?(\\d+) bytes stack frame, (\\d+) bytes spill stores.*?Used (\\d+) registers([^\\n]*)",
          Pattern.DOTALL);
  private static final Pattern LOCAL = Pattern.compile("(\\d+) bytes smem");
  private static final Path LIBRARY = Path.of("/usr/lib/clc/nvptx64--nvidiacl.bc");
  private static final String CLANG = "clang-15";

  @TempDir Path folder;

  record Use(String kernel, int frame, int spills, int registers, int localBytes) {}

  @BeforeAll
  static void needsTheTools() {
    Assumptions.assumeTrue(
        isOnPath("ptxas"), "this machine has no ptxas, which comes with NVIDIA's CUDA toolkit");
    SystemPackage.require(isOnPath(CLANG), CLANG);
    SystemPackage.require(Files.exists(LIBRARY), "libclc-15");
  }

  static Stream<Program> programs() {
    return Stream.of(
        EventPrograms.program(Shape.WORK_GROUP, false),
        EventPrograms.program(Shape.WORK_GROUP, true),
        GpuWaveKernels.PROGRAM,
        OpenClPaperKernels.program(Shape.WORK_GROUP));
  }

  /** OpenCL 1.2 promises 32 KiB of local memory, and no more. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("programs")
  void noKernelHasAStackOrSpillsOrOver128Registers(Program program) throws Exception {
    String text = program.text(Shape.WORK_GROUP);
    List<Use> uses = assemble(text);

    assertThat(uses).hasSize((int) text.lines().filter(line -> line.startsWith("KERNEL ")).count());
    assertThat(uses)
        .allMatch(
            use ->
                use.frame == 0
                    && use.spills == 0
                    && use.registers <= 128
                    && use.localBytes <= 32768);
  }

  @Test
  void aPrivateArrayShowsAsAFrame() throws Exception {
    String kernel =
        "kernel void heavy(global int *v) { int own[200]; for (int i = 0; i < v[0]; i++) own[v[i]] = i; v[1] = own[v[2]]; }";

    assertThat(assemble(kernel)).singleElement().matches(use -> use.frame >= 800);
  }

  private List<Use> assemble(String text) throws Exception {
    Files.writeString(folder.resolve("all.cl"), text);
    run(
        CLANG
            + " -x cl -cl-std=CL1.2 -w -O3 -target nvptx64--nvidiacl -march=sm_80 -Xclang -mlink-builtin-bitcode -Xclang "
            + LIBRARY
            + " -S all.cl -o all.ptx");
    return REPORT
        .matcher(run("ptxas -v -arch=sm_90 all.ptx -o all.cubin"))
        .results()
        .map(PtxasTest::useOf)
        .toList();
  }

  private static Use useOf(MatchResult said) {
    return new Use(
        said.group(1),
        Integer.parseInt(said.group(2)),
        Integer.parseInt(said.group(3)),
        Integer.parseInt(said.group(4)),
        LOCAL
            .matcher(said.group(5))
            .results()
            .mapToInt(bytes -> Integer.parseInt(bytes.group(1)))
            .sum());
  }

  private String run(String command) throws Exception {
    Process process =
        new ProcessBuilder(command.split(" ", -1))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  private static boolean isOnPath(String program) {
    return Stream.of(System.getenv("PATH").split(":", -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
