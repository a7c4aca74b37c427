package stepsim.serve;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import stepsim.analysis.report.Report;

/** Keeps out other sites that the browser has open, and other users of the machine. */
final class Guard {

  private static final int DEFAULT_PORT = 80;

  private final List<String> hosts = new ArrayList<>();
  private final byte[] token;

  Guard(int port, String token) {
    for (String name : List.of(PageServer.LOOPBACK, "localhost")) {
      hosts.add(name + ":" + port);
      if (port == DEFAULT_PORT) {
        hosts.add(name);
      }
    }
    this.token = token.getBytes(StandardCharsets.UTF_8);
  }

  /** A foreign name may have been made to point at this machine. */
  void checkSite(HttpFields headers) {
    String host = String.valueOf(headers.get(HttpHeader.HOST)).toLowerCase(Locale.ROOT);
    if (!hosts.contains(host)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403, "This server answers only to the Host " + hosts.get(0) + ".");
    }
    if (!headers.getValuesList(HttpHeader.ORIGIN).stream()
        .allMatch(("http://" + host)::equalsIgnoreCase)) {
      throw new Refusal(HttpStatus.FORBIDDEN_403, "This server answers no page of another Origin.");
    }
  }

  void checkToken(HttpFields headers) {
    String[] words = String.valueOf(headers.get(HttpHeader.AUTHORIZATION)).split(" +", 2);
    boolean isRight =
        words.length == 2
            && words[0].equalsIgnoreCase("Bearer")
            && MessageDigest.isEqual(token, words[1].getBytes(StandardCharsets.UTF_8));
    if (!isRight) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED_401,
          "The token is missing or wrong. Open the address that stepsim serve printed, or send its"
              + " token as Authorization: Bearer.");
    }
  }

  /** A report in its frame has the same policy, so that allows the report's one script. */
  static void addHeaders(HttpFields.Mutable headers) {
    headers.put(
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self' 'sha256-"
            + Report.scriptDigest()
            + "'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; base-uri"
            + " 'none'; form-action 'none'; frame-ancestors 'none'");
    headers.put("X-Content-Type-Options", "nosniff");
    headers.put("Referrer-Policy", "same-origin");
    headers.put("Cross-Origin-Resource-Policy", "same-origin");
    headers.put(HttpHeader.CACHE_CONTROL, "no-store");
  }
}
