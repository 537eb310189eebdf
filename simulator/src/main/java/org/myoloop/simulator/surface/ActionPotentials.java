package org.myoloop.simulator.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.myoloop.simulator.muscle.MotorUnitPool;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Variation;

/**
 * The surface action potential of each of one muscle's motor units in one trial. Not thread-safe.
 *
 * <p>A unit's waveform in time is resampled from its shape, and again whenever the conduction
 * velocity changes. While the muscle and the electrodes slide round the limb past each other,
 * shapes are worked out only at knots, and interpolated between them.
 */
final class ActionPotentials {
  /**
   * A waveform is padded to a multiple of this many samples, so that several can be added at once.
   */
  static final int PADDING_SAMPLES = 8;

  private static final double KNOT_SPACING_MM = 1.5;
  private static final double RELATIVE_VELOCITY_STEP = 0.01;
  private static final double TAIL_LENGTH_CONSTANTS = 4;

  private final MuscleFibres muscle;
  private final double maxTailMm;
  private final float[] gains;
  private final Map<Knot, UnitShapes> shapesByKnot = new HashMap<>();

  /** By the fibres' length, and then by unit. A waveform is null until it is needed. */
  private final Map<Integer, float[][]> waveformsByLength = new HashMap<>();

  private float[][] waveforms;

  /** Each unit's last outdated waveform, whose array is filled again. */
  private final float[][] spareWaveforms;

  /** Holds the shape that was last interpolated. */
  private float[] shapeBetweenKnots = {};

  /** The electrodes and the slide at knot 0. */
  private List<ContactLine> lines;

  private double slideRad;

  private boolean isWhereTrialBegan = true;

  /** The present slide from there, in knots. */
  private double position;

  private int lengthSteps;
  private double relativeVelocity = 1;

  /** The length constant of the tail that fatigue gives the intracellular potential. */
  private double tailMm;

  private record Knot(int number, int lengthSteps) {}

  ActionPotentials(
      Setup setup, MuscleFibres muscle, List<ContactLine> lines, double forearmRotationRad) {
    this.muscle = muscle;
    this.maxTailMm = setup.variation(Variation.FATIGUE_LENGTHENING_MM);
    this.gains = new float[setup.layout().channelNames().size()];
    this.waveforms = new float[muscle.territories.size()][];
    this.spareWaveforms = new float[waveforms.length][];
    this.lines = lines;
    this.slideRad = slideRad(forearmRotationRad);
  }

  private double slideRad(double forearmRotationRad) {
    return muscle.anatomy.rotation().slideMm(forearmRotationRad) / muscle.limbRadiusMm;
  }

  /** Moves the electrodes, and sets the forearm's rotation from its default posture. */
  void move(List<ContactLine> newLines, double forearmRotationRad) {
    OptionalDouble turnRad = ContactLine.turnBetween(lines, newLines);
    double newPosition =
        (slideRad(forearmRotationRad) - slideRad - turnRad.orElse(0))
            * muscle.limbRadiusMm
            / KNOT_SPACING_MM;
    if (turnRad.isEmpty()) {
      lines = newLines;
      slideRad = slideRad(forearmRotationRad);
      isWhereTrialBegan = false;
      position = 0;
      shapesByKnot.clear();
      forgetWaveforms();
    } else if (newPosition != position) {
      position = newPosition;
      shapesByKnot.keySet().removeIf(knot -> Math.abs(knot.number() - position) > 2);
      forgetWaveforms();
    }
  }

  /** Scales what reaches the channels of other muscles, given each channel's own muscle. */
  void setCrosstalk(List<String> ownMuscles, double crosstalk) {
    for (int e = 0; e < gains.length; e++) {
      gains[e] = ownMuscles.get(e).equals(muscle.anatomy.name()) ? 1 : (float) crosstalk;
    }
    forgetWaveforms();
  }

  /** Updates the fibre length, and the effects of the muscle's fatigue. */
  void updateFibres(double fibreLengthMm, double metabolites) {
    int steps = muscle.lengthSteps(fibreLengthMm);
    if (steps != lengthSteps) {
      lengthSteps = steps;
      selectWaveforms();
    }
    double velocity = MotorUnitPool.relativeConductionVelocity(metabolites);
    if (Math.abs(velocity - relativeVelocity) >= RELATIVE_VELOCITY_STEP) {
      relativeVelocity = velocity;
      tailMm = maxTailMm * metabolites;
      forgetWaveforms();
    }
  }

  private void forgetWaveforms() {
    for (int unit = 0; unit < waveforms.length; unit++) {
      if (waveforms[unit] != null) {
        spareWaveforms[unit] = waveforms[unit];
      }
    }
    waveformsByLength.clear();
    selectWaveforms();
  }

  private void selectWaveforms() {
    waveforms =
        waveformsByLength.computeIfAbsent(
            lengthSteps, any -> new float[muscle.territories.size()][]);
  }

  /**
   * Returns a unit's potential in volts at {@link SurfaceEmg#RATE_HZ}, with the electrodes
   * interleaved. It is valid until the electrodes or the fibres are next updated.
   */
  float[] waveform(int unit) {
    float[] waveform = waveforms[unit];
    if (waveform == null) {
      waveform = resample(unit);
      waveforms[unit] = waveform;
    }
    return waveform;
  }

  private float[] shape(int unit) {
    int knot = (int) Math.floor(position);
    float fraction = (float) (position - knot);
    float[] first = shapesAt(knot).of(unit);
    if (fraction == 0) {
      return first;
    }
    float[] second = shapesAt(knot + 1).of(unit);
    if (shapeBetweenKnots.length != first.length) {
      shapeBetweenKnots = new float[first.length];
    }
    float[] between = shapeBetweenKnots;
    for (int i = 0; i < between.length; i++) {
      between[i] = first[i] + fraction * (second[i] - first[i]);
    }
    return between;
  }

  private UnitShapes shapesAt(int number) {
    return shapesByKnot.computeIfAbsent(
        new Knot(number, lengthSteps),
        knot -> {
          UnitShapes.Place place =
              new UnitShapes.Place(
                  muscle,
                  lengthSteps,
                  lines,
                  gains.length,
                  slideRad + number * KNOT_SPACING_MM / muscle.limbRadiusMm);
          return number == 0 && isWhereTrialBegan
              ? SubjectTissue.sharedShapes(place)
              : new UnitShapes(place);
        });
  }

  private float[] resample(int unit) {
    float[] shape = shape(unit);
    double velocityMmPerSecond =
        relativeVelocity * muscle.territories.get(unit).velocityMmPerSecond();
    int electrodes = gains.length;
    float stepMm = (float) (velocityMmPerSecond / SurfaceEmg.RATE_HZ);
    int lastPoint = shape.length / electrodes - 1;
    int samples = (int) (lastPoint / stepMm);
    int samplesWithTail = samples + (int) (TAIL_LENGTH_CONSTANTS * tailMm / stepMm);
    int paddedSamples = (samplesWithTail + PADDING_SAMPLES - 1) / PADDING_SAMPLES * PADDING_SAMPLES;
    float[] waveform = spareOrNewWaveform(unit, paddedSamples * electrodes);
    Arrays.fill(waveform, samples * electrodes, waveform.length, 0);
    for (int t = 0; t < samples; t++) {
      int index = (int) (t * stepMm);
      float fraction = t * stepMm - index;
      for (int e = 0; e < electrodes; e++) {
        float before = shape[index * electrodes + e];
        waveform[t * electrodes + e] =
            gains[e] * (before + fraction * (shape[(index + 1) * electrodes + e] - before));
      }
    }
    // The potential is linear in V, so a tail on V is the same first-order lag on the waveform.
    float kept = (float) (tailMm / (tailMm + stepMm));
    for (int i = electrodes; kept > 0 && i < samplesWithTail * electrodes; i++) {
      waveform[i] += kept * (waveform[i - electrodes] - waveform[i]);
    }
    return waveform;
  }

  private float[] spareOrNewWaveform(int unit, int length) {
    float[] spare = spareWaveforms[unit];
    spareWaveforms[unit] = null;
    return spare != null && spare.length == length ? spare : new float[length];
  }
}
