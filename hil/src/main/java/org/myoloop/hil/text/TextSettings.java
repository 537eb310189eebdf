package org.myoloop.hil.text;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.wiring.ValidRange;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;

/** The settings of a text device. */
record TextSettings(Settings given) {
  private static final String NO_CLOCK = "none";
  private static final Duration PROGRAM_WAIT = Duration.ofSeconds(15);

  static final Parameter SKETCH =
      Parameter.choice(
          "sketch",
          Arrays.stream(ArduinoSketch.values()).map(ArduinoSketch::label).toList(),
          "the sketch to emulate, which also sets the default baud rate");
  static final Parameter RATE =
      Parameter.number(
          "rate",
          "0 Hz",
          new Range(0, 20_000, Unit.HERTZ),
          "samples a second; at 0 the driver measures it, and the emulator keeps the sketch's");
  static final Parameter COLUMNS =
      Parameter.text(
          "columns", "", "the labels to read, with commas between; by default, all that recur");
  static final Parameter CLOCK =
      Parameter.text("clock", "", "the column that holds the board's time, or none");
  static final Parameter CLOCK_UNIT =
      Parameter.choice("clock-unit", List.of("ms", "us", "s"), "the unit of that time");
  static final Parameter COUNTER =
      Parameter.text("counter", "", "the column that counts the samples");
  static final Parameter WRAP =
      Parameter.number(
          "wrap",
          "0",
          new Range(0, 1e15, Unit.NONE),
          "the value at which the clock or the counter returns to zero; at 0, any power of two");
  static final Parameter VALID =
      new Parameter(
          "valid",
          "",
          "the range of true values, for all columns or for some: 0..1023, or load:0..500, emg:0..1023",
          TextSettings::parseRanges);
  static final Parameter WAIT =
      Parameter.number(
          "wait",
          "3.5 s",
          new Range(0.5, 600, Unit.SECOND),
          "how long the board may be silent while it starts");
  static final Parameter CHANNELS =
      Parameter.count("channels", 6, 1, 32, "how many counts the plotter sketch prints");
  static final Parameter SENSORS =
      Parameter.count("sensors", 2, 0, 32, "how many of the last of those are not EMG");
  static final Parameter LABELS =
      Parameter.flag("labels", false, "the plotter sketch prints label:number");
  static final Parameter FORM =
      Parameter.choice(
          "form",
          Arrays.stream(LineForm.values()).map(LineForm::label).toList(),
          "how the plotter sketch lays its values out");
  static final Parameter SENSOR_RATE =
      Parameter.number(
          "sensor-rate",
          "0 Hz",
          new Range(0, 20_000, Unit.HERTZ),
          "how often it prints the sensors, if not with every sample; they then get labels");
  static final List<Parameter> ALL =
      List.of(
          SKETCH,
          RATE,
          COLUMNS,
          CLOCK,
          CLOCK_UNIT,
          COUNTER,
          WRAP,
          VALID,
          WAIT,
          CHANNELS,
          SENSORS,
          LABELS,
          FORM,
          SENSOR_RATE);

  TextSettings {
    if (!given.text(COUNTER).isEmpty() && !List.of("", NO_CLOCK).contains(given.text(CLOCK))) {
      throw new InputException(
          "Skipped samples are found from a clock or from a counter. Leave one out.");
    }
  }

  ArduinoSketch sketch() {
    return Names.find(
        "sketch", given.text(SKETCH), List.of(ArduinoSketch.values()), ArduinoSketch::label);
  }

  LineForm form() {
    return LineForm.valueOf(given.text(FORM).toUpperCase(Locale.ROOT));
  }

  OptionalDouble rateHz() {
    return DoubleStream.of(given.number(RATE)).filter(hz -> hz > 0).findFirst();
  }

  List<String> columns() {
    return split(given.text(COLUMNS)).filter(name -> !name.equals(clock())).toList();
  }

  /** Returns the name of the clock or the counter; empty if there is none. */
  String clock() {
    return isCounted() ? given.text(COUNTER) : mayHaveClock() ? given.text(CLOCK) : "";
  }

  boolean mayHaveClock() {
    return !given.text(CLOCK).equals(NO_CLOCK);
  }

  boolean isCounted() {
    return !given.text(COUNTER).isEmpty();
  }

  double tickSeconds() {
    return Unit.parse(given.text(CLOCK_UNIT)).orElseThrow().toSi(1);
  }

  /** A program may have libraries to load, and a radio link to make. */
  Duration waitFor(Port port) {
    return port.isSerial() || given.given().containsKey(WAIT.name())
        ? Duration.ofMillis(Math.round(1000 * given.number(WAIT)))
        : PROGRAM_WAIT;
  }

  /** Returns the valid range of each of these columns. */
  List<ValidRange> validRanges(List<String> columns) {
    Map<String, ValidRange> ranges = parseRanges(given.text(VALID));
    ranges.keySet().stream()
        .filter(name -> !name.isEmpty())
        .forEach(name -> Names.find("column", name, columns, String::valueOf));
    return columns.stream()
        .map(name -> ranges.getOrDefault(name, ranges.getOrDefault("", ValidRange.ANY)))
        .toList();
  }

  /** Returns each range by its column's name, which is empty for a range of all columns. */
  private static Map<String, ValidRange> parseRanges(String text) {
    Map<String, ValidRange> ranges = new HashMap<>();
    split(text)
        .forEach(
            entry -> {
              int colon = entry.lastIndexOf(':');
              List<Quantity> ends = ValidRange.ends(entry.substring(colon + 1));
              ranges.put(
                  entry.substring(0, Math.max(0, colon)).strip(),
                  new ValidRange(
                      ends.get(0).value(),
                      ends.get(1).siAs(Unit.NONE, "A valid range of values as printed")));
            });
    return ranges;
  }

  private static Stream<String> split(String list) {
    return Arrays.stream(list.split(",", -1)).map(String::strip).filter(entry -> !entry.isEmpty());
  }
}
