package org.myoloop.hil.device;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.link.Chunk;
import org.myoloop.hil.link.EndOfCaptureException;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.ReceivedBytes;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Unit;

/**
 * Runs a {@link Decoder} on a port and yields its frames as an {@link Acquisition}. It does the
 * work common to all drivers: reading, marking lost frames and timing. Not thread-safe.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class DecodedStream implements Acquisition {
  private static final double TIMEOUT_SECONDS = 2;
  private static final int TIMEOUT_FRAMES = 6;
  private static final int MAX_BYTES_QUOTED = 200;

  /** The frames of a chunk that came during the handshake may be this much older than it. */
  private static final long MAX_BATCH_NANOS = 500_000_000;

  private static final long UNSTAMPED = Long.MIN_VALUE;

  /** A run of consecutive frames that have the same values. */
  private static final class Run {
    final double[] values;
    final long stampNanos;
    final boolean isGap;
    long frames;

    Run(double[] values, long frames, long stampNanos, boolean isGap) {
      this.isGap = isGap;
      this.values = values;
      this.frames = frames;
      this.stampNanos = stampNanos;
    }
  }

  private final Port port;
  private final List<Channel> channels;
  private final Decoder decoder;
  private final String identity;
  private final Timeline timeline;
  private final Deque<Chunk> handshakeChunks = new ArrayDeque<>();
  private final Deque<Run> runs = new ArrayDeque<>();
  private final Sink sink = new Sink();
  private final StringBuilder otherBytes = new StringBuilder();
  private final double[] lostFrame;
  private long[] dueNanos = {};
  private long startNanos;
  private long arrivalNanos;
  private long frames;
  private long lostFrames;
  private long stampedFrame;
  private long stampedNanos = UNSTAMPED;
  private @Nullable RigException fault;

  /** Wraps a port whose device has been started. Closing the stream closes the port. */
  public DecodedStream(Port port, List<Channel> channels, Decoder decoder, String identity) {
    this.port = port;
    this.channels = List.copyOf(channels);
    this.decoder = decoder;
    this.identity = identity;
    this.timeline = new Timeline(rateHz(), decoder.counterFrames());
    this.startNanos = port.nowNanos();
    this.lostFrame = new double[channels.size()];
    Arrays.fill(lostFrame, Double.NaN);
  }

  /** Prepends chunks that arrived during the handshake, and returns this stream. */
  public DecodedStream after(List<Chunk> early) {
    handshakeChunks.addAll(early);
    early.stream()
        .findFirst()
        .ifPresent(first -> startNanos = Math.min(startNanos, first.nanos() - MAX_BATCH_NANOS));
    return this;
  }

  private final class Sink implements FrameSink {
    long decodedFrames;
    long rejectedBytes;
    long stampNanos = UNSTAMPED;
    boolean hasGap;
    boolean ended;

    @Override
    public void frame(double[] values) {
      runs.add(new Run(values, 1, stampNanos, false));
      stampNanos = UNSTAMPED;
      decodedFrames++;
    }

    @Override
    public void stamp(long nanos) {
      stampNanos = nanos;
    }

    @Override
    public void lost(long count) {
      if (count > 0) {
        runs.add(new Run(lostFrame, count, UNSTAMPED, true));
        decodedFrames += count;
        hasGap = true;
      }
    }

    @Override
    public void rejected(int bytes) {
      rejectedBytes += bytes;
    }

    @Override
    public void end() {
      ended = true;
    }
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    if (runs.isEmpty()) {
      receive();
    }
    if (dueNanos.length < into.capacity()) {
      dueNanos = new long[into.capacity()];
    }
    for (; !runs.isEmpty() && !into.isFull(); frames++) {
      Run run = runs.element();
      if (run.stampNanos != UNSTAMPED) {
        stampedFrame = frames;
        stampedNanos = run.stampNanos;
      }
      dueNanos[into.frames()] =
          hasClock()
              ? stampedNanos + Math.round((frames - stampedFrame) * 1e9 / rateHz())
              : timeline.dueNanos(frames);
      into.add(run.values);
      lostFrames += hasLostSample(run.values) ? 1 : 0;
      if (--run.frames == 0) {
        runs.remove();
      }
    }
    return into.frames() > 0;
  }

  private static boolean hasLostSample(double[] values) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return true;
      }
    }
    return false;
  }

  /** Waits for frames. A fault is thrown only after all earlier frames have been read. */
  private void receive() {
    if (fault == null && !sink.ended) {
      try {
        awaitFrames();
      } catch (RigException e) {
        decoder.finish(sink);
        sink.ended = e instanceof EndOfCaptureException && sink.decodedFrames > 0;
        fault = sink.ended ? null : e;
      }
    }
    if (runs.isEmpty() && fault != null) {
      throw fault;
    }
  }

  private void awaitFrames() {
    double timeoutSeconds = Math.max(TIMEOUT_SECONDS, TIMEOUT_FRAMES / rateHz());
    long deadlineNanos = port.nowNanos() + Math.round(1e9 * timeoutSeconds);
    long rejectedBefore = sink.rejectedBytes;
    otherBytes.setLength(0);
    while (runs.isEmpty() && !sink.ended) {
      long wakeNanos = Math.min(deadlineNanos, decoder.prompt(port));
      Optional<Chunk> chunk =
          Optional.ofNullable(handshakeChunks.poll()).or(() -> port.take(wakeNanos));
      if (chunk.isPresent()) {
        decoder.accept(chunk.get(), sink);
        arrivalNanos = chunk.get().nanos();
        if (runs.isEmpty() && otherBytes.length() < MAX_BYTES_QUOTED) {
          otherBytes.append(new String(chunk.get().bytes(), ISO_8859_1));
        }
      } else if (wakeNanos == deadlineNanos) {
        throw new RigException(
            "%s has sent no samples for %s%s."
                .formatted(
                    port.name(),
                    Unit.SECOND.format(timeoutSeconds),
                    silenceAdvice(
                        new ReceivedBytes(otherBytes.toString()),
                        sink.rejectedBytes > rejectedBefore)));
      }
    }
    if (decoder.isPaced()) {
      if (sink.hasGap) {
        removeImpossibleGaps();
      }
      timeline.observe(sink.decodedFrames - 1, arrivalNanos);
    }
    sink.hasGap = false;
  }

  private String silenceAdvice(ReceivedBytes latestBytes, boolean hasOtherBytes) {
    if (hasOtherBytes && latestBytes.isText()) {
      return ", only %s. Check why it has stopped, or why the form of its lines has changed"
          .formatted(latestBytes.quoted());
    }
    if (!port.isSerial()) {
      return ". Have it flush each line as it prints it";
    }
    return hasOtherBytes
        ? ", only bytes that make no frame. Check the baud rate, the device's settings and the cable"
        : ", and is silent. Check the cable and the device's power";
  }

  /** Takes out the gaps of the latest read that the host's clock rules out, the longest first. */
  private void removeImpossibleGaps() {
    List<Run> gaps =
        runs.stream()
            .filter(run -> run.isGap)
            .sorted(Comparator.comparingLong(run -> -run.frames))
            .toList();
    long claimedFrames = gaps.stream().mapToLong(gap -> gap.frames).sum();
    for (Run gap : gaps) {
      if (!timeline.rulesOut(claimedFrames, sink.decodedFrames - 1, arrivalNanos, startNanos)) {
        return;
      }
      runs.remove(gap);
      sink.decodedFrames -= gap.frames;
      claimedFrames -= gap.frames;
      timeline.ruleOut(gap.frames);
    }
  }

  @Override
  public long dueNanos(int frame) {
    return dueNanos[frame];
  }

  @Override
  public long arrivalNanos() {
    return arrivalNanos;
  }

  @Override
  public long nowNanos() {
    return port.nowNanos();
  }

  @Override
  public boolean hasClock() {
    return stampedNanos != UNSTAMPED;
  }

  @Override
  public Health health() {
    return new Health(
        frames,
        lostFrames,
        decoder.unmarkedFrames() > 0
            ? Math.max(decoder.unmarkedFrames(), timeline.unaccountedFrames())
            : timeline.unaccountedFrames(),
        sink.rejectedBytes,
        timeline.rateError(),
        timeline.batchSeconds());
  }

  @Override
  public List<String> notes() {
    return decoder.notes();
  }

  @Override
  public String identity() {
    return identity;
  }

  /**
   * Stops the device and closes the port. If samples are overdue, it first waits for them, so that
   * the final health can tell a stall from a loss.
   */
  @Override
  public void close() {
    try (port) {
      long deadlineNanos = port.nowNanos() + Math.round(1e9 * TIMEOUT_SECONDS);
      while (timeline.isLossUndecided()
          && fault == null
          && !sink.ended
          && port.nowNanos() < deadlineNanos) {
        runs.clear();
        try {
          awaitFrames();
        } catch (RigException e) {
          fault = e;
        }
      }
      timeline.finish();
      decoder.stop(port);
    }
  }
}
