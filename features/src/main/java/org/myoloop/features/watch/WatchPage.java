package org.myoloop.features.watch;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.physical.LiveView;
import org.myoloop.signals.Channel;
import org.myoloop.simulator.steering.Screen;
import org.myoloop.simulator.steering.SteeringProtocol;

/**
 * The live page: it shows the stream, puts questions to the operator, and takes their requests.
 * Thread-safe.
 */
public final class WatchPage implements LiveView, AutoCloseable {
  /**
   * A question with two answers.
   *
   * @param yes the label of the button that agrees
   * @param patience how long it waits before it is taken as agreed; empty if it must be answered
   */
  public record Question(String text, String yes, String no, Optional<Duration> patience) {}

  private record OpenQuestion(
      int id, Question question, long askedNanos, CompletableFuture<Boolean> answer) {}

  private final AtomicInteger ids = new AtomicInteger();
  private final AtomicReference<Optional<Request>> request =
      new AtomicReference<>(Optional.empty());
  private volatile Optional<OpenQuestion> open = Optional.empty();
  private volatile Optional<StreamPicture> stream = Optional.empty();
  private volatile Optional<CursorPicture> cursor = Optional.empty();
  private volatile String news = "";
  private final WatchServer server = new WatchServer(this::state, this::act);

  /** Returns the page's address, with the token that it needs. */
  public URI address() {
    return server.address();
  }

  public void tell(String text) {
    news = text;
  }

  /** Shows a question until its answer is complete, whoever completes it. */
  public CompletableFuture<Boolean> ask(Question question) {
    CompletableFuture<Boolean> answer = new CompletableFuture<>();
    open =
        Optional.of(new OpenQuestion(ids.incrementAndGet(), question, System.nanoTime(), answer));
    return question
        .patience()
        .map(time -> answer.completeOnTimeout(true, time.toNanos(), TimeUnit.NANOSECONDS))
        .orElse(answer);
  }

  @Override
  public void begin(String title, List<Channel> channels, List<Cue> cues, Optional<Trained> model) {
    news = "";
    stream = Optional.of(new StreamPicture(ids.incrementAndGet(), title, channels, cues, model));
  }

  @Override
  public void frame(double[] values, double linkDelaySeconds) {
    stream.ifPresent(picture -> picture.add(values, linkDelaySeconds));
  }

  @Override
  public void screen(Screen screen, SteeringProtocol protocol) {
    cursor = Optional.of(new CursorPicture(screen, protocol));
  }

  @Override
  public void end() {
    stream.ifPresent(StreamPicture::end);
    cursor = Optional.empty();
    request.updateAndGet(made -> made.filter(Request.STOP::equals));
  }

  @Override
  public Optional<Request> request() {
    return Objects.requireNonNull(request.get());
  }

  private boolean canRepeat() {
    return stream.filter(StreamPicture::isCuedAndRunning).isPresent();
  }

  /** An answer names its question, so that a late or double click cannot confirm the next one. */
  private boolean act(String path) {
    if (path.equals("/stop")) {
      request.set(Optional.of(Request.STOP));
      return true;
    }
    if (path.equals("/repeat") && canRepeat()) {
      request.updateAndGet(made -> made.or(() -> Optional.of(Request.REPEAT)));
      return true;
    }
    return open.filter(asked -> path.matches("/answer/" + asked.id() + "/(yes|no)"))
        .map(asked -> asked.answer().complete(path.endsWith("yes")))
        .orElse(false);
  }

  private String state() {
    ObjectNode root =
        JsonNodeFactory.instance.objectNode().put("news", news).put("canRepeat", canRepeat());
    open.filter(asked -> !asked.answer().isDone())
        .ifPresent(
            asked ->
                root.putObject("question")
                    .put("id", asked.id())
                    .put("text", asked.question().text())
                    .put("yes", asked.question().yes())
                    .put("no", asked.question().no())
                    .put(
                        "countdown",
                        asked
                            .question()
                            .patience()
                            .map(
                                time ->
                                    "It goes on by itself in %d s."
                                        .formatted(
                                            time.minusNanos(System.nanoTime() - asked.askedNanos())
                                                    .toSeconds()
                                                + 1))
                            .orElse("")));
    stream.ifPresent(picture -> picture.describe(root.putObject("stream")));
    cursor.ifPresent(picture -> picture.describe(root.putObject("screen")));
    return root.toString();
  }

  @Override
  public void close() {
    server.close();
  }
}
