package org.myoloop.simulator.surface;

/**
 * The modified Bessel functions Iₙ and Kₙ at one argument, for orders from 0 up. Only ratios are
 * given, because the functions themselves overflow at the orders that a limb needs. Immutable.
 */
final class ModifiedBessel {
  private final double x;

  /** Iₙ₊₁/Iₙ, by order. */
  private final double[] ratios;

  /** I₀·exp(−x). */
  private final double scaledI0;

  /**
   * Runs the recurrence Iₙ₊₁/Iₙ = x/(2n + 2 + x·Iₙ₊₂/Iₙ₊₁) downwards, in which it is stable, from
   * an order high enough that its start is forgotten. I₀ follows from exp(x) = I₀ + 2·ΣIₙ.
   */
  ModifiedBessel(double x, int orders) {
    this.x = x;
    this.ratios = new double[orders];
    double ratio = 0;
    double sumOverI0 = 0;
    for (int n = orders + 10 + (int) (6 * Math.sqrt(x)); n >= 0; n--) {
      ratio = x / (2 * n + 2 + x * ratio);
      sumOverI0 = ratio * (1 + sumOverI0);
      if (n < orders) {
        ratios[n] = ratio;
      }
    }
    this.scaledI0 = 1 / (1 + 2 * sumOverI0);
  }

  /** Returns x·Iₙ′/Iₙ. */
  double slopeOfI(int order) {
    return order + x * ratios[order];
  }

  /** Returns Iₙ here over Iₙ at a greater argument, by order. */
  double[] overI(ModifiedBessel outer) {
    double[] quotients = new double[ratios.length];
    double quotient = Math.exp(x - outer.x) * scaledI0 / outer.scaledI0;
    // What is left out is far too small to matter, and would be slow as subnormal numbers.
    for (int n = 0; n < quotients.length && quotient > 1e-25; n++) {
      quotients[n] = quotient;
      quotient *= ratios[n] / outer.ratios[n];
    }
    return quotients;
  }

  /**
   * Returns x·Kₙ′/Kₙ, by order. K₀ and K₁ come from Kₙ = ∫ exp(−x·cosh t)·cosh(n·t) dt by the
   * trapezoid rule, and the others from Kₙ₊₁ = Kₙ₋₁ + 2n·Kₙ/x, which is stable upwards.
   */
  double[] slopesOfK() {
    double step = Math.min(0.25, 0.5 / Math.sqrt(x));
    double k0 = 0.5;
    double k1 = 0.5;
    double term = 1;
    for (int i = 1; term > 1e-15; i++) {
      double cosh = Math.cosh(i * step);
      term = Math.exp(x * (1 - cosh));
      k0 += term;
      k1 += term * cosh;
    }
    double[] slopes = new double[ratios.length];
    double ratio = k1 / k0;
    for (int n = 0; n < slopes.length; n++) {
      slopes[n] = n - x * ratio;
      ratio = 1 / ratio + 2 * (n + 1) / x;
    }
    return slopes;
  }
}
