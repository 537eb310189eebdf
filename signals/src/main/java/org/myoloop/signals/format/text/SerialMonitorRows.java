package org.myoloop.signals.format.text;

import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.format.model.FileContentsBuilder;

/**
 * Turns a paste from a serial monitor into a table. A line is like {@code 12:00:00.040 ->
 * EMG:312,Force:0}, and may lack the time or the labels. Lines are joined into one row until a
 * label comes again. Not thread-safe.
 */
final class SerialMonitorRows implements Iterator<TableRow> {
  private static final Pattern STAMP =
      Pattern.compile("\\s*+(\\d\\d?:\\d\\d:\\d\\d[.,]\\d{1,6}) ?-> ?");
  private static final Pattern VALUE =
      Pattern.compile(
          "\\G[\\s,;|>]*+(?:(\\p{L}[\\p{L}\\d_ .()\\[\\]-]{0,40}?) ?[:=]\\s*+)?([-+]?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?|(?i:nan|inf|ovf))(?: ?([mµu]?V|N|Nm|kg|g|deg|%))?(?=[\\s,;|]|$)[\\s,;|]*+");

  /** The time, if any, and the values by their names, of which a line of other text has none. */
  private record Line(long number, String time, Map<String, String> values) {
    static Line parse(TableRow row) {
      String line = row.rawLine().replace('\u00A0', ' ');
      Matcher stamp = STAMP.matcher(line);
      boolean isStamped = stamp.lookingAt();
      String text = line.substring(isStamped ? stamp.end() : 0);
      Map<String, String> values = new LinkedHashMap<>();
      int end = 0;
      for (Matcher value = VALUE.matcher(text);
          values.size() < TableRow.MAX_CELLS && value.find();
          end = value.end()) {
        String label = Objects.requireNonNullElse(value.group(1), "column " + (values.size() + 1));
        if (values.put(
                value.group(3) == null ? label : "%s (%s)".formatted(label, value.group(3)),
                Character.isLetter(value.group(2).charAt(0)) ? "" : value.group(2))
            != null) {
          break;
        }
      }
      return new Line(
          row.lineNumber(),
          isStamped ? stamp.group(1) : "",
          end == text.length() ? values : Map.of());
    }

    boolean isOfAMonitor() {
      return !values.isEmpty() && !(time.isEmpty() && values.containsKey("column 1"));
    }
  }

  private final Iterator<TableRow> source;
  private final List<String> names;
  private final boolean hasTimes;
  private boolean hasGivenNames;
  private @Nullable Line pending;
  private long skippedLines;

  private SerialMonitorRows(List<Line> first, Iterator<TableRow> source) {
    this.source = source;
    this.hasTimes = first.stream().anyMatch(line -> !line.time().isEmpty());
    // A label that comes once is a banner's, or what is left of a line that was cut.
    this.names =
        first.stream()
            .flatMap(line -> line.values().keySet().stream())
            .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .filter(name -> name.getValue() > 1)
            .map(Map.Entry::getKey)
            .toList();
    this.pending = nextSamples();
  }

  /**
   * Tells whether most of a file's first lines have a monitor's times or labels, and the last of
   * them are no table.
   */
  static boolean recognises(Collection<String> firstLines) {
    List<Line> lines = parse(firstLines);
    return 2 * lines.stream().filter(Line::isOfAMonitor).count() > lines.size() + 1
        && lines.stream()
            .skip(lines.size() / 2)
            .allMatch(line -> line.isOfAMonitor() || line.values().size() < 2);
  }

  static void read(
      Collection<String> firstLines,
      Iterator<TableRow> lines,
      BooleanSupplier endsInMidLine,
      FileContentsBuilder builder)
      throws IOException {
    SerialMonitorRows rows =
        new SerialMonitorRows(
            parse(firstLines).stream().filter(Line::isOfAMonitor).toList(), lines);
    TableReader.read(rows, endsInMidLine, builder);
    if (rows.skippedLines > 0) {
      builder.warn(
          "%d of its lines held no samples of %s, and were skipped"
              .formatted(rows.skippedLines, String.join(", ", rows.names)));
    }
  }

  private static List<Line> parse(Collection<String> lines) {
    return lines.stream()
        .filter(text -> !text.isBlank())
        .map(text -> Line.parse(TableRow.of(0, text, List.of())))
        .toList();
  }

  private @Nullable Line nextSamples() {
    while (source.hasNext()) {
      TableRow row = source.next();
      Line line = Line.parse(row);
      if (line.isOfAMonitor()
          && names.containsAll(line.values().keySet())
          && line.time().isEmpty() != hasTimes) {
        return line;
      }
      skippedLines += row.rawLine().isBlank() ? 0 : 1;
    }
    return null;
  }

  @Override
  public boolean hasNext() {
    return pending != null;
  }

  @Override
  public TableRow next() {
    Line first = pending;
    if (first == null) {
      throw new NoSuchElementException();
    }
    if (!hasGivenNames) {
      hasGivenNames = true;
      return row(0, "time", names.stream());
    }
    Map<String, String> values = new HashMap<>();
    for (;
        pending != null && Collections.disjoint(values.keySet(), pending.values().keySet());
        pending = nextSamples()) {
      values.putAll(pending.values());
    }
    return row(
        first.number(), first.time(), names.stream().map(name -> values.getOrDefault(name, "")));
  }

  private TableRow row(long lineNumber, String time, Stream<String> others) {
    List<String> cells =
        Stream.concat(hasTimes ? Stream.of(time) : Stream.empty(), others).toList();
    return TableRow.of(lineNumber, String.join("\t", cells), cells);
  }
}
