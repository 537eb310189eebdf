package org.myoloop.hil.spikerbox;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.myoloop.hil.link.OpeningBytes;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Role;

/** A SpikerShield or a SpikerBox: its settings, and the handshake that identifies the model. */
public record SpikerboxDevice(Settings settings) implements Device {
  private static final Parameter MODEL =
      Parameter.choice(
          "model",
          Arrays.stream(SpikerboxModel.values()).map(SpikerboxModel::label).toList(),
          "the model to emulate, which also sets the default baud rate");
  private static final Parameter CHANNELS =
      Parameter.count("channels", 1, 1, 6, "how many channels; on the shield they share 10050 Hz");
  private static final Parameter SENSORS =
      Parameter.count("sensors", 0, 0, 6, "how many of the last of those hold other sensors");
  private static final Parameter ANSWERS =
      Parameter.flag(
          "answers", true, "the device gives its type; the shield's older sketch does not");

  private static final Pattern TYPE_REPLY =
      Pattern.compile("HWT: ?(\\w+);[ -~]*" + SpikerboxModel.MESSAGE_END);
  private static final Duration RETRY_INTERVAL = Duration.ofMillis(250);

  public SpikerboxDevice() {
    this(Settings.DEFAULT);
  }

  @Override
  public String name() {
    return "spikerbox";
  }

  @Override
  public String description() {
    return "Backyard Brains SpikerShield or SpikerBox: about 10 kHz, in counts";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MODEL, CHANNELS, SENSORS, ANSWERS);
  }

  @Override
  public Device with(Settings validated) {
    return new SpikerboxDevice(validated);
  }

  private SpikerboxModel model() {
    return SpikerboxModel.valueOf(settings.text(MODEL).toUpperCase(Locale.ROOT));
  }

  @Override
  public Settings rigSettings() {
    return new Settings(Map.of("channels", "5", "sensors", "1"));
  }

  @Override
  public int baud() {
    return model().baud();
  }

  @Override
  public int lineBaud() {
    return model() == SpikerboxModel.PRO || model() == SpikerboxModel.HUMAN ? 0 : baud();
  }

  @Override
  public List<Input> inputs() {
    return inputs(model());
  }

  @Override
  public List<Input> inputsRead() {
    return inputs().subList(0, model().channels(settings.count(CHANNELS)));
  }

  private List<Input> inputs(SpikerboxModel model) {
    int channels = model.channels(settings.count(CHANNELS));
    return IntStream.rangeClosed(1, model.channels(Integer.MAX_VALUE))
        .mapToObj(
            n ->
                n <= channels && n > channels - settings.count(SENSORS)
                    ? Input.ofCounts("analog_" + n, Role.OTHER, model.bits())
                    : Input.ofCounts("emg_" + n, Role.EMG, model.bits()))
        .toList();
  }

  @Override
  public Acquisition start(Port port) {
    int wanted = settings.count(CHANNELS);
    Handshake handshake = new Handshake(port, this);
    SpikerboxModel model = identifyModel(port, handshake, "c:" + wanted + ";");
    int channels = model.channels(wanted);
    if (channels < wanted) {
      throw new RigException(
          "The %s on %s has no more channels than %d. Ask for fewer."
              .formatted(model.type, port.name(), channels));
    }
    if (model == SpikerboxModel.PRO) {
      port.send("start:;\n");
    }
    return new DecodedStream(
            port,
            inputs(model).stream()
                .limit(channels)
                .map(input -> input.channel(model.rateHz(channels)))
                .toList(),
            new SpikerboxDecoder(channels, model),
            model.type)
        .after(handshake.afterReply());
  }

  /**
   * Sets the number of channels and asks for the model. Commands on a line run in order, so all
   * samples after the reply have the requested channels. The two commands share a line because the
   * shield has one buffer, in which a second line would overwrite the first.
   */
  private SpikerboxModel identifyModel(Port port, Handshake handshake, String setChannels) {
    if (!settings.flag(ANSWERS)) {
      setChannelsUnconfirmed(port, handshake, setChannels + "\n");
      return model();
    }
    Set<String> unknownTypes = new HashSet<>();
    return handshake.retry(
        RETRY_INTERVAL,
        deadline -> {
          port.send(setChannels + "b:;\n");
          return handshake
              .await(TYPE_REPLY, deadline)
              .flatMap(reply -> recognise(reply.group(1), unknownTypes, port));
        });
  }

  /**
   * Sends the command once the sketch runs, which only its bytes can show. Bytes that come straight
   * after the opening and then cease were held by the USB chip while the board restarted, so the
   * command is sent again.
   */
  private static void setChannelsUnconfirmed(Port port, Handshake handshake, String command) {
    long earlyUntilNanos = port.nowNanos() + OpeningBytes.WINDOW.toNanos();
    boolean mayBeLost;
    do {
      long firstNanos = handshake.retry(RETRY_INTERVAL, handshake::take).nanos();
      port.send(command);
      handshake.ignoreFor(RETRY_INTERVAL.dividedBy(2));
      long bytesSoFar = handshake.bytesReceived();
      handshake.ignoreFor(RETRY_INTERVAL.dividedBy(2));
      mayBeLost = firstNanos < earlyUntilNanos && handshake.bytesReceived() == bytesSoFar;
    } while (mayBeLost);
  }

  /**
   * Finds the model. An unknown type may be a corrupted reply, so it is an error only if repeated.
   */
  private static Optional<SpikerboxModel> recognise(
      String type, Set<String> unknownTypes, Port port) {
    Optional<SpikerboxModel> model =
        Arrays.stream(SpikerboxModel.values()).filter(known -> known.type.equals(type)).findFirst();
    if (model.isEmpty() && !unknownTypes.add(type)) {
      throw new RigException(
          "%s is a %s, whose rate is not known here. If it is like another model, set that model and answers=no."
              .formatted(port.name(), type));
    }
    return model;
  }

  @Override
  public Emulator emulate(Feed feed) {
    return new SpikerboxEmulator(feed, model(), settings.count(CHANNELS), settings.flag(ANSWERS));
  }
}
