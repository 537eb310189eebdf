package org.myoloop.features.steps;

import io.cucumber.java.ParameterType;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.measure.Judge;
import org.myoloop.features.measure.Requirement;
import org.myoloop.signals.Quantity;
import org.myoloop.simulator.setup.Timing;

/** The kinds of phrase that steps share. */
public final class Words {
  static final String QUANTITY = "[-+−]?[\\d.,]+\\S*(?: \\S+)??";

  private static final Pattern TIMING = Pattern.compile(" at (.+)| from (.+?) to (.+)");

  @ParameterType(QUANTITY)
  public Quantity quantity(String text) {
    return Quantity.parse(text);
  }

  /**
   * With no time, a change is complete before the next trial; with one, it comes during that trial.
   */
  @ParameterType(" at " + QUANTITY + "| from " + QUANTITY + " to " + QUANTITY + "|")
  public Timing when(@Nullable String text) {
    Matcher parts = TIMING.matcher(Objects.requireNonNullElse(text, ""));
    if (!parts.matches()) {
      return Timing.BEFORE;
    }
    return parts.group(1) != null
        ? Timing.parse(parts.group(1))
        : Timing.between(Quantity.parse(parts.group(2)), Quantity.parse(parts.group(3)));
  }

  @ParameterType(Manner.FORM)
  public Manner manner(@Nullable String text) {
    return Manner.parse(Objects.requireNonNullElse(text, ""));
  }

  @ParameterType("\"[^\"]+\"(?:(?:, | and |, and )\"[^\"]+\")*")
  public List<String> names(String text) {
    return Pattern.compile("\"([^\"]+)\"")
        .matcher(text)
        .results()
        .map(name -> name.group(1))
        .toList();
  }

  @ParameterType(Requirement.OPENING + ".+?")
  public Requirement limit(String text) {
    return new Requirement(text);
  }

  @ParameterType(" for the median subject| for every subject|")
  public Judge.Whose whose(@Nullable String text) {
    return " for the median subject".equals(text)
        ? Judge.Whose.MEDIAN_SUBJECT
        : Judge.Whose.EVERY_SUBJECT;
  }
}
