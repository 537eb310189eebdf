package org.myoloop.signals.format.wfdb;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.parse.NumberParser;

/** One signal's line in a WFDB header, with the defaults of header(5) filled in. */
record WfdbSignal(
    String fileName,
    int format,
    int samplesPerFrame,
    int skewFrames,
    long offsetBytes,
    double gain,
    double baseline,
    OptionalInt checksum,
    ChannelHeading heading) {
  private static final Pattern LAYOUT =
      Pattern.compile("(\\d{1,3})(?:x([1-9]\\d{0,3}))?(?::(\\d{1,9}))?(?:\\+(\\d{1,15}))?");
  private static final Pattern SCALE =
      Pattern.compile("([^(/]+)(?:\\((-?\\d{1,10})\\))?(?:/(.*))?");
  private static final double DEFAULT_GAIN = 200;

  /**
   * The fields are the file, layout, scale, resolution, zero, first value, checksum, block size and
   * description.
   */
  static Optional<WfdbSignal> parse(String line, int index) {
    List<String> fields = Arrays.asList(line.split("\\s+", 9));
    BiFunction<Integer, String, String> field =
        (at, fallback) -> at < fields.size() ? fields.get(at) : fallback;
    Matcher layout = LAYOUT.matcher(field.apply(1, ""));
    Matcher scale = SCALE.matcher(field.apply(2, "0"));
    if (!layout.matches() || !scale.matches()) {
      return Optional.empty();
    }
    double gain = NumberParser.parse(scale.group(1));
    double baseline = NumberParser.parse(requireNonNullElse(scale.group(2), field.apply(4, "0")));
    double checksum = NumberParser.parse(field.apply(6, ""));
    // A gain of zero marks a signal that is not calibrated.
    String unit = gain == 0 ? "" : requireNonNullElse(scale.group(3), "mV");
    return Optional.of(
            new WfdbSignal(
                fields.get(0),
                Integer.parseInt(layout.group(1)),
                Integer.parseInt(requireNonNullElse(layout.group(2), "1")),
                Integer.parseInt(requireNonNullElse(layout.group(3), "0")),
                Long.parseLong(requireNonNullElse(layout.group(4), "0")),
                gain == 0 ? DEFAULT_GAIN : gain,
                baseline,
                Double.isNaN(checksum) ? OptionalInt.empty() : OptionalInt.of((int) checksum),
                ChannelHeading.of(field.apply(8, "channel " + (index + 1)), unit)))
        .filter(signal -> Double.isFinite(gain + baseline));
  }
}
