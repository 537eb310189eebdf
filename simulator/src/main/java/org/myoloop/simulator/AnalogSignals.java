package org.myoloop.simulator;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Role;
import org.myoloop.signals.SampleSource;
import org.myoloop.simulator.instrument.Amplifier;
import org.myoloop.simulator.muscle.Discharges;
import org.myoloop.simulator.muscle.MotorUnitPool;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.surface.SurfaceEmg;

/** Streams the signals at the converter's inputs, without end, at {@link SurfaceEmg#RATE_HZ}. */
final class AnalogSignals implements SampleSource {

  private static final int MAX_BLOCK_FRAMES = 16;
  private static final int SAMPLES_PER_SLOW =
      SurfaceEmg.SAMPLES_PER_TICK * UpdatePeriods.TICKS_PER_SLOW;

  private final SurfaceEmg surfaceEmg;
  private final Amplifier[] amplifiers;

  private final List<Channel> channels;
  private final ObjDoubleConsumer<Discharges> onSpikes;

  /** The EMG of the current block, by electrode and then by frame. */
  private final double[][] emgVolts;

  private final double[][] frames;

  /** A frame that holds the sensors' values at the latest tick. */
  private final double[] sensors;

  private BodySource body;
  private long samples;

  AnalogSignals(
      Setup setup,
      LiveBody live,
      BodySource body,
      RandomStream trialRandom,
      ObjDoubleConsumer<Discharges> onSpikes) {
    this.body = body;
    this.surfaceEmg =
        new SurfaceEmg(setup, live.body().pools().stream().map(MotorUnitPool::units).toList());
    this.amplifiers =
        setup.layout().channelNames().stream()
            .map(name -> new Amplifier(setup, name, trialRandom, SurfaceEmg.RATE_HZ))
            .toArray(Amplifier[]::new);

    this.channels =
        Stream.concat(
                setup.layout().channelNames().stream()
                    .map(name -> Channel.of(Role.EMG, name, SurfaceEmg.RATE_HZ)),
                live.channels().stream().map(MechanicalChannel::channel))
            .toList();
    this.onSpikes = onSpikes;
    this.emgVolts = new double[amplifiers.length][MAX_BLOCK_FRAMES];
    this.frames = new double[MAX_BLOCK_FRAMES][channels.size()];
    this.sensors = new double[channels.size()];
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    while (!into.isFull()) {
      int sinceSlowStep = (int) (samples % SAMPLES_PER_SLOW);
      if (sinceSlowStep == 0) {
        for (Amplifier amplifier : amplifiers) {
          amplifier.applyDisturbances(seconds());
        }
      }
      int count =
          Math.min(
              Math.min(MAX_BLOCK_FRAMES, into.capacity() - into.frames()),
              SAMPLES_PER_SLOW - sinceSlowStep);
      simulate(count);
      amplify(count);
      for (int i = 0; i < count; i++) {
        into.add(frames[i]);
      }
    }
    return true;
  }

  private void simulate(int count) {
    for (int i = 0; i < count; i++, samples++) {
      int withinTick = (int) (samples % SurfaceEmg.SAMPLES_PER_TICK);
      if (withinTick == 0) {
        onSpikes.accept(surfaceEmg.tickWith(body), seconds());
        body.readSensors(sensors, amplifiers.length);
      }
      System.arraycopy(sensors, 0, frames[i], 0, sensors.length);
      for (int e = 0; e < amplifiers.length; e++) {
        emgVolts[e][i] = surfaceEmg.volts(withinTick, e);
      }
    }
  }

  private void amplify(int count) {
    for (int e = 0; e < amplifiers.length; e++) {
      amplifiers[e].amplify(emgVolts[e], count);
      for (int i = 0; i < count; i++) {
        frames[i][e] = emgVolts[e][i];
      }
    }
  }

  /** Returns the time of the next tick. */
  double seconds() {
    return UpdatePeriods.seconds(samples / SurfaceEmg.SAMPLES_PER_TICK);
  }

  BodySource body() {
    return body;
  }

  void readFrom(BodySource other) {
    body = other;
  }

  SurfaceEmg surfaceEmg() {
    return surfaceEmg;
  }
}
