package org.myoloop.features.verdict;

import java.util.List;
import java.util.Optional;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;

/**
 * One figure from a scenario.
 *
 * @param value in the unit given; NaN if it was undefined
 * @param limit what the value must meet, if it is a criterion
 * @param verdict nothing for a figure that is only reported
 * @param reference a published range that is shown beside the value, and decides nothing
 * @param detail a sentence on which subject the value is of, or on its distribution
 * @param published what a paper found, in its own words; empty if none is cited
 * @param comparison a sentence on the other value that its limit refers to; empty if there is none
 */
public record Measurement(
    String name,
    double value,
    Unit unit,
    Optional<Limit> limit,
    Optional<Verdict> verdict,
    Optional<Limit> reference,
    String detail,
    Optional<CohortBreakdown> cohort,
    String published,
    String comparison,
    Caveats caveats) {

  /** Returns a single figure, judged by its limit if it has one. */
  public static Measurement of(
      String name, double value, Unit unit, Optional<Limit> limit, String detail) {
    return new Measurement(
        name,
        value,
        unit,
        limit,
        limit.map(bounds -> Verdict.of(bounds.admits(value))),
        Optional.empty(),
        detail,
        Optional.empty(),
        "",
        "",
        Caveats.NONE);
  }

  public Measurement withPublished(String finding) {
    return new Measurement(
        name, value, unit, limit, verdict, reference, detail, cohort, finding, comparison, caveats);
  }

  public Measurement withComparison(String other) {
    return new Measurement(
        name, value, unit, limit, verdict, reference, detail, cohort, published, other, caveats);
  }

  public Measurement withCaveats(Caveats found) {
    return new Measurement(
        name, value, unit, limit, verdict, reference, detail, cohort, published, comparison, found);
  }

  /** Returns the controls that meet the criterion too. */
  public List<ControlResult> controls() {
    return caveats.controls();
  }

  /**
   * Returns the criterion as one that shows nothing either way, for the reason in this sentence.
   */
  public Measurement inconclusiveBecause(String reason) {
    return new Measurement(
        name,
        value,
        unit,
        limit,
        Optional.of(Verdict.INCONCLUSIVE),
        reference,
        (detail + " " + reason).strip(),
        cohort,
        published,
        comparison,
        caveats);
  }

  /** Returns the figure with its limit turned into a reference that decides nothing. */
  public Measurement asReportOnly() {
    return new Measurement(
        name,
        value,
        unit,
        Optional.empty(),
        Optional.empty(),
        limit,
        detail,
        cohort,
        published,
        comparison,
        Caveats.NONE);
  }

  public boolean failed() {
    return verdict.equals(Optional.of(Verdict.FAILED));
  }

  /** Tells whether this is a criterion that did not pass. */
  public boolean isUnmet() {
    return verdict.filter(found -> found != Verdict.PASSED).isPresent();
  }

  /** Returns the few subjects of a criterion's cohort who have the smallest margins. */
  public List<CohortBreakdown.Subject> worstSubjects() {
    return cohort
        .filter(all -> verdict.isPresent() && all.subjects().size() > 1)
        .map(CohortBreakdown::worst)
        .orElse(List.of());
  }

  /** Returns how far inside its limit the value lies; NaN if it has none or is undefined. */
  public double margin() {
    return limit
        .filter(bounds -> Double.isFinite(value))
        .map(bounds -> bounds.margin(value))
        .orElse(Double.NaN);
  }

  /**
   * Returns the value with its unit, in as many digits as it takes to show on which side of the
   * limit it lies.
   */
  public String text() {
    int digits = 3;
    while (Double.isFinite(value)
        && digits < 15
        && roundingCrossesLimit(Double.parseDouble(Numbers.significant(value, digits)))) {
      digits++;
    }
    return text(value, digits);
  }

  /** Formats another number in this figure's unit. */
  public String text(double number) {
    return text(number, 3);
  }

  private String text(double number, int digits) {
    return Double.isNaN(number)
        ? "undefined"
        : Numbers.significant(number, digits)
            + (unit == Unit.NONE || unit == Unit.DEGREE ? "" : " ")
            + unit.symbol();
  }

  private boolean roundingCrossesLimit(double rounded) {
    return limit
        .or(this::reference)
        .filter(bounds -> bounds.admits(rounded) != bounds.admits(value))
        .isPresent();
  }

  /** Returns a sentence on a criterion that did not pass. */
  public String describeFailure() {
    return "%s is %s; the limit is %s. %s"
        .formatted(
            name,
            text(),
            limit.orElseThrow().describe(unit),
            (detail + " " + caveats.describeControls()).strip())
        .strip();
  }
}
