package org.myoloop.simulator.electrode;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.Electrode;

/**
 * Contacts that move as one body, and the montage that makes channels of them. A bipolar pair is
 * the smallest case: one column of two points.
 *
 * @param name the name of its only channel, or the prefix of its channels' numbers; may be empty if
 *     there are several
 */
public record ElectrodeArray(String name, Site site, ContactLattice lattice, Montage montage) {
  /**
   * Where the centre of a grid, or of a ring's first column, is put.
   *
   * @param muscle the muscle from whose end-plate zone the offsets count; if empty, they count from
   *     the limb's origin
   * @param aroundDeg an offset round the limb, as an angle
   * @param acrossMm an offset round the limb, along the skin
   * @param alongMm the offset towards the hand
   * @param rotationDeg the angle from the fibres to the columns
   */
  public record Site(
      Optional<String> muscle,
      double aroundDeg,
      double acrossMm,
      double alongMm,
      double rotationDeg) {
    public Site {
      Range offsets = new Range(-150, 150, Unit.MILLIMETRE);
      offsets.check("The distance across the fibres", acrossMm / 1000);
      offsets.check("The distance along the fibres", alongMm / 1000);
      new Range(-360, 360, Unit.DEGREE)
          .check("The angle round the limb", Math.toRadians(aroundDeg));
      new Range(-90, 90, Unit.DEGREE).check("The rotation", Math.toRadians(rotationDeg));
    }
  }

  public ElectrodeArray {
    if (lattice.rows() < montage.weights().size()) {
      throw new InputException(
          "A %s channel takes %d rows of contacts, and there are only %d. Add rows, or choose another montage."
              .formatted(montage.label(), montage.weights().size(), lattice.rows()));
    }
  }

  public static ElectrodeArray of(Electrode pair) {
    return new ElectrodeArray(
        pair.name(),
        new Site(
            Optional.of(pair.muscle()), 0, pair.acrossMm(), pair.alongMm(), pair.rotationDeg()),
        new ContactLattice(2, 1, pair.spacingMm(), OptionalDouble.of(pair.spacingMm()), 0, 0),
        Montage.BIPOLAR);
  }

  /** Returns the pair that this array is, if it is one. */
  public Optional<Electrode> asPair() {
    return site.muscle()
        .filter(muscle -> !name.isBlank())
        .map(
            muscle ->
                new Electrode(
                    name,
                    muscle,
                    site.acrossMm(),
                    site.alongMm(),
                    lattice.rowSpacingMm(),
                    site.rotationDeg()))
        .filter(pair -> of(pair).equals(this));
  }

  /** Returns how many channels each column has. */
  public int channelRows() {
    return lattice.rows() - montage.weights().size() + 1;
  }

  /** Returns the names of the channels, row by row from the body towards the hand. */
  public List<String> channelNames() {
    int count = channelRows() * lattice.columns();
    String prefix = name.isEmpty() ? "" : name + "_";
    return count == 1 && !name.isEmpty()
        ? List.of(name)
        : IntStream.rangeClosed(1, count).mapToObj(number -> prefix + number).toList();
  }

  public ElectrodeArray withSpacingMm(double spacingMm) {
    return new ElectrodeArray(name, site, lattice.withSpacingMm(spacingMm), montage);
  }
}
