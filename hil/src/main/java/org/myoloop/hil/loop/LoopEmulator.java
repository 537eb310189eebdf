package org.myoloop.hil.loop;

import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.device.Sampler;
import org.myoloop.hil.device.Uart;

/**
 * Emulates a {@code loop} device with a 16-bit converter on each channel. In fed mode it echoes its
 * inputs.
 */
final class LoopEmulator implements Emulator {
  static final String NAME = "myoloop emulator";

  /** How long after START the first frame is due, so that starting up is not counted as delay. */
  private static final long START_UP_NANOS = 20_000_000;

  /**
   * A paced message spans no more than this, or a stall of the host would make each lost byte cost
   * more samples. It is just under 1 ms, so that at 1000 Hz each frame keeps its own message.
   */
  private static final long MAX_MESSAGE_SPAN_NANOS = 999_000;

  private final Feed feed;
  private final Sampler sampler;
  private final DeviceDescription device;
  private final double rateHz;
  private final int maxFrames;
  private final CobsFraming framing = new CobsFraming();
  private Optional<LoopMessage.Mode> mode = Optional.empty();
  private int framesSent;
  private Optional<LoopMessage.Samples> lastSamples = Optional.empty();

  LoopEmulator(Feed feed, List<Input> inputs, double rateHz) {
    this.feed = feed;
    this.sampler = new Sampler(feed);
    this.rateHz = rateHz;
    this.maxFrames = MessageCodec.MAX_COUNTS / inputs.size();
    List<LoopMessage.ChannelInfo> infos = new ArrayList<>();
    for (Input input : inputs) {
      infos.add(
          new LoopMessage.ChannelInfo(
              infos.size(),
              input.role(),
              (float) input.step(),
              0,
              input.unit().ascii(),
              input.name()));
    }
    this.device =
        new DeviceDescription(
            new LoopMessage.Description(
                LoopMessage.VERSION,
                inputs.size(),
                (float) rateHz,
                NAME,
                inputs.size(),
                Math.min(255, maxFrames)),
            inputs.stream().map(input -> input.channel(rateHz)).toList(),
            infos);
    infos.forEach(MessageCodec::encode);
  }

  @Override
  public void receive(int value, long nanos, Uart out) {
    framing
        .accept(value)
        .flatMap(MessageCodec::decode)
        .ifPresent(command -> handle(command, nanos, out));
  }

  private void handle(LoopMessage command, long nanos, Uart out) {
    Consumer<LoopMessage> reply = message -> out.reply(MessageCodec.encodeFrame(message), nanos);
    if (command instanceof LoopMessage.Request request && isInMode(LoopMessage.Mode.LOCK_STEP)) {
      if (request.firstFrame() == framesSent && request.frames() > 0) {
        lastSamples = sample(Long.MAX_VALUE, request.frames());
      }
      sendSamplesOrEnd(request.firstFrame(), nanos, out);
    } else if (command instanceof LoopMessage.Inputs inputs && isInMode(LoopMessage.Mode.FED)) {
      lastSamples =
          Optional.of(
                  new LoopMessage.Samples(
                      inputs.firstFrame(), DeviceClockSynchroniser.micros(nanos), inputs.counts()))
              .filter(echo -> echo.counts().limit() <= MessageCodec.MAX_COUNTS);
      framesSent = inputs.firstFrame() + inputs.counts().limit() / device.channelInfos().size();
      sendSamplesOrEnd(inputs.firstFrame(), nanos, out);
    } else if (command instanceof LoopMessage.Actuate actuate) {
      feed.actuate(
          actuate.levels().stream()
              .mapToDouble(level -> level / (double) Short.MAX_VALUE)
              .toArray());
    } else if (command instanceof LoopMessage.Ping ping) {
      reply.accept(new LoopMessage.Pong(ping.token(), DeviceClockSynchroniser.micros(nanos)));
      if (isInMode(LoopMessage.Mode.PACED) && !isStreaming()) {
        // Repeat END after every ping, in case an earlier one was lost.
        reply.accept(new LoopMessage.End(framesSent));
      }
    } else if (command instanceof LoopMessage.Hello) {
      close();
      reply.accept(device.description());
      device.channelInfos().forEach(reply);
    } else if (command instanceof LoopMessage.Start start && mode.isEmpty()) {
      mode = Optional.of(start.mode());
      framesSent = 0;
      lastSamples = Optional.empty();
      if (start.mode() != LoopMessage.Mode.FED) {
        sampler.start(rateHz, nanos + START_UP_NANOS);
      }
    } else if (command instanceof LoopMessage.Stop) {
      close();
      reply.accept(new LoopMessage.End(framesSent));
    }
  }

  private void sendSamplesOrEnd(int firstFrame, long nanos, Uart out) {
    if (lastSamples.filter(samples -> samples.firstFrame() == firstFrame).isPresent()) {
      out.frame(MessageCodec.encodeFrame(lastSamples.get()), nanos);
    } else if (firstFrame == framesSent && !isStreaming()) {
      out.reply(MessageCodec.encodeFrame(new LoopMessage.End(framesSent)), nanos);
    }
  }

  @Override
  public long advance(long nanos, Uart out) {
    while (isInMode(LoopMessage.Mode.PACED) && isStreaming()) {
      if (sampler.dueNanos() > nanos) {
        return sampler.dueNanos();
      }
      sample(Math.min(nanos, sampler.dueNanos() + MAX_MESSAGE_SPAN_NANOS), maxFrames)
          .ifPresent(
              samples ->
                  out.frame(
                      MessageCodec.encodeFrame(samples), Math.min(nanos, sampler.dueNanos())));
    }
    return IDLE;
  }

  /** Samples up to the wanted number of frames, as far as they are due and fit in one message. */
  private Optional<LoopMessage.Samples> sample(long nanos, int wanted) {
    int first = framesSent;
    int micros = DeviceClockSynchroniser.micros(sampler.dueNanos());
    ShortBuffer counts = ShortBuffer.allocate(MessageCodec.MAX_COUNTS);
    sampler.advance(
        nanos,
        Math.min(wanted, maxFrames),
        (values, due) ->
            IntStream.range(0, values.length).forEach(c -> counts.put(device.count(c, values[c]))));
    framesSent = (int) sampler.frames();
    return first == framesSent
        ? Optional.empty()
        : Optional.of(new LoopMessage.Samples(first, micros, counts.flip()));
  }

  private boolean isInMode(LoopMessage.Mode wanted) {
    return mode.equals(Optional.of(wanted));
  }

  @Override
  public boolean isStreaming() {
    return sampler.isRunning() || isInMode(LoopMessage.Mode.FED);
  }

  @Override
  public void close() {
    sampler.stop();
    mode = Optional.empty();
  }
}
