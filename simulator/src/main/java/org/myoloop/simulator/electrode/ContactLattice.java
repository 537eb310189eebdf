package org.myoloop.simulator.electrode;

import java.util.OptionalDouble;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.Electrode;

/**
 * Rectangular contacts in rows and columns. A row lies across the fibres, and a column along them.
 *
 * @param rowSpacingMm the distance between the centres of successive rows
 * @param columnSpacingMm the same for columns; empty for a ring, whose columns are spread evenly
 *     round the limb whatever its girth
 * @param contactWidthMm a contact's size across the fibres; zero for a point
 * @param contactLengthMm a contact's size along the fibres
 */
public record ContactLattice(
    int rows,
    int columns,
    double rowSpacingMm,
    OptionalDouble columnSpacingMm,
    double contactWidthMm,
    double contactLengthMm) {
  private static final Range CONTACT_SIZES = new Range(0, 40, Unit.MILLIMETRE);

  public ContactLattice {
    Electrode.SPACINGS.check("The spacing", rowSpacingMm / 1000);
    columnSpacingMm.ifPresent(
        mm -> Electrode.SPACINGS.check("The spacing of the columns", mm / 1000));
    CONTACT_SIZES.check("The width of a contact", contactWidthMm / 1000);
    CONTACT_SIZES.check("The length of a contact", contactLengthMm / 1000);
    new Range(0, 400, Unit.MILLIMETRE)
        .check("The length of a column", (rows - 1) * rowSpacingMm / 1000);
    requireApart(rows, contactLengthMm, rowSpacingMm);
    requireApart(columns, contactWidthMm, columnSpacingMm.orElse(Double.POSITIVE_INFINITY));
  }

  private static void requireApart(int count, double sizeMm, double spacingMm) {
    if (count > 1 && sizeMm >= spacingMm) {
      throw new InputException(
          "Contacts of %s mm would touch at a spacing of %s mm. Space them more widely, or make them smaller."
              .formatted(Numbers.brief(sizeMm), Numbers.brief(spacingMm)));
    }
  }

  public boolean isRing() {
    return columnSpacingMm.isEmpty();
  }

  /** Returns the lattice with another distance between its rows and, in a grid, its columns. */
  ContactLattice withSpacingMm(double spacingMm) {
    return new ContactLattice(
        rows,
        columns,
        spacingMm,
        isRing() ? columnSpacingMm : OptionalDouble.of(spacingMm),
        contactWidthMm,
        contactLengthMm);
  }

  /** Returns the distance between columns on a limb, and throws if they do not fit round it. */
  public double columnSpacingOnMm(double girthMm) {
    double spacingMm = columnSpacingMm.orElse(girthMm / columns);
    if ((columns - 1) * spacingMm + contactWidthMm >= girthMm) {
      throw new InputException(
          "%d columns of contacts do not fit round a limb of %d mm. Use fewer columns, or narrower or closer ones."
              .formatted(columns, Math.round(girthMm)));
    }
    return spacingMm;
  }
}
