package org.myoloop.features.bench;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.myoloop.features.verdict.Evidence;
import org.myoloop.hil.emulation.Fault;
import org.myoloop.hil.rig.Delivery;
import org.myoloop.hil.rig.Rig;
import org.myoloop.simulator.setup.Timing;

/**
 * One subject's use of a rig: the faults on its link, and what its trials lost. Not thread-safe.
 */
final class Station {
  private final Rig sound;
  private final Set<String> anomalies = new LinkedHashSet<>();
  private final List<Timing> stalls = new ArrayList<>();
  private Rig rig;
  private double lossAllowed = Delivery.USUAL_LOSS_ALLOWED;
  private String identity = "";

  Station(Rig sound) {
    this.sound = sound;
    this.rig = sound;
  }

  Rig rig() {
    return rig;
  }

  /** Returns the rig without its faults, which are not for training. */
  Rig sound() {
    return sound;
  }

  boolean hasLink() {
    return rig.kind() != Rig.Kind.SIMULATED && rig.kind() != Rig.Kind.REPLAYED;
  }

  void add(Fault fault, long seed) {
    rig = rig.with(fault, seed);
    if (fault.kind() == Fault.Kind.STALL) {
      stalls.add(new Timing(fault.atSeconds().orElseThrow(), fault.overSeconds()));
    }
  }

  List<Timing> stalls() {
    return stalls;
  }

  void allowLoss(double share) {
    lossAllowed = share;
  }

  /** Refuses a trial that lost too much, and notes the losses of any other. */
  Delivery accept(Delivery delivery) {
    identity = delivery.identity();
    delivery.anomaly().ifPresent(anomalies::add);
    anomalies.addAll(delivery.doubts());
    return delivery.requireSound(lossAllowed);
  }

  Evidence.RigUsed used() {
    return new Evidence.RigUsed(rig.name(), rig.kind().label(), rig.description(), identity);
  }

  Stream<String> anomalies() {
    return anomalies.stream();
  }
}
