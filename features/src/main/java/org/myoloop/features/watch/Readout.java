package org.myoloop.features.watch;

import java.util.Locale;
import org.myoloop.signals.Unit;

/** Writes a changing value with one decimal, so that its text does not jump in width. */
final class Readout {
  private Readout() {}

  static String of(double siValue, Unit unit) {
    return Double.isFinite(siValue)
        ? String.format(Locale.ROOT, "%.1f %s", unit.fromSi(siValue), unit.symbol()).strip()
        : "";
  }
}
