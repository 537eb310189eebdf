package org.myoloop.hil.loop;

import java.nio.ShortBuffer;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Pace;
import org.myoloop.hil.link.Link;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Range;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.Unit;

/** The device's side of {@code loop}, with a 16-bit converter on each channel. */
final class LoopEmulator implements Emulator {
  private static final int MOST_CHANNELS = 255;

  /** A paced stream sends what is due at most this often, as full-speed USB would. */
  private static final long SHORTEST_PAUSE_NANOS = 500_000;

  /** How long after START the first frame is due, so that starting up is not counted as delay. */
  private static final long START_UP_NANOS = 20_000_000;

  private final Feed feed;
  private final LongSupplier nanoClock;
  private final float[] scales;
  private final double rateHz;
  private final Frames frames = new Frames();
  private final byte[] bytes = new byte[256];
  private final Block one;
  private @Nullable SampleSource source;
  private Pace pace = Pace.PACED;
  private long startNanos;
  private long nextFrame;
  private Message lastAnswer = new Message.End(0);
  private int lastAsked = -1;

  LoopEmulator(Feed feed, LongSupplier nanoClock) {
    new Range(1, MOST_CHANNELS, Unit.NONE).check("The number of channels", feed.channels().size());
    this.feed = feed;
    this.nanoClock = nanoClock;
    this.scales = new float[feed.channels().size()];
    this.rateHz = feed.channels().get(0).rateHz();
    this.one = new Block(scales.length, 1);
    for (int c = 0; c < scales.length; c++) {
      scales[c] = (float) (feed.fullScales().get(c) / Short.MAX_VALUE);
    }
  }

  @Override
  public void serve(Link link) {
    int count = link.read(bytes, !isPacing());
    frames.accept(
        bytes, count, frame -> Wire.decode(frame).ifPresent(command -> obey(command, link)));
    if (isPacing()) {
      long nowNanos = nanoClock.getAsLong();
      long due = (long) Math.floor((nowNanos - startNanos) * rateHz / 1e9) + 1 - nextFrame;
      if (due > 0) {
        Wire.send(sample(due), link);
      }
      if (dueNanos() > nowNanos) {
        long wakeNanos = Math.max(dueNanos(), nowNanos + SHORTEST_PAUSE_NANOS);
        LockSupport.parkNanos(Math.min(Link.PATIENCE.toNanos(), wakeNanos - nanoClock.getAsLong()));
      }
    }
  }

  private void obey(Message command, Link link) {
    if (command instanceof Message.Request request && pace == Pace.LOCK_STEP) {
      if (request.firstFrame() == (int) nextFrame && request.frames() > 0) {
        lastAsked = request.firstFrame();
        lastAnswer = sample(request.frames());
      }
      if (request.firstFrame() == lastAsked) {
        Wire.send(lastAnswer, link);
      }
    } else if (command instanceof Message.Ping ping) {
      Wire.send(new Message.Pong(ping.token(), micros(nanoClock.getAsLong())), link);
    } else if (command instanceof Message.Hello) {
      close();
      describe(link);
    } else if (command instanceof Message.Start start && !isStreaming()) {
      source = feed.source().get();
      pace = start.pace();
      nextFrame = 0;
      startNanos = nanoClock.getAsLong() + START_UP_NANOS;
    } else if (command instanceof Message.Stop) {
      close();
    }
  }

  private void describe(Link link) {
    Wire.send(
        new Message.Description(Message.VERSION, scales.length, (float) rateHz, "myoloop emulator"),
        link);
    for (int c = 0; c < scales.length; c++) {
      Channel channel = feed.channels().get(c);
      Wire.send(
          new Message.ChannelInfo(
              c, channel.role(), scales[c], 0, channel.unit().ascii(), channel.name()),
          link);
    }
  }

  /** Converts as many of the wanted frames as one message holds; at the end, says so. */
  private Message sample(long wanted) {
    int first = (int) nextFrame;
    int deviceMicros = micros(dueNanos());
    ShortBuffer counts =
        ShortBuffer.allocate(
            scales.length * (int) Math.min(wanted, Wire.MOST_COUNTS / scales.length));
    for (; counts.hasRemaining() && source != null && source.read(one); nextFrame++) {
      for (int c = 0; c < scales.length; c++) {
        counts.put(
            (short)
                Math.max(
                    -Short.MAX_VALUE,
                    Math.min(Short.MAX_VALUE, Math.round(one.get(0, c) / scales[c]))));
      }
    }
    if (counts.position() == 0) {
      close();
      return new Message.End(first);
    }
    return new Message.Samples(first, deviceMicros, counts.flip());
  }

  private long dueNanos() {
    return startNanos + Math.round(nextFrame * 1e9 / rateHz);
  }

  private static int micros(long nanos) {
    return (int) Math.floorDiv(nanos, 1000L);
  }

  private boolean isPacing() {
    return isStreaming() && pace == Pace.PACED;
  }

  @Override
  public boolean isStreaming() {
    return source != null;
  }

  @Override
  public void close() {
    if (source != null) {
      source.close();
      source = null;
    }
  }
}
