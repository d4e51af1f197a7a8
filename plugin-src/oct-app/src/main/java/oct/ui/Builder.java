package oct.ui;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.BadInputException;
import oct.flow.Descriptor;
import oct.flow.SiteDefaults;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** The flow builder's server. docs/builder.md lists its routes. */
public final class Builder implements AutoCloseable {
  private static final Gson JSON = new GsonBuilder().serializeNulls().create();
  private static final long LARGEST_REQUEST = 4 << 20;
  private static final Pattern ASSET = Pattern.compile("[a-z-]+\\.(html|js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  /** Anyone may have written a page in the folder, so it gets no script and no origin. */
  private static final String REPORT_POLICY =
      "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'";

  private record Catalogue(
      String folder, List<Form> modules, List<Draft> templates, List<JobTemplate> jobs) {}

  private interface Answer {
    @Nullable Object to(Context request) throws IOException;
  }

  private final Guard guard = new Guard();
  private final ServedFolder served;
  private final Studio studio;
  private final Screen screen;
  private final Jobs jobs;
  private final PageWords words;
  private final Javalin server =
      Javalin.create(
          config -> {
            config.showJavalinBanner = false;
            config.startupWatcherEnabled = false;
            config.http.maxRequestSize = LARGEST_REQUEST;
            config.http.disableCompression();
          });

  private Builder(Path folder, Descriptor descriptor, SiteDefaults site) {
    served = new ServedFolder(folder);
    studio = new Studio(served, descriptor, site);
    ServedInputs inputs = new ServedInputs(served, descriptor, site);
    screen = new Screen(inputs);
    jobs = new Jobs(inputs);
    words = new PageWords(served, descriptor);
  }

  /** Serves a folder on loopback. Port 0 takes any that is free. */
  public static Builder start(Path folder, int port, Descriptor descriptor) {
    if (port < 0 || port > 65535) {
      throw new BadInputException("--port " + port + " is out of range. Give at most 65535.");
    }
    SiteDefaults site =
        CommandProcess.siteDefaults()
            .map(file -> SiteDefaults.read(file, descriptor))
            .orElse(SiteDefaults.NONE);
    Builder builder = new Builder(folder, descriptor, site);
    try {
      builder.route(descriptor, site);
      builder.server.start(Guard.LOOPBACK, port);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (JavalinException e) {
      throw new BadInputException(
          "--port " + port + " is taken or not allowed. Give another, or leave it out.", e);
    }
    return builder;
  }

  /** The page's address, with the token. */
  public URI address() {
    return URI.create("http://" + Guard.LOOPBACK + ":" + server.port() + "/" + guard.token() + "/");
  }

  @Override
  public void close() {
    studio.cancelPreview();
    jobs.close();
    server.stop();
    studio.close();
    screen.close();
  }

  private void route(Descriptor descriptor, SiteDefaults site) throws IOException {
    FlowStore flows = new FlowStore(served);
    Catalogue catalogue =
        new Catalogue(
            served.root().toString(),
            descriptor.modules().stream().map(module -> Form.of(module, site)).toList(),
            FlowStore.templates(),
            JobTemplate.ALL);

    server.before(guard::admit);
    server.get("/{token}", this::page);
    server.get("/{token}/report", this::report);
    server.get("/{token}/{asset}", request -> asset(request, request.pathParam("asset")));
    get("catalogue", request -> catalogue);
    get("files", request -> served.list(name(request)));
    get("flow", request -> flows.open(name(request)));
    post("flow", request -> Map.of("revision", flows.save(body(request, Draft.class))));
    post("check", request -> studio.check(body(request, Studio.Drafts.class)));
    post("plan", request -> studio.plan(body(request, Studio.Drafts.class)));
    post("preview", request -> studio.preview(body(request, Studio.Drafts.class)).orElse(null));
    post(
        "preview/cancel",
        request -> {
          studio.cancelPreview();
          return Map.of();
        });
    get("preview/stage", request -> studio.previewStage().orElse(null));
    post("gather", request -> screen.gathers(body(request, Screen.Gathers.class)));
    post("view", request -> screen.view(body(request, Screen.Viewing.class)));
    post("map", request -> screen.map(body(request, Screen.Mapping.class)));
    get("dataset", request -> Map.of("holdsParameters", screen.holdsParameters(name(request))));
    post("report", request -> jobs.report(body(request, Jobs.ReportOrder.class)));
    post("prospect", request -> jobs.prospect(body(request, Jobs.Request.class)));
    get("jobs", request -> jobs.list());
    post("jobs", request -> jobs.run(body(request, Jobs.Request.class)));
    post("tiles", request -> jobs.prospect(body(request, Jobs.Request.class)).tiles());
    post("jobs/{id}/cancel", request -> jobs.cancel(id(request)));
    post("jobs/{id}/report", request -> jobs.report(id(request)));

    server.exception(HttpResponseException.class, (e, to) -> refuse(to, e.getStatus(), e));
    server.exception(OutsideException.class, (e, to) -> refuse(to, 403, e));
    server.exception(Exception.class, this::fail);
  }

  private void get(String route, Answer answer) {
    server.get("/{token}/api/" + route, request -> send(request, answer.to(request)));
  }

  private void post(String route, Answer answer) {
    server.post("/{token}/api/" + route, request -> send(request, answer.to(request)));
  }

  private void page(Context request) {
    if (request.path().endsWith("/")) {
      asset(request, "index.html");
    } else {
      request.redirect(request.path() + "/");
    }
  }

  private static void asset(Context request, String name) {
    Matcher known = ASSET.matcher(name);
    InputStream content =
        known.matches() ? Builder.class.getResourceAsStream("page/" + name) : null;
    if (content == null) {
      throw new NotFoundResponse("The builder has no such page.");
    }
    request.contentType(TYPES.get(known.group(1)) + "; charset=utf-8").result(content);
  }

  private void report(Context request) throws IOException {
    Path file = served.resolve(name(request));
    if (!file.toString().matches("(?is).*\\.html") || !Files.isRegularFile(file)) {
      throw new NotFoundResponse(name(request) + ": there is no such report.");
    }
    request
        .header("Content-Security-Policy", REPORT_POLICY)
        .contentType("text/html; charset=utf-8")
        .result(Files.newInputStream(file));
  }

  private static String name(Context request) {
    return Objects.requireNonNullElse(request.queryParam("name"), "");
  }

  private static int id(Context request) {
    String id = request.pathParam("id");
    return id.matches("\\d{1,9}") ? Integer.parseInt(id) : 0;
  }

  private static <T> T body(Context request, Class<T> type) {
    String text = request.body();
    try {
      return Objects.requireNonNull(JSON.fromJson(text, type));
    } catch (RuntimeException malformed) {
      throw new BadInputException("The request cannot be read. See docs/builder.md.", malformed);
    }
  }

  private static void send(Context request, @Nullable Object answer) {
    request.contentType("application/json; charset=utf-8").result(JSON.toJson(answer));
  }

  private void fail(Exception fault, Context request) {
    // Thread pools and streams wrap what went wrong.
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        refuse(request, 400, cause);
        return;
      }
      if (cause instanceof AccessDeniedException denied) {
        refuse(request, 400, new BadInputException(denied.getFile() + ": permission denied."));
        return;
      }
    }
    LogManager.getLogger(Builder.class).error("An unexpected fault. Please report it.", fault);
    request.status(HttpStatus.INTERNAL_SERVER_ERROR);
    send(request, Map.of("error", "An unexpected fault: " + fault));
  }

  private void refuse(Context request, int status, Throwable reason) {
    request.status(status);
    send(request, Map.of("error", words.of(String.valueOf(reason.getMessage()))));
  }
}
