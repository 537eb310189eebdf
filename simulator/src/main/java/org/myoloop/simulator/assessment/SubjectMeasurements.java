package org.myoloop.simulator.assessment;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;
import org.myoloop.signals.analysis.CrossCorrelationLag;
import org.myoloop.signals.filter.FilterDesign;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.Electrode;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.body.BodySimulation;
import org.myoloop.simulator.muscle.Muscle;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolBuilder;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/** Measures a subject in their current state, with test manoeuvres that add no fatigue. */
public record SubjectMeasurements(Setup setup) {
  private static final int TRIAL = 0;

  private static final double ARRAY_PITCH_MM = 10;
  private static final double ARRAY_RATE_HZ = 4000;
  private static final int PULSES = 12;

  public SubjectMeasurements {
    setup = setup.withoutTimedChanges();
  }

  /** Returns the peak torque, averaged over half a second, in a brief maximal effort. */
  public double strengthNm(AxisDirection direction) {
    BodySimulation body =
        BodySimulation.begin(setup, Protocols.hold(setup.limb(), direction, 1), TRIAL);
    double[] torques = new double[(int) (4 / UpdatePeriods.TICK_SECONDS)];
    for (int tick = 0; tick < torques.length; tick++) {
      body.tick();
      torques[tick] = direction.sign() * body.mechanics().torqueNm(direction.axis());
    }
    int length = (int) (0.5 / UpdatePeriods.TICK_SECONDS);
    return IntStream.range(0, torques.length - length)
        .mapToDouble(s -> StatUtils.sum(torques, s, length) / length)
        .max()
        .orElseThrow();
  }

  /**
   * Returns a protocol that holds the same magnitude of torque in flexion and then in extension.
   */
  public Protocol referenceHold(double torqueNm) {
    ProtocolBuilder builder = fixedAtReference().stay(0.5);
    for (AxisDirection direction : List.of(flexion(), setup.limb().direction(0, -1))) {
      double strengthNm = strengthNm(direction);
      new Range(0.1, strengthNm, Unit.NEWTON_METRE)
          .check("The reference hold in " + direction.label(), torqueNm);
      builder.push(direction, torqueNm / strengthNm, 0.5).stay(4).relax(0.5);
    }
    return builder.toProtocol("reference hold", setup.limb());
  }

  /** Returns the torque about an axis over the force at the hand. */
  public double leverMetres(int axis) {
    return setup.value(Trait.LIMB_SIZE) * setup.limb().axes().get(axis).leverMm() / 1000;
  }

  /** Returns the peak force with which the hand closes, measured as the strength is. */
  public double gripStrengthNewtons() {
    AxisDirection close = setup.limb().direction("close");
    return strengthNm(close) / leverMetres(close.axis());
  }

  private AxisDirection flexion() {
    return setup.limb().direction(0, 1);
  }

  /** Returns the maximum magnitude of a muscle's flexion moment arm over the range of motion. */
  public double peakMomentArmMetres(String name) {
    LimbAnatomy limb = setup.limb();
    Muscle muscle =
        new Muscle(limb.muscle(name), limb.axes().subList(0, 1), 1, setup.value(Trait.LIMB_SIZE));
    double[] anglesRad = new double[1];
    double peak = 0;
    for (double deg = limb.axes().get(0).leastDeg();
        deg <= limb.axes().get(0).greatestDeg();
        deg++) {
      anglesRad[0] = Math.toRadians(deg);
      muscle.pose(anglesRad, setup.value(Disturbance.POSTURE));
      peak = Math.max(peak, Math.abs(muscle.armMetres(0)));
    }
    return peak;
  }

  /**
   * Returns a flexor's conduction velocity in m/s, from the delay between two double-differential
   * channels in line, halfway from its own end-plates to its tendon.
   */
  public double conductionVelocity(String name) {
    MuscleAnatomy average = setup.limb().muscle(name);
    MuscleAnatomy own = setup.muscles().get(setup.limb().muscles().indexOf(average));
    double middleMm =
        setup.value(Trait.LIMB_SIZE)
            * (own.belly().endPlateMm() - average.belly().endPlateMm() + own.optimalLengthMm() / 4);
    List<Electrode> linearArray =
        IntStream.of(-1, 0, 1)
            .mapToObj(
                i ->
                    new Electrode(
                        "in line " + i, name, 0, middleMm + i * ARRAY_PITCH_MM, ARRAY_PITCH_MM, 0))
            .toList();
    // The array hears this muscle alone, since a neighbour's end-plates may lie right under it.
    Setup withArray =
        setup
            .withFreshElectrodes(linearArray)
            .with(Instrument.RATE, ARRAY_RATE_HZ)
            .with(Disturbance.CROSSTALK, 0);
    Recording hold =
        Recording.drain(
            Simulation.of(
                withArray, Protocols.hold(setup.limb(), flexion(), 0.3).lasting(5), TRIAL));
    double[] near = MathArrays.ebeSubtract(hold.samples(0), hold.samples(1));
    double[] far = MathArrays.ebeSubtract(hold.samples(1), hold.samples(2));
    return ARRAY_PITCH_MM
        / 1000
        * ARRAY_RATE_HZ
        / CrossCorrelationLag.lagSamples(near, far, hold.framesIn(0.01));
  }

  /**
   * Returns the lag of torque behind the EMG's envelope, in quick pulses from 20 to 50 % effort.
   */
  public double electromechanicalDelaySeconds() {
    ProtocolBuilder builder = fixedAtReference().push(flexion(), 0.2, 1).stay(1);
    for (int pulse = 0; pulse < PULSES; pulse++) {
      builder.push(flexion(), 0.5, 0.1).push(flexion(), 0.2, 0.1).stay(0.8);
    }
    Recording all = perform(builder);
    Recording pulses = all.slice(all.framesIn(1.5), all.frames());
    double[] envelope =
        FilterDesign.butterworthLowPass(2, 10, pulses.rateHz()).zeroLag(rectifiedEmg(pulses));
    return CrossCorrelationLag.lagSamples(envelope, firstTorque(pulses), pulses.framesIn(0.3))
        / pulses.rateHz();
  }

  /**
   * Returns the time from EMG onset to torque onset in a sudden effort. Each onset is where the
   * signal first exceeds both 5 % of its 90th percentile and all of the rest before it.
   */
  public double onsetDelaySeconds() {
    Recording step = perform(fixedAtReference().stay(1).push(flexion(), 0.8, 0.1).stay(0.5));
    // The subject anticipates the cue, so the rest ends a little before it.
    int restFrames = step.framesIn(0.85);
    return (onsetIndex(firstTorque(step), restFrames) - onsetIndex(rectifiedEmg(step), restFrames))
        / step.rateHz();
  }

  /** The first channel after the EMG is the effort about the first axis. */
  private static double[] firstTorque(Recording recording) {
    return recording.samples(recording.channels(Role.EMG).size());
  }

  private static int onsetIndex(double[] signal, int restFrames) {
    double threshold =
        Math.max(0.05 * StatUtils.percentile(signal, 90), StatUtils.max(signal, 0, restFrames));
    return IntStream.range(0, signal.length)
        .filter(i -> signal[i] > threshold)
        .findFirst()
        .orElseThrow();
  }

  private ProtocolBuilder fixedAtReference() {
    return new ProtocolBuilder().fix(setup.limb().axes().get(0).referenceDeg());
  }

  private Recording perform(ProtocolBuilder builder) {
    return Recording.drain(
        Simulation.of(setup, builder.toProtocol("examination", setup.limb()), TRIAL));
  }

  private static double[] rectifiedEmg(Recording recording) {
    int electrodes = recording.channels(Role.EMG).size();
    return IntStream.range(0, recording.frames())
        .mapToDouble(
            frame ->
                IntStream.range(0, electrodes)
                    .mapToDouble(e -> Math.abs(recording.get(frame, e)))
                    .sum())
        .toArray();
  }
}
