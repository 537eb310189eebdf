package org.myoloop.hil.wiring;

import org.myoloop.signals.Channel;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/**
 * Connects one signal to one channel of a device: signal = (value − offset) × scale.
 *
 * @param source the device's name for the channel
 * @param name the name of the signal
 * @param unit the SI unit of the signal
 * @param valid the values that the signal can truly have
 */
public record ChannelMapping(
    String source,
    String name,
    Role role,
    Unit unit,
    double scale,
    double offset,
    ValidRange valid) {
  public ChannelMapping(
      String source, String name, Role role, Unit unit, double scale, double offset) {
    this(source, name, role, unit, scale, offset, ValidRange.ANY);
  }

  /** Returns a lead that passes a channel through, in its SI unit. */
  public static ChannelMapping identity(Channel channel) {
    return new ChannelMapping(
        channel.name(),
        channel.name(),
        channel.role(),
        channel.unit().si(),
        channel.unit().toSi(1),
        0);
  }

  /** Describes the lead in a sentence, with the scale and offset that a rig file would need. */
  public String describe() {
    Unit shown = new Channel(name, role, unit, 1).displayUnit();
    return scale == 1 && offset == 0
        ? "%s is %s.".formatted(source, name)
        : "%s is %s, with a scale of %s and an offset of %s."
            .formatted(source, name, shown.format(scale), Numbers.brief(offset));
  }

  public double toSignal(double value) {
    return valid.orLost((value - offset) * scale);
  }

  public double toDevice(double signal) {
    return signal / scale + offset;
  }
}
