package org.myoloop.simulator.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.myoloop.signals.cache.LruCache;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.electrode.ContactLattice;
import org.myoloop.simulator.muscle.MotorUnitProperties;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/**
 * What is fixed in one subject's limb: the volume conductor and the motor units' territories. It is
 * worked out once for all their trials, and so are the potentials at the places where trials begin.
 * Thread-safe.
 */
final class SubjectTissue {
  /** The tables of a conductor and the territories of a forearm take about this much. */
  private static final long BYTES = 2 << 20;

  private static final long CACHE_BYTES = Math.min(1L << 28, Runtime.getRuntime().maxMemory() / 16);
  private static final LruCache<Key, SubjectTissue> SUBJECTS =
      new LruCache<>(CACHE_BYTES / 4, tissue -> BYTES);
  private static final LruCache<UnitShapes.Place, UnitShapes> SHAPES =
      new LruCache<>(CACHE_BYTES, UnitShapes::maxBytes);

  private final LayeredCylinder cylinder;
  private final List<MuscleFibres> muscles;

  /** One conductor for each width and length of contact. */
  private final Map<List<Double>, VolumeConductor> conductors = new ConcurrentHashMap<>();

  private record Key(
      LimbAnatomy limb,
      Population population,
      long seed,
      List<Double> traits,
      List<Integer> unitCounts) {}

  private SubjectTissue(Setup setup, List<MotorUnitProperties> units) {
    List<MuscleAnatomy> personal = setup.muscles();
    this.cylinder = LayeredCylinder.of(setup);
    this.muscles =
        IntStream.range(0, units.size())
            .mapToObj(m -> new MuscleFibres(setup, personal.get(m), units.get(m)))
            .toList();
  }

  static SubjectTissue of(Setup setup, List<MotorUnitProperties> units) {
    return SUBJECTS.get(
        new Key(
            setup.limb(),
            setup.population(),
            setup.seed(),
            Arrays.stream(Trait.values()).map(setup::value).toList(),
            units.stream().map(MotorUnitProperties::count).toList()),
        () -> new SubjectTissue(setup, units));
  }

  /** Returns the shapes at a place, with any that an earlier trial has worked out there. */
  static UnitShapes sharedShapes(UnitShapes.Place place) {
    return SHAPES.get(place, () -> new UnitShapes(place));
  }

  static void release(long seed) {
    SUBJECTS.removeIf(key -> key.seed() == seed);
    SHAPES.removeIf(place -> place.muscle().subjectSeed == seed);
  }

  List<MuscleFibres> muscles() {
    return muscles;
  }

  VolumeConductor conductor(ContactLattice lattice) {
    return conductors.computeIfAbsent(
        List.of(lattice.contactWidthMm(), lattice.contactLengthMm()),
        size -> new VolumeConductor(cylinder, size.get(0), size.get(1)));
  }
}
