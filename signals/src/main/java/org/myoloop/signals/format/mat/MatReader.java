package org.myoloop.signals.format.mat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.SampleTimes;
import org.myoloop.signals.series.Samples;

/**
 * Finds the channels among a MAT file's variables. Each vector is a channel, and so is each row or
 * column of a matrix. Their times come from a time vector or a rate in the same struct or an
 * enclosing one. Not thread-safe.
 */
public final class MatReader {
  private static final String TIME_NAMES = "(?-i:t)|times?|time_s|timestamps?";
  private static final String RATE_NAMES =
      "fs|s?rate|sfreq|frequency|sampl(e|ing)_?(rate|freq(uency)?)";
  private static final String TIMING_NAMES =
      "(?i)(%1$s|%2$s)(_.+)?|.+_(%1$s|%2$s)".formatted(TIME_NAMES, RATE_NAMES);
  private static final String LABEL_NAMES = "(channel_?)?(labels?|names?)|channels|titles?";

  /** A shorter vector is taken for metadata, such as a date, if the file has a longer one. */
  private static final int MIN_SAMPLES = 16;

  // The array is only passed on, and no two are ever compared.
  @SuppressWarnings("ArrayRecordComponent")
  private record Candidate(ChannelHeading heading, Optional<SampleTimes> times, double[] values) {}

  private final FileContentsBuilder builder;
  private final List<Candidate> candidates = new ArrayList<>();

  private MatReader(FileContentsBuilder builder) {
    this.builder = builder;
  }

  /**
   * Tells whether a file's first bytes, as Latin-1, are those of level 4, which has no signature.
   */
  public static boolean isLevel4(String head) {
    return MatLevel4Loader.recognises(head);
  }

  public static void readLevel4(FileContentsBuilder builder) throws IOException {
    read(MatLevel4Loader.load(builder), builder);
  }

  /** Reads a file of version 5 to 7. */
  public static void readVersion5(FileContentsBuilder builder) throws IOException {
    read(MatFileLoader.loadVersion5(builder), builder);
  }

  /** Reads a file of version 7.3, which is HDF5. */
  public static void readVersion73(FileContentsBuilder builder) throws IOException {
    read(MatFileLoader.loadVersion73(builder), builder);
  }

  private static void read(MatVariable.Group file, FileContentsBuilder builder) {
    MatDialect.all().stream()
        .filter(dialect -> dialect.recognises(file))
        .findFirst()
        .ifPresentOrElse(
            dialect -> dialect.read(file, builder),
            () -> {
              MatReader reader = new MatReader(builder);
              reader.search("", List.of(file));
              reader.finish();
            });
  }

  /**
   * Searches the first of {@code scopes} for channels. The others are the groups that enclose it.
   */
  private void search(String prefix, List<MatVariable.Group> scopes) {
    scopes
        .get(0)
        .members()
        .forEach(
            (name, member) -> {
              if (member instanceof MatVariable.Group group
                  && group.numbers("interval").length == 1
                  && group.numbers("values").length > 0) {
                addSpike2Channel(name, group);
              } else if (member instanceof MatVariable.Group group) {
                search(
                    prefix + name + ".", Stream.concat(Stream.of(group), scopes.stream()).toList());
              } else if (member instanceof MatVariable.NumericArray array
                  && array.length() > 1
                  && !name.matches(TIMING_NAMES)) {
                addArray(prefix, name, array, scopes);
              } else if (member instanceof MatVariable.Unsupported) {
                builder.warn(
                    "%s%s is not a real vector or matrix, and was left out. Save a table with table2struct(…, 'ToScalar', true)"
                        .formatted(prefix, name));
              }
            });
  }

  private void addArray(
      String prefix, String name, MatVariable.NumericArray array, List<MatVariable.Group> scopes) {
    int count = array.vectors().size();
    builder.checkSize((long) candidates.size() + count, 0);
    MatVariable.Group scope = scopes.get(0);
    boolean isOnlyArray =
        scope.members().entrySet().stream()
                .filter(
                    member ->
                        member.getValue() instanceof MatVariable.NumericArray other
                            && other.vectors().size() == count
                            && other.length() > 1
                            && !member.getKey().matches(TIMING_NAMES))
                .count()
            == 1;
    List<String> labels =
        isOnlyArray && scope.lines(LABEL_NAMES).size() == count
            ? scope.lines(LABEL_NAMES)
            : List.of();
    List<String> units = isOnlyArray ? scope.lines("units?") : List.of();
    int timeRow =
        IntStream.range(0, labels.size())
            .filter(s -> ChannelHeading.of(labels.get(s)).isTime())
            .findFirst()
            .orElse(-1);
    for (int s : IntStream.range(0, count).filter(s -> s != timeRow).toArray()) {
      String unit = units.size() == count ? units.get(s) : units.size() == 1 ? units.get(0) : "";
      String suffix = count == 1 ? "" : "_" + (s + 1);
      ChannelHeading heading =
          labels.isEmpty() || labels.get(s).isBlank()
              ? ChannelHeading.of(name.isBlank() ? "channel" : name, unit)
                  .renamed(stem -> prefix + stem + suffix)
              : ChannelHeading.of(labels.get(s), unit);
      Optional<SampleTimes> times =
          timeRow >= 0
              ? Optional.of(
                  timesFrom(
                      Arrays.stream(array.vectors().get(timeRow))
                          .map(ChannelHeading.of(labels.get(timeRow)).unit()::toSi)
                          .toArray(),
                      Double.NaN))
              : Stream.concat(
                      findTimes(scope, "(%1$s)_%2$s|%2$s_(%1$s)", name, array, s).stream(),
                      scopes.stream()
                          .flatMap(group -> findTimes(group, "%1$s", name, array, s).stream()))
                  .findFirst();
      candidates.add(
          new Candidate(
              heading,
              times,
              Arrays.copyOf(
                  array.vectors().get(s), times.map(SampleTimes::count).orElse(array.length()))));
    }
  }

  /**
   * Finds an array's sample times from a time vector or a rate in the scope. The template combines
   * the standard names with the array's own name, as in fs_force.
   */
  private Optional<SampleTimes> findTimes(
      MatVariable.Group scope,
      String nameTemplate,
      String name,
      MatVariable.NumericArray array,
      int index) {
    UnaryOperator<String> names =
        standardNames ->
            String.format(Locale.ROOT, nameTemplate, standardNames, Pattern.quote(name));
    double[] rates = scope.numbers(names.apply(RATE_NAMES));
    double rateHz =
        rates.length == 1 || rates.length == array.vectors().size()
            ? rates[index % rates.length]
            : 1 / scope.number(names.apply("dt"), Double.NaN);
    return scope
        .find(names.apply(TIME_NAMES), MatVariable.NumericArray.class)
        .filter(
            time ->
                time.length() == array.length()
                    && (time.vectors().size() == 1
                        || time.vectors().size() == array.vectors().size()))
        .map(time -> timesFrom(time.vectors().get(index % time.vectors().size()), rateHz))
        .or(
            () ->
                Optional.of(SampleTimes.regular(0, rateHz, array.length()))
                    .filter(times -> !Double.isNaN(rateHz)));
  }

  /**
   * Converts a time vector, which is in seconds unless a known rate shows it to be in milliseconds.
   * In a matrix, a slower channel's times end in padding, which is dropped.
   */
  private SampleTimes timesFrom(double[] timestamps, double statedHz) {
    int length =
        (int)
                IntStream.range(1, timestamps.length)
                    .takeWhile(i -> timestamps[i] >= timestamps[i - 1])
                    .count()
            + 1;
    if (length < 2
        || Arrays.stream(timestamps, length, timestamps.length)
            .anyMatch(stamp -> Math.abs(stamp) > 0)) {
      throw builder.error(
          "its time runs backwards at sample %d. Sort the samples, or split the file there"
              .formatted(length + 1));
    }
    builder.setOriginSeconds(0);
    SampleTimes inSeconds = SampleTimes.fromTimestamps(Samples.of(timestamps).first(length));
    return SampleTimes.ratesAgree(
            1000 * inSeconds.rateHz(),
            Double.isNaN(statedHz) ? builder.givenRateHz().orElse(0) : statedHz)
        ? SampleTimes.fromTimestamps(
            Samples.of(timestamps).first(length).map(Unit.MILLISECOND::toSi))
        : inSeconds;
  }

  /**
   * Adds a channel of a Spike2 export. Its values are already scaled, unless they are 16-bit
   * counts.
   */
  private void addSpike2Channel(String name, MatVariable.Group channel) {
    boolean areCounts =
        channel.find("values", MatVariable.NumericArray.class).orElseThrow().isInt16();
    double[] values =
        Arrays.stream(channel.numbers("values"))
            .map(
                value ->
                    areCounts
                        ? value * channel.number("scale", 1) + channel.number("offset", 0)
                        : value)
            .toArray();
    String title = String.join("", channel.lines("title"));
    candidates.add(
        new Candidate(
            ChannelHeading.of(
                title.isBlank() ? name : title, String.join("", channel.lines("units"))),
            Optional.of(
                SampleTimes.regular(
                    channel.number("start", 0),
                    SampleTimes.roundRate(1 / channel.number("interval", 0)),
                    values.length)),
            values));
  }

  private void finish() {
    int minSamples =
        Math.min(
            MIN_SAMPLES,
            candidates.stream().mapToInt(candidate -> candidate.values().length).max().orElse(0));
    candidates.removeIf(
        candidate ->
            candidate.values().length < minSamples
                && !candidate.times().filter(times -> minSamples < MIN_SAMPLES).isPresent());
    boolean anyTimed = candidates.stream().anyMatch(candidate -> candidate.times().isPresent());
    for (Candidate candidate : candidates) {
      Optional<SampleTimes> times =
          candidate
              .times()
              .or(
                  () ->
                      builder.givenRateHz().stream()
                          .mapToObj(hz -> SampleTimes.regular(0, hz, candidate.values().length))
                          .findFirst());
      if (times.isPresent()) {
        builder.addChannel(candidate.heading(), times.get(), candidate.values());
      } else if (anyTimed) {
        builder.warn(
            "%s has no times and no rate, and was left out".formatted(candidate.heading().name()));
      } else {
        throw builder.error(
            "it has no vector named time, and no rate named fs. Give the rate with --rate");
      }
    }
  }
}
