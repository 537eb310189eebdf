package org.myoloop.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.check.DriverTestResult;
import org.myoloop.hil.check.DriverUnderTest;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.emulation.RealTimeEmulation;
import org.myoloop.hil.latency.LatencyDistribution;
import org.myoloop.hil.link.Link;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.link.RigThreads;
import org.myoloop.hil.link.SerialLink;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.hil.rig.WiredDevice;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.protocol.Protocols;

/**
 * Measures the latency that the harness adds to a serial link, and its frame loss and heap use in a
 * long run. The streams are paced by the wall clock, which does not suit JMH. The baseline is a
 * plain write to a pty with a reader waiting on it.
 */
public final class LinkBenchmark {
  private static final int BARE_WRITES = 5000;
  private static final double LATENCY_SECONDS = 10;

  private LinkBenchmark() {}

  /**
   * Runs the benchmark. The optional argument is the number of minutes for which to stream 32
   * channels at 2 kHz; the default is ten.
   */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    stream("loop", LATENCY_SECONDS / 2, List.of());
    double bareSeconds = bareSeconds();
    LatencyDistribution clean = stream("loop", LATENCY_SECONDS, List.of()).delays().link();
    LatencyDistribution delayed =
        stream("loop", LATENCY_SECONDS, List.of(LinkFault.parse("delay=20ms"))).delays().link();
    out.printf(Locale.ROOT, "bare pty, one way: median %.3f ms%n", 1e3 * bareSeconds);
    out.printf(
        Locale.ROOT,
        "due to arrival:    median %.3f ms (%.1f x bare), 99th percentile %.3f ms%n",
        1e3 * clean.median(),
        clean.median() / bareSeconds,
        1e3 * clean.percentile99());
    out.printf(Locale.ROOT, "with 20 ms added:  median %.3f ms%n", 1e3 * delayed.median());

    double minutes = args.length > 0 ? Double.parseDouble(args[0]) : 10;
    List<Long> heapKilobytes = new CopyOnWriteArrayList<>();
    RigThreads.startDaemon("weigher", () -> sampleHeap(heapKilobytes, Math.round(6e9 * minutes)));
    DriverTestResult trial = stream("loop channels=32 rate=2000Hz", 60 * minutes, List.of());
    out.printf(
        Locale.ROOT,
        "32 channels at 2 kHz: %d frames, %d lost, %.0f invented%nheap in use after collection, kB: %s%n",
        trial.health().frames(),
        trial.health().lostFrames(),
        trial.inventedFrames(),
        heapKilobytes);
  }

  private static DriverTestResult stream(String device, double seconds, List<LinkFault> faults) {
    return DriverTestResult.run(
        Device.parse(device),
        0,
        faults,
        1,
        seconds,
        EmulatorConnection::onWallClock,
        DriverUnderTest.builtIn(CaptureDirectory.NONE));
  }

  private static void sampleHeap(List<Long> kilobytes, long intervalNanos) {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    while (true) {
      LockSupport.parkNanos(intervalNanos);
      memory.gc();
      kilobytes.add(memory.getHeapMemoryUsage().getUsed() / 1024);
    }
  }

  /**
   * Returns the median time from the start of the emulator's write of a frame until {@code ols} has
   * its estimate.
   */
  static double writeToEstimateSeconds() {
    Estimator ols = Estimators.named("ols");
    Example trial = BenchmarkData.example(Protocols.WRIST_RAMPS.atDefaultEffort(), ols);
    Trained model = Trained.on(List.of(trial), ols, Settings.DEFAULT);
    Recording emg = trial.inputs().select(model.inputs().stream().map(Channel::name).toList());
    WiredDevice wiredDevice =
        WiredDevice.of(
            new TrialSource.Playback("ramps", emg), emg.channels(), Device.parse("loop"));
    NavigableSet<Long> written = new ConcurrentSkipListSet<>();
    Map<Long, Long> estimatedByArrival = new HashMap<>();
    RealTimeEmulation.Listener listener =
        new RealTimeEmulation.Listener() {
          @Override
          public void toHost(byte[] bytes, long nanos) {
            written.add(nanos);
          }
        };
    try (RealTimeEmulation emulation =
            new RealTimeEmulation(
                wiredDevice.powerOn(emg::play, 0, List.of(), 1), Pty::open, listener);
        Acquisition samples =
            wiredDevice.device().connect(emulation.open(wiredDevice.device().baud()));
        EstimateStream stream = model.start(samples.channels())) {
      Block block = new Block(samples.channels().size(), 64);
      double[] estimates = new double[block.capacity()];
      for (int frames = 0;
          frames < 2 * LATENCY_SECONDS * samples.rateHz() && samples.read(block);
          frames += block.frames()) {
        stream.estimate(block, estimates);
        estimatedByArrival.put(samples.arrivalNanos(), samples.nowNanos());
      }
    }
    return StatUtils.percentile(
        estimatedByArrival.entrySet().stream()
            .mapToDouble(
                times ->
                    (times.getValue() - Objects.requireNonNull(written.floor(times.getKey())))
                        / 1e9)
            .toArray(),
        50);
  }

  /** Returns the median one-way latency of a pty without the harness. */
  static double bareSeconds() {
    try (Pty pty = Pty.open(500_000).orElseThrow();
        Link link = SerialLink.open(pty.path(), 500_000)) {
      pty.read(new byte[1], 0);
      AtomicLong sentNanos = new AtomicLong();
      Thread writer =
          RigThreads.startDaemon(
              "bare writer",
              () -> {
                for (int i = 0; i < BARE_WRITES; i++) {
                  LockSupport.parkNanos(1_000_000);
                  sentNanos.set(System.nanoTime());
                  pty.write(new byte[30]);
                }
              });
      DescriptiveStatistics seconds = new DescriptiveStatistics();
      for (byte[] bytes = new byte[4096]; writer.isAlive(); ) {
        if (link.read(bytes) > 0) {
          seconds.addValue((System.nanoTime() - sentNanos.get()) / 1e9);
        }
      }
      return seconds.getPercentile(50);
    }
  }
}
