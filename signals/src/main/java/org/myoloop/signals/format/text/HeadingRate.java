package org.myoloop.signals.format.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.parse.NumberParser;

/**
 * Finds the sample rate in a column's name, such as "EMG 1 (1259Hz)", "emg_2kHz" or "ACC [g]
 * fs=148.1".
 */
final class HeadingRate {
  private static final String NUMBER = "(\\d{1,3}(?:[, ]000)+|\\d{1,7}(?:[.,]\\d{1,12})?)";
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:(?<![a-z])(?:fs|sr|rate)\\s?[=:]\\s?|(?<![a-z\\d.,])(?=(?:[\\d.,]| 000){1,24}[ _]?k?(?:Hz|S/s|samples/s|sps)))"
              + NUMBER
              + "[ _]?(k)?(?:Hz|S/s|samples/s|sps)?(?![a-z\\d])");

  /** A frequency in such a name is that of a filter or a stimulus. */
  private static final Pattern OTHER_FREQUENCY =
      Pattern.compile(
          "(?i)([(\\[][\\d.]{1,6} ?(-|–|to) ?|\\d(-|–|to))[\\d.]{1,6} ?k?Hz|filt|pass|notch|cut|band|stim|(?<![a-z])[lhb]pf?(?![a-z])");

  private HeadingRate() {}

  /** Returns NaN unless the name has exactly one rate. */
  static double hertz(String name) {
    List<MatchResult> rates = RATE.matcher(name).results().limit(2).toList();
    if (rates.size() != 1 || OTHER_FREQUENCY.matcher(name).find()) {
      return Double.NaN;
    }
    double number = NumberParser.parse(rates.get(0).group(1).replaceAll("[, ](?=000)", ""));
    return number > 0 ? number * (rates.get(0).group(2) == null ? 1 : 1000) : Double.NaN;
  }

  /** Finds a unit that a rate follows, as in "EMG (mV) (2000 Hz)" or "EMG (mV, 2 kHz)". */
  static ChannelHeading withUnitBesideRate(ChannelHeading heading) {
    if (Double.isNaN(hertz(heading.name()))) {
      return heading;
    }
    ChannelHeading bare =
        ChannelHeading.of(
            RATE.matcher(heading.name())
                .replaceFirst("")
                .replaceAll("[,;@ ]{1,4}(?=[)\\]])|(?<=[(\\[])[,; ]{1,4}", "")
                .replaceAll("\\(\\)|\\[]", "")
                .replaceFirst("[ _@,-]{1,4}$", ""));
    if (bare.unit() == Unit.NONE && heading.unit().dimension() == Unit.HERTZ.dimension()) {
      return new ChannelHeading(heading.name(), heading.name(), Unit.NONE, "", bare.role());
    }
    return bare.unit() == Unit.NONE || bare.isTime()
        ? heading
        : new ChannelHeading(
            heading.name(), bare.stem(), bare.unit(), bare.unitText(), bare.role());
  }
}
