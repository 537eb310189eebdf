package org.myoloop.simulator;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.filter.Resampler;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.body.BodySimulation;
import org.myoloop.simulator.exoskeleton.Exoskeleton;
import org.myoloop.simulator.instrument.AdConverter;
import org.myoloop.simulator.muscle.Discharges;
import org.myoloop.simulator.protocol.LiveTargets;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.surface.SurfaceEmg;

/**
 * One trial of a virtual subject, streamed in constant memory. The setup, the protocol and the
 * trial's number fix every sample, whatever the size of the blocks in which they are read.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class Simulation implements SampleSource {
  private final Setup setup;
  private final Protocol protocol;
  private final LiveBody live;
  private final AnalogSignals analog;
  private final SampleSource resampled;
  private final AdConverter converter;
  private final Block singleFrame;
  private final double[] frame;
  private long framesLeft;
  private @Nullable SpikeListener listener;

  private Simulation(
      Setup setup, Protocol protocol, int trial, List<MechanicalChannel> mechanicalChannels) {
    setup.requireFit(protocol);
    RandomStream instrumentRandom = setup.randomStream().stream("instrument in trial " + trial);
    double rateHz = setup.value(Instrument.RATE);
    this.setup = setup;
    this.protocol = protocol;
    this.live = new LiveBody(BodySimulation.begin(setup, protocol, trial), mechanicalChannels);
    this.analog =
        new AnalogSignals(
            setup,
            live,
            BodyActivityCache.playbackOrRecord(setup, protocol, trial, live),
            instrumentRandom,
            this::reportSpikes);
    this.resampled = new Resampler(analog, rateHz, setup.value(Instrument.ANTI_ALIASING) == 1);
    this.converter = new AdConverter(setup, resampled.channels(), instrumentRandom);
    this.singleFrame = new Block(resampled.channels().size(), 1);
    this.frame = new double[singleFrame.channels()];
    this.framesLeft = Math.round(protocol.seconds() * rateHz);
  }

  /**
   * Returns a trial as a rig would record it: EMG, torque, hand force, angle and its derivatives.
   */
  public static Simulation of(Setup setup, Protocol protocol, int trial) {
    return new Simulation(setup, protocol, trial, MechanicalChannel.sensors(setup.limb()));
  }

  /**
   * Returns the same trial with ground-truth channels added: the target ({@code cue}), and each
   * muscle's activation, tension and relative conduction velocity.
   */
  public static Simulation withTruth(Setup setup, Protocol protocol, int trial) {
    LimbAnatomy limb = setup.limb();
    return new Simulation(
        setup,
        protocol,
        trial,
        Stream.concat(
                MechanicalChannel.sensors(limb).stream(),
                MechanicalChannel.groundTruth(limb).stream())
            .toList());
  }

  /**
   * Frees the spikes and potentials that are kept for the subjects of a seed. Call this after their
   * last trial, so that the garbage collector need not copy them. It changes no later trial.
   */
  @API(status = API.Status.INTERNAL)
  public static void releaseCaches(long seed) {
    BodyActivityCache.release(seed);
    SurfaceEmg.releaseCaches(seed);
  }

  /**
   * Attaches an exoskeleton to the subject, and returns this simulation. The body runs about 15 ms
   * ahead of the samples that have been read, so commands act that much later, as they would behind
   * an anti-aliasing filter.
   */
  public Simulation wearing(Exoskeleton exoskeleton) {
    closeLoop();
    live.body().attach(exoskeleton);
    return this;
  }

  /**
   * Has the subject follow live targets, which may end the trial early, and returns this
   * simulation.
   */
  @API(status = API.Status.INTERNAL)
  public Simulation following(LiveTargets targets) {
    closeLoop();
    live.body().follow(targets);
    return this;
  }

  /** A body in a closed loop does what no other has done, so it is neither played back nor kept. */
  private void closeLoop() {
    // A loop may be closed in mid-trial, so the live body first catches up with any playback.
    while (live.body().seconds() < analog.seconds()) {
      live.tick();
    }
    analog.readFrom(live);
  }

  /** Reports every spike from now on to a listener, which replaces any earlier one. */
  public void listen(SpikeListener newListener) {
    listener = newListener;
  }

  /**
   * Returns the greatest peak-to-peak size of a motor unit's potential on any channel, before the
   * amplifier.
   */
  @API(status = API.Status.INTERNAL)
  public double peakToPeakVolts(String muscle, int unit) {
    return analog
        .surfaceEmg()
        .peakToPeakVolts(setup.limb().muscles().indexOf(setup.limb().muscle(muscle)), unit);
  }

  private void reportSpikes(Discharges spikes, double seconds) {
    if (listener == null) {
      return;
    }

    for (int s = 0; s < spikes.count() && seconds < protocol.seconds(); s++) {
      listener.spike(seconds, setup.limb().muscles().get(spikes.muscle(s)).name(), spikes.unit(s));
    }
  }

  @Override
  public List<Channel> channels() {
    return resampled.channels();
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    for (;
        framesLeft > 0 && !live.body().isOver() && !into.isFull() && resampled.read(singleFrame);
        framesLeft--) {
      singleFrame.copyFrame(0, frame);
      converter.convert(frame);
      into.add(frame);
    }
    if (framesLeft == 0 && into.frames() > 0) {
      analog.body().finish();
    }
    return into.frames() > 0;
  }

  /**
   * Returns the time of task failure, if it has occurred: when a maximal effort first fell 10 %
   * short of an isometric target.
   */
  public OptionalDouble failureSeconds() {
    return analog.body().failureSeconds();
  }
}
