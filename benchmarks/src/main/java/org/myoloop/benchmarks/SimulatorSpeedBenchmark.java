package org.myoloop.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Role;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.filter.Resampler;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.muscle.Discharges;
import org.myoloop.simulator.muscle.MotorUnitPool;
import org.myoloop.simulator.muscle.MotorUnitProperties;
import org.myoloop.simulator.muscle.UpdatePeriods;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.random.RandomStream;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Timing;
import org.myoloop.simulator.surface.SurfaceEmg;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Times the simulation of the default wrist on one core: 2118 units in 13 muscles, 8 channels, 1
 * kHz, fatigue on.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class SimulatorSpeedBenchmark {
  private static final int RAMPS_SECONDS = 34;
  private static final Protocol RAMPS =
      Protocols.WRIST_RAMPS.atDefaultEffort().lasting(RAMPS_SECONDS);

  private static final Timing THROUGHOUT = new Timing(0, RAMPS_SECONDS);

  private long seed;

  /** One operation is one simulated second, so the score is the multiple of real time. */
  @Benchmark
  @OperationsPerInvocation(RAMPS_SECONDS)
  public double wrist() {
    return perform(subject(), RAMPS);
  }

  @Benchmark
  @OperationsPerInvocation(RAMPS_SECONDS)
  public double sliding() {
    return perform(subject().with(Disturbance.SHIFT, 0.01, THROUGHOUT), RAMPS);
  }

  @Benchmark
  @OperationsPerInvocation(RAMPS_SECONDS)
  public double turning() {
    return perform(subject().with(Disturbance.POSTURE, Math.toRadians(-80), THROUGHOUT), RAMPS);
  }

  /**
   * Times one pool of 186 units at half of full excitation, at eight electrodes and 2048 Hz, with
   * no mechanics and no amplifier.
   */
  @Benchmark
  @OperationsPerInvocation(RAMPS_SECONDS)
  public double onePool() {
    Setup setup = subject();
    MotorUnitPool pool = new MotorUnitPool(new MotorUnitProperties(186));
    SurfaceEmg surfaceEmg = new SurfaceEmg(setup, List.of(pool.units()));
    RandomStream random = setup.randomStream();
    Discharges[] ticks =
        Stream.generate(() -> new Discharges(186))
            .limit(UpdatePeriods.TICKS_PER_CONTROL)
            .toArray(Discharges[]::new);
    List<Channel> channels =
        setup.electrodes().stream()
            .map(electrode -> Channel.of(Role.EMG, electrode.name(), SurfaceEmg.RATE_HZ))
            .toList();
    pool.randomisePhases(random);
    pool.excite(pool.units().excitationFor(1) / 2);
    return drain(
        new Resampler(
            new SampleSource() {
              private final double[] frame = new double[channels.size()];
              private int sample;

              @Override
              public List<Channel> channels() {
                return channels;
              }

              @Override
              public boolean read(Block into) {
                for (into.clear();
                    !into.isFull() && sample < RAMPS_SECONDS * SurfaceEmg.RATE_HZ;
                    sample++) {
                  if (sample % (SurfaceEmg.SAMPLES_PER_TICK * ticks.length) == 0) {
                    Arrays.asList(ticks).forEach(Discharges::clear);
                    pool.fire(0, random, false, ticks);
                  }
                  if (sample % SurfaceEmg.SAMPLES_PER_TICK == 0) {
                    surfaceEmg.tick(ticks[sample / SurfaceEmg.SAMPLES_PER_TICK % ticks.length]);
                  }
                  for (int e = 0; e < frame.length; e++) {
                    frame[e] = surfaceEmg.volts(sample % SurfaceEmg.SAMPLES_PER_TICK, e);
                  }
                  into.add(frame);
                }
                return into.frames() > 0;
              }
            },
            2048));
  }

  /**
   * Times a new subject's start-up. A maximal effort in each direction makes every unit fire, so
   * every action potential gets computed.
   */
  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public double newSubject() {
    return perform(subject(), RAMPS.lasting(6));
  }

  /** Returns a new subject on each call, so that creating it is part of the measured time. */
  private Setup subject() {
    return Setup.of(Joint.WRIST, ++seed);
  }

  private static double perform(Setup setup, Protocol protocol) {
    return drain(Simulation.of(setup, protocol, 1));
  }

  private static double drain(SampleSource simulation) {
    Block block = new Block(simulation.channels().size(), 256);
    double sum = 0;
    while (simulation.read(block)) {
      sum += block.get(0, 0);
    }
    return sum;
  }
}
