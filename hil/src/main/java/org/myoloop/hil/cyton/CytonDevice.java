package org.myoloop.hil.cyton;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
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
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/** The OpenBCI Cyton: its settings, and the handshake that configures and starts it. */
public record CytonDevice(Settings settings) implements Device {
  private static final Parameter GAIN =
      Parameter.counts(
          "gain", "24", 1, 24, "1, 2, 4, 6, 8, 12 or 24: one for all channels, or one for each");
  private static final Parameter DAISY =
      Parameter.flag("daisy", false, "a Daisy must be fitted: 16 channels at 125 Hz");
  private static final Parameter ANALOG =
      Parameter.flag("analog", false, "also read the analog inputs A5 to A7, in counts");
  private static final Parameter SRB2 =
      Parameter.flag(
          "srb2",
          false,
          "join all P inputs to one reference, as for EEG; EMG wants a pair for each muscle");
  private static final Parameter TEST_SIGNAL =
      Parameter.flag("test-signal", false, "read the internal square wave of ±1.875 mV");

  private static final Pattern BANNER =
      Pattern.compile("(OpenBCI V3[^$]*|Failure: Communications timeout[^$]*)\\$\\$\\$");
  private static final Pattern REPLY =
      Pattern.compile("((?:Success|Failure|Time)[ -#%-~]*)\\$\\$\\$");
  private static final Duration REPLY_TIMEOUT = Duration.ofMillis(1200);

  /**
   * A reset takes 1040 ms with a Daisy, and the radio adds up to 48 ms each way. The rest is for a
   * slow link.
   */
  private static final Duration RESET_TIMEOUT = Duration.ofMillis(1700);

  public CytonDevice {
    if (!Ads1299.GAINS.containsAll(settings.counts(GAIN))) {
      throw new InputException(
          "gain is %s; each must be one of %s.".formatted(settings.text(GAIN), Ads1299.GAINS));
    }
  }

  public CytonDevice() {
    this(Settings.DEFAULT);
  }

  @Override
  public String name() {
    return "cyton";
  }

  @Override
  public String description() {
    return "OpenBCI Cyton: 8 channels of 24 bits at 250 Hz, or 16 at 125 Hz with a Daisy";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(GAIN, DAISY, ANALOG, SRB2, TEST_SIGNAL);
  }

  @Override
  public Device with(Settings validated) {
    return new CytonDevice(validated);
  }

  @Override
  public Settings rigSettings() {
    return new Settings(Map.of("analog", "yes"));
  }

  @Override
  public int baud() {
    return 115_200;
  }

  @Override
  public List<Input> inputs() {
    return inputs(gains(settings.flag(DAISY)), true);
  }

  @Override
  public List<Input> inputsRead() {
    return inputs(gains(settings.flag(DAISY)), settings.flag(ANALOG));
  }

  private static List<Input> inputs(List<Integer> gains, boolean analog) {
    List<Input> inputs = new ArrayList<>();
    for (int gain : gains) {
      double step = Ads1299.voltsPerCount(gain);
      inputs.add(
          new Input(
              "emg_" + (inputs.size() + 1),
              Role.EMG,
              Unit.VOLT,
              -(Ads1299.MAX_COUNT + 1) * step,
              Ads1299.MAX_COUNT * step,
              step));
    }
    for (int pin = 5; analog && pin <= 7; pin++) {
      inputs.add(Input.ofCounts("analog_A" + pin, Role.OTHER, 10));
    }
    return inputs;
  }

  private List<Integer> gains(boolean daisy) {
    int channels = daisy ? 2 * Ads1299.CHANNELS : Ads1299.CHANNELS;
    List<Integer> gains = settings.counts(GAIN);
    if (gains.size() != 1 && gains.size() != channels) {
      throw new InputException(
          "There are %d gains for %d channels. Give one for all, or one for each."
              .formatted(gains.size(), channels));
    }
    return gains.size() == 1 ? Collections.nCopies(channels, gains.get(0)) : gains;
  }

  /**
   * Resets the board to a known state and then configures it, since packets do not carry the gain.
   */
  @Override
  public Acquisition start(Port port) {
    Handshake handshake = new Handshake(port, this);
    String banner = reset(port, handshake);
    boolean daisy = banner.contains("Daisy ADS1299");
    if (settings.flag(DAISY) && !daisy) {
      throw new RigException(
          "The Cyton on %s finds no Daisy. Fit it, or leave out the setting."
              .formatted(port.name()));
    }
    List<Integer> gains = gains(daisy);

    if (settings.flag(ANALOG)) {
      // A reset does not turn timestamps off, and they replace two of the analog inputs.
      command(port, handshake, ">", "Time stamp OFF");
      command(port, handshake, "/2", "Success");
    }
    boolean confirmed = setChannels(port, handshake, gains) || port.isReplay();
    if (settings.flag(TEST_SIGNAL)) {
      command(port, handshake, "-", "Success");
    }
    port.send("b");
    double rateHz = daisy ? Ads1299.RATE_HZ / 2 : Ads1299.RATE_HZ;
    return new DecodedStream(
        port,
        inputs(gains, settings.flag(ANALOG)).stream().map(input -> input.channel(rateHz)).toList(),
        new CytonDecoder(gains, settings.flag(ANALOG)),
        String.join("; ", banner.lines().toList())
            + (confirmed ? "" : "; did not confirm that SRB2 is off"));
  }

  /**
   * Sets each channel's gain and SRB2, which a reset connects, and returns whether the board
   * confirmed the settings.
   *
   * <p>Firmware before version 3 confirms no setting, which puts the scale in doubt only if the
   * gain is not the default. A capture from another host may also hold no replies, and waiting for
   * one would consume its samples.
   */
  private boolean setChannels(Port port, Handshake handshake, List<Integer> gains) {
    boolean defaultGains = gains.stream().allMatch(gain -> gain == Ads1299.DEFAULT_GAIN);
    boolean confirmed = !(defaultGains && port.isReplay());
    for (int c = 0; c < gains.size() && !(defaultGains && settings.flag(SRB2)); c++) {
      String command =
          "x%s0%s01%s0X"
              .formatted(
                  Ads1299.CHANNEL_LETTERS.charAt(c),
                  Ads1299.GAINS.indexOf(gains.get(c)),
                  settings.flag(SRB2) ? 1 : 0);
      port.send(command);
      String reply = confirmed ? reply(port, handshake) : "";
      confirmed = !defaultGains || !reply.isEmpty();
      if (confirmed) {
        requireReply(port, command, reply, "Success");
      }
    }
    return confirmed;
  }

  private static String reset(Port port, Handshake handshake) {
    handshake.extendBy(RESET_TIMEOUT.multipliedBy(3));
    String banner =
        handshake.retry(
            RESET_TIMEOUT,
            deadline -> {
              port.send("s");
              port.send("v");
              return handshake.await(BANNER, deadline).map(reply -> reply.group(1));
            });
    if (banner.startsWith("Failure")) {
      throw new RigException(
          "The dongle on %s hears no Cyton. Switch the board to PC, and check its battery."
              .formatted(port.name()));
    }
    return banner;
  }

  private static void command(
      Port port, Handshake handshake, String command, String expectedReply) {
    port.send(command);
    requireReply(port, command, reply(port, handshake), expectedReply);
  }

  private static String reply(Port port, Handshake handshake) {
    return handshake
        .await(REPLY, port.nowNanos() + REPLY_TIMEOUT.toNanos())
        .map(found -> found.group(1))
        .orElse("");
  }

  private static void requireReply(Port port, String command, String reply, String expectedReply) {
    if (!reply.contains(expectedReply)) {
      throw new RigException(
          "The Cyton on %s answers '%s' to %s. Check that its firmware is version 3."
              .formatted(port.name(), reply, command));
    }
  }

  @Override
  public Emulator emulate(Feed feed) {
    return new CytonEmulator(feed, settings.flag(DAISY));
  }

  @Override
  public OptionalDouble scaleError(Supplier<Port> port) {
    Recording squareWave =
        Timed.record(
            set(Map.of(TEST_SIGNAL.name(), "yes")).connect(port.get()),
            2 * Ads1299.SLOW_TEST_PERIOD_SECONDS);
    return squareWave.channels(Role.EMG).stream()
        .map(channel -> squareWave.samples(channel.name()))
        .mapToDouble(
            volts -> (StatUtils.percentile(volts, 75) - StatUtils.percentile(volts, 25)) / 2)
        .map(volts -> Math.abs(volts / Ads1299.TEST_VOLTS - 1))
        .max();
  }
}
