package org.myoloop.features.measure;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.myoloop.features.runner.ScenarioTrials;
import org.myoloop.features.runner.SubjectTrials;
import org.myoloop.features.trial.OutputAccuracy;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Unit;

/**
 * A quantity that a criterion can name.
 *
 * @param idealSiValue that of a perfect estimator or driver, if the measure can err on either side
 *     of it
 * @param site what may follow its name, as in {@code of "FCR"}
 * @param parts the names of measures that are reported with it
 * @param ofSubject reads it from one subject's trials, at a site if one is named
 * @param ofScenario reads it where it has one value and no subject, as in a test of a driver
 */
public record Measure(
    String name,
    Better better,
    OptionalDouble idealSiValue,
    Site site,
    Kind kind,
    List<String> parts,
    BiFunction<SubjectTrials, Optional<String>, MeasureReading> ofSubject,
    Function<ScenarioTrials, Optional<MeasureReading>> ofScenario) {

  /** Which way a measure improves. */
  public enum Better {
    HIGHER,
    LOWER,
    NEITHER
  }

  /** What a measure can be taken of. */
  public enum Site {
    NONE,
    /** An electrode or a muscle. */
    BODY,
    /** One of a model's targets or classes. */
    OUTPUT
  }

  /** The kinds of measure that are treated apart. */
  public enum Kind {
    /**
     * How well the estimates match the truth overall. Controls are held against a limit on it too.
     */
    ACCURACY,
    /** How well a cursor was steered. Controls are held against a limit on it too. */
    STEERING,
    /** A time that load on the host can lengthen. */
    WALL_CLOCK,
    /** A rate that is fitted to the times at which samples arrive. */
    ARRIVAL_RATE,
    OTHER
  }

  public boolean usesWallClock() {
    return kind == Kind.WALL_CLOCK;
  }

  /** Tells whether the host's stalls can move it, if the samples arrive by the wall clock. */
  public boolean dependsOnArrivalTimes() {
    return kind == Kind.WALL_CLOCK || kind == Kind.ARRIVAL_RATE;
  }

  /** Returns a measure of each subject. */
  static Measure of(String name, Function<SubjectTrials, MeasureReading> read) {
    return new Measure(
        name,
        Better.NEITHER,
        OptionalDouble.empty(),
        Site.NONE,
        Kind.OTHER,
        List.of(),
        (trials, where) -> read.apply(trials),
        scenario -> Optional.empty());
  }

  /** Returns a measure of each subject, from its value in SI units and the unit to show it in. */
  public static Measure of(String name, Unit unit, ToDoubleFunction<SubjectTrials> siValue) {
    return of(name, trials -> new MeasureReading(siValue.applyAsDouble(trials), unit));
  }

  /** Returns an error in the unit of the model's target, from its value in SI units. */
  public static Measure ofError(String name, ToDoubleFunction<SubjectTrials> siValue) {
    return of(
            name,
            trials ->
                new MeasureReading(
                    siValue.applyAsDouble(trials), trials.model().target().displayUnit()))
        .betterIf(Better.LOWER);
  }

  /** Returns a measure of an electrode or a muscle. */
  static Measure ofSite(
      String name, Unit unit, ToDoubleBiFunction<SubjectTrials, Optional<String>> siValue) {
    return new Measure(
        name,
        Better.NEITHER,
        OptionalDouble.empty(),
        Site.BODY,
        Kind.OTHER,
        List.of(),
        (trials, where) -> new MeasureReading(siValue.applyAsDouble(trials, where), unit),
        scenario -> Optional.empty());
  }

  /**
   * Returns a measure of each of a model's targets or classes. With none named it is that of the
   * worst, so that a limit on it holds for all.
   *
   * @param readings gives the reading of each, by its name
   */
  static Measure ofOutputs(
      String name, Better better, Function<SubjectTrials, Map<String, MeasureReading>> readings) {
    return new Measure(
        name,
        better,
        OptionalDouble.empty(),
        Site.OUTPUT,
        Kind.OTHER,
        List.of(),
        (trials, where) -> {
          Map<String, MeasureReading> all = readings.apply(trials);
          return where
              .map(
                  named ->
                      Names.find("scored output or class", named, all.entrySet(), Map.Entry::getKey)
                          .getValue())
              .orElseGet(() -> worst(name, better, all));
        },
        scenario -> Optional.empty());
  }

  private static MeasureReading worst(String name, Better better, Map<String, MeasureReading> all) {
    if (all.size() <= 1) {
      return all.values().stream()
          .findFirst()
          .orElse(new MeasureReading(Double.NaN, Unit.NONE, "The trial has nothing to score."));
    }
    if (better == Better.NEITHER
        || all.values().stream().map(MeasureReading::unit).distinct().count() > 1) {
      throw new InputException(
          "The model has several outputs, and no worst %1$s among them. Name one, as in: the %1$s of \"%2$s\""
              .formatted(name, all.keySet().iterator().next()));
    }
    // NaN sorts above every number, so an undefined figure counts as the worst.
    Map.Entry<String, MeasureReading> worst =
        Collections.max(
            all.entrySet(),
            Comparator.comparingDouble(
                each -> (better == Better.HIGHER ? -1 : 1) * each.getValue().siValue()));
    return new MeasureReading(
        worst.getValue().siValue(),
        worst.getValue().unit(),
        "The worst of %d is that of %s. %s"
            .formatted(all.size(), worst.getKey(), worst.getValue().detail())
            .strip());
  }

  /** Returns a measure of each of a model's targets. */
  static Measure ofTargets(
      String name, Better better, BiFunction<SubjectTrials, OutputAccuracy, MeasureReading> read) {
    return ofOutputs(
        name,
        better,
        trials -> {
          Map<String, MeasureReading> readings = new LinkedHashMap<>();
          trials
              .estimation()
              .accuracies()
              .forEach(output -> readings.put(output.target().name(), read.apply(trials, output)));
          return readings;
        });
  }

  /** Returns a measure that no subject has. */
  static Measure withoutSubject(String name, Function<ScenarioTrials, MeasureReading> read) {
    return of(
            name,
            trials -> {
              throw new InputException(
                  "The %s is not measured on a subject. Choose another measure.".formatted(name));
            })
        .orOfScenario(read.andThen(Optional::of));
  }

  Measure orOfScenario(Function<ScenarioTrials, Optional<MeasureReading>> read) {
    return new Measure(name, better, idealSiValue, site, kind, parts, ofSubject, read);
  }

  Measure betterIf(Better way) {
    return new Measure(name, way, idealSiValue, site, kind, parts, ofSubject, ofScenario);
  }

  Measure withIdealValue(double siValue) {
    return new Measure(
        name, better, OptionalDouble.of(siValue), site, kind, parts, ofSubject, ofScenario);
  }

  Measure fittedToArrivals() {
    return new Measure(
        name, better, idealSiValue, site, Kind.ARRIVAL_RATE, parts, ofSubject, ofScenario);
  }

  Measure ofAccuracy(Better way) {
    return new Measure(name, way, idealSiValue, site, Kind.ACCURACY, parts, ofSubject, ofScenario);
  }

  Measure ofSteering(Better way) {
    return new Measure(name, way, idealSiValue, site, Kind.STEERING, parts, ofSubject, ofScenario);
  }

  Measure timedByWallClock() {
    return new Measure(
        name, Better.LOWER, idealSiValue, site, Kind.WALL_CLOCK, parts, ofSubject, ofScenario);
  }

  Measure withParts(String... names) {
    return new Measure(
        name, better, idealSiValue, site, kind, List.of(names), ofSubject, ofScenario);
  }
}
