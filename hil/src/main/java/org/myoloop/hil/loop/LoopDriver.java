package org.myoloop.hil.loop;

import java.nio.ShortBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Pace;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Unit;

/** The host's side of {@code loop}. It marks and counts lost frames, and invents none. */
final class LoopDriver implements Acquisition {
  private static final Duration SILENCE = Duration.ofSeconds(2);
  private static final Duration RETRY = Duration.ofMillis(200);
  private static final Duration STAMP_SLACK = Duration.ofMillis(2);
  private static final double RATE_TOLERANCE = 0.01;

  /** A jump in the frames' numbers that stands for longer than this is a fault, not a loss. */
  private static final double LONGEST_GAP_SECONDS = 60;

  private final Link link;
  private final Inbox inbox;
  private final Pace pace;
  private final Greeting greeting;
  private final DeviceClock clock;
  private final double[] frame;
  private ShortBuffer counts = ShortBuffer.allocate(0);

  /** The number of the next frame to hand on. It wraps, as on the wire. */
  private int nextFrame;

  private int gapFrames;
  private boolean ended;
  private long lostFrames;
  private long arrivalNanos;
  private int stampedFrame;
  private long stampedNanos;
  private int blockFirstFrame;
  private OptionalLong firstFrameNanos = OptionalLong.empty();
  private long framesStamped;

  private LoopDriver(Link link, Inbox inbox, Pace pace) {
    this.link = link;
    this.inbox = inbox;
    this.pace = pace;
    this.greeting = Greeting.exchange(link, inbox);
    this.clock = DeviceClock.synchronise(link, inbox);
    this.frame = new double[greeting.channels().size()];
  }

  static LoopDriver connect(Link link, Pace pace) {
    Inbox inbox = new Inbox(link);
    try {
      return new LoopDriver(link, inbox, pace);
    } catch (RuntimeException e) {
      inbox.close();
      throw e;
    }
  }

  @Override
  public List<Channel> channels() {
    return greeting.channels();
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    if (gapFrames == 0 && !counts.hasRemaining() && !ended) {
      receive();
    }
    blockFirstFrame = nextFrame;
    for (; !into.isFull() && (gapFrames > 0 || counts.hasRemaining()); nextFrame++) {
      boolean lost = gapFrames > 0;
      for (int c = 0; c < frame.length; c++) {
        frame[c] = lost ? Double.NaN : greeting.value(c, counts.get());
      }
      if (lost) {
        gapFrames--;
        lostFrames++;
      }
      into.add(frame);
    }
    return into.frames() > 0;
  }

  private void receive() {
    long giveUp = System.nanoTime() + SILENCE.toNanos();
    while (System.nanoTime() - giveUp < 0) {
      if (firstFrameNanos.isEmpty()) {
        Wire.send(new Message.Start(pace), link);
      }
      if (pace == Pace.LOCK_STEP) {
        Wire.send(new Message.Request(nextFrame, Wire.MOST_COUNTS / frame.length), link);
      }
      long retry = System.nanoTime() + RETRY.toNanos();
      for (Optional<Inbox.Arrival> next = inbox.take(retry);
          next.isPresent();
          next = inbox.take(retry)) {
        if (accept(next.get())) {
          return;
        }
      }
    }
    throw new RigException(
        "%s has sent no samples for %d s. Check the cable and the device's power."
            .formatted(link.name(), SILENCE.toSeconds()));
  }

  /** Returns whether the message moves the stream on; a repeat of an earlier one does not. */
  private boolean accept(Inbox.Arrival arrival) {
    if (arrival.message() instanceof Message.End end && end.frames() - nextFrame >= 0) {
      ended = true;
      skipTo(end.frames());
    } else if (arrival.message() instanceof Message.Samples samples
        && samples.firstFrame() - nextFrame >= 0) {
      if (samples.counts().limit() == 0 || samples.counts().limit() % frame.length != 0) {
        throw new RigException(
            "%s sent %d counts, which are not whole frames of %d channels. Mend its firmware."
                .formatted(link.name(), samples.counts().limit(), frame.length));
      }
      skipTo(samples.firstFrame());
      counts = samples.counts();
      stamp(samples);
    } else {
      return false;
    }
    arrivalNanos = arrival.nanos();
    return true;
  }

  /**
   * Stamps that part from the frames' count would hide delay, or a rate other than the stated one.
   */
  private void stamp(Message.Samples samples) {
    int advance = samples.firstFrame() - stampedFrame;
    framesStamped += advance;
    stampedFrame = samples.firstFrame();
    stampedNanos = clock.hostNanos(samples.deviceMicros());
    long countedNanos = Math.round(framesStamped * 1e9 / rateHz());
    long startNanos = firstFrameNanos.orElse(stampedNanos - countedNanos);
    firstFrameNanos = OptionalLong.of(startNanos);
    if (pace == Pace.PACED
        && Math.abs(stampedNanos - startNanos - countedNanos)
            > STAMP_SLACK.toNanos() + RATE_TOLERANCE * countedNanos) {
      throw new RigException(
          "%s stamps frame %d at %s, but its rate of %s puts it at %s. Mend its rate or its stamps."
              .formatted(
                  link.name(),
                  framesStamped,
                  Unit.SECOND.format((stampedNanos - startNanos) / 1e9),
                  Unit.HERTZ.format(rateHz()),
                  Unit.SECOND.format(countedNanos / 1e9)));
    }
  }

  private void skipTo(int frameNumber) {
    gapFrames = frameNumber - nextFrame;
    if (gapFrames > (pace == Pace.PACED ? LONGEST_GAP_SECONDS * rateHz() : 0)) {
      throw new RigException(
          "%s jumped from frame %s to frame %s. Check its firmware's counter."
              .formatted(
                  link.name(),
                  Integer.toUnsignedString(nextFrame),
                  Integer.toUnsignedString(frameNumber)));
    }
  }

  @Override
  public long dueNanos(int frameInBlock) {
    int sinceStamp = blockFirstFrame + frameInBlock - stampedFrame;
    return stampedNanos + Math.round(sinceStamp * 1e9 / rateHz());
  }

  @Override
  public long arrivalNanos() {
    return arrivalNanos;
  }

  @Override
  public long nowNanos() {
    return System.nanoTime();
  }

  @Override
  public long lostFrames() {
    return lostFrames;
  }

  @Override
  public void close() {
    try (inbox) {
      Wire.send(new Message.Stop(), link);
    } catch (RigException alreadyGone) {
      // A device that is gone needs no stopping, and its loss was reported when it mattered.
    }
  }
}
