package org.myoloop.simulator.setup;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.protocol.Protocol;

/** Checks that a subject can perform a protocol under their setup's disturbances. */
record ProtocolFit(Setup setup, Protocol protocol) {
  void require() {
    if (!protocol.limb().equals(setup.limb())) {
      throw new InputException(
          "%s is for the %s, but this subject is set up for the %s. Change one of them."
              .formatted(protocol.name(), protocol.limb().name(), setup.limb().name()));
    }
    List<Axis> axes = setup.limb().axes();
    requireInRange(
        Disturbance.FLEXION, axes.get(0), 0, protocol.flexionsRad().distinct().toArray());
    for (Axis axis : axes) {
      if (axis.kind() == Axis.Kind.ROTATION) {
        requireInRange(
            Disturbance.POSTURE, axis, axis.referenceRad(), movementsRad(axes.indexOf(axis)));
      }
    }
    requireChangesComplete();
  }

  private double[] movementsRad(int axis) {
    return protocol.phases().stream()
        .filter(phase -> !phase.load().isFixed())
        .flatMap(phase -> phase.about(axis).stream())
        .flatMapToDouble(target -> DoubleStream.of(target.from(), target.to()))
        .toArray();
  }

  /** A disturbance adds its departure from {@code zeroRad} to the protocol's angles. */
  private void requireInRange(Disturbance added, Axis axis, double zeroRad, double[] anglesRad) {
    String what = "With the added %s, the angle".formatted(added.label());
    Range range = axis.range();
    setup
        .breakpointValues(added)
        .distinct()
        .forEach(
            addedRad ->
                Arrays.stream(anglesRad)
                    .forEach(rad -> range.check(what, rad + addedRad - zeroRad)));
  }

  private void requireChangesComplete() {
    for (Timing timing :
        Stream.concat(
                setup.changes().stream().map(Setup.Change::timing), setup.lifts().values().stream())
            .toList()) {
      if (timing.startSeconds() >= protocol.seconds()
          || timing.endSeconds() > protocol.seconds() + 1e-9) {
        throw new InputException(
            "A change is due at %s, but %s ends at %s. Make the change earlier or the trial longer."
                .formatted(
                    Unit.SECOND.format(timing.endSeconds()),
                    protocol.name(),
                    Unit.SECOND.format(protocol.seconds())));
      }
    }
  }
}
