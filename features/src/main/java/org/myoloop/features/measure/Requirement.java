package org.myoloop.features.measure;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.myoloop.features.verdict.Limit;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;

/**
 * A limit as it is written: "at least 0.8", "between 55 and 200 Hz", "within 5 % of 2.67 µV",
 * "lower than before", "at most 50 % of before".
 */
public final class Requirement {
  /** Matches the words with which a requirement begins. */
  public static final String OPENING =
      "(?:between|within|exactly|" + Requirement.LOWER + "|" + Requirement.UPPER + ") ";

  private static final String LOWER =
      "at least|no less than|above|higher than|greater than|more than";
  private static final String UPPER = "at most|no more than|below|lower than|less than";

  private static final Pattern ONE_SIDED = Pattern.compile("(" + LOWER + "|" + UPPER + ") (.+)");
  private static final Pattern OTHER_SITE = Pattern.compile("that of \"(.+)\"");
  private static final Pattern BETWEEN = Pattern.compile("between (.+?) and (.+)");
  private static final Pattern WITHIN = Pattern.compile("within (.+?) of (.+)");
  private static final String EXACTLY = "exactly ";
  private static final String BEFORE = "before";
  private static final String OF_BEFORE = " of before";

  private final String text;

  public Requirement(String text) {
    this.text = text;
  }

  /**
   * Returns the limit in the measure's unit.
   *
   * @param before gives the last value in that unit: at a named site, or else of this very measure
   */
  Limit resolve(String measure, Unit unit, ToDoubleFunction<Optional<String>> before) {
    ToDoubleFunction<String> value = words -> value(words, measure, unit, before);
    Matcher parts = ONE_SIDED.matcher(text);
    if (parts.matches()) {
      double bound = value.applyAsDouble(parts.group(2));
      boolean strict = !parts.group(1).matches("(at|no) .*");
      return parts.group(1).matches(LOWER)
          ? new Limit(bound, Double.POSITIVE_INFINITY, strict)
          : new Limit(Double.NEGATIVE_INFINITY, bound, strict);
    }
    if (text.startsWith(EXACTLY)) {
      double only = value.applyAsDouble(text.substring(EXACTLY.length()));
      return new Limit(only, only, false);
    }
    parts = BETWEEN.matcher(text);
    if (parts.matches()) {
      // In "between 55 and 200 Hz" the first number shares the second's unit.
      String shared =
          parts.group(1).matches(".*\\d")
              ? parts.group(2).replaceFirst("^[-+−]?[\\d.,]+(?:[eE][-+]?\\d+)?", "")
              : "";
      return ordered(
          value.applyAsDouble(parts.group(1) + shared), value.applyAsDouble(parts.group(2)));
    }
    parts = WITHIN.matcher(text);
    if (parts.matches()) {
      double centre = value.applyAsDouble(parts.group(2));
      Quantity room = Quantity.parse(parts.group(1));
      double half =
          room.unit() == Unit.PERCENT
              ? Math.abs(centre) * room.value() / 100
              : in(unit, room, measure);
      return ordered(centre - half, centre + half);
    }
    throw new InputException(
        "'%s' is not a whole limit. Write 'between A and B', or 'within A of B'.".formatted(text));
  }

  private Limit ordered(double low, double high) {
    if (low > high) {
      throw new InputException("No value is %s. Put the lower bound first.".formatted(text));
    }
    return new Limit(low, high, false);
  }

  private static double value(
      String words, String measure, Unit unit, ToDoubleFunction<Optional<String>> before) {
    Matcher site = OTHER_SITE.matcher(words);
    if (site.matches() || words.equals(BEFORE)) {
      return before.applyAsDouble(site.matches() ? Optional.of(site.group(1)) : Optional.empty());
    }
    if (words.contains(" and ") || words.contains("#")) {
      throw new InputException(
          "'%s' is more than a quantity. Give each limit, and any comment, a line of its own."
              .formatted(words));
    }
    if (words.endsWith(OF_BEFORE)) {
      Quantity share = Quantity.parse(words.substring(0, words.length() - OF_BEFORE.length()));
      return share.siAs(Unit.PERCENT, "A share of the earlier value")
          * before.applyAsDouble(Optional.empty());
    }
    return in(unit, Quantity.parse(words), measure);
  }

  private static double in(Unit unit, Quantity quantity, String measure) {
    double si = quantity.siAs(unit, "A limit on the " + measure);
    return quantity.unit() == unit
        ? quantity.value()
        : Double.parseDouble(Numbers.significant(unit.fromSi(si), 12));
  }
}
