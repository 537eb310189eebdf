package org.myoloop.simulator.setup;

import org.apiguardian.api.API;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * A parameter in which subjects differ. Each one that is not set is drawn from the population,
 * using the setup's seed.
 */
@API(status = API.Status.STABLE, since = "0.1")
public enum Trait implements Setting {
  STRENGTH(0.1, 2.5, Unit.FRACTION, "muscle force, against the average subject's"),
  LIMB_SIZE(
      0.6, 1.5, Unit.FRACTION, "girth, lengths and moment arms, against the average subject's"),
  FAT(0, 20, Unit.MILLIMETRE, "thickness of the fat under the skin"),
  CONDUCTION_VELOCITY(
      2.5, 6, Unit.METRE_PER_SECOND, "mean speed of action potentials in rested muscle"),
  MOTOR_UNITS(
      0.1, 3, Unit.FRACTION, "number of motor units, against the average; fewer are larger"),
  ENDURANCE(0.2, 5, Unit.FRACTION, "resistance to fatigue, against the average subject's"),
  LOAD_SHARING(
      0, 100, Unit.PERCENT, "how far the use of each muscle departs from the common habit"),
  CO_CONTRACTION(0, 30, Unit.PERCENT, "activation of opposing muscles, as a share of the effort"),
  TRACKING_ERROR(0, 20, Unit.PERCENT, "wandering misjudgement of the target"),
  REACTION_TIME(80, 400, Unit.MILLISECOND, "delay in correcting a visible error"),
  COMFORTABLE_EFFORT(
      5, 90, Unit.PERCENT, "effort that the subject chooses by feel, as a share of strength"),
  STEERING_GAIN(
      0.2,
      5,
      Unit.FRACTION,
      "how hard the subject steers for a given distance, against the average"),
  PREDICTION(
      0, 300, Unit.PERCENT, "share of a cursor's movement to come that the subject allows for"),
  ADAPTATION(
      0,
      100,
      Unit.PERCENT,
      "share of a cursor's error in gain and direction that is learned in a second of steering");

  private final double min;
  private final double max;
  private final Unit unit;
  private final String description;

  Trait(double min, double max, Unit unit, String description) {
    this.min = min;
    this.max = max;
    this.unit = unit;
    this.description = description;
  }

  @Override
  public Range range() {
    return new Range(min, max, unit);
  }

  @Override
  public String description() {
    return description;
  }
}
