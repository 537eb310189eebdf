package org.myoloop.simulator.anatomy;

import java.util.Map;
import java.util.Objects;
import org.myoloop.signals.file.Toml;
import org.myoloop.simulator.random.RandomStream;

/** The distribution of each trait among subjects. */
public record Population(Map<String, Spread> traits) {
  private static final Population ADULTS = Toml.readResource("population.toml", Population.class);

  /** A log-normal distribution: its median, and the standard deviation of its logarithm. */
  public record Spread(double median, double spread) {}

  public Population {
    traits = Map.copyOf(traits);
  }

  /** Draws a trait of a young adult, in the unit of the data file. */
  public static double draw(String trait, RandomStream random) {
    Spread spread = Objects.requireNonNull(ADULTS.traits.get(trait), trait);
    return spread.median() * Math.exp(spread.spread() * random.truncatedNormal(2));
  }
}
