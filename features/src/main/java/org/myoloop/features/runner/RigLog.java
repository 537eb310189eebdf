package org.myoloop.features.runner;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.myoloop.hil.rig.AcquiredTrial;

/**
 * What a rig reported during one subject's trials, kept even if a trial is then refused. Not
 * thread-safe.
 */
final class RigLog {
  private final Set<String> anomalies = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private String deviceIdentity = "";

  void add(AcquiredTrial trial) {
    deviceIdentity = trial.identity();
    trial.describeLoss().ifPresent(anomalies::add);
    anomalies.addAll(trial.timingWarnings());
    anomalies.addAll(trial.remarks());
    notes.addAll(trial.notes());
    if (trial.ignoredCues()) {
      anomalies.add(
          "The subject kept to the protocol's fixed sequence and not to the cues, as an emulator does.");
    }
  }

  List<String> anomalies() {
    return List.copyOf(anomalies);
  }

  Stream<String> notes() {
    return notes.stream();
  }

  String deviceIdentity() {
    return deviceIdentity;
  }
}
