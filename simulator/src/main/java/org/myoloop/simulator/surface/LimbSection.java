package org.myoloop.simulator.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/**
 * A subject's limb in cross-section, with its electrodes, at one moment. Angles round the limb are
 * in the frame of the skin.
 */
public record LimbSection(
    double muscleRadiusMm, double skinRadiusMm, List<Sector> muscles, List<ChannelView> channels) {
  /**
   * A muscle's belly.
   *
   * @param underElectrodes whether its fibres reach the level of any contact
   */
  public record Sector(
      String name,
      double aroundRad,
      double widthRad,
      double topMm,
      double bottomMm,
      boolean underElectrodes) {}

  /** A channel, and whether it has come off the skin. */
  public record ChannelView(String name, ChannelGeometry geometry, boolean lifted) {}

  /**
   * Returns the limb in its default posture, with the electrodes where the layout means them to be.
   */
  public static LimbSection asPlanned(Setup setup) {
    return of(setup.onFirstDay(), ElectrodeDisplacement.NONE, name -> false);
  }

  /** Returns the limb under the disturbances that have acted by a time in a trial. */
  public static LimbSection at(Setup setup, double seconds) {
    return of(
        setup,
        ElectrodeDisplacement.at(setup, seconds, setup.valueAt(Disturbance.POSTURE, seconds)),
        setup.lifts()::containsKey);
  }

  private static LimbSection of(
      Setup setup, ElectrodeDisplacement displacement, Predicate<String> isLifted) {
    LayeredCylinder tissue = LayeredCylinder.of(setup);
    double size = setup.value(Trait.LIMB_SIZE);
    List<String> names = setup.layout().channelNames();
    List<ChannelGeometry> channels = ChannelGeometry.of(setup, displacement);
    List<Sector> muscles = new ArrayList<>();
    for (MuscleAnatomy muscle : setup.muscles()) {
      MuscleAnatomy.Belly belly = muscle.belly();
      muscles.add(
          new Sector(
              muscle.name(),
              Math.toRadians(belly.aroundDeg())
                  + muscle.rotation().slideMm(displacement.forearmRotationRad())
                      / tissue.muscleRadiusMm(),
              Math.toRadians(belly.widthDeg()),
              size * belly.topMm(),
              size * belly.bottomMm(),
              channels.stream()
                  .flatMap(channel -> channel.contacts().stream())
                  .anyMatch(
                      contact ->
                          Math.abs(contact.alongMm() - size * belly.endPlateMm())
                              <= size * muscle.halfSpanMm())));
    }
    return new LimbSection(
        tissue.muscleRadiusMm(),
        tissue.skinRadiusMm(),
        muscles,
        IntStream.range(0, names.size())
            .mapToObj(
                c -> new ChannelView(names.get(c), channels.get(c), isLifted.test(names.get(c))))
            .toList());
  }
}
