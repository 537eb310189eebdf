package org.myoloop.features.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.features.statistics.CohortSummary;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.SweepCurve;
import org.myoloop.hil.rig.CommandTiming;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setting;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Timing;

/**
 * The levels through which one disturbance is swept.
 *
 * @param precedesTraining whether it is a trait or a property of the instrument, and so holds in
 *     training too
 */
public record SweepAxis(String name, Unit unit, List<Level> levels, boolean precedesTraining) {
  private static final int DEFAULT_STEPS = 10;
  private static final int MAX_LEVELS = 1000;
  private static final String LIFT = "lift";
  private static final String TIRE = "tire";
  private static final String DELAY = "delay";
  private static final Quantity TIRING_EFFORT = new Quantity(50, Unit.PERCENT);
  private static final Range TIRING_TIMES = new Range(0, 3600, Unit.SECOND);
  private static final Pattern SPAN = Pattern.compile("(.+?)\\.\\.(.+?)(?::(.+))?");

  /**
   * One level.
   *
   * @param position its value in the axis's unit or, for a list of electrodes, its index
   */
  public record Level(String label, double position, PlanAction.OnConditions change) {}

  /**
   * Reads {@code shift=0..20mm}, {@code shift=0..20mm:5mm}, {@code hum=0,10,40uV} or {@code
   * lift=none,FCR}.
   */
  public static SweepAxis parse(String spec) {
    String[] parts = spec.split("=", 2);
    if (parts.length < 2 || parts[1].isBlank()) {
      throw new InputException(
          "'%s' has no levels. Write it like shift=0..20mm, shift=0..20mm:5mm or hum=0,10,40uV."
              .formatted(spec));
    }
    String name = parts[0].strip();
    Matcher span = SPAN.matcher(parts[1].strip());
    if (span.matches()) {
      String unit = unitOf(span.group(2));
      return spanning(
          name,
          withUnit(span.group(1), unit),
          span.group(2),
          Optional.ofNullable(span.group(3)).map(step -> withUnit(step, unit)));
    }
    List<String> words = Arrays.stream(parts[1].split(",", -1)).map(String::strip).toList();
    if (name.equals(LIFT)) {
      return new SweepAxis(
          LIFT,
          Unit.NONE,
          IntStream.range(0, words.size())
              .mapToObj(
                  i ->
                      new Level(
                          words.get(i),
                          i,
                          new PlanAction.ChangeSetup(
                              setup ->
                                  words.get(i).equals("none")
                                      ? setup
                                      : setup.withLifted(words.get(i), Timing.BEFORE),
                              words.get(i))))
              .toList(),
          false);
    }
    String unit = unitOf(words.get(words.size() - 1));
    String swept = nameFor(name, words.get(words.size() - 1));
    return of(swept, words.stream().mapToDouble(word -> si(swept, withUnit(word, unit))).toArray());
  }

  /**
   * Returns evenly spaced levels, with both ends. There are ten steps unless their size is given.
   */
  public static SweepAxis spanning(String given, String from, String to, Optional<String> step) {
    String name = nameFor(given, to);
    double first = si(name, from);
    double last = si(name, to);
    double steps =
        step.map(
                size ->
                    Math.abs(
                        (last - first) / Quantity.parse(size).siAs(range(name).unit(), "The step")))
            .orElse((double) DEFAULT_STEPS);
    if (first == last
        || !(steps < MAX_LEVELS)
        || Math.abs(steps - Math.rint(steps)) > 1e-6
        || steps < 0.5) {
      throw new InputException(
          "From %s to %s is not 1 to %d whole steps. Change an end, or the step."
              .formatted(from, to, MAX_LEVELS - 1));
    }
    int count = (int) Math.round(steps);
    return of(
        name,
        IntStream.rangeClosed(0, count)
            .mapToDouble(i -> i == count ? last : first + (last - first) * i / count)
            .toArray());
  }

  /** A shift in degrees is swept as one round the limb. */
  private static String nameFor(String name, String level) {
    return name.equals(Disturbance.SHIFT.key())
        ? Disturbance.SHIFT.givenIn(Quantity.parse(level.strip()).unit()).key()
        : name;
  }

  private static SweepAxis of(String name, double[] values) {
    Unit unit = range(name).unit();
    List<Level> levels =
        Arrays.stream(values)
            .mapToObj(
                si ->
                    new Level(
                        unit.format(si),
                        Double.parseDouble(Numbers.significant(unit.fromSi(si), 12)),
                        name.equals(DELAY)
                            ? new PlanAction.DelayCommands(si)
                            : new PlanAction.ChangeSetup(
                                setup -> apply(name, si, setup), unit.format(si))))
            .toList();
    List<Double> positions = levels.stream().map(Level::position).toList();
    double[] order = positions.stream().mapToDouble(Double::doubleValue).toArray();
    if (!MathArrays.isMonotonic(order, MathArrays.OrderDirection.INCREASING, true)
        && !MathArrays.isMonotonic(order, MathArrays.OrderDirection.DECREASING, true)) {
      throw new InputException(
          "The levels of %s are out of order, or one is repeated. List them from the mildest, with a point in decimals."
              .formatted(name));
    }
    return new SweepAxis(
        name.replace(' ', '-'),
        unit,
        levels,
        ownRange(name).isEmpty() && !(setting(name) instanceof Disturbance));
  }

  private static Setup apply(String name, double si, Setup setup) {
    if (isTiring(name)) {
      Quantity time = new Quantity(si, Unit.SECOND);
      if (si == 0) {
        return setup;
      }
      return name.equals(TIRE)
          ? setup.tiredByHolding(TIRING_EFFORT, time)
          : setup.tiredByHolding(TIRING_EFFORT, time, name.substring(TIRE.length() + 1));
    }
    return setting(name) == Disturbance.AFTER ? setup.later(si) : setup.holding(setting(name), si);
  }

  /** The name may end in a direction, as {@code tire-close} does. */
  private static boolean isTiring(String name) {
    return name.equals(TIRE) || name.startsWith(TIRE + "-");
  }

  private static double si(String name, String text) {
    return ownRange(name)
        .map(
            range ->
                range.check(
                    isTiring(name) ? "The time of tiring" : "The delay of commands",
                    Quantity.parse(text)))
        .orElseGet(() -> setting(name).parse(text.strip()));
  }

  private static Range range(String name) {
    return ownRange(name).orElseGet(() -> setting(name).range());
  }

  /** Returns the range of an axis that is no setting of the subject. */
  private static Optional<Range> ownRange(String name) {
    return isTiring(name)
        ? Optional.of(TIRING_TIMES)
        : Optional.of(CommandTiming.DELAYS).filter(any -> name.equals(DELAY));
  }

  private static Setting setting(String name) {
    String key = name.replace(' ', '-');
    return Setting.all().stream()
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                Names.unknown(
                    "range of disturbance",
                    name,
                    Stream.concat(Setting.all().stream().map(Setting::key), Stream.of(TIRE, DELAY))
                        .toList()));
  }

  private static String unitOf(String quantity) {
    return quantity.matches("\\s*[-+]?[\\d.].*")
        ? quantity.replaceFirst("\\s*[-+]?[\\d.]+", "")
        : "";
  }

  private static String withUnit(String number, String unit) {
    return number.strip().matches("[-+]?[\\d.]+") ? number.strip() + unit : number;
  }

  /** Tells whether only a closed loop feels this axis. */
  public boolean needsLoop() {
    return name.equals(DELAY);
  }

  /** Tells whether the levels are names, and not quantities. */
  public boolean isCategorical() {
    return name.equals(LIFT);
  }

  /** Returns a measure's summaries along this axis, ready to be drawn. */
  public SweepCurve curve(
      String measure,
      Unit measureUnit,
      Map<String, List<CohortSummary>> series,
      Optional<Limit> limit) {
    String title = unit == Unit.NONE ? name : "%s (%s)".formatted(name, unit.symbol());
    return new SweepCurve(
        measure,
        measureUnit,
        title,
        levels.stream().map(Level::label).toList(),
        levels.stream().map(Level::position).toList(),
        series,
        limit);
  }
}
