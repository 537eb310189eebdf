package org.myoloop.hil.loop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Unit;

/** What a device says of itself when greeted. */
record Greeting(List<Channel> channels, List<Message.ChannelInfo> infos) {
  private static final Duration RETRY = Duration.ofMillis(250);

  /** An Arduino restarts when its port is opened, and is deaf for about two seconds. */
  private static final int TRIES = 11;

  static Greeting exchange(Link link, Inbox inbox) {
    for (int i = 0; i < TRIES; i++) {
      Wire.send(new Message.Hello(Message.VERSION), link);
      Optional<Greeting> greeting =
          inbox
              .await(Message.Description.class, System.nanoTime() + RETRY.toNanos())
              .flatMap(d -> hearOut(d, link, inbox));
      if (greeting.isPresent()) {
        return greeting.get();
      }
    }
    throw new RigException(
        inbox.bytesHeard() == 0
            ? "%s is silent. Check that the device is on, and that this is its port."
                .formatted(link.name())
            : "%s sends bytes, but no loop greeting. Check the baud rate and the kind of device."
                .formatted(link.name()));
  }

  private static Optional<Greeting> hearOut(
      Message.Description description, Link link, Inbox inbox) {
    if (description.version() != Message.VERSION) {
      throw new RigException(
          "%s speaks version %d of loop, and this release speaks version %d. Update the older one."
              .formatted(link.name(), description.version(), Message.VERSION));
    }
    if (description.channels() == 0
        || !(description.rateHz() > 0)
        || Float.isInfinite(description.rateHz())) {
      throw new RigException(
          "%s describes %d channels at %s Hz. Mend its firmware."
              .formatted(link.name(), description.channels(), description.rateHz()));
    }
    List<Message.ChannelInfo> infos = new ArrayList<>();
    while (infos.size() < description.channels()) {
      Optional<Message.ChannelInfo> info =
          inbox.await(Message.ChannelInfo.class, System.nanoTime() + RETRY.toNanos());
      if (info.isEmpty() || info.get().index() != infos.size()) {
        return Optional.empty();
      }
      infos.add(info.get());
    }
    return Optional.of(
        new Greeting(
            infos.stream().map(info -> channel(info, description.rateHz(), link)).toList(), infos));
  }

  private static Channel channel(Message.ChannelInfo info, double rateHz, Link link) {
    Optional<Unit> unit = Unit.parse(info.unit()).filter(u -> u == u.si());
    if (unit.isEmpty()
        || info.name().isBlank()
        || info.scale() == 0
        || !Float.isFinite(info.scale() + info.offset())) {
      throw new RigException(
          "%s describes channel %d as '%s', in steps of %s '%s'. It needs a name, a scale and an SI unit."
              .formatted(link.name(), info.index(), info.name(), info.scale(), info.unit()));
    }
    return new Channel(info.name(), info.role(), unit.get(), rateHz);
  }

  double value(int channel, short count) {
    return count * (double) infos.get(channel).scale() + infos.get(channel).offset();
  }
}
