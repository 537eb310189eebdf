package org.myoloop.hil.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.hil.capture.SerialCapture;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Health;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.emulation.RealTimeEmulation;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.link.UnpluggedException;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;

/**
 * The result of testing a driver on a stream whose contents are known.
 *
 * @param deliveredShare the fraction of the expected frames that arrived with their true values
 * @param inventedFrames the number of frames that were never sent, or not in that order; NaN if no
 *     frame arrived
 * @param miscountedFrames the number of frames by which the marked losses differ from the true ones
 * @param lostShare the fraction of frames that the driver itself reports as missing
 * @param noticeSeconds how long the driver took to report an unplugging; NaN if it reported none
 * @param driverError the message of the error that stopped the driver, if any
 */
public record DriverTestResult(
    double deliveredShare,
    double inventedFrames,
    double miscountedFrames,
    double lostShare,
    Health health,
    StreamLatency delays,
    double noticeSeconds,
    Optional<String> driverError,
    String identity,
    String description) {
  private static final double SEARCH_SECONDS = 3;
  private static final int BLOCK_FRAMES = 256;
  private static final double MIN_DURATION_FRACTION = 0.9;

  /** Streams a test pattern for this many seconds, and reconnects after each replug. */
  public static DriverTestResult run(
      Device device,
      int baud,
      List<LinkFault> faults,
      long seed,
      double seconds,
      Function<VirtualDevice, EmulatorConnection> connectionFactory,
      DriverUnderTest driver) {
    TestPattern pattern = new TestPattern(device, seed);
    VirtualDevice virtual = new VirtualDevice(device, pattern, baud, faults, seed);
    Tally tally = new Tally(seconds, StreamStart.of(device).leadInFrames(!faults.isEmpty()));
    try (EmulatorConnection connection = connectionFactory.apply(virtual)) {
      boolean unplugged;
      do {
        unplugged =
            tally.read(
                () -> driver.connect(connection, device),
                channels -> Optional.of(pattern.expectedFrames(device.inputsRead(), channels)));
        if (unplugged && tally.failedNanos >= connection.unpluggedNanos()) {
          tally.noticeSeconds = (tally.failedNanos - connection.unpluggedNanos()) / 1e9;
        }
      } while (unplugged && connection.awaitReplug());
      tally.requireFaultsTriggered(virtual);
      tally.requireReadingDuring(faults);
      return tally.result(
          "an emulated %s device, %s".formatted(device.spec(), connection.description()));
    }
  }

  /** Replays a capture to the built-in driver, and compares the samples with any known ones. */
  public static DriverTestResult replay(
      SerialCapture capture, Device device, Optional<Recording> expected) {
    return tally(capture, device, expected, List.of(), () -> device.connect(capture.replayPort()))
        .result(describe(capture, device));
  }

  /** Replays a capture to an external driver, on a pseudo-terminal in real time. */
  public static DriverTestResult replay(
      SerialCapture capture, Device device, Optional<Recording> expected, ProgramCommand program) {
    if (capture.endsUnplugged()) {
      throw new InputException(
          "%s ends in an unplugging, which is replayed only to our own driver. Remove its 'unplug' line."
              .formatted(capture.name()));
    }
    AtomicLong unsentBytes = new AtomicLong(capture.bytesToHost());
    List<byte[]> commands = Collections.synchronizedList(new ArrayList<>());
    RealTimeEmulation.Listener counter =
        new RealTimeEmulation.Listener() {
          @Override
          public void fromHost(byte[] bytes, long nanos) {
            commands.add(bytes.clone());
          }

          @Override
          public void toHost(byte[] bytes, long nanos) {
            unsentBytes.addAndGet(-bytes.length);
          }
        };
    try (EmulatorConnection connection =
        new RealTimeEmulation(
            new VirtualDevice(capture::replayEmulator, 0, List.of(), 0), Pty::open, counter)) {
      Tally tally =
          tally(
              capture,
              device,
              expected,
              device.inputsRead(),
              () -> DriverUnderTest.external(program).connect(connection, device));
      // An external driver sees the end of a capture as a device that has stopped sending.
      tally.driverError =
          tally.frames == 0
              ? tally.driverError.map(
                  error ->
                      error
                          + " A capture answers only the greeting that it holds, so check that the program still sends that one.")
              : tally.driverError.filter(any -> unsentBytes.get() > 0);
      // A capture plays whatever it is sent, so the commands are tried on an emulator.
      if (tally.frames > 0 && !StreamStart.isStartedBy(device, List.copyOf(commands))) {
        tally.driverError =
            Optional.of(
                "What the program sent would not start a real %s device. Check its start command."
                    .formatted(device.name()));
      }
      return tally.result(describe(capture, device));
    }
  }

  private static Tally tally(
      SerialCapture capture,
      Device device,
      Optional<Recording> expected,
      List<Input> roundedInputs,
      Supplier<Acquisition> connector) {
    Optional<SerialCapture.PatternStream> pattern =
        capture.pattern().filter(any -> expected.isEmpty());
    // If the driver failed, its capture is shorter than the pattern.
    Tally tally =
        new Tally(
            pattern
                .map(stream -> Math.min(stream.seconds(), capture.streamedSeconds()))
                .orElse(Double.POSITIVE_INFINITY),
            pattern
                .map(any -> StreamStart.of(device))
                .orElse(StreamStart.AT_POWER_UP)
                .leadInFrames(/* mayBeDamaged= */ true));
    tally.read(
        connector,
        channels ->
            pattern
                .map(
                    stream ->
                        new TestPattern(device, stream.seed())
                            .expectedFrames(device.inputsRead(), channels))
                .or(
                    () ->
                        expected.map(
                            recording -> SentFrames.of(recording, channels, roundedInputs))));
    if (pattern.isEmpty()) {
      tally.wantedFrames = expected.map(Recording::frames).orElse(0);
      tally.openEnded = true;
    }
    return tally;
  }

  private static String describe(SerialCapture capture, Device device) {
    return "the bytes of a %s device in %s".formatted(device.spec(), capture.name());
  }

  /** Accumulates the counts of a trial over its connections. */
  private static final class Tally {
    final double seconds;
    final long leadInFrames;
    final StreamLatency.Meter meter = new StreamLatency.Meter();
    Health health = new Health(0, 0, 0, 0, Double.NaN, Double.NaN);
    Optional<String> driverError = Optional.empty();
    String identity = "";
    double noticeSeconds = Double.NaN;
    double forgivenSeconds;
    boolean openEnded;
    long failedNanos;
    long wantedFrames;
    long frames;
    long lostFrames;
    long matched;
    long missing;
    long invented;
    long miscounted;

    Tally(double seconds, long leadInFrames) {
      this.seconds = seconds;
      this.leadInFrames = leadInFrames;
    }

    /** Damage that came before the driver's first frame, and was forgiven, has tested nothing. */
    void requireReadingDuring(List<LinkFault> faults) {
      for (LinkFault fault : faults) {
        if (fault.isOverBy(forgivenSeconds)) {
          throw new RigException(
              "The driver's first sample is from %s, after the %s fault, so nothing was tested against that. Make the fault later, or the driver start sooner."
                  .formatted(Unit.SECOND.format(forgivenSeconds), fault.kind().label()));
        }
      }
    }

    /**
     * A driver that never got a frame is the cause of a fault's not occurring, and not the
     * scenario.
     */
    void requireFaultsTriggered(VirtualDevice device) {
      try {
        device.requireAllFaultsTriggered();
      } catch (InputException untested) {
        throw frames == 0 && driverError.isPresent()
            ? new RigException(
                "The driver gave up before its first sample, so no fault was tested. "
                    + driverError.get(),
                untested)
            : untested;
      }
    }

    /** Reads one connection's stream, and returns whether it ended in an unplugging. */
    boolean read(
        Supplier<Acquisition> connector, Function<List<Channel>, Optional<SentFrames>> sent) {
      driverError = Optional.empty();
      try {
        Acquisition driver = connector.get();
        identity = driver.identity();
        wantedFrames = Math.round(seconds * driver.rateHz());
        Optional<FrameComparator> comparator = Optional.empty();
        try (driver) {
          comparator =
              sent.apply(driver.channels())
                  .map(
                      known ->
                          new FrameComparator(
                              known, Math.round(SEARCH_SECONDS * driver.rateHz()), leadInFrames));
          drain(driver, comparator);
        } finally {
          failedNanos = driver.nowNanos();
          health = driver.health();
          lostFrames += health.lostFrames() + Math.max(0, health.unaccountedFrames());
          comparator.ifPresent(done -> add(done, driver.rateHz()));
        }
        return false;
      } catch (RigException e) {
        driverError = Optional.ofNullable(e.getMessage());
        return e instanceof UnpluggedException;
      }
    }

    private void drain(Acquisition driver, Optional<FrameComparator> comparator) {
      Block block = new Block(driver.channels().size(), BLOCK_FRAMES);
      double[] frame = new double[block.channels()];
      while ((frames < wantedFrames || isTooSoon(driver)) && driver.read(block)) {
        meter.add(driver, block);
        for (int f = 0; f < block.frames(); f++, frames++) {
          block.copyFrame(f, frame);
          comparator.ifPresent(present -> present.compare(frame));
        }
      }
    }

    /** Keeps an external driver from ending the trial early by reporting false losses. */
    private boolean isTooSoon(Acquisition driver) {
      return driver instanceof ExternalDriverStream program
          && program.secondsSinceFirstLine() < MIN_DURATION_FRACTION * seconds
          && frames == program.health().frames();
    }

    private void add(FrameComparator comparator, double rateHz) {
      forgivenSeconds = matched == 0 ? comparator.forgiven() / rateHz : forgivenSeconds;
      matched += comparator.matched();
      missing += comparator.missing();
      invented += comparator.invented();
      miscounted += comparator.miscounted(health);
    }

    DriverTestResult result(String description) {
      boolean compared = matched + invented > 0;
      double expectedFrames =
          Math.max(Math.max(wantedFrames, openEnded ? 0 : frames), matched + missing);
      return new DriverTestResult(
          compared || frames == 0 ? matched / Math.max(1, expectedFrames) : Double.NaN,
          compared ? (double) invented : Double.NaN,
          matched > 0 ? (double) miscounted : Double.NaN,
          lostFrames / (double) frames,
          health,
          meter.delays(),
          noticeSeconds,
          driverError,
          identity,
          description);
    }
  }
}
