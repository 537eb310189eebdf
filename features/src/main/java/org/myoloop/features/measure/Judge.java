package org.myoloop.features.measure;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.features.bench.Bench;
import org.myoloop.features.verdict.Limit;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;

/** Takes a scenario's measurements and holds them against their limits. Not thread-safe. */
public final class Judge {
  private static final List<Measure> MEASURES =
      Stream.of(EstimatorMeasures.all(), LinkMeasures.all(), SubjectMeasures.all())
          .flatMap(List::stream)
          .toList();
  private static final Pattern WITH_SITE = Pattern.compile("(.+) of \"(.+)\"");

  /** Whose value stands for a cohort. */
  public enum Whose {
    /** The one with the least room, so that all must meet the limit. */
    EVERY_SUBJECT,
    MEDIAN_SUBJECT
  }

  private final Bench bench;

  /** Each subject's value, in the measure's unit, and the bench's revision when it was taken. */
  private record Taken(List<Double> values, int revision) {}

  private final Map<String, Taken> latest = new HashMap<>();

  public Judge(Bench bench) {
    this.bench = bench;
  }

  public static List<String> measureNames() {
    return MEASURES.stream().map(Measure::name).toList();
  }

  /** Adds a criterion. One that fails does not stop the others from being measured. */
  public void require(String measure, Requirement requirement, Whose whose) {
    measure(measure, Optional.of(requirement), whose, true);
  }

  /** Adds the criterion that a driver gave up with an error that holds these words. */
  public void requireComplaint(String words) {
    Optional<String> complaint = bench.driver().trial().complaint();
    bench.add(
        new Measurement(
            "number of errors that say '%s'".formatted(words),
            complaint.filter(text -> text.contains(words)).isPresent() ? 1 : 0,
            Unit.NONE,
            Optional.of(new Limit(1, 1, false)),
            Optional.empty(),
            complaint.orElse("The driver gave no error.")));
  }

  /** Adds a figure that decides nothing, perhaps beside a published range. */
  public void report(String measure, Optional<Requirement> reference) {
    measure(measure, reference, Whose.MEDIAN_SUBJECT, false);
  }

  private void measure(
      String words, Optional<Requirement> requirement, Whose whose, boolean binding) {
    Matcher parts = WITH_SITE.matcher(words);
    Optional<String> site = parts.matches() ? Optional.of(parts.group(2)) : Optional.empty();
    Measure measure = named(site.isPresent() ? parts.group(1) : words);
    if (site.isPresent() && !measure.takesSite()) {
      throw new InputException(
          "The %s is not of one electrode. Leave out 'of \"%s\"'."
              .formatted(measure.name(), site.get()));
    }
    List<Reading> readings = measure.take().apply(bench, site);
    Unit unit = readings.get(0).unit();
    List<Double> values = readings.stream().map(reading -> unit.fromSi(reading.siValue())).toList();
    Function<ToDoubleFunction<List<Double>>, Optional<Limit>> limitFrom =
        pick ->
            requirement.map(
                r ->
                    r.resolve(
                        measure.name(),
                        unit,
                        other ->
                            pick.applyAsDouble(
                                before(name(measure, other.or(() -> site)), other.isEmpty()))));

    double value;
    Optional<Limit> limit;
    String detail;
    if (values.size() > 1 && whose == Whose.MEDIAN_SUBJECT) {
      value = median(values);
      limit = limitFrom.apply(Judge::median);
      detail =
          "Median of %d subjects, who span %s to %s."
              .formatted(
                  values.size(),
                  Numbers.brief(Collections.min(values)),
                  new Quantity(Collections.max(values), unit));
    } else {
      IntFunction<Optional<Limit>> limitOf = i -> limitFrom.apply(earlier -> earlier.get(i));
      int worst = worst(values, limitOf);
      value = values.get(worst);
      limit = limitOf.apply(worst);
      String who =
          values.size() == 1
              ? ""
              : "Worst of %d subjects: seed %d. "
                  .formatted(values.size(), bench.participants().get(worst).seed());
      detail = (who + readings.get(worst).detail()).strip();
    }
    String name = name(measure, site);
    bench.add(
        new Measurement(
            name, value, unit, limit.filter(l -> binding), limit.filter(l -> !binding), detail));
    latest.put(name, new Taken(values, bench.revision()));
    measure.parts().forEach(part -> report(part, Optional.empty()));
  }

  /** Returns a subject who misses their limit if there is one, and the one with the least room. */
  private static int worst(List<Double> values, IntFunction<Optional<Limit>> limitOf) {
    return IntStream.range(0, values.size())
        .boxed()
        .min(
            Comparator.<Integer, Boolean>comparing(
                    i -> limitOf.apply(i).map(l -> l.admits(values.get(i))).orElse(true))
                .thenComparing(i -> limitOf.apply(i).map(l -> l.margin(values.get(i))).orElse(0.0)))
        .orElseThrow();
  }

  /** One undefined value leaves the median undefined, or a broken subject could be outvoted. */
  private static double median(List<Double> values) {
    double[] all = values.stream().mapToDouble(Double::doubleValue).toArray();
    return Arrays.stream(all).allMatch(Double::isFinite)
        ? StatUtils.percentile(all, 50)
        : Double.NaN;
  }

  private static String name(Measure measure, Optional<String> site) {
    return measure.name() + site.map(" of %s"::formatted).orElse("");
  }

  private List<Double> before(String name, boolean mustDiffer) {
    Taken taken = latest.get(name);
    if (taken == null) {
      throw new InputException(
          "The %s has not been measured before. Add an earlier step that says it is reported."
              .formatted(name));
    }
    if (mustDiffer && taken.revision() == bench.revision()) {
      throw new InputException(
          "Nothing has happened since the %s was last measured, so it would be compared with itself. Add a trial between."
              .formatted(name));
    }
    return taken.values();
  }

  private static Measure named(String words) {
    return MEASURES.stream()
        .filter(measure -> plain(measure.name()).equals(plain(words)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "No measure is named '%s'. Did you mean '%s'? See 'myoloop list steps'."
                        .formatted(words, Names.nearest(words, measureNames()).orElseThrow())));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replace("²", "2")
        .replace("^2", "2")
        .replace(" squared", "2")
        .replace('-', ' ');
  }
}
