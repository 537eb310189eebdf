package org.myoloop.simulator.protocol;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * The load that the hand works against.
 *
 * @param size for a fixed rig, its angle of flexion. Otherwise a torque, a force or a mass at the
 *     hand, or a fraction of the maximum that the subject can hold through the whole movement. A
 *     positive load resists flexion or radial deviation.
 */
@API(status = API.Status.STABLE, since = "0.1")
public record Load(Kind kind, Quantity size) {
  /** No load: the joint turns freely in a horizontal plane. */
  public static final Load NONE = new Load(Kind.CONSTANT, new Quantity(0, Unit.NEWTON_METRE));

  /** The kinds of rig. Gravity acts on the limb only with a hand weight. */
  public enum Kind {
    /** The joint is locked at an angle, so efforts are isometric. */
    FIXED,
    /** A constant torque, in a horizontal plane. */
    CONSTANT,
    /** A mass that hangs from a drum: a constant torque plus the mass's inertia. */
    WINDER,
    /** A weight in the hand, in a vertical plane. */
    WEIGHT;

    /** Returns the name in lower case, as {@link Load#parse} reads it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Load {
    double maxSi =
        switch (size.unit().dimension()) {
          case RATIO -> 1;
          case TORQUE -> 100;
          case FORCE -> 300;
          case MASS -> 30;
          case ANGLE -> Math.PI;
          default -> Double.NaN;
        };
    if (Double.isNaN(maxSi)
        || (kind == Kind.FIXED) != (size.unit().dimension() == Dimension.ANGLE)) {
      throw new InputException(
          "A %s load cannot be '%s'. Give it in %s."
              .formatted(kind.label(), size, kind == Kind.FIXED ? "degrees" : "%, N·m, N or kg"));
    }
    double max = size.unit().fromSi(maxSi);
    boolean isHangingMass = kind == Kind.WINDER || kind == Kind.WEIGHT;
    new Range(isHangingMass ? 0 : -max, max, size.unit()).check("The load", size);
  }

  /** Returns a rig that is locked at an angle of flexion. */
  @API(status = API.Status.INTERNAL)
  public static Load fixedAt(double angleDeg) {
    return new Load(Kind.FIXED, new Quantity(angleDeg, Unit.DEGREE));
  }

  /** Reads text such as {@code weight=2kg}. */
  public static Load parse(String text) {
    String[] parts = text.split("=", 2);
    Kind kind = Names.find("kind of load", parts[0].strip(), List.of(Kind.values()), Kind::label);
    if (parts.length < 2) {
      throw new InputException("The load needs a size, as in weight=2kg or fixed=30deg.");
    }
    return new Load(kind, Quantity.parse(parts[1]));
  }

  /** Returns whether the joint is locked, so that efforts are isometric. */
  public boolean isFixed() {
    return kind == Kind.FIXED;
  }

  /** Returns the size in SI units: radians, N·m, N, kg or a fraction. */
  public double siSize() {
    return size.unit().toSi(size.value());
  }
}
