package org.myoloop.simulator.steering;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.random.RandomStream;

/**
 * The settings of a centre-out target test. The dwell time, the time-out and the speed are those of
 * Willett et al. 2019 (Sci Rep 9:8881).
 *
 * @param axes the names of the limb's axes that move the cursor; if empty, the estimator's first
 *     two
 * @param distances from the centre, in units of the ring's radius
 * @param widths the targets' diameters, in the same units
 * @param gain a factor on the cursor's velocity or position
 */
public record TargetTest(
    int targets,
    List<String> axes,
    Control control,
    List<Double> distances,
    List<Double> widths,
    double dwellSeconds,
    double timeoutSeconds,
    double gain) {
  public static final TargetTest DEFAULT =
      new TargetTest(
          16, List.of(), Control.VELOCITY, List.of(0.5, 1.0), List.of(0.1, 0.2, 0.4), 0.5, 10, 1);

  /** Before each target the subject relaxes for this long. */
  static final double PAUSE_SECONDS = 1;

  private static final List<String> SETTINGS =
      List.of("axes", "control", "distances", "widths", "dwell", "time-out", "gain");
  private static final int RING_DIRECTIONS = 8;

  /** What the estimate sets. */
  public enum Control {
    /** At a gain of 1, a full command moves the cursor by the ring's radius in a second. */
    VELOCITY,
    /** At a gain of 1, half of a full command holds the cursor on the ring. */
    POSITION;

    static final double RADII_AT_FULL_COMMAND = 2;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public TargetTest {
    new Range(1, 1000, Unit.NONE).check("The number of targets", targets);
    axes = List.copyOf(axes);
    distances = List.copyOf(distances);
    widths = List.copyOf(widths);
    if (axes.size() > 2 || Set.copyOf(axes).size() < axes.size()) {
      throw new InputException(
          "A cursor has one axis or two different ones, not %s.".formatted(axes));
    }
    if (Collections.max(widths) > Collections.min(distances)) {
      throw new InputException(
          "A target that is wider than it is far is nearly reached before it is seen. Make every width at most the least distance.");
    }
    if (Collections.max(distances) + Collections.max(widths) / 2 >= Screen.EDGE) {
      throw new InputException(
          "A target would touch the edge of the screen, which would hold the cursor in it. Make the targets narrower.");
    }
    if (timeoutSeconds <= dwellSeconds) {
      throw new InputException(
          "No target can be held for %s within a time-out of %s. Lengthen the time-out."
              .formatted(Unit.SECOND.format(dwellSeconds), Unit.SECOND.format(timeoutSeconds)));
    }
  }

  public TargetTest withTargets(int count) {
    return new TargetTest(
        count, axes, control, distances, widths, dwellSeconds, timeoutSeconds, gain);
  }

  /** Returns the test with some settings changed, each given by its name as a user writes it. */
  public TargetTest with(Map<String, String> settings) {
    settings
        .keySet()
        .forEach(name -> Names.find("setting of the target test", name, SETTINGS, each -> each));
    Function<String, Optional<String>> given = name -> Optional.ofNullable(settings.get(name));
    return new TargetTest(
        targets,
        given.apply("axes").map(TargetTest::items).orElse(axes),
        given
            .apply("control")
            .map(
                name ->
                    Names.find("kind of control", name, List.of(Control.values()), Control::label))
            .orElse(control),
        given
            .apply("distances")
            .map(text -> lengths("A target's distance", text))
            .orElse(distances),
        given.apply("widths").map(text -> lengths("A target's width", text)).orElse(widths),
        given
            .apply("dwell")
            .map(Quantity::parse)
            .map(time -> new Range(100, 5000, Unit.MILLISECOND).check("The dwell time", time))
            .orElse(dwellSeconds),
        given
            .apply("time-out")
            .map(Quantity::parse)
            .map(time -> new Range(1, 120, Unit.SECOND).check("The time-out", time))
            .orElse(timeoutSeconds),
        given
            .apply("gain")
            .map(Quantity::parse)
            .map(factor -> new Range(0.1, 10, Unit.FRACTION).check("The cursor's gain", factor))
            .orElse(gain));
  }

  private static List<String> items(String text) {
    return List.of(text.strip().split("\\s*,\\s*(and\\s+)?|\\s+and\\s+", -1));
  }

  private static List<Double> lengths(String what, String text) {
    return items(text).stream()
        .map(item -> new Range(1, 100, Unit.PERCENT).check(what, Quantity.parse(item)))
        .toList();
  }

  /** Returns the length of the test if every target is missed. */
  public double maxSeconds() {
    return targets * (PAUSE_SECONDS + timeoutSeconds);
  }

  /** Returns the unit vectors to the targets: two on one axis, and eight round the ring on two. */
  public static List<Vector2D> directions(int dimensions) {
    return dimensions == 1
        ? List.of(new Vector2D(1, 0), new Vector2D(-1, 0))
        : IntStream.range(0, RING_DIRECTIONS)
            .mapToDouble(i -> 2 * Math.PI * i / RING_DIRECTIONS)
            .mapToObj(angle -> new Vector2D(Math.cos(angle), Math.sin(angle)))
            .toList();
  }

  /**
   * Returns the targets in a random order. Every subject gets the same sizes and distances, and
   * each direction equally often; which goes with which is drawn.
   */
  List<Target> drawTargets(int dimensions, RandomStream random) {
    List<Vector2D> ring = random.shuffled(directions(dimensions));
    List<Vector2D> ways =
        random.shuffled(
            IntStream.range(0, targets).mapToObj(i -> ring.get(i % ring.size())).toList());
    return random.shuffled(
        IntStream.range(0, targets)
            .mapToObj(i -> new Target(ways.get(i).scalarMultiply(distance(i)), width(i)))
            .toList());
  }

  private double width(int target) {
    return widths.get(target % widths.size());
  }

  /**
   * Both lists are gone through at once, so that a short test has each value, and a long one each
   * pair.
   */
  private double distance(int target) {
    return distances.get((target % widths.size() + target / widths.size()) % distances.size());
  }

  /** Returns the settings in words. */
  public String describe() {
    Function<IntToDoubleFunction, String> lengths =
        ofTarget ->
            IntStream.range(0, targets)
                .mapToDouble(ofTarget)
                .distinct()
                .sorted()
                .mapToObj(Unit.PERCENT::format)
                .collect(Collectors.joining(", "));
    return "%s targets at %s of the radius, %s wide; a dwell of %s and a time-out of %s; %s control with a gain of %s"
        .formatted(
            targets,
            lengths.apply(this::distance),
            lengths.apply(this::width),
            Unit.MILLISECOND.format(dwellSeconds),
            Unit.SECOND.format(timeoutSeconds),
            control.label(),
            Unit.FRACTION.format(gain));
  }
}
