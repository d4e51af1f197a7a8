package oct.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import oct.flow.Descriptor;

/**
 * A real builder on a folder with the sample shots, and a client that sends exactly what it is
 * told.
 */
final class Served implements AutoCloseable {
  static final Path TESTDATA = Path.of(System.getProperty("oct.root"), "testdata");

  record Reply(int status, String head, String body) {
    JsonElement json() {
      assertThat(status).as(body).isEqualTo(200);
      return JsonParser.parseString(body);
    }

    <T> T as(Class<T> type) {
      return new Gson().fromJson(json(), type);
    }
  }

  final Path folder;
  final URI address;
  private final Builder builder;

  Served(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    Files.copy(
        TESTDATA.resolve("shots.sgy"),
        folder.resolve("shots.sgy"),
        StandardCopyOption.REPLACE_EXISTING);
    builder = Builder.start(folder, 0, Descriptor.load());
    address = builder.address();
  }

  /** Another builder on the same folder, after this one has ended. */
  Served restarted() throws IOException {
    close();
    return new Served(folder);
  }

  /** A draft of modules, each given as "ID NAME=VALUE NAME=VALUE". */
  static Draft draft(String name, String... modules) {
    Draft.Margins none = new Draft.Margins("", "");
    List<Draft.Module> all =
        Arrays.stream(modules)
            .map(module -> List.of(module.split(" ", -1)))
            .map(
                words ->
                    new Draft.Module(
                        words.get(0),
                        true,
                        words.stream()
                            .skip(1)
                            .map(pair -> pair.split("=", 2))
                            .map(pair -> new Draft.Value(pair[0], pair[1], none))
                            .toList(),
                        none,
                        ""))
            .toList();
    return new Draft(name, "", List.of(), all, none, "");
  }

  Reply get(String route, String name) {
    String target = address.getPath() + route + "?name=" + URLEncoder.encode(name, UTF_8);
    return send("GET", target, "", host());
  }

  Reply post(String route, Object body) {
    String json = new Gson().toJson(body);
    return send("POST", address.getPath() + route, json, host(), "Origin: " + origin());
  }

  List<Review.Finding> findings(Draft... flows) {
    return post("api/check", Map.of("flows", flows)).as(Studio.Verdict.class).findings();
  }

  String host() {
    return "Host: " + address.getAuthority();
  }

  String origin() {
    return "http://" + address.getAuthority();
  }

  /** By hand, since HTTP clients mend paths and keep the Host header to themselves. */
  Reply send(String method, String target, String body, String... headers) {
    byte[] content = body.getBytes(UTF_8);
    String head =
        "%s %s HTTP/1.0\r\n%s\r\nContent-Length: %d\r\n\r\n"
            .formatted(method, target, String.join("\r\n", headers), content.length);
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.getOutputStream().write(head.getBytes(UTF_8));
      socket.getOutputStream().write(content);
      String[] reply =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Reply(Integer.parseInt(reply[0].substring(9, 12)), reply[0], reply[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    builder.close();
  }
}
