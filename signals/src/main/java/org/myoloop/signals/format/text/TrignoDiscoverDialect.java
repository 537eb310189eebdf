package org.myoloop.signals.format.text;

import org.myoloop.signals.format.model.SampleTimes;

/**
 * Delsys Trigno Discover may write markers beside the table. Early versions round each rate to a
 * whole hertz, though a sensor sends a whole number of samples every 13.5 ms.
 */
final class TrignoDiscoverDialect implements Dialect {
  private static final double FRAME_SECONDS = 0.0135;

  @Override
  public boolean recognises(TableHeader header) {
    return header.preambleRow("Application:").isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    for (TableColumn column : header.columns()) {
      double roundedHz = column.headingRateHz();
      double exactHz = Math.rint(roundedHz * FRAME_SECONDS) / FRAME_SECONDS;
      if (Math.abs(exactHz - roundedHz) < 1) {
        column.setStatedRateHz(SampleTimes.roundRate(exactHz));
      }
    }
  }

  @Override
  public TrailingContent trailingContent() {
    return TrailingContent.MARKERS;
  }
}
