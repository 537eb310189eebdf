package org.myoloop.simulator.surface;

import java.util.List;
import java.util.stream.IntStream;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.body.FibreState;
import org.myoloop.simulator.body.MuscleActivity;
import org.myoloop.simulator.muscle.Discharges;
import org.myoloop.simulator.muscle.MotorUnitProperties;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;

/** Sums every spike's action potential at every electrode. Not thread-safe. */
public final class SurfaceEmg {
  /**
   * The internal sample rate. Tissue attenuates the signal to a negligible level above half of it.
   */
  public static final double RATE_HZ = 2000;

  public static final int SAMPLES_PER_TICK = (int) Math.round(RATE_HZ * UpdatePeriods.TICK_SECONDS);

  /** While the electrodes slide, the action potentials are updated at steps of this size. */
  private static final double SLIDE_STEP_MM = 0.5;

  private final Setup setup;
  private final SubjectTissue tissue;
  private final List<String> ownMuscles;
  private final ActionPotentials[] muscles;
  private final int electrodeCount;
  private final PotentialSum sum;
  private final float[][] firing;
  private long ticks;
  private ElectrodeDisplacement displacement;
  private ElectrodeDisplacement lastRequested;
  private double crosstalk = Double.NaN;

  public SurfaceEmg(Setup setup, List<MotorUnitProperties> units) {
    LimbAnatomy limb = setup.limb();

    this.setup = setup;
    this.tissue = SubjectTissue.of(setup, units);
    this.ownMuscles =
        ChannelGeometry.asPlanned(setup).stream()
            .map(channel -> channel.muscle(limb).name())
            .toList();
    this.electrodeCount = ownMuscles.size();
    this.sum = new PotentialSum(electrodeCount);
    this.firing = new float[units.stream().mapToInt(MotorUnitProperties::count).sum()][];
    this.displacement = ElectrodeDisplacement.at(setup, 0, setup.value(Disturbance.POSTURE));
    this.lastRequested = displacement;
    List<ContactLine> lines = lines();
    this.muscles =
        tissue.muscles().stream()
            .map(
                muscle ->
                    new ActionPotentials(setup, muscle, lines, displacement.forearmRotationRad()))
            .toArray(ActionPotentials[]::new);
    applyDisturbances(0, setup.value(Disturbance.POSTURE));
  }

  /** Frees the potentials that are kept for the subjects of a seed. */
  public static void releaseCaches(long seed) {
    SubjectTissue.release(seed);
  }

  /** Advances a body and its surface EMG by one tick. Returns the tick's spikes. */
  public Discharges tickWith(MuscleActivity body) {
    Discharges spikes = body.tick();
    if (ticks % UpdatePeriods.TICKS_PER_CONTROL == 0) {
      updateFibres(body.fibres());
    }
    ticks++;
    tick(spikes);
    return spikes;
  }

  private void updateFibres(FibreState fibres) {
    if (ticks % UpdatePeriods.TICKS_PER_SLOW == 0) {
      applyDisturbances(UpdatePeriods.seconds(ticks), fibres.postureRad());
    }
    for (int m = 0; m < muscles.length; m++) {
      muscles[m].updateFibres(1000 * fibres.lengthMetres(m), fibres.metabolites(m));
    }
  }

  private void applyDisturbances(double seconds, double postureRad) {
    ElectrodeDisplacement requested = ElectrodeDisplacement.at(setup, seconds, postureRad);
    double movedMm = requested.distanceMm(displacement);
    if (movedMm >= SLIDE_STEP_MM || (movedMm > 0 && requested.equals(lastRequested))) {
      displacement = requested;
      List<ContactLine> lines = lines();
      for (ActionPotentials muscle : muscles) {
        muscle.move(lines, displacement.forearmRotationRad());
      }
    }
    lastRequested = requested;
    double requestedCrosstalk = setup.valueAt(Disturbance.CROSSTALK, seconds);
    if (requestedCrosstalk != crosstalk) {
      crosstalk = requestedCrosstalk;
      for (ActionPotentials muscle : muscles) {
        muscle.setCrosstalk(ownMuscles, crosstalk);
      }
    }
  }

  private List<ContactLine> lines() {
    return ContactLine.of(ChannelGeometry.of(setup, displacement), tissue::conductor);
  }

  /** Advances one tick, and adds the action potentials of its spikes. */
  public void tick(Discharges spikes) {
    for (int s = 0; s < spikes.count(); s++) {
      firing[s] = waveform(spikes, s);
    }
    sum.tick(firing, spikes.count());
  }

  /**
   * Returns the potential of one of a tick's spikes, with the electrodes interleaved. Do not change
   * it, or keep it beyond the tick.
   */
  public float[] waveform(Discharges spikes, int spike) {
    return muscles[spikes.muscle(spike)].waveform(spikes.unit(spike));
  }

  /**
   * Returns the sum of all samples of the spikes' action potentials, each rectified separately so
   * that none cancels another.
   */
  public double uncancelledVolts(Discharges spikes, int electrode) {
    double sum = 0;
    for (int s = 0; s < spikes.count(); s++) {
      float[] waveform = waveform(spikes, s);
      for (int i = electrode; i < waveform.length; i += electrodeCount) {
        sum += Math.abs(waveform[i]);
      }
    }
    return sum;
  }

  /** Returns the greatest peak-to-peak size of a unit's potential on any channel, as it is now. */
  public double peakToPeakVolts(int muscle, int unit) {
    float[] waveform = muscles[muscle].waveform(unit);
    return IntStream.range(0, electrodeCount)
        .mapToObj(
            e ->
                IntStream.iterate(e, i -> i < waveform.length, i -> i + electrodeCount)
                    .mapToDouble(i -> waveform[i])
                    .summaryStatistics())
        .mapToDouble(volts -> volts.getMax() - volts.getMin())
        .max()
        .orElseThrow();
  }

  /** Returns the voltage at an electrode for one sample of the current tick. */
  public double volts(int sample, int electrode) {
    return sum.volts(sample * electrodeCount + electrode);
  }
}
