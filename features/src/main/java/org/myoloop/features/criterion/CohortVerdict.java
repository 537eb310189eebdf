package org.myoloop.features.criterion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.features.measure.CohortReadings;
import org.myoloop.features.measure.MeasureReading;
import org.myoloop.features.statistics.BinomialClaim;
import org.myoloop.features.statistics.CohortSummary;
import org.myoloop.features.statistics.Interval;
import org.myoloop.features.verdict.Caveats;
import org.myoloop.features.verdict.CohortBreakdown;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;

/** Judges a claim about a cohort's values. An undefined value fails every claim. */
public final class CohortVerdict {
  private final CohortClaim claim;
  private final CohortReadings readings;
  private final double[] values;
  private final List<Limit> limits;

  /** The subjects' indices, worst first: those who miss their limits, then by rising margin. */
  private final List<Integer> order;

  private CohortVerdict(CohortClaim claim, CohortReadings readings, List<Limit> limits) {
    this.claim = claim;
    this.readings = readings;
    this.values = readings.values();
    this.limits = limits;
    this.order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(
                Comparator.comparing(this::meets)
                    .thenComparing(i -> limits.isEmpty() ? 0 : limits.get(i).margin(values[i])))
            .toList();
  }

  /**
   * Holds each subject's reading against their limit. With no limits, the figure is only reported.
   */
  public static Measurement judge(CohortClaim claim, CohortReadings readings, List<Limit> limits) {
    Measurement measured = judgeAsRead(claim, readings, limits);
    if (measured.failed()
        && readings.hostSeconds() > 0
        && !judgeAsRead(claim, withoutHostStalls(readings, limits), limits).failed()) {
      return measured.inconclusiveBecause(
          "The host itself stalled for up to %s, which could account for the miss. Time it on a quieter machine."
              .formatted(Unit.MILLISECOND.format(readings.hostSeconds())));
    }
    return measured;
  }

  /**
   * Shortens each delay that is too long by what may be the host's, but never to below its limit's
   * range.
   */
  private static CohortReadings withoutHostStalls(CohortReadings readings, List<Limit> limits) {
    Unit unit = readings.unit();
    return new CohortReadings(
        readings.name(),
        readings.seeds(),
        IntStream.range(0, readings.size())
            .mapToObj(
                i -> {
                  MeasureReading read = readings.readings().get(i);
                  double middle = unit.toSi((limits.get(i).low() + limits.get(i).high()) / 2);
                  return new MeasureReading(
                      Math.min(
                          read.siValue(), Math.max(read.siValue() - read.hostSeconds(), middle)),
                      unit);
                })
            .toList());
  }

  private static Measurement judgeAsRead(
      CohortClaim claim, CohortReadings readings, List<Limit> limits) {
    if (readings.size() == 1 && Double.isNaN(claim.confidence())) {
      MeasureReading only = readings.readings().get(0);
      return Measurement.of(
          readings.name(),
          only.value(),
          readings.unit(),
          limits.stream().findFirst(),
          only.detail());
    }
    CohortVerdict verdict = new CohortVerdict(claim, readings, limits);
    return switch (claim.kind()) {
      case EVERY -> limits.isEmpty() ? verdict.ofMedian() : verdict.ofWorst();
      case MEDIAN -> verdict.ofMedian();
      case MEAN -> verdict.ofMean();
      case SHARE -> limits.isEmpty() ? verdict.ofMedian() : verdict.ofShare();
    };
  }

  private boolean meets(int subject) {
    return limits.isEmpty() || limits.get(subject).admits(values[subject]);
  }

  private boolean anyUndefined() {
    return order.stream()
        .anyMatch(
            i -> Double.isNaN(limits.get(i).margin(values[i])) || !Double.isFinite(values[i]));
  }

  private Measurement ofWorst() {
    int worst = order.get(0);
    String detail =
        "Worst of %d subjects: seed %d. %s"
            .formatted(
                values.length,
                readings.seeds().get(worst),
                readings.readings().get(worst).detail());
    return measurement(
        values[worst],
        Optional.of(limits.get(worst)),
        Verdict.of(meets(worst)),
        detail.strip(),
        Optional.empty(),
        OptionalInt.empty());
  }

  /** If the subjects' limits differ, the median subject is the one with the median margin. */
  private Measurement ofMedian() {
    CohortSummary summary = CohortSummary.of(values);
    if (limits.stream().distinct().count() > 1 && !anyUndefined()) {
      int middle = order.get((values.length - 1) / 2);
      return measurement(
          values[middle],
          Optional.of(limits.get(middle)),
          Verdict.of(meets(middle)),
          "Paired by subject, the median of %d is seed %d."
              .formatted(values.length, readings.seeds().get(middle)),
          Optional.empty(),
          OptionalInt.empty());
    }
    Optional<Limit> limit = typicalLimit(CohortSummary::median);
    return measurement(
        summary.median(),
        limit,
        Verdict.of(limit.filter(l -> l.admits(summary.median()) && !anyUndefined()).isPresent()),
        "Median of %d subjects, who span %s.".formatted(values.length, text(summary.range())),
        Optional.empty(),
        OptionalInt.empty());
  }

  private Measurement ofMean() {
    double mean = CohortSummary.of(values).mean();
    Optional<Limit> limit = typicalLimit(CohortSummary::mean);
    boolean inside = limit.filter(l -> l.admits(mean)).isPresent();
    double confidence = Double.isNaN(claim.confidence()) ? 0.95 : claim.confidence();
    Interval interval = Interval.ofMean(values, confidence);
    String detail =
        "Mean of %d subjects; its %s interval is %s."
            .formatted(values.length, Unit.PERCENT.format(confidence), text(interval));
    if (limit.isEmpty() || Double.isNaN(claim.confidence()) || Double.isNaN(mean)) {
      return measurement(
          mean, limit, Verdict.of(inside), detail, Optional.of(interval), OptionalInt.empty());
    }
    List<Verdict> sides = new ArrayList<>();
    for (boolean lower : List.of(true, false)) {
      double[] margins =
          IntStream.range(0, values.length)
              .mapToDouble(
                  i -> lower ? values[i] - limits.get(i).low() : limits.get(i).high() - values[i])
              .toArray();
      if (margins[0] != Double.POSITIVE_INFINITY) {
        Interval margin = Interval.ofMean(margins, confidence);
        boolean strict = limit.get().strict();
        sides.add(
            Double.isNaN(StatUtils.mean(margins))
                    || (strict ? margin.high() <= 0 : margin.high() < 0)
                ? Verdict.FAILED
                : (strict ? margin.low() > 0 : margin.low() >= 0)
                    ? Verdict.PASSED
                    : Verdict.INCONCLUSIVE);
        detail +=
            limits.stream().distinct().count() > 1
                ? " Paired by subject, the margin's is %s.".formatted(text(margin))
                : "";
      }
    }
    Verdict verdict = Verdict.ofAll(sides);
    return measurement(
        mean,
        limit,
        verdict,
        detail
            + (verdict == Verdict.INCONCLUSIVE
                ? " That is on neither side of the limit; use more subjects."
                : ""),
        Optional.of(interval),
        OptionalInt.empty());
  }

  /**
   * The claim allows k misses, so the figure shown is the (k + 1)th worst value: a tolerance limit.
   */
  private Measurement ofShare() {
    BinomialClaim proportion = new BinomialClaim(claim.share(), claim.confidence());
    int subjects = values.length;
    int misses = (int) order.stream().filter(subject -> !meets(subject)).count();
    boolean undefined = anyUndefined();
    int deciding =
        undefined
            ? order.stream()
                .filter(i -> !Double.isFinite(values[i]))
                .findFirst()
                .orElse(order.get(0))
            : order.get(Math.max(0, proportion.missesAllowed(subjects)));
    Verdict verdict =
        undefined || proportion.isRefuted(misses, subjects)
            ? Verdict.FAILED
            : proportion.isDemonstrated(misses, subjects) ? Verdict.PASSED : Verdict.INCONCLUSIVE;
    Interval bounds =
        new Interval(
            proportion.lowerBound(subjects - misses, subjects),
            proportion.upperBound(subjects - misses, subjects));
    OptionalInt needed =
        verdict == Verdict.INCONCLUSIVE
            ? OptionalInt.of(proportion.subjectsNeeded(misses))
            : OptionalInt.empty();
    String detail =
        "%d of %d subjects meet it, so with %s confidence at least %s of all do%s; the claim is %s."
            .formatted(
                subjects - misses,
                subjects,
                Unit.PERCENT.format(claim.confidence()),
                Unit.PERCENT.format(bounds.low()),
                misses == 0
                    ? ""
                    : ". Taken by itself, with the same confidence, at most %s do"
                        .formatted(Unit.PERCENT.format(bounds.high())),
                Unit.PERCENT.format(claim.share()));
    if (needed.isPresent()) {
      detail +=
          " Showing it needs %d subjects with %s."
              .formatted(
                  needed.getAsInt(), misses == 0 ? "no failure" : "no more failures than these");
    }
    return measurement(
        values[deciding],
        Optional.of(limits.get(deciding)),
        verdict,
        detail,
        Optional.empty(),
        needed);
  }

  private Optional<Limit> typicalLimit(ToDoubleFunction<CohortSummary> typical) {
    ToDoubleFunction<ToDoubleFunction<Limit>> side =
        bound -> {
          double[] bounds = limits.stream().mapToDouble(bound).toArray();
          return Arrays.stream(bounds).distinct().count() == 1
              ? bounds[0]
              : typical.applyAsDouble(CohortSummary.of(bounds));
        };
    return limits.stream()
        .findFirst()
        .map(
            first ->
                new Limit(
                    side.applyAsDouble(Limit::low),
                    side.applyAsDouble(Limit::high),
                    first.strict()));
  }

  private String text(Interval interval) {
    return Double.isNaN(interval.low())
        ? "unknown"
        : Numbers.brief(interval.low()) + " to " + new Quantity(interval.high(), readings.unit());
  }

  private Measurement measurement(
      double value,
      Optional<Limit> limit,
      Verdict verdict,
      String detail,
      Optional<Interval> interval,
      OptionalInt needed) {
    List<CohortBreakdown.Subject> subjects =
        order.stream()
            .map(i -> new CohortBreakdown.Subject(readings.seeds().get(i), values[i], meets(i)))
            .toList();
    return new Measurement(
        readings.name(),
        value,
        readings.unit(),
        limit,
        limit.map(any -> verdict),
        Optional.empty(),
        detail,
        Optional.of(new CohortBreakdown(claim.description(), subjects, interval, needed)),
        "",
        "",
        Caveats.NONE);
  }
}
