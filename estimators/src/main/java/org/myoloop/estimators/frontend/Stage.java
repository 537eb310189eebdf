package org.myoloop.estimators.frontend;

import org.myoloop.signals.filter.Filter;
import org.myoloop.signals.filter.FilterDesign;

/** One causal step on one channel, with its own memory. Not thread-safe. */
@FunctionalInterface
public interface Stage {
  double next(double input);

  default Stage then(Stage following) {
    return input -> following.next(next(input));
  }

  /** Returns a high-pass that takes the first sample as the offset so far, and so does not ring. */
  static Stage highPass(int order, double cutoffHz, double rateHz) {
    Filter filter = FilterDesign.butterworthHighPass(order, cutoffHz, rateHz).start();
    return new Stage() {
      private double offset = Double.NaN;

      @Override
      public double next(double input) {
        if (Double.isNaN(offset)) {
          offset = input;
        }
        return filter.next(input - offset);
      }
    };
  }

  static Stage lowPass(int order, double cutoffHz, double rateHz) {
    return FilterDesign.butterworthLowPass(order, cutoffHz, rateHz).start()::next;
  }

  static Stage rectify() {
    return Math::abs;
  }
}
