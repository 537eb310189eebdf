package org.myoloop.simulator.anatomy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * Checks the values of one entry of an anatomy file, and names the entry and the key in any error.
 */
final class AnatomyChecks {
  private final String entry;

  AnatomyChecks(String kind, @Nullable String name) {
    if (name == null || name.isBlank()) {
      throw new InputException("Each %s needs a name. Add one, in quotes.".formatted(kind));
    }
    this.entry = "the %s '%s'".formatted(kind, name);
  }

  <T> T given(String key, @Nullable T value) {
    if (value == null) {
      throw new InputException("There is no %s for %s. Add it.".formatted(key, entry));
    }
    return value;
  }

  void name(String key, @Nullable String value) {
    given(key, value == null || value.isBlank() ? null : value);
  }

  /** Returns a copy of a list that is not empty. */
  <T> List<T> list(String key, @Nullable List<T> values) {
    return List.copyOf(given(key, values == null || values.isEmpty() ? null : values));
  }

  /** A number that the file leaves out is read as zero. */
  void between(String key, double value, double min, double max) {
    new Range(min, max, Unit.NONE).check("The %s of %s".formatted(key, entry), value);
  }
}
