package org.myoloop.hil.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Health;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.link.Port;
import org.myoloop.signals.Unit;

/** Checks a board's rate, loss, scale and batching, with no person attached. */
public final class BoardSelfTest {
  /** The ADS1299's test signal is itself accurate only to about this fraction. */
  private static final double SCALE_TOLERANCE = 0.05;

  private static final double BATCH_TOLERANCE_SECONDS = 0.010;

  /**
   * The result of one check.
   *
   * @param passed empty if the check could not be made
   * @param advice what to do if it did not pass
   */
  public record Check(
      String name, String value, String limit, Optional<Boolean> passed, String advice) {
    static Check atMost(String name, double value, double limit, Unit unit, String advice) {
      return new Check(
          name,
          Double.isNaN(value) ? "unknown" : unit.format(value),
          "at most " + unit.format(limit),
          Double.isNaN(value) ? Optional.empty() : Optional.of(value <= limit),
          advice);
    }
  }

  /** The device's self-description, what its driver noticed, and the results of the checks. */
  public record Result(String identity, List<String> notes, List<Check> checks) {}

  private BoardSelfTest() {}

  /** Streams for this many seconds, then reopens the port if the device has a test signal. */
  public static Result run(Device device, Supplier<Port> port, double seconds) {
    Acquisition stream = device.connect(port.get());
    Timed.record(stream, seconds);
    Health health = stream.health();
    OptionalDouble scale = device.scaleError(port);
    double periodSeconds = 1 / stream.rateHz();
    return new Result(
        stream.identity(),
        stream.notes(),
        List.of(
            Check.atMost(
                "rate error",
                Math.abs(health.rateError()),
                Health.RATE_TOLERANCE,
                Unit.PERCENT,
                "The stated rate is %s. Check the device's settings, or listen for longer."
                    .formatted(Unit.HERTZ.format(stream.rateHz()))),
            Check.atMost(
                "lost samples",
                health.isUncertain()
                    ? Math.max(health.lostShare(), 1.0 / health.frames())
                    : health.lostShare(),
                0,
                Unit.PERCENT,
                "Check the cable, the radio and the baud rate."),
            Check.atMost(
                "scale error",
                scale.orElse(Double.NaN),
                SCALE_TOLERANCE,
                Unit.PERCENT,
                scale.isPresent()
                    ? "The test signal reads wrongly. Check the gain and the firmware."
                    : "A %s device has no test signal. Check its scale against a known voltage."
                        .formatted(device.name())),
            Check.atMost(
                "batching",
                health.batchSeconds(),
                Math.max(BATCH_TOLERANCE_SECONDS, 1.5 * periodSeconds),
                Unit.MILLISECOND,
                "Samples come in clumps. On an FTDI adapter, lower the latency timer from 16 ms to 1 ms.")));
  }
}
