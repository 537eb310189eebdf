package org.myoloop.hil.rig;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulation;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Pace;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.MemoryLink;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.link.SerialLink;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;

/** An emulated device on a pseudo-terminal, read by its real driver through a serial port. */
final class EmulatedRig implements Rig {
  private final String name;
  private final Device device;
  private final Function<Take, Recording> signals;
  private final Supplier<Optional<Pty>> ptys;
  private volatile boolean inMemory;

  EmulatedRig(
      String name, Device device, Function<Take, Recording> signals, Supplier<Optional<Pty>> ptys) {
    this.name = name;
    this.device = device;
    this.signals = signals;
    this.ptys = ptys;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Kind kind() {
    return Kind.EMULATED;
  }

  @Override
  public String description() {
    return "an emulated %s device, %s"
        .formatted(
            device.name(),
            inMemory
                ? "on an in-memory link, because this system has no pseudo-terminals"
                : "on a pseudo-terminal opened as a serial port");
  }

  @Override
  public Acquisition acquire(Take take, Pace pace) {
    // Simulating ahead keeps the simulator's own work out of the link's delay.
    Emulator emulator = device.emulate(take.feed(signals.apply(take)::play));
    Optional<Pty> pty = ptys.get();
    inMemory |= pty.isEmpty();
    MemoryLink memory = new MemoryLink();
    Emulation emulation = new Emulation(emulator, pty.isPresent() ? pty.get() : memory.otherEnd());
    try {
      Link host = pty.isPresent() ? SerialLink.open(pty.get().name(), device.baud()) : memory;
      return new WithEmulation(device.connect(host, pace), emulation);
    } catch (RuntimeException e) {
      emulation.close();
      throw e;
    }
  }

  @Override
  public Recording record(Take take) {
    Recording received = Rig.super.record(take);
    if (received.frames() != signals.apply(take).frames()) {
      throw new RigException(
          "The rig delivered %d of %d samples. Check its driver."
              .formatted(received.frames(), signals.apply(take).frames()));
    }
    return received;
  }

  /** Switches the device off when its driver is closed. */
  private record WithEmulation(Acquisition driver, Emulation emulation) implements Acquisition {
    @Override
    public List<Channel> channels() {
      return driver.channels();
    }

    @Override
    public boolean read(Block into) {
      return driver.read(into);
    }

    @Override
    public long dueNanos(int frame) {
      return driver.dueNanos(frame);
    }

    @Override
    public long arrivalNanos() {
      return driver.arrivalNanos();
    }

    @Override
    public long nowNanos() {
      return driver.nowNanos();
    }

    @Override
    public long lostFrames() {
      return driver.lostFrames();
    }

    @Override
    public void close() {
      try (emulation) {
        driver.close();
      }
    }
  }
}
