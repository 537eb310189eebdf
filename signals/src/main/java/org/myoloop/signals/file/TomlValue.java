package org.myoloop.signals.file;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.InputException;

/** Ties a mistake to the key and value that caused it, so that {@link Toml} can give its line. */
public final class TomlValue {
  /** A refusal of one value, which a record's constructor throws while a file is read. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String key;
    final String value;

    private Refusal(String key, String value, String reason) {
      super(reason);
      this.key = key;
      this.value = value;
    }
  }

  private TomlValue() {}

  /**
   * Runs the check of a value, unless the value is absent. Call it while the file is being read.
   */
  public static <T> void check(String key, @Nullable T value, Consumer<T> check) {
    check(key, value, "", check);
  }

  /**
   * Does the same for a quantity, whose parser does not know which unit to advise. The example
   * replaces its advice.
   */
  public static <T> void check(String key, @Nullable T value, String example, Consumer<T> check) {
    if (value != null) {
      parse(
          key,
          value,
          example,
          given -> {
            check.accept(given);
            return given;
          });
    }
  }

  /**
   * Returns what a value stands for. Call it while the file is being read, or within {@link
   * Toml#blaming}.
   */
  public static <T, R> R parse(String key, T value, String example, Function<T, R> parser) {
    try {
      return parser.apply(value);
    } catch (InputException e) {
      String reason = String.valueOf(e.getMessage());
      throw new Refusal(
          key,
          value.toString(),
          example.isEmpty()
              ? reason
              : "%s Write it like %s = \"%s\"."
                  .formatted(reason.split("(?<=\\.) (?=[A-Z])", 2)[0], key, example));
    }
  }
}
