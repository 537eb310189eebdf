package org.myoloop.hil.device;

import java.util.List;
import java.util.ServiceLoader;
import org.myoloop.hil.link.Link;
import org.myoloop.signals.Names;

/** A kind of serial device. Implementations are found with {@link ServiceLoader}. */
public interface Device {
  String name();

  String description();

  int baud();

  /** Greets the device and starts its stream. Closing the result closes the link. */
  Acquisition connect(Link link, Pace pace);

  Emulator emulate(Feed feed);

  static List<Device> all() {
    return ServiceLoader.load(Device.class).stream().map(ServiceLoader.Provider::get).toList();
  }

  static Device named(String name) {
    return Names.find("device", name, all(), Device::name);
  }
}
