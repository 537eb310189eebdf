package org.myoloop.features.fault;

import java.util.Arrays;
import java.util.List;
import org.myoloop.signals.Unit;

/**
 * The ways in which an estimator is made faulty. Each has a few sizes, the least of which a
 * device's user would already notice. A size in per cent is a share of full scale, which is the
 * greatest value in training.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum FaultKind {
  CONSTANT("constant", "always gives %s of full scale", Unit.PERCENT, 0, 30),
  REPLAY("replayed truth", "replays the training truth", Unit.NONE, 0),
  GAIN("gain", "has a gain that is %s", Unit.PERCENT, -25, 25, -50, 50),
  OFFSET("offset", "adds %s of full scale", Unit.PERCENT, 5, 10, 20),
  DEAD_BAND("dead band", "gives zero below %s of full scale", Unit.PERCENT, 10, 20, 40),
  SIGN("sign", "has the wrong sign below %s of full scale", Unit.PERCENT, 10, 20, 100),
  SPIKES("spikes", "jumps by %s of full scale for 20 ms every 7 s", Unit.PERCENT, 50, 100, 200),
  DRIFT("drift", "drifts by %s of full scale a minute", Unit.PERCENT, 5, 10, 30),
  DELAY("delay", "is %s late", Unit.MILLISECOND, 250, 400, 600),
  SLOW_RELEASE("slow release", "lets go with a time constant of %s", Unit.MILLISECOND, 400, 1000),
  FREEZES("freezes", "freezes for %s every 10 s", Unit.MILLISECOND, 300, 600, 1500),
  LEAK("leak", "adds to each output %s of the next", Unit.PERCENT, 50, 100),
  DEAD_OUTPUT("dead output", "always gives zero on its last output", Unit.NONE, 0),
  ONE_CLASS("one class", "always gives rest", Unit.NONE, 0),
  SWAPPED_CLASSES("swapped classes", "swaps its first two movements", Unit.NONE, 0),
  LOST_CLASS("lost class", "gives rest in place of its last movement", Unit.NONE, 0),
  FLICKER("flicker", "gives another class for 50 ms, at a rate of %s", Unit.HERTZ, 1, 2),
  FALSE_ACTIVATION(
      "false activation", "gives a movement for %s of its time at rest", Unit.PERCENT, 20, 50),
  REJECTION("rejection", "gives no class for %s of the time", Unit.PERCENT, 25, 50),
  STICKING("sticking", "keeps each movement for %s after it ends", Unit.MILLISECOND, 400, 1000);

  private final String label;
  private final String description;
  private final Unit unit;
  private final List<Double> siSizes;

  FaultKind(String label, String description, Unit unit, double... sizes) {
    this.label = label;
    this.description = description;
    this.unit = unit;
    this.siSizes = Arrays.stream(sizes).map(unit::toSi).boxed().toList();
  }

  /** Tells whether this kind of fault has a meaning for a form of output. */
  public boolean suits(OutputForm form) {
    return switch (this) {
      case REPLAY, DELAY, FREEZES -> true;
      case CONSTANT, GAIN, OFFSET, DEAD_BAND, SIGN, SPIKES, DRIFT, SLOW_RELEASE ->
          form != OutputForm.NAMED_CLASS;
      case LEAK, DEAD_OUTPUT -> form == OutputForm.SEVERAL_VALUES;
      case ONE_CLASS, SWAPPED_CLASSES, LOST_CLASS, FLICKER, FALSE_ACTIVATION, REJECTION, STICKING ->
          form == OutputForm.NAMED_CLASS;
    };
  }

  public String label() {
    return label;
  }

  public Unit unit() {
    return unit;
  }

  /** Returns the sizes that are tried, smallest first. */
  public List<Double> siSizes() {
    return siSizes;
  }

  String describe(double siSize) {
    return description.formatted(
        this == GAIN
            ? unit.format(Math.abs(siSize)) + (siSize < 0 ? " too low" : " too high")
            : unit.format(siSize));
  }
}
