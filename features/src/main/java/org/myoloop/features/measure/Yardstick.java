package org.myoloop.features.measure;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a limit can refer to in place of a quantity: the same measure, somewhere else. */
public record Yardstick(Kind kind, String name) {
  private static final String NAME = "(?:\"([^\"]+)\"|([A-Za-z][\\w-]*))";
  private static final Pattern SITE = Pattern.compile("that of \"([^\"]+)\"");
  private static final Pattern RIG =
      Pattern.compile("(?:(?:that )?(?:of|on) )?the " + NAME + " rig(?:'s)?");
  private static final Pattern ESTIMATOR =
      Pattern.compile("(?:that of )?(?:the )?" + NAME + "(?: estimator)?(?:'s)?");

  /** Where else. */
  public enum Kind {
    BEFORE,
    /** Another electrode or, for a measure that has none, another estimator. */
    SITE,
    RIG,
    ESTIMATOR
  }

  static Optional<Yardstick> parse(String words) {
    if (words.matches("before|it was before")) {
      return Optional.of(new Yardstick(Kind.BEFORE, ""));
    }
    return named(Kind.SITE, SITE, words)
        .or(() -> named(Kind.RIG, RIG, words))
        .or(() -> named(Kind.ESTIMATOR, ESTIMATOR, words));
  }

  private static Optional<Yardstick> named(Kind kind, Pattern form, String words) {
    return Optional.of(form.matcher(words))
        .filter(Matcher::matches)
        .map(
            parts -> new Yardstick(kind, parts.group(1) != null ? parts.group(1) : parts.group(2)));
  }
}
