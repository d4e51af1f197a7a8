package oct.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/**
 * Lets only the builder's own page in. The token is the first part of every path, and not a cookie,
 * which a browser would also send to other users' servers on the same machine.
 */
final class Guard {
  static final String LOOPBACK = "127.0.0.1";

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final String token;

  Guard() {
    byte[] secret = new byte[16];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
  }

  String token() {
    return token;
  }

  void admit(Context request) {
    request
        .header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "same-origin")
        .header("Cache-Control", "no-store");
    // Another name for this address is how a page from elsewhere would get round its browser.
    int port = request.req().getLocalPort();
    String host = String.valueOf(request.header("Host"));
    if (!List.of(LOOPBACK + ":" + port, "localhost:" + port).contains(host)) {
      throw new ForbiddenResponse("Wrong host. Open the address that oct ui printed.");
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equals("http://" + host)) {
      throw new ForbiddenResponse("Wrong origin. Only the builder's own page may ask.");
    }
    String[] parts = request.path().split("/", 3);
    if (parts.length < 2
        || !MessageDigest.isEqual(token.getBytes(UTF_8), parts[1].getBytes(UTF_8))) {
      throw new ForbiddenResponse("Wrong token. Open the whole address that oct ui printed.");
    }
  }
}
