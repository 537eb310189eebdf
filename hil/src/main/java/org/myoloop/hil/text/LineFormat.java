package org.myoloop.hil.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.InputException;

/**
 * How a device lays its samples out in lines.
 *
 * @param columns the values that recur, apart from any clock
 * @param positionalNames the fields of a line in which some value has no label; none if there is no
 *     such line
 * @param firstName a column of the line with which each frame begins
 * @param isFirstGuessed whether a frame takes several lines, and only their timing showed which
 *     begins it
 * @param clock the column that holds the board's time or count; empty if there is none
 */
record LineFormat(
    List<Column> columns,
    List<String> positionalNames,
    String firstName,
    boolean isFirstGuessed,
    boolean hasOneLineAFrame,
    String clock) {
  /** A value that is printed this often while the lines are watched is a channel, and not a log. */
  static final int MIN_OCCURRENCES = 3;

  /** A column that comes at least this share as often as the fastest comes with every frame. */
  private static final double SAME_RATE_SHARE = 0.9;

  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

  /** No damage to a number gives these, while progress, addresses and registers in a log do. */
  private static final Pattern LOG_MARK = Pattern.compile("\\.\\.|%|0x|\\.\\d++\\.\\d++\\.");

  private static final Pattern DIGIT = Pattern.compile("\\d");

  /**
   * One value that the lines carry.
   *
   * @param unit as it is printed after the value
   * @param framesApart 1, or more for a channel that is slower than the fastest
   */
  record Column(String name, String unit, double framesApart) {
    boolean isSlow() {
      return framesApart > 1;
    }
  }

  /**
   * Works out the format from a stream's first lines of numbers.
   *
   * @param wanted the columns to read; if there are none, all that recur
   * @param printedFirst the labels in the order in which the board printed them after it started;
   *     none if that was missed
   */
  static LineFormat of(
      List<TimedLine> all, List<String> wanted, String namedClock, List<String> printedFirst) {
    List<String> positional =
        commonest(
                all.stream()
                    .map(TimedLine::line)
                    .filter(line -> !line.isLabelled())
                    .map(SampleLine::names))
            .orElse(List.of());
    List<TimedLine> lines =
        all.stream()
            .filter(each -> each.line().isLabelled() || each.line().names().equals(positional))
            .toList();
    String clock =
        positional.contains(SampleLine.OPENSCALE_MILLIS) ? SampleLine.OPENSCALE_MILLIS : namedClock;
    List<String> seen =
        lines.stream()
            .flatMap(each -> each.line().names().stream())
            .distinct()
            .filter(name -> !name.equals(clock) && (wanted.isEmpty() || wanted.contains(name)))
            .toList();
    String fastest =
        seen.stream()
            .max(Comparator.comparingInt(name -> indicesOf(name, lines).length))
            .orElseThrow(
                () ->
                    new InputException(
                        "The lines hold no value but the clock, %s. Name another column as the clock."
                            .formatted(clock)));
    List<Column> columns =
        seen.stream()
            .filter(
                name -> name.equals(fastest) || wanted.contains(name) || keepsComing(name, lines))
            .map(
                name ->
                    new Column(name, commonestUnit(name, lines), framesApart(name, fastest, lines)))
            .toList();
    List<String> fast =
        columns.stream().filter(column -> !column.isSlow()).map(Column::name).toList();
    Optional<String> knownFirst = printedFirst.stream().filter(fast::contains).findFirst();
    String first = knownFirst.orElseGet(() -> firstInFrame(fast, lines));
    boolean hasOneLine = lines.stream().anyMatch(each -> each.line().names().containsAll(fast));
    List<String> order =
        lines.stream()
            .dropWhile(each -> !each.has(first))
            .flatMap(each -> each.line().names().stream())
            .distinct()
            .toList();
    return new LineFormat(
        columns.stream()
            .sorted(Comparator.comparingInt(column -> order.indexOf(column.name())))
            .toList(),
        columns.stream().anyMatch(column -> positional.contains(column.name()))
            ? positional
            : List.of(),
        first,
        !hasOneLine && knownFirst.isEmpty(),
        hasOneLine,
        clock);
  }

  private static <T> Optional<T> commonest(Stream<T> values) {
    return values
        .collect(Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private static String commonestUnit(String name, List<TimedLine> lines) {
    return commonest(
            lines.stream()
                .flatMap(each -> each.line().field(name).stream())
                .filter(field -> !Double.isNaN(field.value()))
                .map(SampleLine.Field::unit))
        .orElse("");
  }

  private static int[] indicesOf(String name, List<TimedLine> lines) {
    return IntStream.range(0, lines.size()).filter(i -> lines.get(i).has(name)).toArray();
  }

  /** A banner may repeat a label, but then it stops. */
  private static boolean keepsComing(String name, List<TimedLine> lines) {
    int[] at = indicesOf(name, lines);
    return at.length >= MIN_OCCURRENCES
        && lines.size() - at[at.length - 1] <= 3.0 * (at[at.length - 1] - at[0]) / (at.length - 1);
  }

  private static double framesApart(String name, String fastest, List<TimedLine> lines) {
    int[] at = indicesOf(name, lines);
    double apart =
        at.length < 2
            ? indicesOf(fastest, lines).length
            : indicesOf(fastest, lines.subList(at[0], at[at.length - 1])).length
                / (at.length - 1.0);
    return apart * SAME_RATE_SHARE <= 1 ? 1 : apart;
  }

  /** A sketch prints a frame's lines together, so the frame begins after the longest pause. */
  private static String firstInFrame(List<String> names, List<TimedLine> lines) {
    return names.stream()
        .max(
            Comparator.comparingDouble(
                name ->
                    Arrays.stream(indicesOf(name, lines))
                        .filter(i -> i > 0)
                        .mapToLong(i -> lines.get(i).nanos() - lines.get(i - 1).nanos())
                        .average()
                        .orElse(0)))
        .orElseThrow();
  }

  /** Returns a column's position, or −1 if there is none of that name. */
  int indexOf(String name) {
    for (int c = 0; c < columns.size(); c++) {
      if (columns.get(c).name.equals(name)) {
        return c;
      }
    }
    return -1;
  }

  /** Tells whether a line carries samples, even if some of its values are bad. */
  boolean holdsSamples(SampleLine line) {
    if (line.isLabelled()) {
      return line.fields().stream()
          .anyMatch(
              field ->
                  (indexOf(field.name()) >= 0 || field.name().equals(clock))
                      && (field.isValue() || isBadValue(field, false) || field.token().isEmpty()));
    }
    long numbers = line.fields().stream().filter(this::fits).count();
    return line.names().equals(positionalNames)
        && line.fields().stream().allMatch(field -> fits(field) || isBadValue(field, numbers > 0))
        && (numbers > 0
            || line.fields().size() == 1
            || line.fields().stream().allMatch(SampleLine.Field::isValue));
  }

  /** Tells whether a field is a number in its column's unit. */
  boolean fits(SampleLine.Field field) {
    int column = indexOf(field.name());
    return !Double.isNaN(field.value())
        && (column < 0 || columns.get(column).unit.equals(field.unit()));
  }

  /** Tells a damaged number from a word of a log line. */
  private static boolean isBadValue(SampleLine.Field field, boolean isBesideNumbers) {
    if (Double.isNaN(field.value()) && field.isValue()) {
      return true;
    }
    return !LOG_MARK.matcher(field.token()).find()
        && field.token().endsWith(field.unit())
        && DIGIT.matcher(field.token()).find()
        && (!WORD.matcher(field.token()).find()
            || (isBesideNumbers && Character.isDigit(field.token().charAt(0))));
  }

  /**
   * Tells whether a line that holds no samples is what is left of some that did, and not a log
   * line.
   */
  boolean isDamaged(SampleLine line) {
    if (!line.isLegible()) {
      return true;
    }
    if (line.isLabelled() && !line.fields().isEmpty()) {
      return false;
    }
    String rest = line.text();
    for (Column column : columns) {
      rest = rest.replace(column.name, "").replace(column.unit, "");
    }
    String punctuation = positionalNames.isEmpty() ? ":=>{}\"" : "";
    return !LOG_MARK.matcher(rest).find()
        && DIGIT.matcher(line.text()).find()
        && rest.replace(clock, "")
                .chars()
                .filter(c -> !Character.isDigit(c) && (".,;|+- \t" + punctuation).indexOf(c) < 0)
                .count()
            <= 1;
  }
}
