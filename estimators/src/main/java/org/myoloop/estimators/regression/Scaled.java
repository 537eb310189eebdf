package org.myoloop.estimators.regression;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.estimators.State;

/**
 * Puts each column on a common scale before another regressor sees it. The scale comes from the
 * training rows alone. A column that was flat in training is ignored ever after.
 */
public record Scaled(Scale scale, Regressor inner) implements Regressor {
  /** What the common scale is. */
  public enum Scale {
    /** Each column over its greatest size. */
    MAXIMUM
  }

  @Override
  public State fit(Table table) {
    double[] factors = new double[table.width()];
    for (int j = 0; j < factors.length; j++) {
      double[] column = table.column(j);
      double least = StatUtils.min(column);
      double greatest = StatUtils.max(column);
      factors[j] = least == greatest ? 0 : 1 / Math.max(greatest, -least);
    }
    double[][] scaled =
        Arrays.stream(table.x)
            .map(row -> MathArrays.ebeMultiply(row, factors))
            .toArray(double[][]::new);
    return State.EMPTY
        .with("factors", factors)
        .with("scaled", inner.fit(new Table(scaled, table.y)));
  }

  @Override
  public ToDoubleFunction<double[]> predictor(State state) {
    double[] factors = state.array("factors");
    double[] scaled = new double[factors.length];
    ToDoubleFunction<double[]> predictor = inner.predictor(state.part("scaled"));
    return row -> {
      for (int j = 0; j < scaled.length; j++) {
        scaled[j] = row[j] * factors[j];
      }
      return predictor.applyAsDouble(scaled);
    };
  }
}
