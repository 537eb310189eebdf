package org.myoloop.simulator.protocol;

import java.util.List;
import java.util.function.Predicate;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.Joint;

/** The phases of the elbow's built-in protocols. */
final class ElbowProtocols {
  private static final AxisDirection FLEXION = Joint.ELBOW.limb().direction("flexion");
  private static final AxisDirection EXTENSION = Joint.ELBOW.limb().direction("extension");
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  private ElbowProtocols() {}

  static ProtocolBuilder tasks(
      double effort, int turnsPerLoad, int pushes, Predicate<List<String>> isSelected) {
    ProtocolBuilder builder = new ProtocolBuilder();
    if (isSelected.test(List.of("light load"))) {
      addIrregularTurns(builder.free(90, Load.NONE), 4 * turnsPerLoad);
    }
    for (int newtons :
        isSelected.test(List.of("isotonic")) ? List.of(5, 10, -5, -10) : List.<Integer>of()) {
      addIrregularTurns(
          builder.free(90, new Load(Load.Kind.CONSTANT, new Quantity(newtons, Unit.NEWTON))),
          turnsPerLoad);
    }
    for (int angleDeg :
        isSelected.test(List.of("isometric")) ? List.of(90, 120) : List.<Integer>of()) {
      builder.fix(angleDeg).stay(1);
      for (int i = 0; i < pushes; i++) {
        double size = effort * (1 - quasiRandom(i) / 2);
        builder
            .beginEffort()
            .push(i % 2 == 0 ? FLEXION : EXTENSION, size, 1)
            .stay(0.5)
            .relax(1)
            .stay(0.5);
      }
      builder.endSeries(EffortRandomiser.Spread.PUSHES);
    }
    return builder.fix(90).stay(1);
  }

  /** Adds alternating movements of irregular size, 1.25 s each on average, that end at 90°. */
  private static void addIrregularTurns(ProtocolBuilder builder, int turns) {
    for (int i = 0; i < turns; i += 2) {
      double jitterSeconds = 0.8 * (quasiRandom(3 * i) - 0.5);
      if (i + 2 < turns) {
        builder.beginEffort();
      } else {
        // The last movement keeps its place, since it ends at 90°.
        builder.endSeries(EffortRandomiser.Spread.MOVEMENTS);
      }
      builder.turn(100 + 25 * quasiRandom(i), 1.25 + jitterSeconds);
      builder.turn(i + 2 < turns ? 80 - 35 * quasiRandom(i + 1) : 90, 1.25 - jitterSeconds);
    }
  }

  /**
   * Returns a term of the golden-ratio sequence, which covers [0, 1) evenly and looks random, but
   * is the same for every subject.
   */
  private static double quasiRandom(int index) {
    return (index * GOLDEN_RATIO) % 1;
  }

  static ProtocolBuilder pulley(
      double effort, double workSeconds, double restSeconds, Predicate<List<String>> isSelected) {
    ProtocolBuilder builder = new ProtocolBuilder().fix(30).stay(1);
    List<String> speeds = List.of("slow", "medium", "fast");
    for (String load : List.of("light", "heavy")) {
      for (String speed :
          speeds.stream()
              .filter(name -> isSelected.test(List.of("working", load, name)))
              .toList()) {
        double loadFraction = load.equals("light") ? effort / 2 : effort;
        double cycleRateHz = 0.125 * (speeds.indexOf(speed) + 1);
        builder
            .beginEffort()
            .free(30, new Load(Load.Kind.WINDER, new Quantity(loadFraction, Unit.FRACTION)))
            .stay(1);
        long strokes = 2 * Math.round(workSeconds * cycleRateHz);
        for (int i = 0; i < strokes; i++) {
          builder.turn(i % 2 == 0 ? 120 : 30, 0.5 / cycleRateHz);
        }
        builder.fix(30).stay(restSeconds);
      }
    }
    return builder.endSeries(EffortRandomiser.Spread.MOVEMENTS);
  }

  static ProtocolBuilder curls(double effort, int count, Predicate<List<String>> isSelected) {
    Load weight = new Load(Load.Kind.WEIGHT, new Quantity(effort, Unit.FRACTION));
    ProtocolBuilder builder = new ProtocolBuilder().free(10, weight).stay(1);
    for (int i = 0; i < count; i++) {
      double degreesPerSecond = i < 8 ? 90 : 180 - 90 * (i - 8) / 7.0;
      if (isSelected.test(List.of(i < 8 ? "steady" : "slowing"))) {
        builder.beginEffort().turn(130, 120 / degreesPerSecond).turn(10, 120 / degreesPerSecond);
      }
    }
    return builder.endSeries(EffortRandomiser.Spread.MOVEMENTS).stay(1);
  }
}
