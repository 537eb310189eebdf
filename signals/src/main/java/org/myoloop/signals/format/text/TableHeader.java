package org.myoloop.signals.format.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.parse.NumberParser;

/**
 * Parses the top of a table: any preamble, then the column names, perhaps with group names above
 * them and units or rates below, and then the first rows of data. Not thread-safe.
 */
final class TableHeader {
  /** The data must begin within this many rows. */
  static final int MAX_ROWS = 1000;

  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:sampl(?:e|ing)[ _]?(?:rate|freq[a-z]*)|^\\W{0,3}(?:fs|rate|frequency)\\b)\\W{0,4}?(?:(k?Hz)\\W{1,4}?)?(\\d+(?:[.,]\\d+| \\d{3})?(?:e[-+]?\\d+)?) ?(k(?=Hz|S))?");
  private static final Pattern RATE_OR_PERIOD = Pattern.compile("([\\d.,]+) (Hz|s)");
  private static final Pattern UNIT_LIKE =
      Pattern.compile("[(\\[].*[)\\]]|[gG-]|a\\.?u\\.?|m/s.{1,2}|m/\\(s\\^2\\)|no_units");

  private final List<TableRow> preamble;
  private final List<TableRow> dataRows;
  private final int width;
  private List<TableColumn> columns = List.of();
  private boolean hasColumnNames = true;

  /** Takes a table's first rows, none of them blank. */
  TableHeader(List<TableRow> firstRows) {
    int start =
        Dialect.all().stream()
            .flatMapToInt(dialect -> dialect.firstDataRow(firstRows).stream())
            .min()
            .orElseGet(() -> firstDataRow(firstRows));
    this.preamble = firstRows.subList(0, start);
    this.dataRows = firstRows.subList(start, firstRows.size());
    this.width =
        dataRows.stream()
            .filter(row -> row.valueCount() > 0)
            .limit(20)
            .mapToInt(TableRow::width)
            .max()
            .orElse(0);
    readNames();
    double[] ratesHz =
        preamble.stream()
            .flatMap(row -> RATE.matcher(row.rawLine()).results())
            .mapToDouble(TableHeader::rateHz)
            .distinct()
            .toArray();
    // If the preamble states several rates, it is unknown which is the sample rate.
    columns.stream()
        .filter(column -> ratesHz.length == 1 && Double.isNaN(column.statedRateHz()))
        .forEach(column -> column.setStatedRateHz(ratesHz[0]));
  }

  /**
   * Finds the first row that looks like data, and then includes any similar rows directly above it.
   */
  private static int firstDataRow(List<TableRow> firstRows) {
    int widest = firstRows.stream().mapToInt(TableRow::size).max().orElse(0);
    int keyColumn =
        IntStream.range(0, widest)
            .filter(c -> firstRows.stream().filter(row -> row.isValue(c)).limit(2).count() == 2)
            .findFirst()
            .orElse(0);
    Predicate<TableRow> leadsWithValue =
        row ->
            !row.isComment(0)
                && IntStream.range(keyColumn, row.size())
                    .filter(c -> !NumberParser.isMissing(row.cell(c)))
                    .limit(1)
                    .anyMatch(row::isValue);
    int minValues =
        firstRows.stream().filter(leadsWithValue).filter(row -> row.valueCount() > 1).count() > 1
            ? 2
            : 1;
    int start =
        IntStream.range(0, firstRows.size())
            .filter(
                r ->
                    leadsWithValue.test(firstRows.get(r))
                        && firstRows.get(r).valueCount() >= minValues)
            .findFirst()
            .orElse(firstRows.size());
    while (start > 0
        && (leadsWithValue.test(firstRows.get(start - 1))
            || isMalformedData(firstRows.get(start - 1)))) {
      start--;
    }
    return start == 0 && !firstRows.isEmpty() && isColumnNumbering(firstRows.get(0)) ? 1 : start;
  }

  /**
   * Returns whether a row is damaged data, which must be rejected and not mistaken for column
   * names.
   */
  private static boolean isMalformedData(TableRow row) {
    return row.cells().allMatch(NumberParser::isMissing)
        || (row.valueCount() > 0
            && row.valueCount() >= row.width() - 1
            && !row.isComment(0)
            && !row.cell(0).matches("(?i)(?!inf)\\p{L}.*|"));
  }

  /** Returns whether a row only numbers the columns, as 0,1,2 does, and so is a header. */
  private static boolean isColumnNumbering(TableRow row) {
    List<String> cells = row.cells().dropWhile(String::isEmpty).toList();
    return cells.size() > 2
        && IntStream.of(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, cells.size())
                        .allMatch(c -> cells.get(c).equals(Integer.toString(first + c))));
  }

  private void readNames() {
    int nameRow = preamble.size() - 1;
    Map<String, TableRow> details = new HashMap<>();
    for (;
        nameRow > 0
            && !detailKind(preamble.get(nameRow)).isEmpty()
            && !names(preamble.get(nameRow - 1)).isEmpty();
        nameRow--) {
      details.put(detailKind(preamble.get(nameRow)), preamble.get(nameRow));
    }
    List<String> names = nameRow < 0 ? List.of() : names(preamble.get(nameRow));
    if (names.isEmpty()) {
      setColumnNames(Collections.nCopies(width, ""));
      hasColumnNames = false;
      return;
    }
    setColumnNames(names);
    for (int c = 0; c < columns.size(); c++) {
      if (details.containsKey("unit")) {
        columns.set(
            c,
            new TableColumn(
                ChannelHeading.of(columns.get(c).heading().name(), details.get("unit").cell(c))));
      }
      if (details.containsKey("Hz")) {
        columns
            .get(c)
            .setStatedRateHz(NumberParser.parse(details.get("Hz").cell(c).replace(" Hz", "")));
      }
    }
    disambiguateNames(preamble.subList(Math.max(0, nameRow - 2), nameRow));
  }

  /**
   * Returns "unit", "Hz" or "s" for a row of units, rates or periods, and otherwise an empty
   * string.
   */
  private static String detailKind(TableRow row) {
    List<String> cells = row.cells().filter(cell -> !cell.isEmpty()).toList();
    Matcher first = RATE_OR_PERIOD.matcher(cells.isEmpty() ? "" : cells.get(0));
    if (first.matches()) {
      return first.group(2);
    }
    long units =
        cells.stream()
            .filter(
                cell ->
                    UNIT_LIKE.matcher(cell).matches()
                        || Unit.parse(cell).filter(unit -> unit != Unit.FRACTION).isPresent())
            .count();
    return 2 * units >= cells.size() && !ChannelHeading.of(row.cell(0)).isTime() ? "unit" : "";
  }

  /**
   * Returns a row's cells if they could name the data's columns, and nothing if it is a title or a
   * setting.
   */
  private List<String> names(TableRow row) {
    List<String> cells =
        new ArrayList<>(IntStream.range(0, row.size()).mapToObj(row::cell).toList());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (row.isComment(0) && !cells.get(0).equals("#")) {
      cells.set(0, cells.get(0).substring(1).strip());
    } else if (row.isComment(0) && cells.size() > width) {
      cells.remove(0);
    }
    // R writes each row's name in quotes, under no heading.
    if (cells.size() == width - 1
        && dataRows.get(0).rawLine().startsWith("\"")
        && row.rawLine().startsWith("\"")) {
      cells.add(0, "label");
    }
    boolean isSetting = RATE.matcher(row.rawLine()).find();
    return isSetting
            || (cells.size() < 2 && width > 1)
            || (row.isComment(0) && cells.size() != width)
        ? List.of()
        : cells;
  }

  /** If column names repeat, prefixes each with its sensor's name from a row above. */
  private void disambiguateNames(List<TableRow> above) {
    List<Integer> signals =
        IntStream.range(0, columns.size())
            .filter(c -> columns.get(c).use() == TableColumn.Use.SIGNAL)
            .boxed()
            .toList();
    if (signals.stream().map(c -> columns.get(c).heading().name()).distinct().count()
        == signals.size()) {
      return;
    }
    for (TableRow groups : above) {
      IntFunction<String> group = groups::spanningCell;
      if (groups.valueCount() == 0
          && signals.stream()
                  .map(c -> group.apply(c) + columns.get(c).heading().name())
                  .distinct()
                  .count()
              == signals.size()) {
        signals.stream()
            .filter(c -> !group.apply(c).isEmpty())
            .forEach(
                c ->
                    columns
                        .get(c)
                        .updateHeading(
                            heading -> heading.renamed(name -> group.apply(c) + ": " + name)));
        return;
      }
    }
  }

  /**
   * Parses a stated rate. "1,000 Hz" is read as 1000 Hz, but "1.000 Hz" is ambiguous and gives NaN.
   */
  private static double rateHz(MatchResult found) {
    if ("kHz".equalsIgnoreCase(found.group(1)) || found.group(3) != null) {
      return 1000 * NumberParser.parse(found.group(2));
    }
    return found.group(2).matches("\\d\\d?\\.\\d{3}")
        ? Double.NaN
        : NumberParser.parse(found.group(2).replaceFirst("^(\\d\\d?)[, ](\\d{3})$", "$1$2"));
  }

  /** Replaces the columns. A blank name becomes the column's number. */
  void setColumnNames(List<String> names) {
    hasColumnNames = true;
    columns =
        IntStream.range(0, names.size())
            .mapToObj(
                c ->
                    new TableColumn(
                        ChannelHeading.of(
                            names.get(c).isBlank()
                                ? "column " + (c + 1)
                                : names.get(c).replaceFirst("^'(?=[=+@-])", ""))))
            .collect(Collectors.toCollection(ArrayList::new));
  }

  List<TableColumn> columns() {
    return columns;
  }

  boolean hasColumnNames() {
    return hasColumnNames;
  }

  int width() {
    return width;
  }

  List<TableRow> preamble() {
    return preamble;
  }

  /** Returns the first row above the data whose first cell is this. */
  Optional<TableRow> preambleRow(String key) {
    return preamble.stream().filter(row -> row.cell(0).equals(key)).findFirst();
  }

  /** Returns those of the first rows that are not part of the header. */
  List<TableRow> dataRows() {
    return dataRows;
  }

  /**
   * Returns a cell of the first row above the data that begins with the key; empty if there is
   * none.
   */
  String preambleCell(String key, int column) {
    return preambleRow(key).map(row -> row.cell(column)).orElse("");
  }

  /** Returns the row of the preamble that follows the first one that begins with the key. */
  Optional<TableRow> rowBelow(String key) {
    return preamble.stream().dropWhile(row -> !row.cell(0).equals(key)).skip(1).findFirst();
  }

  boolean beginsWith(String text) {
    return !preamble.isEmpty() && preamble.get(0).rawLine().startsWith(text);
  }

  Stream<TableColumn> columnsMatching(String pattern) {
    return columns.stream().filter(column -> column.heading().name().matches(pattern));
  }

  Stream<TableColumn> signalColumns() {
    return columns.stream().filter(column -> column.use() == TableColumn.Use.SIGNAL);
  }

  /**
   * Names the last columns. Any that come before them get the last of the leading names, and their
   * number is returned.
   */
  int nameLastColumns(List<String> leadingNames, List<String> names) {
    int leading = Math.max(0, Math.min(leadingNames.size(), width - names.size()));
    setColumnNames(
        Stream.concat(leadingNames.stream().skip(leadingNames.size() - leading), names.stream())
            .toList());
    return leading;
  }
}
