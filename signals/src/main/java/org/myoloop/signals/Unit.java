package org.myoloop.signals;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A unit that files, options and scenarios may use. Calculations are in the SI unit of each. */
@API(status = API.Status.STABLE, since = "0.1")
public enum Unit {
  NONE(Dimension.NONE, 1, "", ""),
  FRACTION(Dimension.RATIO, 1, "×", "x times"),
  PERCENT(Dimension.RATIO, 1e-2, "%", "pct percent"),
  VOLT(Dimension.VOLTAGE, 1, "V", "V volt volts Volts"),
  MILLIVOLT(Dimension.VOLTAGE, 1e-3, "mV", "mV mv millivolts"),
  MICROVOLT(Dimension.VOLTAGE, 1e-6, "µV", "uV uv microvolts"),
  NEWTON_METRE(Dimension.TORQUE, 1, "N·m", "Nm N.m N*m N-m N⋅m"),
  NEWTON_MILLIMETRE(Dimension.TORQUE, 1e-3, "N·mm", "Nmm N.mm"),
  NEWTON(Dimension.FORCE, 1, "N", "N newtons Newtons"),
  KILOGRAM(Dimension.MASS, 1, "kg", "kg"),
  RADIAN(Dimension.ANGLE, 1, "rad", "rad radians"),
  DEGREE(Dimension.ANGLE, Math.PI / 180, "°", "deg degree degrees º"),
  RADIAN_PER_SECOND(Dimension.ANGULAR_VELOCITY, 1, "rad/s", "rad/s"),
  DEGREE_PER_SECOND(Dimension.ANGULAR_VELOCITY, Math.PI / 180, "°/s", "deg/s dps"),
  RADIAN_PER_SECOND_SQUARED(Dimension.ANGULAR_ACCELERATION, 1, "rad/s²", "rad/s2 rad/s^2"),
  DEGREE_PER_SECOND_SQUARED(
      Dimension.ANGULAR_ACCELERATION, Math.PI / 180, "°/s²", "deg/s2 deg/s^2"),
  METRE(Dimension.LENGTH, 1, "m", "m"),
  CENTIMETRE(Dimension.LENGTH, 1e-2, "cm", "cm"),
  MILLIMETRE(Dimension.LENGTH, 1e-3, "mm", "mm millimetres millimeters"),
  METRE_PER_SECOND(Dimension.SPEED, 1, "m/s", "m/s"),
  SECOND(Dimension.TIME, 1, "s", "s sec secs second seconds"),
  MILLISECOND(Dimension.TIME, 1e-3, "ms", "ms msec milliseconds"),
  MICROSECOND(Dimension.TIME, 1e-6, "µs", "us microseconds"),
  MINUTE(Dimension.TIME, 60, "min", "min minute minutes"),
  HOUR(Dimension.TIME, 3600, "h", "h hour hours"),
  HERTZ(Dimension.FREQUENCY, 1, "Hz", "Hz hz"),
  KILOHERTZ(Dimension.FREQUENCY, 1e3, "kHz", "kHz khz"),
  OHM(Dimension.IMPEDANCE, 1, "Ω", "ohm Ohm"),
  KILOHM(Dimension.IMPEDANCE, 1e3, "kΩ", "kohm kOhm"),
  MEGOHM(Dimension.IMPEDANCE, 1e6, "MΩ", "Mohm MOhm"),
  BIT_PER_SECOND(Dimension.INFORMATION_RATE, 1, "bit/s", "bit/s bits/s bps");

  private final Dimension dimension;
  private final double siFactor;
  private final String symbol;
  private final String otherSpellings;

  Unit(Dimension dimension, double siFactor, String symbol, String otherSpellings) {
    this.dimension = dimension;
    this.siFactor = siFactor;
    this.symbol = symbol;
    this.otherSpellings = otherSpellings;
  }

  /** Returns the unit with this spelling. Case matters, since mV is not MV; spaces are ignored. */
  public static Optional<Unit> parse(String text) {
    String wanted = normalise(text).replace(" ", "");
    return Arrays.stream(values())
        .filter(unit -> unit.spellings().anyMatch(spelling -> normalise(spelling).equals(wanted)))
        .findFirst();
  }

  /** Folds look-alikes together, such as the micro sign and the Greek mu. */
  private static String normalise(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  private Stream<String> spellings() {
    return Stream.concat(Stream.of(symbol), Arrays.stream(otherSpellings.split(" ", -1)));
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Returns the symbol as it is printed, such as {@code N·m}. */
  public String symbol() {
    return symbol;
  }

  /** Returns the symbol as it is typed, such as {@code Nm}. */
  public String ascii() {
    return otherSpellings.split(" ", 2)[0];
  }

  /** Returns the SI unit of the same dimension. */
  public Unit si() {
    return Arrays.stream(values())
        .filter(unit -> unit.dimension == dimension && unit.siFactor == 1)
        .findFirst()
        .orElseThrow();
  }

  /** Converts a value in this unit to the SI unit. */
  public double toSi(double value) {
    return value * siFactor;
  }

  /** Converts a value in the SI unit to this unit. */
  public double fromSi(double siValue) {
    return siValue / siFactor;
  }

  /** Formats an SI value in this unit, as in {@code 12.5 ms}. */
  public String format(double siValue) {
    return new Quantity(fromSi(siValue), this).toString();
  }
}
