package org.myoloop.features.criterion;

import java.util.List;
import java.util.Optional;
import org.myoloop.features.plan.SweepAxis;
import org.myoloop.features.verdict.Caveats;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Quantity;

/**
 * How far along a sweep a criterion holds at every level. Nothing is claimed between levels.
 *
 * @param measurements the criterion as judged at each level
 */
public record BreakingPoint(SweepAxis axis, List<Measurement> measurements) {
  /** Returns how many levels pass, from the first on. */
  private int passingLevels() {
    return (int) measurements.stream().takeWhile(measurement -> !measurement.isUnmet()).count();
  }

  /** Returns the last level up to which all pass. */
  public Optional<SweepAxis.Level> holdsUpTo() {
    return passingLevels() == 0
        ? Optional.empty()
        : Optional.of(axis.levels().get(passingLevels() - 1));
  }

  /** Returns the first level that does not pass. */
  public Optional<SweepAxis.Level> stopsAt() {
    return axis.levels().stream().skip(passingLevels()).findFirst();
  }

  /** Returns the verdict at the first level that does not pass, or passed if all do. */
  public Verdict verdictAtStop() {
    return measurements.stream()
        .skip(passingLevels())
        .findFirst()
        .flatMap(Measurement::verdict)
        .orElse(Verdict.PASSED);
  }

  /** Returns a phrase such as "up to 6 mm; at 8 mm it fails, with 8.4 %". */
  public String describe() {
    String stop =
        stopsAt()
            .map(
                level ->
                    "at %s it %s, with %s"
                        .formatted(
                            level.label(),
                            verdictAtStop() == Verdict.FAILED ? "fails" : "is not shown",
                            measurements.get(passingLevels()).text()))
            .orElse("that is the end of the sweep");
    return holdsUpTo()
            .map(level -> "up to " + level.label())
            .orElse("at no level, counting from the first")
        + "; "
        + stop;
  }

  /**
   * Judges the claim that the criterion holds up to a value. A value between levels needs the next
   * level too.
   */
  Measurement requireUpTo(Quantity wanted, String criterion) {
    double position =
        Double.parseDouble(
            Numbers.significant(
                axis.unit().fromSi(wanted.siAs(axis.unit(), "A level of " + axis.name())), 12));
    double first = axis.levels().get(0).position();
    double last = axis.levels().get(axis.levels().size() - 1).position();
    if (position < Math.min(first, last) || position > Math.max(first, last)) {
      throw new InputException(
          "The sweep does not take in %s. Widen it, or claim less.".formatted(wanted));
    }
    Limit limit =
        first < last
            ? new Limit(position, Double.POSITIVE_INFINITY, false)
            : new Limit(Double.NEGATIVE_INFINITY, position, false);
    long needed =
        1 + axis.levels().stream().takeWhile(level -> !limit.admits(level.position())).count();
    Verdict verdict =
        Verdict.ofAll(
            measurements.stream()
                .limit(needed)
                .map(measurement -> measurement.verdict().orElseThrow())
                .toList());
    Optional<Measurement> stop = measurements.stream().skip(passingLevels()).findFirst();
    return new Measurement(
        "tolerated " + axis.name(),
        holdsUpTo().map(SweepAxis.Level::position).orElse(Double.NaN),
        axis.unit(),
        Optional.of(limit),
        Optional.of(verdict),
        Optional.empty(),
        "The %s %s. %s"
            .formatted(criterion, describe(), stop.map(Measurement::detail).orElse(""))
            .strip(),
        Optional.empty(),
        "",
        "",
        Caveats.NONE);
  }
}
