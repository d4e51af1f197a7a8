package oct.ui;

import static oct.ui.Served.draft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.flow.Descriptor;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.ui.Served.Reply;
import oct.view.Sight;
import oct.view.ViewOrder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
  private static final String OUTSIDE = "outside the builder";

  @TempDir static Path disk;
  private static Path outside;
  private static Served served;

  @BeforeAll
  static void serve() throws IOException {
    // Its name starts with that of the served folder, which a comparison of text would miss.
    outside = Files.createDirectories(disk.resolve("survey-other"));
    served = new Served(disk.resolve("survey"));
    Path inside = served.folder;
    Files.copy(inside.resolve("shots.sgy"), outside.resolve("a.sgy"));
    Files.writeString(outside.resolve("a.xml"), "<flow version=\"1\"/>");
    Files.writeString(outside.resolve("a.html"), "private");
    Files.createSymbolicLink(inside.resolve("door"), outside);
    Files.createDirectory(inside.resolve("sub"));
    for (String suffix : List.of("sgy", "xml", "html")) {
      Files.createSymbolicLink(inside.resolve("link." + suffix), outside.resolve("a." + suffix));
      Files.createSymbolicLink(inside.resolve("loose." + suffix), outside.resolve("b." + suffix));
    }
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  static Stream<String> waysOut() {
    return Stream.of(
        "../survey-other/a",
        "sub/../../survey-other/a",
        "missing/../door/a",
        "door/a",
        "door/../survey-other/a",
        "door/new",
        "link",
        "loose",
        outside.resolve("a").toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "main.js", "api/catalogue", "api/jobs", "api/files", "report"})
  void everyRouteNeedsTheToken(String route) {
    String token = served.address.getPath().replace("/", "");
    assertThat(token).matches("\\p{XDigit}{32}");
    for (String start : List.of("/", "/" + "0".repeat(32) + "/", "/" + token.substring(1) + "/")) {
      for (String method : List.of("GET", "POST")) {
        Reply reply = served.send(method, start + route, "", served.host());
        assertThat(reply.status()).isEqualTo(403);
        assertThat(reply.head() + reply.body()).doesNotContain(token);
      }
    }
  }

  @Test
  void listensOnLoopbackWithATokenOfItsOwn() throws IOException {
    assertThat(InetAddress.getByName(served.address.getHost()).isLoopbackAddress()).isTrue();
    try (Served other = new Served(disk.resolve("second"))) {
      assertThat(other.send("GET", served.address.getPath(), "", other.host()).status())
          .isEqualTo(403);
    }
    int port = served.address.getPort();
    assertThatThrownBy(() -> Builder.start(disk, port, Descriptor.load()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--port " + port + " is taken");
  }

  @Test
  void checksHostAndOrigin() {
    String page = served.address.getPath();
    int port = served.address.getPort();
    assertThat(served.send("GET", page, "", "Host: localhost:" + port).status()).isEqualTo(200);
    for (String host : List.of("other.invalid:" + port, "localhost.invalid:" + port, "localhost")) {
      assertThat(served.send("GET", page, "", "Host: " + host).status()).isEqualTo(403);
    }
    String check = page + "api/check";
    String body = "{\"flows\": []}";
    assertThat(
            served.send("POST", check, body, served.host(), "Origin: " + served.origin()).status())
        .isEqualTo(200);
    for (String origin :
        List.of("null", "http://other.invalid", "http://127.0.0.1:" + (port + 1))) {
      assertThat(served.send("POST", check, body, served.host(), "Origin: " + origin).status())
          .isEqualTo(403);
    }
  }

  @ParameterizedTest
  @MethodSource("waysOut")
  void noRequestLeavesTheFolder(String stem) {
    Map<String, String> own = Map.of("file", "shots.sgy");
    Draft reading = draft("a.xml", "input file=" + stem + ".sgy", "output file=copy.sgy");
    assertThat(
            List.of(
                served.get("api/files", stem + ".sgy"),
                served.get("api/flow", stem + ".xml"),
                served.get("report", stem + ".html"),
                served.post("api/flow", draft(stem + ".xml")),
                served.post("api/gather", view(stem + ".sgy")),
                served.post(
                    "api/gather",
                    new Screen.Gathers(
                        Map.of("file", "shots.sgy"), Map.of("file", stem + ".sgy"), 0, false)),
                served.get("api/dataset", stem + ".sgy"),
                stack(Map.of("a", Map.of("file", stem + ".sgy"))),
                stack(Map.of("a", own, "b", Map.of("file", stem + ".sgy"))),
                stack(Map.of("a", own, "parameters", stem + ".sgy")),
                stack(Map.of("a", own, "velocities", stem + ".sgy")),
                served.post(
                    "api/map",
                    Map.of(
                        "files", Map.of("a", Map.of("file", stem + ".sgy")), "quantity", "FOLD")),
                served.post("api/report", new Jobs.ReportOrder(stem + ".sgy", own, null)),
                served.post(
                    "api/report",
                    new Jobs.ReportOrder("shots.sgy", Map.of("file", stem + ".sgy"), null)),
                served.post("api/report", new Jobs.ReportOrder("shots.sgy", own, stem + ".sgy")),
                served.post(
                    "api/prospect", new Jobs.Request(List.of(stem + ".xml"), Jobs.Mode.RUN)),
                served.post("api/jobs", new Jobs.Request(List.of(stem + ".xml"), Jobs.Mode.RUN))))
        .allMatch(reply -> reply.status() == 403 && reply.body().contains(OUTSIDE));
    for (String route : List.of("api/plan", "api/preview")) {
      assertThat(served.post(route, Map.of("flows", List.of(reading))).body()).contains(OUTSIDE);
    }
    assertThat(outside.toFile().list()).containsExactlyInAnyOrder("a.sgy", "a.xml", "a.html");
  }

  @ParameterizedTest
  @MethodSource("waysOut")
  void noFlowLeavesTheFolder(String stem) throws IOException {
    String flow =
        """
        <flow version="1">
          <variable name="far">%s</variable>
          <module id="input"><parameter name="file">%s.sgy</parameter></module>
          <module id="output">
            <parameter name="file">%s.sgy</parameter><parameter name="overwrite">yes</parameter>
          </module>
        </flow>""";
    assertRefused(flow.formatted(stem, "${far}", "copy"));
    assertRefused(flow.formatted(stem, "shots", "${far}"));
  }

  @Test
  void confinesEveryParameterThatNamesAFile() {
    int tried = 0;
    for (ModuleSpec module : Descriptor.load().modules()) {
      for (ParameterSpec spec : module.parameters()) {
        if (spec.type().name().matches(".*(DATASET|FILE|FOLDER).*")) {
          tried++;
          assertThat(served.findings(draft("a.xml", module.id() + " " + spec.id() + "=door/a.sgy")))
              .anyMatch(it -> it.parameter().equals(spec.id()) && it.message().contains(OUTSIDE));
        }
      }
    }
    assertThat(tried).isGreaterThan(5);
  }

  @Test
  void confinesWhatADatasetPointsTo() throws IOException {
    Path linked = javaSeis("linked.js");
    Path extent = Files.move(linked.resolve("TraceFile0"), disk.resolve("TraceFile0"));
    Files.createSymbolicLink(linked.resolve("TraceFile0"), extent);

    for (String name : List.of("far.js", "near.js")) {
      Path dataset = javaSeis(name);
      Path root = name.equals("far.js") ? disk.resolve("secondary") : served.folder.resolve("sub");
      int depth = dataset.getNameCount();
      Path secondary = Files.createDirectories(root.resolve(dataset.subpath(depth - 3, depth)));
      Files.move(dataset.resolve("TraceFile0"), secondary.resolve("TraceFile0"));
      Path list = dataset.resolve("VirtualFolders.xml");
      Files.writeString(list, Files.readString(list).replace(".,READ_WRITE", root + ",READ_WRITE"));
    }

    assertThat(served.post("api/gather", view("near.js")).status()).isEqualTo(200);
    for (String name : List.of("linked.js", "far.js")) {
      try (DatasetReader unguarded = Datasets.open(served.folder.resolve(name))) {
        assertThat(unguarded.read(0).traces()).isNotEmpty();
      }
      assertThat(served.post("api/gather", view(name)).status()).isEqualTo(403);
      assertRefused(DraftWriter.text(draft("", "input file=" + name, "output file=copy.sgy")));
    }
  }

  @Test
  void confinesTheWorkBesideAnOutput() throws IOException {
    Files.createSymbolicLink(served.folder.resolve("result.js.oct-work"), outside);
    assertRefused(DraftWriter.text(draft("", "input file=shots.sgy", "output file=result.js")));
  }

  @Test
  void followsLinksThatStayInside() throws IOException {
    Files.createSymbolicLink(served.folder.resolve("alias.sgy"), Path.of("sub/../shots.sgy"));
    assertThat(served.post("api/gather", view("alias.sgy")).status()).isEqualTo(200);
    assertThat(served.get("api/files", "").as(ServedFolder.Item[].class))
        .extracting(ServedFolder.Item::name)
        .contains("alias.sgy", "sub")
        .doesNotContain("door", "link.sgy", "loose.sgy");
  }

  @Test
  void servesNoOtherResourceAndGivesAReportNoScript() throws IOException {
    for (String name : List.of("../Builder.class", "..%2FBuilder.class", "%2e%2e/templates")) {
      assertThat(served.send("GET", served.address.getPath() + name, "", served.host()).status())
          .isBetween(400, 404);
    }
    Files.writeString(served.folder.resolve("own.html"), "<script>f()</script>");
    assertThat(served.get("report", "own.html").head())
        .contains("Content-Security-Policy: sandbox; default-src 'none'");
    assertThat(served.get("report", "shots.sgy").status()).isEqualTo(404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "{", "[]", "{}", "{\"flows\": [null]}", "{\"flows\": [{}]}"})
  void refusesMalformedRequests(String body) {
    for (String route :
        List.of(
            "flow",
            "check",
            "plan",
            "preview",
            "gather",
            "jobs",
            "view",
            "map",
            "report",
            "prospect")) {
      String target = served.address.getPath() + "api/" + route;
      assertThat(served.send("POST", target, body, served.host()).status()).isEqualTo(400);
    }
  }

  private static Reply stack(Map<String, ?> files) {
    return served.post(
        "api/view", Map.of("files", files, "order", ViewOrder.of(Sight.of(Sight.Kind.STACK))));
  }

  private static void assertRefused(String flow) throws IOException {
    Files.writeString(served.folder.resolve("escape.xml"), flow);
    Reply reply =
        served.post("api/jobs", new Jobs.Request(List.of("escape.xml"), Jobs.Mode.RESUME));
    assertThat(reply.status()).as(reply.body()).isEqualTo(403);
    assertThat(served.get("api/jobs", "").json().getAsJsonArray()).isEmpty();
  }

  private static Screen.Gathers view(String name) {
    return new Screen.Gathers(Map.of("file", name), null, 0, false);
  }

  private static Path javaSeis(String name) {
    Path dataset = served.folder.resolve(name);
    try (DatasetReader shots = Datasets.open(served.folder.resolve("shots.sgy"));
        DatasetWriter copy = Datasets.create(dataset, shots.framework(), WriteOptions.DEFAULT)) {
      copy.write(shots.read(0));
      copy.commit();
    }
    return dataset;
  }
}
