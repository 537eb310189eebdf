package org.myoloop.features.verdict;

import java.util.Optional;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;

/**
 * One figure from a scenario.
 *
 * @param value in the unit given; NaN if it was undefined
 * @param limit what the value must meet, if it is a criterion
 * @param reference a published range that the value is set beside, which decides nothing
 * @param detail whose value it is, or how it was spread
 */
public record Measurement(
    String name,
    double value,
    Unit unit,
    Optional<Limit> limit,
    Optional<Limit> reference,
    String detail) {
  /** Returns nothing for a figure that is only reported. */
  public Optional<Verdict> verdict() {
    return limit.map(bounds -> bounds.admits(value) ? Verdict.PASSED : Verdict.FAILED);
  }

  public boolean failed() {
    return verdict().equals(Optional.of(Verdict.FAILED));
  }

  /** Returns the value with its unit, in as many digits as it takes to show which side it is on. */
  public String text() {
    if (Double.isNaN(value)) {
      return "undefined";
    }
    int digits = 3;
    while (digits < 15 && misleads(Double.parseDouble(Numbers.significant(value, digits)))) {
      digits++;
    }
    return Numbers.significant(value, digits)
        + (unit == Unit.NONE || unit == Unit.DEGREE ? "" : " ")
        + unit.symbol();
  }

  private boolean misleads(double rounded) {
    return limit
        .or(this::reference)
        .filter(bounds -> bounds.admits(rounded) != bounds.admits(value))
        .isPresent();
  }

  /** Returns a sentence on a criterion that failed. */
  public String complaint() {
    return "%s is %s; the limit is %s.%s"
        .formatted(
            name, text(), limit.orElseThrow().describe(unit), detail.isEmpty() ? "" : " " + detail);
  }
}
