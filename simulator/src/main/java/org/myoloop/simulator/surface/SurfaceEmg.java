package org.myoloop.simulator.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.anatomy.MuscleAnatomy;
import org.myoloop.simulator.body.BodySimulation;
import org.myoloop.simulator.electrode.ContactLattice;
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

  /** While the electrodes slide, the action potentials are recomputed at steps of this size. */
  private static final double SLIDE_STEP_MM = 0.5;

  private final Setup setup;
  private final LayeredCylinder tissue;

  /** One conductor for each width and length of contact. */
  private final Map<List<Double>, VolumeConductor> conductors = new HashMap<>();

  private final List<String> ownMuscles;
  private final ActionPotentials[] muscles;
  private final int electrodeCount;
  private final int valuesPerTick;

  /**
   * The sums for the current and future samples, with the electrodes interleaved. Index 0 is always
   * the current tick.
   */
  private float[] pendingVolts;

  /** A zero waveform slightly longer than the longest so far. All others are padded to match. */
  private float[] zeroWaveform = new float[0];

  private long ticks;
  private ElectrodeDisplacement displacement;
  private ElectrodeDisplacement lastRequested;
  private double crosstalk = Double.NaN;

  public SurfaceEmg(Setup setup, List<MotorUnitProperties> units) {
    LimbAnatomy limb = setup.limb();
    List<MuscleAnatomy> personal = setup.muscles();
    this.setup = setup;
    this.tissue = LayeredCylinder.of(setup);
    this.ownMuscles =
        ChannelGeometry.asPlanned(setup).stream()
            .map(channel -> channel.muscle(limb).name())
            .toList();
    this.muscles = new ActionPotentials[units.size()];
    Arrays.setAll(muscles, m -> new ActionPotentials(setup, personal.get(m), units.get(m)));
    this.electrodeCount = ownMuscles.size();
    this.valuesPerTick = SAMPLES_PER_TICK * electrodeCount;
    this.pendingVolts = new float[valuesPerTick];
    this.displacement = ElectrodeDisplacement.at(setup, 0, setup.value(Disturbance.POSTURE));
    this.lastRequested = displacement;
    place();
    applyDisturbances(0, setup.value(Disturbance.POSTURE));
  }

  /** Advances a body and its surface EMG by one tick. Returns the tick's spikes. */
  public Discharges tickWith(BodySimulation body) {
    double seconds = body.seconds();
    Discharges spikes = body.tick();
    if (ticks % UpdatePeriods.TICKS_PER_SLOW == 0) {
      applyDisturbances(seconds, body.mechanics().postureRad());
    }
    if (ticks++ % UpdatePeriods.TICKS_PER_CONTROL == 0) {
      for (int m = 0; m < muscles.length; m++) {
        muscles[m].updateFibres(1000 * body.mechanics().fibreLengthMetres(m), body.pools().get(m));
      }
    }
    tick(spikes);
    return spikes;
  }

  private void applyDisturbances(double seconds, double postureRad) {
    ElectrodeDisplacement requested = ElectrodeDisplacement.at(setup, seconds, postureRad);
    double movedMm = requested.distanceMm(displacement);
    if (movedMm >= SLIDE_STEP_MM || (movedMm > 0 && requested.equals(lastRequested))) {
      displacement = requested;
      place();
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

  private void place() {
    List<ContactLine> lines =
        ContactLine.of(ChannelGeometry.of(setup, displacement), this::conductor);
    for (ActionPotentials muscle : muscles) {
      muscle.place(lines, displacement.forearmRotationRad());
    }
  }

  private VolumeConductor conductor(ContactLattice lattice) {
    return conductors.computeIfAbsent(
        List.of(lattice.contactWidthMm(), lattice.contactLengthMm()),
        size -> new VolumeConductor(tissue, size.get(0), size.get(1)));
  }

  /** Advances one tick, and adds the action potentials of its spikes. */
  public void tick(Discharges spikes) {
    // Shifting the sums, instead of advancing an index, lets the JIT vectorise the additions.
    System.arraycopy(pendingVolts, valuesPerTick, pendingVolts, 0, zeroWaveform.length);
    for (int s = 0; s < spikes.count(); s++) {
      int length = muscles[spikes.muscle(s)].waveform(spikes.unit(s), zeroWaveform.length).length;
      if (length > zeroWaveform.length) {
        zeroWaveform = new float[length + valuesPerTick];
        pendingVolts = Arrays.copyOf(pendingVolts, zeroWaveform.length + valuesPerTick);
      }
    }
    for (int s = 0; s < spikes.count(); s += 4) {
      add(
          pendingVolts,
          waveform(spikes, s),
          waveform(spikes, s + 1),
          waveform(spikes, s + 2),
          waveform(spikes, s + 3));
    }
  }

  private float[] waveform(Discharges spikes, int spike) {
    return spike < spikes.count()
        ? muscles[spikes.muscle(spike)].waveform(spikes.unit(spike), zeroWaveform.length)
        : zeroWaveform;
  }

  /** Adds four waveforms at once, because entering so short a loop costs as much as running it. */
  private static void add(float[] sums, float[] a, float[] b, float[] c, float[] d) {
    for (int i = 0; i < a.length; i++) {
      sums[i] += (a[i] + b[i]) + (c[i] + d[i]);
    }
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
    float[] waveform = muscles[muscle].waveform(unit, zeroWaveform.length);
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
    return pendingVolts[sample * electrodeCount + electrode];
  }
}
