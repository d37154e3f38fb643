package dev.terrella.server.http;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Request;

/** Keeps other sites' pages from the data, and the data from running in our own page. */
final class Guard {
  private static final List<HttpField> ALWAYS =
      List.of(
          new PreEncodedHttpField(
              "Content-Security-Policy",
              "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
                  + " connect-src 'self'; form-action 'self'; base-uri 'none';"
                  + " frame-ancestors 'none'; require-trusted-types-for 'script'"),
          new PreEncodedHttpField("X-Content-Type-Options", "nosniff"),
          new PreEncodedHttpField("Referrer-Policy", "same-origin"),
          new PreEncodedHttpField(HttpHeader.CACHE_CONTROL, "no-cache"));

  private static final Pattern LOOPBACK = Pattern.compile("127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Pattern ADDRESS =
      Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\da-f:.]+]");

  private final Set<String> names;
  private final List<String> origins;
  private final Pattern addresses;

  Guard(Settings settings, String ownHost, boolean exposed) {
    names = new HashSet<>(settings.names());
    names.addAll(List.of("localhost", ownHost, settings.host().toLowerCase(Locale.ROOT)));
    origins = settings.origins();
    addresses = exposed ? ADDRESS : LOOPBACK;
  }

  static void protect(HttpFields.Mutable reply) {
    ALWAYS.forEach(reply::add);
  }

  /** Another site can point its own name at this machine, but it cannot go by a bare address. */
  void check(Request request, HttpFields.Mutable reply) {
    String host = Request.getServerName(request).toLowerCase(Locale.ROOT);
    if (!names.contains(host) && !addresses.matcher(host).matches()) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "this server is not called '" + host + "'; start it with --allow-host to use that name");
    }
    if (!origins.isEmpty()) {
      reply.add(HttpHeader.VARY, "Origin");
    }
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (origin == null) {
      return;
    }
    if (request.getMethod().equals("POST")) {
      if (!origin.endsWith("://" + request.getHeaders().get(HttpHeader.HOST))) {
        throw new Refusal(HttpStatus.FORBIDDEN_403, "only the server's own page may post to it");
      }
    } else if (origins.contains("*") || origins.contains(origin)) {
      reply.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origins.contains("*") ? "*" : origin);
      reply.put(HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, "*");
      reply.put(HttpHeader.ACCESS_CONTROL_EXPOSE_HEADERS, "Link");
    }
  }
}
