package org.myoloop.simulator.body;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.myoloop.signals.cache.LruCache;
import org.myoloop.simulator.muscle.MotorUnitPool;
import org.myoloop.simulator.muscle.MotorUnitProperties;
import org.myoloop.simulator.setup.Episode;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/**
 * Keeps the fatigue that recent histories have left, so that each trial need not simulate all the
 * earlier ones again. Thread-safe.
 */
final class FatigueHistory {
  private static final long CACHE_BYTES = Math.min(1L << 26, Runtime.getRuntime().maxMemory() / 64);
  private static final long BYTES_PER_UNIT = 5 * Double.BYTES;
  private static final LruCache<Key, List<MotorUnitPool>> POOLS =
      new LruCache<>(
          CACHE_BYTES,
          pools -> BYTES_PER_UNIT * pools.stream().mapToInt(pool -> pool.units().count()).sum());

  private record Key(List<Integer> unitCounts, List<Episode> history) {}

  private FatigueHistory() {}

  /** Returns new pools with the fatigue that a subject's history has left. */
  static List<MotorUnitPool> pools(
      Setup setup, BiConsumer<Episode.Exertion, List<MotorUnitPool>> exert) {
    return after(unitCounts(setup), setup.history(), exert);
  }

  /**
   * Notes the fatigue at the end of a trial, which the subject's next one is likely to begin from.
   */
  static void remember(Setup setup, Episode.Exertion trial, List<MotorUnitPool> pools) {
    POOLS.get(
        new Key(
            unitCounts(setup), Stream.concat(setup.history().stream(), Stream.of(trial)).toList()),
        () -> rested(copy(pools), 0));
  }

  private static List<Integer> unitCounts(Setup setup) {
    double factor = setup.value(Trait.MOTOR_UNITS);
    return setup.limb().muscles().stream()
        .map(muscle -> (int) Math.round(factor * muscle.motorUnits()))
        .toList();
  }

  private static List<MotorUnitPool> after(
      List<Integer> unitCounts,
      List<Episode> history,
      BiConsumer<Episode.Exertion, List<MotorUnitPool>> exert) {
    if (history.isEmpty()) {
      return unitCounts.stream()
          .map(count -> new MotorUnitPool(MotorUnitProperties.ofCount(count)))
          .toList();
    }
    return copy(
        POOLS.get(
            new Key(unitCounts, history),
            () -> {
              List<MotorUnitPool> pools =
                  after(unitCounts, List.copyOf(history.subList(0, history.size() - 1)), exert);
              Episode last = history.get(history.size() - 1);
              if (last instanceof Episode.Exertion exertion) {
                exert.accept(exertion, pools);
              }
              return rested(copy(pools), last instanceof Episode.Rest rest ? rest.seconds() : 0);
            }));
  }

  private static List<MotorUnitPool> rested(List<MotorUnitPool> pools, double seconds) {
    pools.forEach(pool -> pool.advanceFatigue(seconds, 0));
    return pools;
  }

  private static List<MotorUnitPool> copy(List<MotorUnitPool> pools) {
    return pools.stream().map(MotorUnitPool::copyOfFatigue).toList();
  }
}
