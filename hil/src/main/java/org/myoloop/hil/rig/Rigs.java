package org.myoloop.hil.rig;

import java.util.List;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.Pty;
import org.myoloop.signals.Names;
import org.myoloop.signals.Recording;
import org.myoloop.signals.SampleSource;

/** Chooses a rig by name. Its rigs share what has been simulated, so no trial is run twice. */
public final class Rigs {
  private static final int TRIALS_KEPT = 16;

  private final Memo<Take, Recording> signals = new Memo<>(TRIALS_KEPT);
  private final List<Rig> rigs =
      List.of(
          new DirectRig("simulated", Rig.Kind.SIMULATED, this::signals),
          new EmulatedRig("serial", Device.named("loop"), this::signals, Pty::open),
          new DirectRig("replay", Rig.Kind.REPLAYED, this::signals));

  public Rig named(String name) {
    return Names.find("rig", name, rigs, Rig::name);
  }

  /** Returns a take's signals as they are before any rig has touched them. */
  public Recording signals(Take take) {
    return signals.get(
        take,
        () -> {
          try (SampleSource source = take.open()) {
            return Recording.drain(source);
          }
        });
  }
}
