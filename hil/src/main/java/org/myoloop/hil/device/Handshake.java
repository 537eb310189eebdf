package org.myoloop.hil.device;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.myoloop.hil.link.Chunk;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.ReceivedBytes;
import org.myoloop.hil.link.RigException;

/**
 * Runs a driver's opening exchange with a device, retrying until the device answers or the
 * handshake times out. Not thread-safe.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class Handshake {
  /** An Arduino resets when its port is opened, and ignores input for up to three seconds. */
  private static final Duration TIMEOUT = Duration.ofMillis(3500);

  private static final int MAX_CHARS_KEPT = 1 << 14;
  private static final int MAX_BYTES_QUOTED = 60;

  private final Port port;
  private final Device device;
  private long expiryNanos;
  private String lastUnusableText = "";
  private long bytesReceived;
  private final StringBuilder latestBytes = new StringBuilder();
  private List<Chunk> afterReply = List.of();

  /** Starts the timeout. The device's name and baud rate are used only in error messages. */
  public Handshake(Port port, Device device) {
    this.port = port;
    this.device = device;
    this.expiryNanos = port.nowNanos() + TIMEOUT.toNanos();
  }

  /**
   * Repeats an attempt until it returns a value. Each attempt is passed its deadline.
   *
   * @throws RigException if the handshake times out
   */
  public <T> T retry(Duration attemptTimeout, LongFunction<Optional<T>> attempt) {
    do {
      Optional<T> result = attempt.apply(port.nowNanos() + attemptTimeout.toNanos());
      if (result.isPresent()) {
        return result.get();
      }
    } while (port.nowNanos() + attemptTimeout.toNanos() / 2 < expiryNanos);
    throw timeoutError();
  }

  /** Returns the port's next chunk, or empty if none arrives by the deadline. */
  public Optional<Chunk> take(long deadlineNanos) {
    Optional<Chunk> chunk = port.take(deadlineNanos);
    bytesReceived += chunk.map(Chunk::length).orElse(0);
    chunk.ifPresent(taken -> latestBytes.append(new String(taken.bytes(), ISO_8859_1)));
    latestBytes.delete(0, Math.max(0, latestBytes.length() - MAX_BYTES_QUOTED));
    return chunk;
  }

  /** Reads bytes as ISO 8859-1 text until the pattern is found; empty if the deadline passes. */
  public Optional<MatchResult> await(Pattern reply, long deadlineNanos) {
    StringBuilder text = new StringBuilder();
    for (Optional<Chunk> chunk = take(deadlineNanos);
        chunk.isPresent();
        chunk = take(deadlineNanos)) {
      text.delete(0, Math.max(0, text.length() - MAX_CHARS_KEPT))
          .append(new String(chunk.get().bytes(), ISO_8859_1));
      Matcher found = reply.matcher(text);
      if (found.find()) {
        byte[] rest = text.substring(found.end()).getBytes(ISO_8859_1);
        afterReply = List.of(new Chunk(rest, rest.length, chunk.get().nanos()));
        return Optional.of(found.toMatchResult());
      }
    }
    return Optional.empty();
  }

  /** Allows at least this much time from now, for a device that has begun to respond. */
  public void extendBy(Duration time) {
    expiryNanos = Math.max(expiryNanos, port.nowNanos() + time.toNanos());
  }

  /** Records readable but unusable text for the error message. It shows the baud rate is right. */
  public void overhear(String unusableText) {
    lastUnusableText = unusableText;
  }

  /** Returns how many bytes have been taken. */
  public long bytesReceived() {
    return bytesReceived;
  }

  /** Returns the bytes that followed the last matched reply in the same chunk. */
  public List<Chunk> afterReply() {
    return afterReply;
  }

  /** Discards all bytes that arrive during this time. */
  public void ignoreFor(Duration time) {
    long untilNanos = port.nowNanos() + time.toNanos();
    Optional<Chunk> chunk;
    do {
      chunk = take(untilNanos);
    } while (chunk.isPresent());
  }

  private RigException timeoutError() {
    ReceivedBytes latest = new ReceivedBytes(latestBytes.toString());
    if (!lastUnusableText.isEmpty() || latest.isText()) {
      return new RigException(
          "%s prints %s, which is not what a %s device sends. Check the kind of device, and its sketch."
              .formatted(
                  port.name(),
                  (lastUnusableText.isEmpty() ? latest : new ReceivedBytes(lastUnusableText))
                      .quoted(),
                  device.name()));
    }
    return silenceOrNoiseError(port, device, latest);
  }

  /** Returns the error for a port that has sent nothing, or nothing legible. */
  @API(status = API.Status.INTERNAL)
  public static RigException silenceOrNoiseError(Port port, Device device, ReceivedBytes latest) {
    String baudAdvice =
        port.baud() == device.baud()
            ? "that its baud rate is %d".formatted(port.baud())
            : "the baud rate: the port is at %d, and the default for a %s device is %d"
                .formatted(port.baud(), device.name(), device.baud());
    return new RigException(
        latest.isEmpty()
            ? "%s is silent. Check that the device is on, that this is its port, and %s."
                .formatted(port.name(), baudAdvice)
            : "%s sends bytes, but not those of a %s device, as at a wrong baud rate: %s. Check the kind of device, and %s."
                .formatted(port.name(), device.name(), latest.quoted(), baudAdvice));
  }
}
