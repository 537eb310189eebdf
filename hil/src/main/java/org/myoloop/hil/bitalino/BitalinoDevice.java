package org.myoloop.hil.bitalino;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.DecodedStream;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Handshake;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.device.Timed;
import org.myoloop.hil.link.Port;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/** The BITalino: its settings, and the handshake that starts it. */
public record BitalinoDevice(Settings settings) implements Device {
  private static final Parameter PORTS =
      Parameter.counts(
          "ports",
          "1 2 3 4",
          1,
          6,
          "which of A1 to A6 are read; a fifth and a sixth get only 6 bits");
  private static final Parameter SENSORS =
      Parameter.count(
          "sensors", 0, 0, 6, "how many of the last of those hold other sensors, read in counts");
  private static final Parameter RATE =
      Parameter.choice("rate", List.of("1000", "100", "10", "1"), "sample rate in Hz");
  private static final Parameter TEST_SIGNAL =
      Parameter.flag("test-signal", false, "read the board's simulated signals");

  /** The EMG sensor has a gain of 1009, centred in a 3.3 V range. */
  private static final double EMG_SPAN_VOLTS = 3.3 / 1009;

  private static final Pattern VERSION = Pattern.compile("(BITalino[ -~]*)\\r?\\n");
  private static final byte STOP = (byte) 0xFF;
  private static final byte GET_VERSION = 0x07;

  /** In simulated mode, A3 is a sine with this period and the peak-to-peak size below. */
  private static final int SINE_PERIOD_FRAMES = 20;

  private static final int SINE_PEAK_TO_PEAK_COUNTS = 1022;

  public BitalinoDevice() {
    this(Settings.DEFAULT);
  }

  @Override
  public String name() {
    return "bitalino";
  }

  @Override
  public String description() {
    return "BITalino (r)evolution: up to 6 channels of 10 or 6 bits, at up to 1000 Hz";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PORTS, SENSORS, RATE, TEST_SIGNAL);
  }

  @Override
  public Device with(Settings validated) {
    return new BitalinoDevice(validated);
  }

  @Override
  public Settings rigSettings() {
    return new Settings(Map.of("sensors", "1"));
  }

  @Override
  public int baud() {
    return 115_200;
  }

  private List<Integer> ports() {
    return settings.counts(PORTS).stream().distinct().sorted().toList();
  }

  @Override
  public List<Input> inputs() {
    return IntStream.rangeClosed(1, BitalinoFormat.PORTS)
        .mapToObj(port -> input(port, BitalinoFormat.channelBits(ports().indexOf(port))))
        .toList();
  }

  @Override
  public List<Input> inputsRead() {
    return ports().stream().map(number -> inputs().get(number - 1)).toList();
  }

  private Input input(int port, int bits) {
    int counts = 1 << BitalinoFormat.CONVERTER_BITS;
    int step = counts >> bits;
    return ports().indexOf(port) >= Math.max(0, ports().size() - settings.count(SENSORS))
        ? new Input("analog_A" + port, Role.OTHER, Unit.NONE, 0, counts - step, step)
        : new Input(
            "emg_A" + port,
            Role.EMG,
            Unit.VOLT,
            -EMG_SPAN_VOLTS / 2,
            EMG_SPAN_VOLTS * (0.5 - (double) step / counts),
            EMG_SPAN_VOLTS * step / counts);
  }

  @Override
  public Acquisition start(Port port) {
    Handshake handshake = new Handshake(port, this);
    MatchResult reply =
        handshake.retry(
            Duration.ofMillis(500),
            deadline -> {
              port.send(new byte[] {STOP, GET_VERSION});
              return handshake.await(VERSION, deadline);
            });
    int rateHz = settings.count(RATE);
    int mask = ports().stream().mapToInt(number -> 1 << (number - 1)).sum();
    port.send(
        new byte[] {
          (byte) (BitalinoFormat.RATES_HZ.indexOf(rateHz) << 6 | 3),
          (byte) (mask << 2 | (settings.flag(TEST_SIGNAL) ? 2 : 1))
        });
    List<Input> inputsRead = inputsRead();
    return new DecodedStream(
            port,
            inputsRead.stream().map(input -> input.channel(rateHz)).toList(),
            new BitalinoDecoder(inputsRead, reply.group()),
            reply.group(1))
        .after(handshake.afterReply());
  }

  @Override
  public Emulator emulate(Feed feed) {
    return new BitalinoEmulator(
        feed,
        IntStream.rangeClosed(1, BitalinoFormat.PORTS)
            .mapToObj(port -> input(port, BitalinoFormat.CONVERTER_BITS))
            .toList());
  }

  /** The firmware generates the test signal, so this checks everything but the analog front end. */
  @Override
  public OptionalDouble scaleError(Supplier<Port> port) {
    Device simulated =
        new BitalinoDevice()
            .set(Map.of(PORTS.name(), "3", SENSORS.name(), "1", TEST_SIGNAL.name(), "yes"));
    double[] counts = Timed.record(simulated.connect(port.get()), 1).samples(0);
    return IntStream.range(0, counts.length)
        .filter(n -> !Double.isNaN(counts[n]))
        .mapToDouble(
            n ->
                Math.abs(
                    counts[n] / (SINE_PEAK_TO_PEAK_COUNTS / 2.0)
                        - 1
                        - Math.sin(2 * Math.PI * n / SINE_PERIOD_FRAMES)))
        .max();
  }
}
