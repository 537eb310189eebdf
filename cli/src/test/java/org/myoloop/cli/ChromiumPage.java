package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page in headless Chromium, driven through the DevTools protocol. */
final class ChromiumPage implements AutoCloseable, WebSocket.Listener {
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final List<String> errors = new ArrayList<>();
  private final Process chromium;
  private final WebSocket socket;
  private int calls;

  ChromiumPage(Path profile) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,860",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    chromium =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Path portFile = profile.resolve("DevToolsActivePort");
      await(
          "Chromium's port",
          () -> Files.exists(portFile) && Files.readAllLines(portFile).size() > 1);
      HttpClient http = HttpClient.newHttpClient();
      URI newTab =
          URI.create("http://127.0.0.1:" + Files.readAllLines(portFile).get(0) + "/json/new");
      String tab =
          http.send(
                  HttpRequest.newBuilder(newTab).PUT(HttpRequest.BodyPublishers.noBody()).build(),
                  HttpResponse.BodyHandlers.ofString())
              .body();
      socket =
          http.newWebSocketBuilder()
              .buildAsync(
                  URI.create(new ObjectMapper().readTree(tab).get("webSocketDebuggerUrl").asText()),
                  this)
              .join();
      call("Runtime.enable", Map.of());
      call("Log.enable", Map.of());
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    for (long end = System.nanoTime() + TIMEOUT.toNanos(); !condition.call(); Thread.sleep(50)) {
      assertThat(System.nanoTime()).as("the wait for %s", what).isLessThan(end);
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      messages.add(partial.toString());
      partial.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, text, last);
  }

  private JsonNode call(String method, Map<String, Object> parameters) throws Exception {
    ObjectMapper json = new ObjectMapper();
    socket
        .sendText(
            json.writeValueAsString(Map.of("id", ++calls, "method", method, "params", parameters)),
            true)
        .join();
    while (true) {
      JsonNode message =
          json.readTree(
              Objects.requireNonNull(messages.poll(TIMEOUT.toSeconds(), TimeUnit.SECONDS), method));
      if (message.path("id").asInt() == calls) {
        return message.path("result");
      }
      if (message.path("method").asText().matches("Runtime.exceptionThrown|Log.entryAdded")) {
        errors.add(message.toString());
      }
    }
  }

  void open(String address) throws Exception {
    call("Page.navigate", Map.of("url", address));
  }

  /** Returns the value of a JavaScript expression, as text. */
  String evaluate(String expression) throws Exception {
    return call("Runtime.evaluate", Map.of("expression", expression))
        .path("result")
        .path("value")
        .asText();
  }

  void awaitText(String pattern) throws Exception {
    await(
        pattern,
        () -> Pattern.compile(pattern).matcher(evaluate("document.body.innerText")).find());
  }

  void click(String id) throws Exception {
    evaluate("document.getElementById('" + id + "').click()");
  }

  void saveScreenshot(Path file) throws Exception {
    Files.write(
        file,
        Base64.getDecoder().decode(call("Page.captureScreenshot", Map.of()).get("data").asText()));
  }

  /** Returns the page's exceptions and the browser's complaints so far. */
  List<String> errors() {
    return List.copyOf(errors);
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(chromium.toHandle()), chromium.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    chromium.onExit().join();
  }
}
