package org.myoloop.signals.format.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.signals.series.SampleBuffer;
import org.myoloop.signals.series.Samples;

/**
 * Collects the channels and warnings that a reader finds in one file, and applies the checks that
 * all formats share. Not thread-safe.
 */
public final class FileContentsBuilder {
  private static final Range PLAUSIBLE_RATES = new Range(1e-6, 1e7, Unit.HERTZ);

  private final Path file;
  private final OptionalDouble givenRateHz;
  private final Map<String, ChannelData> channels = new LinkedHashMap<>();
  private final List<String> skippedNames = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private double originSeconds = Double.NaN;
  private boolean rateIsFallback;
  private String labelColumn = "";
  private final Map<String, List<String>> labels = new HashMap<>();

  public FileContentsBuilder(Path file, OptionalDouble givenRateHz) {
    this.file = file;
    this.givenRateHz = givenRateHz;
  }

  /** Uses the given rate only if the file has none, and accepts a file whose own rate differs. */
  public FileContentsBuilder withRateAsFallback() {
    rateIsFallback = true;
    return this;
  }

  /** Has a table's column of this name, in any case, read as labels. */
  public FileContentsBuilder withLabelColumn(String name) {
    labelColumn = name;
    return this;
  }

  public boolean isLabelColumn(String name) {
    return name.equalsIgnoreCase(labelColumn) || name.equals("column " + labelColumn);
  }

  /** Records the labels that a channel's values, counted from 0, stand for. */
  public void addLabels(String channel, List<String> byValue) {
    labels.put(channel, byValue);
  }

  public Path file() {
    return file;
  }

  /** Returns the rate that the user gave. */
  public OptionalDouble givenRateHz() {
    return givenRateHz;
  }

  /** Returns an error whose message begins with the file's path. */
  public InputException error(String message) {
    return new InputException("%s: %s.".formatted(file, message));
  }

  /** Returns the error for a file that ends too soon; {@code place} says in which part. */
  public InputException truncationError(long bytes, String place) {
    return error(
        "it is cut short: it ends at byte %d, %s. Copy or export it again".formatted(bytes, place));
  }

  public void warn(String message) {
    warnings.add("%s: %s.".formatted(file.getFileName(), message));
  }

  /** Records the name of a column that holds no series of numbers. */
  public void skipChannel(String name) {
    skippedNames.add(name);
  }

  /** Sets the time, on the file's own clock, from which the sample times are measured. */
  public void setOriginSeconds(double seconds) {
    originSeconds = seconds;
  }

  /** Rejects a size that the file declares, for samples that go to a {@link SampleBuffer}. */
  public void checkBufferedSize(double totalSamples) {
    SizeLimits.checkBuffered(file, totalSamples);
  }

  /** Rejects a size that the file declares, before any array is allocated for it. */
  public void checkSize(long channels, double totalSamples) {
    SizeLimits.check(file, channels, totalSamples);
  }

  /** Adds a channel, and takes ownership of the array. */
  public void addChannel(ChannelHeading heading, SampleTimes times, double[] values) {
    addChannel(heading, times, Samples.of(values));
  }

  /** Adds a channel without its missing values. A channel with fewer than two values is skipped. */
  public void addChannel(ChannelHeading heading, SampleTimes times, Samples values) {
    long present = values.stream().filter(Double::isFinite).count();
    if (present < 2) {
      skipChannel(heading.name());
      return;
    }
    ChannelData data = new ChannelData(withUniqueName(heading), times, values);
    if (present < values.count()) {
      SampleBuffer places = new SampleBuffer();
      IntStream.range(0, values.count())
          .filter(i -> Double.isFinite(values.get(i)))
          .forEach(places::add);
      Samples kept = places.finish();
      data =
          new ChannelData(data.heading(), times.subset(kept), kept.map(i -> values.get((int) i)));
    }
    if (Double.isNaN(data.times().rateHz())) {
      data = evenedOut(data);
    }
    double rateHz = data.times().rateHz();
    if (!(rateHz >= PLAUSIBLE_RATES.least()
        && rateHz <= PLAUSIBLE_RATES.greatest()
        && data.seconds() >= 0
        && Double.isFinite(data.seconds()))) {
      throw error(
          "the rate of %s is %s Hz, which cannot be. Check its times and their unit"
              .formatted(heading.name(), rateHz));
    }
    checkSize(channels.size() + 1L, 0);
    channels.put(data.heading().name(), data);
  }

  private ChannelData evenedOut(ChannelData data) {
    BurstTimes even =
        BurstTimes.fit(data.times(), givenRateHz.orElse(Double.NaN))
            .orElseThrow(
                () ->
                    error(
                        "samples of %s share their time with others, and fit no even rate. Save the times with more digits, or remove them and give --rate"
                            .formatted(data.heading().name())));
    warn(
        "its times come in bursts, and were evened out to %s. That moved them by up to %s, and hides any shorter loss"
            .formatted(
                Unit.HERTZ.format(even.times().rateHz()),
                Unit.MILLISECOND.format(even.errorSeconds())));
    return new ChannelData(data.heading(), even.times(), data.series());
  }

  private ChannelHeading withUniqueName(ChannelHeading heading) {
    if (!channels.containsKey(heading.name())) {
      return heading;
    }
    int suffix =
        IntStream.iterate(2, n -> n + 1)
            .filter(n -> !channels.containsKey(heading.name() + " #" + n))
            .findFirst()
            .orElseThrow();
    warn(
        "more than one channel is named '%1$s', so the next is '%1$s #%2$d'"
            .formatted(heading.name(), suffix));
    return heading.renamed(name -> name + " #" + suffix);
  }

  /**
   * Returns the contents. Throws if there are no channels, or if none has the rate that was given.
   */
  public FileContents build() {
    if (channels.isEmpty()) {
      throw error("it holds no samples. It needs two or more of one channel");
    }
    double[] ratesHz =
        channels.values().stream().mapToDouble(data -> data.times().rateHz()).toArray();
    givenRateHz.ifPresent(
        given -> {
          if (!rateIsFallback
              && Arrays.stream(ratesHz).noneMatch(hz -> SampleTimes.ratesAgree(hz, given))) {
            throw error(
                "it gives its own rate, %s Hz, and not %s Hz. Leave --rate out"
                    .formatted(Numbers.brief(StatUtils.max(ratesHz)), Numbers.brief(given)));
          }
        });
    if (!skippedNames.isEmpty()) {
      warn(
          "left out, since there is no series of numbers in it: "
              + String.join(", ", skippedNames));
    }
    return new FileContents(
        file,
        Padding.remove(List.copyOf(channels.values())),
        List.copyOf(warnings),
        skippedNames,
        originSeconds,
        labels);
  }
}
