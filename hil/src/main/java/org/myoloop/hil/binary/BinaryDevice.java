package org.myoloop.hil.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.DecodedStream;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Handshake;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.link.Chunk;
import org.myoloop.hil.link.EndOfCaptureException;
import org.myoloop.hil.link.OpeningBytes;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.ReceivedBytes;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/**
 * A device whose frames the settings describe. With none given, it has a layout that serves as an
 * example.
 */
public record BinaryDevice(Settings settings) implements Device {
  private static final Parameter SYNC =
      bytes("sync", "AA 55", "the bytes that begin a frame, in hexadecimal");
  private static final Parameter FIELDS =
      new Parameter(
          "fields",
          "counter:u8 emg:i16*4 analog:i16*2",
          "what follows them, each as NAME:TYPE; counter and skip are not channels",
          text -> FrameField.parseAll(text, 0, ByteOrder.LITTLE_ENDIAN));
  private static final Parameter ORDER =
      Parameter.choice("order", List.of("little", "big"), "the byte order of the fields");
  private static final Parameter CHECKSUM =
      Parameter.choice(
          "checksum",
          Stream.concat(Stream.of(Checksum.CRC16_CCITT_FALSE), Arrays.stream(Checksum.values()))
              .distinct()
              .map(Checksum::label)
              .toList(),
          "what follows the fields");
  private static final Parameter COVERS =
      Parameter.choice(
          "checksum-covers", List.of("fields", "all"), "whether it covers the sync bytes too");
  private static final Parameter CHECKSUM_ORDER =
      Parameter.choice(
          "checksum-order",
          List.of("same", "little", "big"),
          "its byte order, if not that of the fields");
  private static final Parameter FOOTER = bytes("footer", "none", "the bytes that end a frame");
  private static final Parameter WRAP =
      Parameter.count(
          "wrap",
          0,
          0,
          1 << 30,
          "the value at which the counter returns to zero; at 0, when its bits run out");
  private static final Parameter RATE =
      Parameter.number("rate", "500 Hz", new Range(1, 20_000, Unit.HERTZ), "frames a second");
  private static final Parameter BAUD =
      Parameter.count("baud", 115_200, 300, 12_000_000, "the speed of the line");
  private static final Parameter START =
      bytes("start", "none", "the bytes that make the board stream");
  private static final Parameter STOP = bytes("stop", "none", "the bytes that make it stop");
  private static final Parameter WAIT =
      Parameter.number(
          "wait",
          "3.5 s",
          new Range(0.5, 600, Unit.SECOND),
          "how long the board may take to start");

  private static final long RESEND_NANOS = 500_000_000;
  private static final int MAX_BYTES_DIAGNOSED = 1 << 14;

  public BinaryDevice {
    // The example's values must not fill the gaps in someone's own description.
    List<String> missing =
        Stream.of(SYNC, CHECKSUM, RATE)
            .map(Parameter::name)
            .filter(name -> !settings.given().containsKey(name))
            .toList();
    if (settings.given().containsKey(FIELDS.name()) && !missing.isEmpty()) {
      throw new InputException(
          "A frame of your own also needs its %s. For a part that it lacks, write none."
              .formatted(String.join(" and ", missing)));
    }
    layout(settings);
  }

  public BinaryDevice() {
    this(Settings.DEFAULT);
  }

  private static Parameter bytes(String name, String defaultValue, String description) {
    return new Parameter(name, defaultValue, description, BinaryDevice::parseBytes);
  }

  private static byte[] parseBytes(String text) {
    String digits = text.equals("none") ? "" : text.replaceAll("(?i)0x|[\\s,]", "");
    if (!digits.matches("(\\p{XDigit}{2}){0,64}")) {
      throw new InputException(
          "'%s' is not a list of bytes. Write two hexadecimal digits for each, as in AA 55, or none."
              .formatted(text));
    }
    return HexFormat.of().parseHex(digits);
  }

  private static FrameLayout layout(Settings settings) {
    byte[] sync = parseBytes(settings.text(SYNC));
    String checksumOrder =
        settings.text(settings.text(CHECKSUM_ORDER).equals("same") ? ORDER : CHECKSUM_ORDER);
    return new FrameLayout(
        sync,
        FrameField.parseAll(settings.text(FIELDS), sync.length, byteOrder(settings.text(ORDER))),
        new FrameLayout.Check(
            Names.find(
                "checksum", settings.text(CHECKSUM), List.of(Checksum.values()), Checksum::label),
            settings.text(COVERS).equals("all"),
            byteOrder(checksumOrder)),
        parseBytes(settings.text(FOOTER)),
        settings.count(WRAP));
  }

  private static ByteOrder byteOrder(String name) {
    return name.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /**
   * Returns which of "counter" and "checksum" the frame lacks. Some faults cannot be seen without
   * them.
   */
  public List<String> missingSafeguards() {
    FrameLayout layout = layout(settings);
    return Stream.concat(
            Stream.of("counter").filter(any -> !layout.hasCounter()),
            Stream.of("checksum").filter(any -> layout.check().checksum() == Checksum.NONE))
        .toList();
  }

  @Override
  public String name() {
    return "binary";
  }

  @Override
  public String description() {
    return "any fixed frame of bytes, described by its sync bytes, fields and checksum";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        SYNC,
        FIELDS,
        ORDER,
        CHECKSUM,
        COVERS,
        CHECKSUM_ORDER,
        FOOTER,
        WRAP,
        RATE,
        BAUD,
        START,
        STOP,
        WAIT);
  }

  @Override
  public Device with(Settings validated) {
    return new BinaryDevice(validated);
  }

  @Override
  public int baud() {
    return settings.count(BAUD);
  }

  @Override
  public List<Input> inputs() {
    return layout(settings).channels().stream().map(FrameField::input).toList();
  }

  @Override
  public Acquisition start(Port port) {
    FrameLayout layout = layout(settings);
    List<Chunk> early = awaitFrame(port, layout);
    return new DecodedStream(
            port,
            inputs().stream().map(input -> input.channel(settings.number(RATE))).toList(),
            new BinaryDecoder(layout, parseBytes(settings.text(STOP))),
            "frames of %d bytes".formatted(layout.size()))
        .after(early);
  }

  /**
   * Returns the live chunks up to the first frame. A board that is restarting misses its start
   * command, so that is repeated.
   */
  private List<Chunk> awaitFrame(Port port, FrameLayout layout) {
    long deadlineNanos = port.nowNanos() + Math.round(1e9 * settings.number(WAIT));
    byte[] startCommand = parseBytes(settings.text(START));
    BinaryDecoder probe = new BinaryDecoder(layout, new byte[0]);
    List<Chunk> chunks = new ArrayList<>(OpeningBytes.read(port).live());
    chunks.forEach(probe::probe);
    for (long sendNanos = 0; !probe.hasDecodedAFrame(); ) {
      if (port.nowNanos() >= deadlineNanos) {
        throw noFrameError(port, layout, chunks);
      }
      if (startCommand.length > 0 && port.nowNanos() >= sendNanos) {
        port.send(startCommand);
        sendNanos = port.nowNanos() + RESEND_NANOS + Math.round(4e9 / settings.number(RATE));
      }
      try {
        port.take(startCommand.length > 0 ? Math.min(sendNanos, deadlineNanos) : deadlineNanos)
            .ifPresent(
                chunk -> {
                  chunks.add(chunk);
                  probe.probe(chunk);
                });
      } catch (EndOfCaptureException e) {
        throw chunks.isEmpty() ? e : noFrameError(port, layout, chunks);
      }
    }
    return chunks;
  }

  private RigException noFrameError(Port port, FrameLayout layout, List<Chunk> chunks) {
    String all =
        chunks.stream()
            .map(chunk -> new String(chunk.bytes(), ISO_8859_1))
            .collect(Collectors.joining());
    ReceivedBytes latest =
        new ReceivedBytes(all.substring(Math.max(0, all.length() - MAX_BYTES_DIAGNOSED)));
    if (latest.isText()) {
      return new RigException(
          "%s prints %s, and no frame had come when the time ran out. For lines of numbers, use the text device; for a slow start, set wait=20s."
              .formatted(port.name(), latest.quoted()));
    }
    return new FrameMismatch(layout, latest.latin1().getBytes(ISO_8859_1))
        .describe()
        .map(
            mismatch ->
                new RigException(
                    "%s does not fit its description: %s".formatted(port.name(), mismatch)))
        .orElseGet(() -> Handshake.silenceOrNoiseError(port, this, latest));
  }

  @Override
  public Emulator emulate(Feed feed) {
    return new BinaryEmulator(
        feed,
        layout(settings),
        settings.number(RATE),
        parseBytes(settings.text(START)),
        parseBytes(settings.text(STOP)));
  }
}
