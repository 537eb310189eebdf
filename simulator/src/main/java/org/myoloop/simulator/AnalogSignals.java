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

  private final SurfaceEmg surfaceEmg;
  private final Amplifier[] amplifiers;

  private final List<Channel> channels;
  private final ObjDoubleConsumer<Discharges> onSpikes;
  private final double[] frame;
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
    this.frame = new double[channels.size()];
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    for (; !into.isFull(); samples++) {
      int withinTick = (int) (samples % SurfaceEmg.SAMPLES_PER_TICK);
      if (withinTick == 0) {
        tick(samples / SurfaceEmg.SAMPLES_PER_TICK);
      }
      for (int e = 0; e < amplifiers.length; e++) {
        frame[e] = amplifiers[e].next(surfaceEmg.volts(withinTick, e));
      }
      into.add(frame);
    }
    return true;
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

  private void tick(long ticks) {
    if (ticks % UpdatePeriods.TICKS_PER_SLOW == 0) {

      for (Amplifier amplifier : amplifiers) {
        amplifier.applyDisturbances(UpdatePeriods.seconds(ticks));
      }
    }
    onSpikes.accept(surfaceEmg.tickWith(body), UpdatePeriods.seconds(ticks));
    body.readSensors(frame, amplifiers.length);
  }
}
