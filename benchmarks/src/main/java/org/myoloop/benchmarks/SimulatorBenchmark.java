package org.myoloop.benchmarks;

import java.util.concurrent.TimeUnit;
import org.myoloop.signals.Block;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;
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

/** The whole wrist on one core: 13 muscles of 120 to 240 units, 8 channels, 1 kHz, fatigue on. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 8, time = 2)
public class SimulatorBenchmark {
  private static final int RAMPS_SECONDS = 34;
  private static final Protocol RAMPS = Protocols.WRIST_RAMPS.usual().lasting(RAMPS_SECONDS);

  private long seed;

  /** One operation is one simulated second, so the score is the multiple of real time. */
  @Benchmark
  @OperationsPerInvocation(RAMPS_SECONDS)
  public double timesRealTime() {
    return perform(RAMPS);
  }

  /** A maximal effort each way makes every unit fire, so nothing is left to be worked out later. */
  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public double newSubject() {
    return perform(RAMPS.lasting(6));
  }

  /** Each call is a new subject, whose making is part of the time. */
  private double perform(Protocol protocol) {
    Simulation simulation =
        Simulation.of(Setup.of(Joint.WRIST, ++seed).with(Trait.MOTOR_UNITS, 1), protocol, 1);
    Block block = new Block(simulation.channels().size(), 256);
    double sum = 0;
    while (simulation.read(block)) {
      sum += block.get(0, 0);
    }
    return sum;
  }
}
