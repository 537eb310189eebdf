package org.myoloop.hil.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.DecodedStream;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.link.Port;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/** A device that prints its samples as lines of text. The driver detects their format. */
public record TextDevice(Settings settings) implements Device {

  private static final double LOAD_CELL_NEWTONS = 1000;

  public TextDevice() {
    this(Settings.DEFAULT);
  }

  @Override
  public String name() {
    return "text";
  }

  @Override
  public String description() {
    return "lines of numbers, with or without labels: Arduino and MyoWare sketches, or an OpenScale";
  }

  @Override
  public List<Parameter> parameters() {
    return TextSettings.ALL;
  }

  @Override
  public Device with(Settings validated) {
    return new TextDevice(new TextSettings(validated).given());
  }

  private TextSettings options() {
    return new TextSettings(settings);
  }

  /**
   * Tells whether the rate is the same on every connection, being set or that of an OpenScale's
   * stamps.
   */
  public boolean hasKnownRate() {
    return statedRateHz().isPresent() || options().sketch() == ArduinoSketch.OPENSCALE;
  }

  public OptionalDouble statedRateHz() {
    return options().rateHz();
  }

  /** Returns the device as one that reads only these columns, unless its settings name some. */
  public Device reading(List<String> columns) {
    return options().columns().isEmpty() && !columns.isEmpty()
        ? set(Map.of(TextSettings.COLUMNS.name(), String.join(",", columns)))
        : this;
  }

  @Override
  public Settings rigSettings() {
    return new Settings(Map.of("rate", "250Hz"));
  }

  @Override
  public int baud() {
    return options().sketch().baud;
  }

  @Override
  public List<Input> inputs() {
    int channels = settings.count(TextSettings.CHANNELS);
    int electrodes = Math.max(1, channels - settings.count(TextSettings.SENSORS));
    List<String> names =
        IntStream.rangeClosed(0, channels)
            .mapToObj(SampleLine::defaultName)
            .filter(name -> !name.equals(options().clock()))
            .toList();
    return switch (options().sketch()) {
      case PLOTTER ->
          IntStream.range(0, channels)
              .mapToObj(
                  c -> Input.ofCounts(names.get(c), c < electrodes ? Role.EMG : Role.OTHER, 10))
              .toList();
      case MYOWARE, MYOWARE_VOLTAGE -> List.of(TextEmulator.ELECTRODE);
      case OPENSCALE ->
          List.of(
              new Input(
                  SampleLine.WEIGHT,
                  Role.FORCE,
                  Unit.NEWTON,
                  -LOAD_CELL_NEWTONS,
                  LOAD_CELL_NEWTONS,
                  0.01 * SampleLine.KILOGRAMS_PER_POUND * SampleLine.NEWTONS_PER_KILOGRAM));
    };
  }

  @Override
  public Acquisition start(Port port) {
    TextSettings options = options();
    LineFormatDetector detector = new LineFormatDetector(port, options);
    LineFormat format = detector.awaitFormat(this);
    boolean hasTime = !format.clock().isEmpty() && !options.isCounted();
    double[] steps = hasTime ? detector.clockSteps(format) : new double[0];
    double rateHz =
        options
            .rateHz()
            .orElseGet(
                () ->
                    hasTime
                        ? LineFormatDetector.requireValidRate(
                            BoardClock.rateHz(steps, options.tickSeconds()))
                        : detector.measureRateHz(format));
    double ticksPerFrame = hasTime ? 1 / (rateHz * options.tickSeconds()) : 1;
    if (hasTime) {
      requireClockFits(
          format.clock(),
          steps,
          1
              / (options.rateHz().orElseGet(() -> detector.roughRateHz(format))
                  * options.tickSeconds()),
          options.rateHz().isPresent() ? 1.5 : 20);
    }
    Optional<BoardClock> clock =
        format.clock().isEmpty()
            ? Optional.empty()
            : Optional.of(
                hasTime
                    ? BoardClock.ofTime(ticksPerFrame, settings.number(TextSettings.WRAP), steps)
                    : BoardClock.ofCounter(settings.number(TextSettings.WRAP)));
    return new DecodedStream(
            port,
            format.columns().stream().map(column -> channel(column, rateHz)).toList(),
            new TextDecoder(
                format,
                detector.newSplitter(),
                detector.setupLines(),
                clock,
                options,
                rateHz,
                !port.isSerial()),
            "lines of "
                + format.columns().stream()
                    .map(LineFormat.Column::name)
                    .collect(Collectors.joining(", ")))
        .after(detector.chunks());
  }

  /** With the wrong unit or column, nearly every step would be taken for a gap. */
  private void requireClockFits(
      String column, double[] steps, double ticksPerFrame, double factorAllowed) {
    double ticks = 1 / BoardClock.rateHz(steps, 1);
    if (Double.isNaN(ticks)
        || ticks < ticksPerFrame / factorAllowed
        || ticks > factorAllowed * ticksPerFrame) {
      throw new InputException(
          "The column %s steps by about %s, and a clock in %s would step by %s at this rate. Check clock, clock-unit (ms, us or s) and any rate."
              .formatted(
                  column,
                  Numbers.brief(ticks),
                  settings.text(TextSettings.CLOCK_UNIT),
                  Numbers.brief(ticksPerFrame)));
    }
  }

  /** Values stay as they were printed. A unit after them becomes the channel's, if we know it. */
  private static Channel channel(LineFormat.Column column, double rateHz) {
    return column.name().equals(SampleLine.WEIGHT)
        ? new Channel(column.name(), Role.FORCE, Unit.NEWTON, rateHz)
        : new Channel(
            column.name(), Role.OTHER, Unit.parse(column.unit()).orElse(Unit.NONE), rateHz);
  }

  @Override
  public Emulator emulate(Feed feed) {
    return new TextEmulator(feed, options(), inputs());
  }
}
