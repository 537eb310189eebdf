package org.myoloop.estimators;

import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * A setting of an estimator or a device that a user may change.
 *
 * @param name the name used in scenarios and on the command line
 * @param defaultValue the default, written as a user would write it
 * @param description a short explanation for users
 * @param check throws an {@link InputException} if the given value is invalid
 */
@API(status = API.Status.STABLE, since = "0.1")
public record Parameter(
    String name, String defaultValue, String description, Consumer<String> check) {
  /** Returns a parameter that takes a number, with a unit if the range has one. */
  public static Parameter number(
      String name, String defaultValue, Range range, String description) {
    return new Parameter(
        name, defaultValue, description, text -> range.check(name, Quantity.parse(text)));
  }

  /** Returns a parameter that takes one number or several, separated by spaces. */
  public static Parameter numbers(
      String name, String defaultValue, Range range, String description) {
    return new Parameter(
        name,
        defaultValue,
        description,
        text ->
            Settings.splitValues(text).forEach(word -> range.check(name, Quantity.parse(word))));
  }

  /** Returns a parameter that takes one whole number or several, separated by spaces. */
  public static Parameter counts(
      String name, String defaultValue, int min, int max, String description) {
    Parameter single = count(name, min, min, max, description);
    return new Parameter(
        name,
        defaultValue,
        description,
        text -> Settings.splitValues(text).forEach(single.check()));
  }

  /** Returns a parameter that takes one whole number from {@code min} to {@code max}, inclusive. */
  public static Parameter count(
      String name, int defaultValue, int min, int max, String description) {
    return new Parameter(
        name,
        Integer.toString(defaultValue),
        description,
        text -> {
          if (new Range(min, max, Unit.NONE).check(name, Quantity.parse(text)) % 1 != 0) {
            throw new InputException("%s is %s; it must be a whole number.".formatted(name, text));
          }
        });
  }

  /** Returns a parameter that takes one of the given words. The first is the default. */
  public static Parameter choice(String name, List<String> words, String description) {
    return new Parameter(
        name,
        words.get(0),
        "%s (%s)".formatted(description, String.join(", ", words)),
        text -> Names.find("choice of " + name, text, words, word -> word));
  }

  /** Returns a parameter that takes any text. */
  public static Parameter text(String name, String defaultValue, String description) {
    return new Parameter(name, defaultValue, description, any -> {});
  }

  /** Returns a parameter that takes "yes" or "no". */
  public static Parameter flag(String name, boolean defaultValue, String description) {
    return choice(name, defaultValue ? List.of("yes", "no") : List.of("no", "yes"), description);
  }

  /** The name that {@link #defaultValue()} had in 0.1. */
  @API(status = API.Status.DEPRECATED, since = "0.2")
  public String usual() {
    return defaultValue;
  }
}
