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
 * The device's side of {@code loop}, with a 16-bit converter on each channel. When fed, it echoes.
 */
final class LoopEmulator implements Emulator {
  static final String NAME = "myoloop emulator";

  /** How long after START the first frame is due, so that starting up is not counted as delay. */
  private static final long START_UP_NANOS = 20_000_000;

  private final Feed feed;
  private final Sampler sampler;
  private final Greeting greeting;
  private final double rateHz;
  private final int mostFrames;
  private final Frames frames = new Frames();
  private Optional<Message.Mode> mode = Optional.empty();
  private int framesSent;
  private Optional<Message.Samples> lastAnswer = Optional.empty();

  LoopEmulator(Feed feed, List<Input> inputs, double rateHz) {
    this.feed = feed;
    this.sampler = new Sampler(feed);
    this.rateHz = rateHz;
    this.mostFrames = Wire.MOST_COUNTS / inputs.size();
    List<Message.ChannelInfo> infos = new ArrayList<>();
    for (Input input : inputs) {
      infos.add(
          new Message.ChannelInfo(
              infos.size(),
              input.role(),
              (float) input.step(),
              0,
              input.unit().ascii(),
              input.name()));
    }
    this.greeting =
        new Greeting(
            new Message.Description(
                Message.VERSION,
                inputs.size(),
                (float) rateHz,
                NAME,
                inputs.size(),
                Math.min(255, mostFrames)),
            inputs.stream().map(input -> input.channel(rateHz)).toList(),
            infos);
    infos.forEach(Wire::encode);
  }

  @Override
  public void receive(int value, long nanos, Uart out) {
    frames.accept(value).flatMap(Wire::decode).ifPresent(command -> obey(command, nanos, out));
  }

  private void obey(Message command, long nanos, Uart out) {
    Consumer<Message> reply = message -> out.reply(Wire.frame(message), nanos);
    if (command instanceof Message.Request request && isIn(Message.Mode.LOCK_STEP)) {
      if (request.firstFrame() == framesSent && request.frames() > 0) {
        lastAnswer = sample(Long.MAX_VALUE, request.frames());
      }
      answer(request.firstFrame(), nanos, out);
    } else if (command instanceof Message.Inputs inputs && isIn(Message.Mode.FED)) {
      lastAnswer =
          Optional.of(
                  new Message.Samples(
                      inputs.firstFrame(), DeviceClock.micros(nanos), inputs.counts()))
              .filter(echo -> echo.counts().limit() <= Wire.MOST_COUNTS);
      framesSent = inputs.firstFrame() + inputs.counts().limit() / greeting.infos().size();
      answer(inputs.firstFrame(), nanos, out);
    } else if (command instanceof Message.Actuate actuate) {
      feed.actuate(
          actuate.levels().stream()
              .mapToDouble(level -> level / (double) Short.MAX_VALUE)
              .toArray());
    } else if (command instanceof Message.Ping ping) {
      reply.accept(new Message.Pong(ping.token(), DeviceClock.micros(nanos)));
      if (isIn(Message.Mode.PACED) && !isStreaming()) {
        // Saying it after every ping makes up for an end that was lost on the way.
        reply.accept(new Message.End(framesSent));
      }
    } else if (command instanceof Message.Hello) {
      close();
      reply.accept(greeting.description());
      greeting.infos().forEach(reply);
    } else if (command instanceof Message.Start start && mode.isEmpty()) {
      mode = Optional.of(start.mode());
      framesSent = 0;
      lastAnswer = Optional.empty();
      if (start.mode() != Message.Mode.FED) {
        sampler.start(rateHz, nanos + START_UP_NANOS);
      }
    } else if (command instanceof Message.Stop) {
      close();
      reply.accept(new Message.End(framesSent));
    }
  }

  private void answer(int firstFrame, long nanos, Uart out) {
    if (lastAnswer.filter(samples -> samples.firstFrame() == firstFrame).isPresent()) {
      out.frame(Wire.frame(lastAnswer.get()), nanos);
    } else if (firstFrame == framesSent && !isStreaming()) {
      out.reply(Wire.frame(new Message.End(framesSent)), nanos);
    }
  }

  @Override
  public long advance(long nanos, Uart out) {
    while (isIn(Message.Mode.PACED) && isStreaming()) {
      if (sampler.dueNanos() > nanos) {
        return sampler.dueNanos();
      }
      sample(nanos, mostFrames)
          .ifPresent(
              samples -> out.frame(Wire.frame(samples), Math.min(nanos, sampler.dueNanos())));
    }
    return IDLE;
  }

  /** Converts as many of the wanted frames as are due and as one message holds. */
  private Optional<Message.Samples> sample(long nanos, int wanted) {
    int first = framesSent;
    int micros = DeviceClock.micros(sampler.dueNanos());
    ShortBuffer counts = ShortBuffer.allocate(Wire.MOST_COUNTS);
    sampler.advance(
        nanos,
        Math.min(wanted, mostFrames),
        (values, due) ->
            IntStream.range(0, values.length)
                .forEach(c -> counts.put(greeting.count(c, values[c]))));
    framesSent = (int) sampler.frames();
    return first == framesSent
        ? Optional.empty()
        : Optional.of(new Message.Samples(first, micros, counts.flip()));
  }

  private boolean isIn(Message.Mode wanted) {
    return mode.equals(Optional.of(wanted));
  }

  @Override
  public boolean isStreaming() {
    return sampler.isRunning() || isIn(Message.Mode.FED);
  }

  @Override
  public void close() {
    sampler.stop();
    mode = Optional.empty();
  }
}
