package org.myoloop.features.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.features.plan.DriverTestPlan;
import org.myoloop.features.verdict.ScenarioEvidence;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.capture.SerialCapture;
import org.myoloop.hil.check.DriverTestResult;
import org.myoloop.hil.check.DriverUnderTest;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.emulation.EmulatorConnection;
import org.myoloop.hil.emulation.RealTimeEmulation;
import org.myoloop.hil.emulation.VirtualDevice;
import org.myoloop.hil.latency.HostStalls;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.physical.DevicePort;
import org.myoloop.hil.rig.Rig;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;

/**
 * A test of a driver, with its stream once that has run.
 *
 * @param fromCapture whether the bytes come from a capture, and not from the emulator
 */
public record DriverTestState(
    DriverTestPlan plan, boolean fromCapture, Optional<DriverStream> streamed) {
  /** A longer stream is not timed again, even on a starved host. */
  private static final double MAX_REPEATED_SECONDS = 10;

  /** Returns a test of the device that a text such as {@code cyton gain=8} names, or a rig file. */
  public static DriverTestState of(
      String deviceSpec, RunOptions options, Function<String, Path> files) {
    return notStreamed(
        new DriverTestPlan(
            DevicePort.named(deviceSpec, options.devices(), files).emulated(),
            List.of(),
            options.driver(),
            options.virtualClock(),
            true));
  }

  /** Replays a capture to our driver or to a user's program. */
  public static DriverTestState replay(
      SerialCapture capture,
      Optional<Recording> expected,
      Optional<ProgramCommand> program,
      RunOptions options) {
    Device device = Device.parse(capture.device(), options.devices());
    DriverTestResult trial =
        program
            .map(reader -> DriverTestResult.replay(capture, device, expected, reader))
            .orElseGet(() -> DriverTestResult.replay(capture, device, expected));
    return new DriverTestState(
        new DriverTestPlan(device, List.of(), program, false, true),
        true,
        Optional.of(DriverStream.timedOnce(new HostWatched<>(trial, HostStalls.NONE), List.of())));
  }

  private static DriverTestState notStreamed(DriverTestPlan plan) {
    return new DriverTestState(plan, false, Optional.empty());
  }

  /** Returns the test under a changed plan, for which no stream has run yet. */
  public DriverTestState changed(UnaryOperator<DriverTestPlan> change) {
    requireEmulator();
    return notStreamed(change.apply(plan));
  }

  /** Streams a test pattern from the emulator to the driver. */
  public DriverTestState stream(double seconds, RunContext run) {
    requireEmulator();
    CaptureDirectory captures =
        run.options().captures().withPattern(new SerialCapture.PatternStream(run.seed(), seconds));
    Supplier<DriverTestResult> captured = () -> read(seconds, run.seed(), captures);
    boolean byWallClock = !plan.virtualClock() || plan.program().isPresent();
    HostWatched<DriverTestResult> first =
        byWallClock
            ? HostWatched.once(captured)
            : new HostWatched<>(captured.get(), HostStalls.NONE);
    DriverStream stream =
        seconds > MAX_REPEATED_SECONDS
            ? DriverStream.timedOnce(first, captures.files())
            : DriverStream.repeatable(
                first,
                captures.files(),
                () -> HostWatched.once(() -> read(seconds, run.seed(), CaptureDirectory.NONE)));
    return new DriverTestState(plan, false, Optional.of(stream));
  }

  private DriverTestResult read(double seconds, long seed, CaptureDirectory captures) {
    return DriverTestResult.run(
        plan.device(),
        plan.baudLimited() ? plan.device().lineBaud() : 0,
        plan.faults(),
        seed,
        seconds,
        device -> connect(device, captures),
        plan.program().map(DriverUnderTest::external).orElse(DriverUnderTest.builtIn(captures)));
  }

  private EmulatorConnection connect(VirtualDevice device, CaptureDirectory captures) {
    if (plan.program().isPresent()) {
      return new RealTimeEmulation(device, Pty::open, captures.listener(plan.device()));
    }
    return plan.virtualClock()
        ? EmulatorConnection.onVirtualClock(device)
        : EmulatorConnection.onWallClock(device);
  }

  private void requireEmulator() {
    if (fromCapture) {
      throw new InputException("A capture is replayed as it is. Leave this step out.");
    }
  }

  public Optional<DriverTestResult> trial() {
    return streamed.map(DriverStream::result);
  }

  public DriverTestResult requireTrial() {
    return requireStream().result();
  }

  public DriverStream requireStream() {
    return streamed.orElseThrow(
        () ->
            new InputException(
                "There is no stream to measure under these conditions. First add: When the device streams for 2 s"));
  }

  public ScenarioEvidence.RigUsed rig() {
    return new ScenarioEvidence.RigUsed(
        plan.device().name(),
        (fromCapture ? Rig.Kind.REPLAYED : Rig.Kind.EMULATED).label(),
        trial().map(DriverTestResult::description).orElse("a device that has not streamed"),
        trial().map(DriverTestResult::identity).orElse(""));
  }

  /**
   * Returns a sentence on each thing that went wrong with the stream, and on where its bytes are.
   */
  public Stream<String> anomalies() {
    return streamed.stream()
        .flatMap(
            done ->
                Stream.of(
                        done
                            .result()
                            .driverError()
                            .map("The driver gave up: %s"::formatted)
                            .stream(),
                        // A program's unmarked losses would be blamed on the device's clock.
                        done.result().health().doubts().stream()
                            .filter(any -> plan.program().isEmpty()),
                        done.captureFiles().stream().map("Its bytes are in %s."::formatted))
                    .flatMap(lines -> lines));
  }
}
