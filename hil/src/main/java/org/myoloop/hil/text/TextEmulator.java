package org.myoloop.hil.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.myoloop.hil.device.Emulator;
import org.myoloop.hil.device.Feed;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.device.Sampler;
import org.myoloop.hil.device.Uart;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/** Emulates an Arduino that prints a line for each sample and takes no commands. */
final class TextEmulator implements Emulator {
  /** A MyoWare 2 has a gain of 200, centred in a 3.3 V range that is read here with 12 bits. */
  static final Input ELECTRODE =
      new Input("emg", Role.EMG, Unit.VOLT, -1.65 / 200, 1.65 / 200, 3.3 / 200 / 4095);

  /** As shipped, its envelope has a further gain of 51, after a first-order low-pass. */
  private static final double ENVELOPE_GAIN = 51;

  private static final double ENVELOPE_HZ = 3.6;
  private static final double ANALOG_RATE_HZ = 1000;
  private static final Input PIN = Input.ofCounts("pin", Role.OTHER, 10);

  private final Sampler sampler;
  private final ArduinoSketch sketch;
  private final double rateHz;
  private final TextSettings settings;
  private final List<Input> pins;

  /** A MyoWare's analog envelope is simulated with several samples for each printed line. */
  private final int samplesPerLine;

  private OptionalLong bootNanos = OptionalLong.empty();
  private double envelopeVolts;

  TextEmulator(Feed feed, TextSettings settings, List<Input> pins) {
    this.sampler = new Sampler(feed);
    this.settings = settings;
    this.pins = pins;
    this.sketch = settings.sketch();
    this.rateHz = settings.rateHz().orElse(sketch.rateHz);
    this.samplesPerLine =
        sketch == ArduinoSketch.MYOWARE || sketch == ArduinoSketch.MYOWARE_VOLTAGE
            ? (int) Math.ceil(ANALOG_RATE_HZ / rateHz)
            : 1;
  }

  @Override
  public void receive(int value, long nanos, Uart out) {}

  @Override
  public long advance(long nanos, Uart out) {
    if (bootNanos.isEmpty()) {
      bootNanos = OptionalLong.of(nanos);
      out.reply(sketch.banner, nanos);
      sampler.start(rateHz * samplesPerLine, nanos + Math.round(1e9 / rateHz));
    }
    return sampler.advance(
        nanos,
        (inputs, due) -> {
          envelopeVolts +=
              (Math.abs(inputs[0]) - envelopeVolts)
                  * -Math.expm1(-2 * Math.PI * ENVELOPE_HZ / (rateHz * samplesPerLine));
          if (sampler.frames() % samplesPerLine == 0) {
            out.frame((line(inputs, due) + "\r\n").getBytes(US_ASCII), due);
          }
        });
  }

  private String line(double[] inputs, long nanos) {
    double rawVolts = ELECTRODE.value(ELECTRODE.count(inputs[0]));
    double envelopePinVolts = Math.min(3.3, 200 * ENVELOPE_GAIN * envelopeVolts);
    return switch (sketch) {
      case PLOTTER -> plotterLine(inputs);
      case MYOWARE -> Integer.toString(PIN.count(envelopePinVolts / 3.3 * 1023));
      case MYOWARE_VOLTAGE ->
          String.format(
              Locale.ROOT,
              "%.2f,%.2f,%.2f",
              1000 * envelopePinVolts / 200 / ENVELOPE_GAIN,
              1000 * rawVolts,
              1000 * Math.abs(rawVolts));
      case OPENSCALE ->
          String.format(
              Locale.ROOT,
              "%d,%.2f,lbs,23.50,",
              (nanos - bootNanos.orElseThrow()) / 1_000_000,
              inputs[0] / SampleLine.NEWTONS_PER_KILOGRAM / SampleLine.KILOGRAMS_PER_POUND);
    };
  }

  private String plotterLine(double[] inputs) {
    double sensorHz = settings.given().number(TextSettings.SENSOR_RATE);
    boolean hasSensors =
        sensorHz == 0 || sampler.frames() % Math.max(1, Math.round(rateHz / sensorHz)) == 0;
    String clock = settings.clock();
    Map<String, String> values = new LinkedHashMap<>();
    for (int c = 0; c < inputs.length; c++) {
      if (SampleLine.defaultName(values.size()).equals(clock)) {
        values.put(clock, stamp());
      }
      if (hasSensors || pins.get(c).role() == Role.EMG) {
        values.put(pins.get(c).name(), Integer.toString(PIN.count(inputs[c])));
      }
    }
    boolean clockNeedsLabel =
        !clock.isEmpty()
            && !values.containsKey(clock)
            && !SampleLine.defaultName(values.size()).equals(clock);
    if (!clock.isEmpty()) {
      values.putIfAbsent(clock, stamp());
    }
    return settings
        .form()
        .format(
            values, settings.given().flag(TextSettings.LABELS) || sensorHz > 0 || clockNeedsLabel);
  }

  private String stamp() {
    double ticks =
        settings.isCounted()
            ? (double) sampler.frames()
            : sampler.frames() / rateHz / settings.tickSeconds();
    double wrap = settings.given().number(TextSettings.WRAP);
    boolean isWhole = settings.isCounted() || settings.tickSeconds() < 1;
    double printed = isWhole ? Math.floor(ticks + 1e-6) : ticks;
    return Numbers.decimals(wrap > 0 ? printed % wrap : printed, 6);
  }

  @Override
  public boolean isStreaming() {
    return sampler.isRunning();
  }

  @Override
  public boolean restartsOnOpen() {
    return true;
  }

  @Override
  public void close() {
    sampler.stop();
  }
}
