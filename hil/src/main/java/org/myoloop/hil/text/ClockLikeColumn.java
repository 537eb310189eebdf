package org.myoloop.hil.text;

import java.util.List;

/**
 * Watches whether a column rises as a clock or a counter would, so that the user can be told. Not
 * thread-safe.
 */
final class ClockLikeColumn {
  private static final int MIN_STEPS = 20;
  private static final double MIN_REGULAR_SHARE = 0.9;
  private static final double MEAN_STEP_TOLERANCE = 0.1;

  private final String name;
  private final String role;
  private final String settings;
  private final double ticksPerFrame;
  private final double toleranceTicks;
  private double last = Double.NaN;
  private long steps;
  private long regularSteps;
  private double regularTicks;
  private long skippedFrames;

  private ClockLikeColumn(
      String name, String role, String settings, double ticksPerFrame, double toleranceTicks) {
    this.name = name;
    this.role = role;
    this.settings = settings;
    this.ticksPerFrame = ticksPerFrame;
    this.toleranceTicks = toleranceTicks;
  }

  /** Returns a watch for each thing that the column could be, the likeliest first. */
  static List<ClockLikeColumn> candidates(String name, double rateHz) {
    return List.of(
        clock(name, "", 1e3 / rateHz, 1),
        new ClockLikeColumn(name, "counter", "counter=" + name, 1, 0),
        clock(name, " and clock-unit=us", 1e6 / rateHz, 1),
        clock(name, " and clock-unit=s", 1 / rateHz, 0));
  }

  private static ClockLikeColumn clock(
      String name, String unitSetting, double ticksPerFrame, double resolutionTicks) {
    return new ClockLikeColumn(
        name,
        "clock",
        "clock=" + name + unitSetting,
        ticksPerFrame,
        Math.max(resolutionTicks, ticksPerFrame / 2));
  }

  /** Takes the column's next value, or NaN for one that is lost. */
  void add(double value) {
    double step = value - last;
    last = value;
    if (Double.isNaN(step)) {
      return;
    }
    steps++;
    if (step >= 0 && Math.abs(step - ticksPerFrame) <= toleranceTicks) {
      regularSteps++;
      regularTicks += step;
    } else if (step > 0) {
      skippedFrames +=
          Math.max(0, Math.min(Integer.MAX_VALUE, Math.round(step / ticksPerFrame) - 1));
    }
  }

  boolean fits() {
    return steps >= MIN_STEPS
        && regularSteps >= MIN_REGULAR_SHARE * steps
        && Math.abs(regularTicks / regularSteps / ticksPerFrame - 1) <= MEAN_STEP_TOLERANCE;
  }

  long skippedFrames() {
    return skippedFrames;
  }

  String describe() {
    return "The column %s looks like the board's %s%s. Set %s to have skipped samples marked in their places, or clock=none if it is a signal."
        .formatted(
            name,
            role,
            skippedFrames == 0
                ? ""
                : ", and shows about %d samples to be missing".formatted(skippedFrames),
            settings);
  }
}
