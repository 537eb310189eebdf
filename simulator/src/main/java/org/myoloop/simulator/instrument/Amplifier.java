package org.myoloop.simulator.instrument;

import java.util.Optional;
import org.myoloop.signals.filter.Filter;
import org.myoloop.signals.filter.FilterDesign;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Timing;

/**
 * Simulates one electrode's skin contact and amplifier. Not thread-safe.
 *
 * <p>For contact impedance Z, the gain is Z_in/(Z_in + Z), noise grows as √Z and mains hum as Z. A
 * Butterworth band-pass filters the sum. This model and its constants are our own. The default
 * noise lies within the 1 to 20 µV RMS of Huigen et al. 2002, and motion artefacts follow the
 * skin-stretch response described by de Talhouet &amp; Webster 1996.
 */
public final class Amplifier {
  private static final double INPUT_OHMS = 100e6;
  private static final double NOISE_BAND_HZ = 430;

  // As the gel soaks in, impedance falls by 20 %, most of it in the first 15 minutes.
  private static final double SETTLING_FRACTION = 0.2;
  private static final double SETTLING_SECONDS = 600;

  private static final double THIRD_HARMONIC = 0.2;
  private static final double FIFTH_HARMONIC = 0.1;
  private static final double HUM_PEAK_OVER_RMS =
      Math.sqrt(2 / (1 + THIRD_HARMONIC * THIRD_HARMONIC + FIFTH_HARMONIC * FIFTH_HARMONIC));

  // The RMS hum and noise of a lifted electrode, whose input is open.
  private static final double LIFTED_HUM_VOLTS = 300e-6;
  private static final double LIFTED_NOISE_VOLTS = 30e-6;

  private static final double ARTEFACTS_PER_SECOND = 1;
  private static final double ARTEFACT_RISE_SECONDS = 0.01;
  private static final double ARTEFACT_DECAY_SECONDS = 0.2;

  private final Setup setup;
  private final Optional<Timing> lift;
  private final double rateHz;
  private final Filter bandPass;
  private final RandomStream noiseRandom;
  private final RandomStream artefactRandom;
  private final double humStepCosine;
  private final double humStepSine;
  private double humCosine;
  private double humSine;
  private double gain;
  private double noiseVolts;
  private double humPeakVolts;
  private double artefactPeakVolts;
  private double stretchVolts;
  private double artefactVolts;

  public Amplifier(Setup setup, String electrode, RandomStream trialRandom, double rateHz) {
    this.setup = setup;
    this.lift = Optional.ofNullable(setup.lifts().get(electrode));
    this.rateHz = rateHz;
    this.bandPass = filter(setup, rateHz).start();
    this.noiseRandom = trialRandom.stream("noise of " + electrode);
    this.artefactRandom = trialRandom.stream("artefacts of " + electrode);
    double humStepRad = 2 * Math.PI * setup.value(Instrument.MAINS) / rateHz;
    double humPhaseRad = trialRandom.stream("hum of " + electrode).uniform(0, 2 * Math.PI);
    this.humStepCosine = Math.cos(humStepRad);
    this.humStepSine = Math.sin(humStepRad);
    this.humCosine = Math.cos(humPhaseRad);
    this.humSine = Math.sin(humPhaseRad);
  }

  private static FilterDesign filter(Setup setup, double rateHz) {
    FilterDesign band =
        FilterDesign.butterworthHighPass(2, setup.value(Instrument.AMPLIFIER_HIGH_PASS), rateHz)
            .then(
                FilterDesign.butterworthLowPass(
                    4, setup.value(Instrument.AMPLIFIER_LOW_PASS), rateHz));
    double notchHz = setup.value(Instrument.NOTCH);
    return notchHz == 0
        ? band
        : band.then(FilterDesign.notch(setup.value(Instrument.MAINS), notchHz, rateHz));
  }

  /** Updates the gain, noise, hum and artefact amplitude for a time in the trial. */
  public void applyDisturbances(double seconds) {
    double settled = 1 - Math.exp(-setup.valueAt(Disturbance.AFTER, seconds) / SETTLING_SECONDS);
    double ohms = setup.valueAt(Disturbance.IMPEDANCE, seconds) * (1 - SETTLING_FRACTION * settled);
    double relativeImpedance = ohms / Disturbance.IMPEDANCE.defaultValue(setup.limb());
    double lifted = lift.map(timing -> timing.progress(seconds)).orElse(0.0);
    gain = (1 - lifted) * INPUT_OHMS / (INPUT_OHMS + ohms);
    noiseVolts =
        (setup.valueAt(Disturbance.NOISE, seconds) * Math.sqrt(relativeImpedance)
                + lifted * LIFTED_NOISE_VOLTS)
            * Math.sqrt(rateHz / 2 / NOISE_BAND_HZ);
    humPeakVolts =
        (setup.valueAt(Disturbance.HUM, seconds) * relativeImpedance + lifted * LIFTED_HUM_VOLTS)
            * HUM_PEAK_OVER_RMS;
    artefactPeakVolts = setup.valueAt(Disturbance.MOTION_ARTEFACT, seconds);
  }

  /**
   * Turns the next {@code count} voltages on the skin into the amplifier's output referred to its
   * input, in place.
   */
  public void amplify(double[] volts, int count) {
    for (int i = 0; i < count; i++) {
      volts[i] = gain * volts[i] + noiseVolts * noiseRandom.normal();
    }
    for (int i = 0; i < count; i++) {
      volts[i] = bandPass.next(volts[i] + nextHum() + nextArtefact());
    }
  }

  /**
   * Turns a phasor, and takes the harmonics from sin 3θ = 3s − 4s³ and sin 5θ = 5s − 20s³ + 16s⁵,
   * where s = sin θ.
   */
  private double nextHum() {
    double s = humSine * humStepCosine + humCosine * humStepSine;
    humCosine = humCosine * humStepCosine - humSine * humStepSine;
    humSine = s;
    double square = s * s;
    return humPeakVolts
        * s
        * (1
            + THIRD_HARMONIC * (3 - 4 * square)
            + FIFTH_HARMONIC * (5 - square * (20 - 16 * square)));
  }

  /**
   * Returns the next sample of motion artefact. Skin stretches arrive as a Poisson process; the
   * potential rises quickly after each and decays slowly.
   */
  private double nextArtefact() {
    if (artefactPeakVolts == 0 && stretchVolts == 0) {
      return 0;
    }
    if (artefactRandom.uniform(0, rateHz) < ARTEFACTS_PER_SECOND) {
      stretchVolts += artefactPeakVolts * artefactRandom.normal();
    }
    stretchVolts -= stretchVolts / (ARTEFACT_DECAY_SECONDS * rateHz);
    artefactVolts += (stretchVolts - artefactVolts) / (ARTEFACT_RISE_SECONDS * rateHz);
    return artefactVolts;
  }
}
