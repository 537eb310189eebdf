package org.myoloop.features.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.myoloop.features.report.PageResources;
import org.myoloop.hil.link.RigException;

/**
 * Serves the page on the loopback address, to whoever has its token. Another site that is open in
 * the browser cannot use it: a request from there has the wrong Origin or, if the site's name was
 * pointed at this machine, the wrong Host.
 */
final class WatchServer implements AutoCloseable {
  private static final int SECRET_BYTES = 16;
  private static final int OK = 200;
  private static final int NO_CONTENT = 204;
  private static final int FORBIDDEN = 403;
  private static final int NOT_FOUND = 404;

  static {
    // Without this the JDK's server holds each reply back for 40 ms, which a person who steers
    // would feel.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
  }

  private final String token = newSecret();
  private final String nonce = newSecret();
  private final ExecutorService threads = Executors.newCachedThreadPool(WatchServer::daemon);
  private final Supplier<String> state;
  private final Predicate<String> actions;
  private final HttpServer server;
  private final String page;

  /**
   * Starts to serve.
   *
   * @param state gives the JSON that the page draws
   * @param actions carries out the action at a path, and tells whether there is one
   */
  WatchServer(Supplier<String> state, Predicate<String> actions) {
    this.state = state;
    this.actions = actions;
    this.page =
        Mustache.compiler()
            .compile(resource("watch.html"))
            .execute(
                Map.of(
                    "nonce",
                    nonce,
                    "style",
                    PageResources.uplotStyle() + resource("watch.css"),
                    "script",
                    PageResources.uplotScript() + resource("watch.js")));
    try {
      this.server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    } catch (IOException e) {
      throw new RigException(
          "The live page cannot be served: %s. Leave out --watch.".formatted(e.getMessage()), e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  private static String resource(String name) {
    return PageResources.text(WatchServer.class, name);
  }

  private static String newSecret() {
    byte[] bytes = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "live page");
    thread.setDaemon(true);
    return thread;
  }

  URI address() {
    return URI.create(
        "http://127.0.0.1:%s/?token=%s".formatted(server.getAddress().getPort(), token));
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getRawPath();
      String request = exchange.getRequestMethod() + " " + path;
      if (!isTrusted(exchange)) {
        reply(
            exchange,
            FORBIDDEN,
            "text/plain",
            "Open the address that myoloop printed, with its token.\n");
      } else if (request.equals("GET /")) {
        reply(exchange, OK, "text/html", page);
      } else if (request.equals("GET /state")) {
        reply(exchange, OK, "application/json", state.get());
      } else if (exchange.getRequestMethod().equals("POST") && actions.test(path)) {
        exchange.sendResponseHeaders(NO_CONTENT, -1);
      } else {
        reply(exchange, NOT_FOUND, "text/plain", "There is nothing here.\n");
      }
    }
  }

  private boolean isTrusted(HttpExchange exchange) {
    int port = server.getAddress().getPort();
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    return hosts.size() == 1
        && List.of("127.0.0.1:" + port, "localhost:" + port).contains(hosts.get(0))
        && exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
            .allMatch(("http://" + hosts.get(0))::equals)
        && MessageDigest.isEqual(
            ("token=" + token).getBytes(UTF_8),
            String.valueOf(exchange.getRequestURI().getRawQuery()).getBytes(UTF_8));
  }

  private void reply(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Cache-Control", "no-store");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    if (status == OK) {
      headers.set(
          "Content-Security-Policy",
          "default-src 'none'; connect-src 'self'; img-src data:; frame-ancestors 'none'; script-src 'nonce-%1$s'; style-src 'nonce-%1$s'"
              .formatted(nonce));
    }
    byte[] bytes = text.getBytes(UTF_8);
    boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, hasBody ? bytes.length : -1);
    if (hasBody) {
      exchange.getResponseBody().write(bytes);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
