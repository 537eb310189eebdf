package org.myoloop.features.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.myoloop.hil.physical.LiveView;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Role;

class WatchPageTest {
  private final WatchPage page = new WatchPage();
  private final String host = page.address().getAuthority();
  private final String token = "?" + page.address().getQuery();

  @AfterEach
  void stop() {
    page.close();
  }

  private Socket send(String request, String... headers) throws IOException {
    Socket socket = new Socket(page.address().getHost(), page.address().getPort());
    socket
        .getOutputStream()
        .write(
            "%s HTTP/1.1\r\nConnection: close\r\n%s\r\n\r\n"
                .formatted(request, String.join("\r\n", headers))
                .getBytes(UTF_8));
    return socket;
  }

  private String reply(String request, String... headers) throws IOException {
    try (Socket socket = send(request, headers)) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private JsonNode state() throws IOException {
    return new ObjectMapper()
        .readTree(reply("GET /state" + token, "Host: " + host).split("\r\n\r\n", 2)[1]);
  }

  @Test
  void aRequestNeedsTheTokenAndThePagesOwnHostAndOrigin() throws IOException {
    assertThat(page.address().getHost()).isEqualTo("127.0.0.1");
    assertThat(reply("GET /" + token, "Host: " + host))
        .startsWith("HTTP/1.1 200")
        .contains("<title>");
    assertThat(
            List.of(
                reply("GET /", "Host: " + host),
                reply("GET /state?token=0", "Host: " + host),
                reply("POST /stop", "Host: " + host),
                reply("POST /stop" + token, "Host: other.invalid:" + page.address().getPort()),
                reply("POST /stop" + token, "Host: " + host, "Origin: http://other.invalid")))
        .allMatch(refusal -> refusal.startsWith("HTTP/1.1 403"));
    assertThat(reply("GET /stop" + token, "Host: " + host)).startsWith("HTTP/1.1 404");
    assertThat(page.request()).isEmpty();

    reply("POST /stop" + token, "Host: " + host, "Origin: http://" + host);
    assertThat(page.request()).contains(LiveView.Request.STOP);
  }

  @Test
  void aLateClickDoesNotAnswerTheNextQuestion() throws IOException {
    CompletableFuture<Boolean> first =
        page.ask(new WatchPage.Question("a", "y", "n", Optional.empty()));
    String click = "POST /answer/" + state().get("question").get("id") + "/yes" + token;
    reply(click, "Host: " + host);
    CompletableFuture<Boolean> second =
        page.ask(new WatchPage.Question("b", "y", "n", Optional.empty()));
    reply(click, "Host: " + host);

    assertThat(first).isCompletedWithValue(true);
    assertThat(second).isNotDone();
  }

  @Test
  void aPageThatNeverReadsHoldsUpNeitherTheStreamNorAnotherPage() throws IOException {
    page.begin(
        "t",
        List.of(Channel.of(Role.EMG, "a", 1000), Channel.of(Role.EMG, "b", 1000)),
        List.of(
            new LiveView.Cue(0, "close", "", Double.NaN),
            new LiveView.Cue(21.5, "open", "", Double.NaN)),
        Optional.empty());
    Random noise = new Random(1);
    try (Socket stalled = send("GET /" + token, "Host: " + host)) {
      IntStream.range(0, 20_000)
          .forEach(
              n -> page.frame(new double[] {n == 5 ? Double.NaN : noise.nextGaussian(), 0}, 0.002));

      JsonNode stream = state().get("stream");

      assertThat(stalled.isConnected()).isTrue();
      assertThat(stream.get("link").asText()).startsWith("link: 1 lost, 2.0 ms late");
      assertThat(stream.findValuesAsText("quality")).containsExactly("good", "flat");
      assertThat(stream.get("cues").get("next").asText()).isEqualTo("in 2 s: open");
    }
  }
}
