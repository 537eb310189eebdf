package org.myoloop.features.statistics;

import java.util.List;
import org.apache.commons.math3.stat.inference.OneWayAnova;

/**
 * A one-way analysis of variance. Its figures are NaN if any value is undefined, or none varies.
 */
public record Anova(double f, double p) {
  public static Anova of(List<double[]> groups) {
    OneWayAnova test = new OneWayAnova();
    double f = test.anovaFValue(groups);
    return new Anova(f, Double.isFinite(f) ? test.anovaPValue(groups) : Double.NaN);
  }
}
