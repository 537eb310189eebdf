package org.myoloop.hil.rig;

import java.util.List;
import java.util.function.Supplier;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.hil.wiring.ChannelWiring;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.SampleSource;

/** An emulated device with a trial's signals wired to its inputs. */
public record WiredDevice(Device device, ChannelWiring wiring) {
  public static WiredDevice of(TrialSource trial, List<Channel> signals, Device kind) {
    List<Input> ranges =
        signals.stream()
            .map(c -> Input.symmetric(c.name(), c.role(), c.unit(), trial.fullScale(c)))
            .toList();
    Device device = kind.fittedTo(ranges, signals.get(0).rateHz());
    ChannelWiring wiring = ChannelWiring.between(ranges, device);
    if (wiring.leads().isEmpty()) {
      throw new InputException(
          "%s has no signal that %s can take. Choose another device or source."
              .formatted(trial.name(), device.spec()));
    }
    return new WiredDevice(device, wiring);
  }

  /** Returns the emulated device. Each of its streams opens the signals from their start. */
  public VirtualDevice powerOn(
      Supplier<SampleSource> signals, int baud, List<LinkFault> faults, long seed) {
    return new VirtualDevice(device, wiring.feed(signals, device.inputs()), baud, faults, seed);
  }
}
