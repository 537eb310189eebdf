package org.myoloop.hil.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.device.Handshake;
import org.myoloop.hil.link.Chunk;
import org.myoloop.hil.link.OpeningBytes;
import org.myoloop.hil.link.Port;
import org.myoloop.hil.link.ReceivedBytes;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Unit;

/** Waits for a text device's first lines of numbers, and finds their format and their rate. */
final class LineFormatDetector {
  private static final long WATCH_NANOS = 1_500_000_000;
  private static final int MIN_TIMED_LINES = 6;

  /** So many lines show which of the wanted columns come with every frame. */
  private static final int ENOUGH_LINES = 40;

  /**
   * A countdown or a calibration prints no more lines than this, with at least this pause after
   * them.
   */
  private static final int MAX_SETUP_LINES = 10;

  private static final long MIN_SETUP_PAUSE_NANOS = 300_000_000;

  /** So many steps of a clock show how uneven it is. */
  private static final int ENOUGH_STEPS = 200;

  private static final int MAX_BANNER_LINES = 20;
  private static final int MAX_BYTES_KEPT = 200;

  private final Port port;
  private final TextSettings settings;
  private final boolean atLineStart;
  private final LineSplitter splitter;

  /** Keeps even the first line, which is safe for a label, if the board began after a silence. */
  private final Optional<LineSplitter> startSplitter;

  private final List<String> printedFirst = new ArrayList<>();
  private final List<Chunk> chunks = new ArrayList<>();
  private final List<TimedLine> lines = new ArrayList<>();
  private final Map<List<String>, Integer> linesByNames = new HashMap<>();
  private final Set<String> bannerLines = new HashSet<>();
  private final StringBuilder latestBytes = new StringBuilder();
  private final long startNanos;
  private final long waitNanos;
  private Optional<SampleLine> latestText = Optional.empty();
  private long deadlineNanos;
  private long bytes;
  private long legibleBytes;
  private int lineCount;
  private int setupLines;

  /** Starts on a port that has just been opened. */
  LineFormatDetector(Port port, TextSettings settings) {
    this.port = port;
    this.settings = settings;
    this.startNanos = port.nowNanos();
    this.waitNanos = settings.waitFor(port).toNanos();
    this.deadlineNanos = startNanos + waitNanos;
    OpeningBytes opening = OpeningBytes.read(port);
    this.atLineStart = !port.isSerial() || endsAtLineStart(opening);
    this.splitter = new LineSplitter(atLineStart);
    this.startSplitter =
        Optional.of(new LineSplitter(true))
            .filter(
                any ->
                    opening.restarted()
                        || (opening.discarded().isEmpty() && opening.live().isEmpty()));
    keepForErrors(opening.discarded().latin1());
    opening.live().forEach(this::add);
  }

  /**
   * Old bytes may happen to end with a line while the live ones begin in the middle of another.
   * Only a label would show that.
   */
  private static boolean endsAtLineStart(OpeningBytes opening) {
    String old = opening.discarded().latin1();
    return (old.endsWith("\n") || old.endsWith("\r"))
        && (opening.restarted()
            || old.strip().lines().skip(1).allMatch(line -> SampleLine.parse(line).isLabelled()));
  }

  /** Returns the format, once enough lines have come. The device is named in errors. */
  LineFormat awaitFormat(Device device) {
    while (!hasRecurringLine()) {
      long untilNanos = deadlineNanos;
      if (!readUntil(untilNanos, this::hasRecurringLine) && deadlineNanos == untilNanos) {
        throw timeoutError(device);
      }
    }
    skipSetupLines();
    if (settings.columns().isEmpty()) {
      // A slower channel's lines may be still to come, but only a label could tell them apart.
      watchUntil(
          port.nowNanos() + WATCH_NANOS,
          () -> lines.stream().noneMatch(each -> each.line().isLabelled()));
    } else {
      watchUntil(
          port.nowNanos() + waitNanos,
          () -> settings.columns().stream().allMatch(name -> occurrences(name) >= 2));
      watchUntil(
          port.nowNanos() + WATCH_NANOS,
          () -> linesByNames.size() == 1 || lines.size() >= ENOUGH_LINES);
    }
    requireNamedColumns();
    return LineFormat.of(lines, settings.columns(), settings.clock(), printedFirst);
  }

  /** Numbers that a sketch prints while it sets itself up come far more slowly than its samples. */
  private void skipSetupLines() {
    double statedNanos = 1e9 / settings.rateHz().orElse(Double.NaN);
    watchUntil(
        port.nowNanos() + 4 * WATCH_NANOS,
        () ->
            lines.size() >= MAX_SETUP_LINES + MIN_TIMED_LINES
                || latestPeriodNanos(LineFormat.MIN_OCCURRENCES) < 3 * statedNanos);
    double pauseNanos =
        Math.max(
            MIN_SETUP_PAUSE_NANOS,
            5 * (Double.isNaN(statedNanos) ? latestPeriodNanos(MIN_TIMED_LINES) : statedNanos));
    IntStream.rangeClosed(1, Math.min(MAX_SETUP_LINES, lines.size() - LineFormat.MIN_OCCURRENCES))
        .filter(i -> lines.get(i).nanos() - lines.get(i - 1).nanos() > pauseNanos)
        .max()
        .ifPresent(
            first -> {
              setupLines = lines.get(first).number();
              lines
                  .subList(0, first)
                  .forEach(
                      each ->
                          linesByNames.compute(
                              each.line().names(),
                              (names, count) -> count == null || count == 1 ? null : count - 1));
              lines.subList(0, first).clear();
            });
  }

  private double latestPeriodNanos(int count) {
    int first = Math.max(0, lines.size() - count);
    return (lines.get(lines.size() - 1).nanos() - lines.get(first).nanos())
        / (lines.size() - 1.0 - first);
  }

  /** Returns how many lines came before the first of the samples, if some of those held numbers. */
  int setupLines() {
    return setupLines;
  }

  private boolean hasRecurringLine() {
    return linesByNames.values().stream().anyMatch(count -> count >= LineFormat.MIN_OCCURRENCES);
  }

  private int occurrences(String name) {
    return linesByNames.entrySet().stream()
        .filter(kind -> kind.getKey().contains(name))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  private void requireNamedColumns() {
    List<String> commonest =
        Collections.max(linesByNames.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (Set.copyOf(commonest).size() < commonest.size()) {
      throw new RigException(
          "%s gives two values the same label: %s. Change its sketch."
              .formatted(port.name(), commonest));
    }
    List<String> names =
        lines.stream().flatMap(each -> each.line().names().stream()).distinct().toList();
    Stream.concat(
            settings.columns().stream(),
            Stream.of(settings.clock()).filter(name -> !name.isEmpty()))
        .forEach(name -> Names.find("column of " + port.name(), name, names, String::valueOf));
  }

  private boolean readUntil(long untilNanos, BooleanSupplier isDone) {
    while (!isDone.getAsBoolean()) {
      Optional<Chunk> chunk = port.take(untilNanos);
      if (chunk.isEmpty()) {
        return false;
      }
      add(chunk.get());
    }
    return true;
  }

  /** Reads on for more evidence, which is not needed badly enough to lose the samples for it. */
  private void watchUntil(long untilNanos, BooleanSupplier isDone) {
    try {
      readUntil(untilNanos, isDone);
    } catch (RigException ended) {
      // The port gives the same error again, once the samples before it have been read.
    }
  }

  private void add(Chunk chunk) {
    chunks.add(chunk);
    keepForErrors(new String(chunk.bytes(), ISO_8859_1));
    splitter.accept(chunk, text -> addLine(SampleLine.parse(text), chunk.nanos()));
    startSplitter
        .filter(any -> printedFirst.size() < ENOUGH_LINES)
        .ifPresent(
            whole ->
                whole.accept(
                    chunk,
                    text ->
                        Optional.of(SampleLine.parse(text))
                            .filter(SampleLine::isNumeric)
                            .ifPresent(line -> printedFirst.addAll(line.names()))));
  }

  private void keepForErrors(String latin1) {
    bytes += latin1.length();
    latestBytes.append(latin1).delete(0, Math.max(0, latestBytes.length() - MAX_BYTES_KEPT));
  }

  private void addLine(SampleLine line, long nanos) {
    int number = lineCount++;
    if (!line.isLegible()) {
      // Noise holds a line of digits now and then, but not several in a row.
      if (!hasRecurringLine()) {
        lines.clear();
        linesByNames.clear();
      }
      return;
    }
    legibleBytes += line.text().length() + 2;
    latestText = line.text().isEmpty() ? latestText : Optional.of(line);
    if (line.isNumeric()) {
      lines.add(new TimedLine(line, nanos, number));
      linesByNames.merge(line.names(), 1, Integer::sum);
    }
    // A board that has something new to say is still starting.
    if (2 * legibleBytes > bytes
        && bannerLines.size() < MAX_BANNER_LINES
        && bannerLines.add(line.text())) {
      deadlineNanos = Math.max(deadlineNanos, nanos + waitNanos);
    }
  }

  private RigException timeoutError(Device device) {
    ReceivedBytes latest = new ReceivedBytes(latestBytes.toString());
    String waited = Unit.SECOND.format(Math.rint((deadlineNanos - startNanos) / 1e8) / 10);
    if (latestText.isPresent() && (latest.isText() || 2 * legibleBytes > bytes)) {
      if (latestText.get().text().matches("(?i).*\\b(nan|inf|ovf)\\b.*")) {
        return new RigException(
            "%s prints %s, which holds no number. Calibrate the sensor."
                .formatted(port.name(), latestText.get().quoted()));
      }
      return new RigException(
          lineCount > 2 * MAX_BANNER_LINES
              ? "%s prints lines such as %s, which are not in a form that we read. Have it print numbers, or label:number, with commas between."
                  .formatted(port.name(), latestText.get().quoted())
              : "%s printed %s, and no lines of numbers had come when the time ran out after %s. If it is slow to start, set wait=20s; otherwise check its sketch."
                  .formatted(port.name(), latestText.get().quoted(), waited));
    }
    if (latest.isText()) {
      return new RigException(
          "%s printed %s, and no whole line had come when the time ran out after %s. Have it end each sample's line, as Serial.println does."
              .formatted(port.name(), latest.quoted(), waited));
    }
    if (!port.isSerial()) {
      return new RigException(
          "%s had printed no text when the time ran out after %s. Have it flush a line for each sample, or set wait=60s."
              .formatted(port.name(), waited));
    }
    return new RigException(
        Handshake.silenceOrNoiseError(port, device, latest).getMessage()
            + (latest.isEmpty()
                ? " The time ran out after %s; if it is slow to start, set wait=20s."
                    .formatted(waited)
                : " If it sends frames of bytes, describe them to the binary device."));
  }

  /** Returns the chunks read so far, which are the start of the stream. */
  List<Chunk> chunks() {
    return chunks;
  }

  /** Returns a splitter for those chunks. */
  LineSplitter newSplitter() {
    return new LineSplitter(atLineStart);
  }

  /** Returns the steps of the clock column from each frame to the next, over the first frames. */
  double[] clockSteps(LineFormat format) {
    watchUntil(
        port.nowNanos() + WATCH_NANOS,
        () -> settings.rateHz().isPresent() && lines.size() >= ENOUGH_STEPS);
    String beside =
        lines.stream().anyMatch(each -> each.has(format.clock()) && each.has(format.firstName()))
            ? format.firstName()
            : format.clock();
    double[] stamps =
        lines.stream()
            .filter(each -> each.has(beside))
            .flatMap(each -> each.line().field(format.clock()).stream())
            .mapToDouble(SampleLine.Field::value)
            .toArray();
    return IntStream.range(1, stamps.length)
        .mapToDouble(i -> stamps[i] - stamps[i - 1])
        .filter(step -> step >= 0)
        .toArray();
  }

  /**
   * Returns the frames a second that have come so far; NaN if they came too close together to tell.
   */
  double roughRateHz(LineFormat format) {
    long spanNanos = lines.get(lines.size() - 1).nanos() - lines.get(0).nanos();
    return spanNanos < WATCH_NANOS / 3
        ? Double.NaN
        : (occurrences(format.firstName()) - 1) * 1e9 / spanNanos;
  }

  /** Measures the rate from the frames' arrival times, to three digits. */
  double measureRateHz(LineFormat format) {
    long firstNanos =
        lines.stream()
            .filter(each -> each.has(format.firstName()))
            .findFirst()
            .orElseThrow()
            .nanos();
    watchUntil(
        firstNanos + 4 * WATCH_NANOS,
        () ->
            lines.get(lines.size() - 1).nanos() - firstNanos >= WATCH_NANOS
                && occurrences(format.firstName()) >= MIN_TIMED_LINES);
    long[] nanos =
        lines.stream()
            .filter(each -> each.has(format.firstName()))
            .mapToLong(TimedLine::nanos)
            .toArray();
    // Lines can be late but never early, so measure between the least late line at each end.
    int third = Math.max(1, nanos.length / 3);
    double periodNanos = period(nanos, 0, nanos.length - 1);
    for (int round = 0; round < 3; round++) {
      periodNanos =
          period(
              nanos,
              leastLate(nanos, 0, third, periodNanos),
              leastLate(nanos, nanos.length - third, nanos.length, periodNanos));
    }
    return requireValidRate(Double.parseDouble(Numbers.significant(1e9 / periodNanos, 3)));
  }

  private static double period(long[] nanos, int from, int to) {
    return (nanos[to] - nanos[from]) / (double) (to - from);
  }

  private static int leastLate(long[] nanos, int from, int to, double periodNanos) {
    return IntStream.range(from, to)
        .boxed()
        .min(Comparator.comparingDouble(i -> nanos[i] - i * periodNanos))
        .orElseThrow();
  }

  static double requireValidRate(double rateHz) {
    if (!(rateHz > 0 && rateHz < 1e6)) {
      throw new RigException(
          "The lines come too unevenly to be timed. Give their rate as a setting, such as rate=100Hz.");
    }
    return rateHz;
  }
}
