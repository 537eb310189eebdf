package org.myoloop.hil.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.myoloop.estimators.Effort;
import org.myoloop.estimators.Plateau;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.protocol.Phase;
import org.myoloop.simulator.protocol.Protocol;

/** Finds the steps of steady effort in a protocol, which are a classifier's true classes. */
final class PlateauFinder {
  private static final double MIN_SECONDS = 1.5;

  /**
   * The middle three fifths of a step count: about 6 s of 10, as in Khokhar, Xiao &amp; Menon 2010.
   */
  private static final double TRIMMED_SHARE = 0.2;

  /** Long rests must not outweigh the other classes. */
  private static final double MAX_SECONDS = 6;

  private PlateauFinder() {}

  /**
   * Returns nothing for a protocol that does not step between at least two levels, or that has a
   * step which no class of effort describes.
   */
  static List<Plateau> of(Protocol protocol) {
    List<Plateau> plateaus = new ArrayList<>();
    double start = 0;
    for (int i = 0; start < protocol.seconds(); i = (i + 1) % protocol.phases().size()) {
      Phase phase = protocol.phases().get(i);
      double length = Math.min(phase.seconds(), protocol.seconds() - start);
      if (isStep(phase, length)) {
        Optional<Effort> effort = effort(phase, protocol.limb());
        if (effort.isEmpty()) {
          return List.of();
        }
        double half = Math.min(MAX_SECONDS, (1 - 2 * TRIMMED_SHARE) * length) / 2;
        plateaus.add(
            new Plateau(start + length / 2 - half, start + length / 2 + half, effort.get()));
      }
      start += phase.seconds();
    }
    return plateaus.stream().map(Plateau::effort).distinct().count() < 2 ? List.of() : plateaus;
  }

  /**
   * Throws an {@link InputException} if a classifier would silently miss some of a protocol's
   * steps.
   */
  static void requireClasses(Protocol protocol) {
    if (protocol.phases().stream()
        .anyMatch(
            phase -> isStep(phase, phase.seconds()) && effort(phase, protocol.limb()).isEmpty())) {
      throw new InputException(
          "A classifier of efforts knows only the wrist's four directions, one at a time, and %s has other steps. Leave those out, or choose an estimator of torque."
              .formatted(protocol.name()));
    }
  }

  private static boolean isStep(Phase phase, double seconds) {
    return phase.load().isFixed() && phase.isSteady() && seconds >= MIN_SECONDS;
  }

  private static Optional<Effort> effort(Phase phase, LimbAnatomy limb) {
    List<Phase.Target> active =
        phase.targets().stream().filter(target -> percent(target) > 0).toList();
    if (active.size() != 1) {
      return active.isEmpty() ? Optional.of(Effort.REST) : Optional.empty();
    }
    Phase.Target target = active.get(0);
    return EffortWays.named(limb.direction(target.axis(), target.to()))
        .map(way -> new Effort(way, percent(target)));
  }

  private static int percent(Phase.Target target) {
    return (int) Math.round(100 * Math.abs(target.to()));
  }
}
