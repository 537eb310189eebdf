package org.myoloop.signals.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.parse.NumberParser;

/**
 * Reads the rows of a table into its columns, and rejects rows that do not fit. Not thread-safe.
 */
final class TableReader {
  private final FileContentsBuilder builder;
  private final List<TableColumn> columns;
  private final Dialect.TrailingContent trailing;

  private final SampleTimesResolver timeBase;
  private final LabviewSegments segments;
  private final int minCells;
  private @Nullable TableRow footer;
  private @Nullable TableRow previous;
  private @Nullable TableRow firstUnnamedText;

  private TableReader(TableHeader header, FileContentsBuilder builder) throws IOException {
    this.builder = builder;
    this.trailing = Dialect.applyAll(header);
    this.columns = header.columns();
    columns.stream()
        .filter(column -> builder.isLabelColumn(column.heading().name()))
        .forEach(TableColumn::readAsLabels);
    builder.checkSize(
        Math.max(
            header.width() > TableRow.MAX_CELLS ? header.width() : 0,
            columns.stream().filter(column -> column.use() == TableColumn.Use.SIGNAL).count()),
        0);
    this.timeBase = new SampleTimesResolver(header, builder);
    this.segments = new LabviewSegments(header, builder);
    int needed = columns.size();
    while (needed > 1 && columns.get(needed - 1).holdsNotes()) {
      needed--;
    }
    boolean hasSeveralRates =
        header
                .signalColumns()
                .mapToDouble(
                    column ->
                        column.headingRateHz() > 0 ? column.headingRateHz() : column.statedRateHz())
                .filter(hz -> hz > 0)
                .distinct()
                .count()
            > 1;
    this.minCells = timeBase.hasTimeColumnPerChannel() || hasSeveralRates ? 1 : needed;
  }

  /** Reads all rows. {@code endsInMidLine} is called after the last, to detect a truncated file. */
  static void read(
      Iterator<TableRow> rows, BooleanSupplier endsInMidLine, FileContentsBuilder builder)
      throws IOException {
    List<TableRow> firstRows = new ArrayList<>();
    for (long chars = 0;
        firstRows.size() < TableHeader.MAX_ROWS && chars < 1 << 22 && rows.hasNext(); ) {
      TableRow row = rows.next();
      chars += row.rawLine().length();
      // Among the data of a single column, a blank line is a missing sample.
      if (row.width() > 0
          || row.rawLine().equals("\"\"")
          || (!firstRows.isEmpty()
              && firstRows.get(firstRows.size() - 1).width() <= 1
              && firstRows.stream().anyMatch(above -> above.isValue(0)))) {
        firstRows.add(row);
      }
    }
    TableHeader header = new TableHeader(firstRows);
    if (header.width() == 0) {
      return;
    }
    TableReader table = new TableReader(header, builder);
    Iterator<TableRow> buffered = header.dataRows().iterator();
    while ((buffered.hasNext() || rows.hasNext())
        && (table.footer == null || table.trailing != Dialect.TrailingContent.TABLES)) {
      TableRow row = buffered.hasNext() ? buffered.next() : rows.next();
      if (buffered.hasNext()
          || rows.hasNext()
          || !table.isTruncated(row, endsInMidLine.getAsBoolean())) {
        table.add(row);
      }
    }
    table.finish();
  }

  private boolean isTruncated(TableRow last, boolean endsInMidLine) {
    int end = last.size() - 1;
    if (previous == null || footer != null || last.valueCount() == 0 || !endsInMidLine) {
      return false;
    }
    boolean truncated =
        last.size() < Math.min(previous.size(), minCells > 1 ? columns.size() : previous.width())
            || (previous.isValue(end) && !last.isValue(end));
    if (truncated) {
      builder.warn(
          "it is cut short: it ends within line %d, which was left out"
              .formatted(last.lineNumber()));
    } else if (last.cell(end).length() + 1 < previous.cell(end).length()) {
      builder.warn(
          "it may be cut short: it ends at line %d, with no line end".formatted(last.lineNumber()));
    }
    return truncated;
  }

  private void add(TableRow row) {
    int width = row.width();
    if ((width == 0 && columns.size() > 1) || row.isComment(0)) {
      return;
    }
    if (width > 0 && isText(row)) {
      if (trailing == Dialect.TrailingContent.SEGMENTS) {
        segments.checkHeaderRow(row);
      } else if (footer == null) {
        footer = row;
      }
      return;
    }
    if (footer != null && width > 0) {
      throw builder.error(
          "line %d, '%.60s', is text among the samples. Remove it or, if another block begins there, split the file"
              .formatted(footer.lineNumber(), footer.rawLine()));
    }
    if (Math.max(1, row.size()) < minCells
        || (width > columns.size()
            && trailing != Dialect.TrailingContent.MARKERS
            && !isUnnamedNote(row))) {
      throw builder.error(
          "line %d has %d cells, but the header has %d. Mend or remove that line"
              .formatted(row.lineNumber(), row.size(), columns.size()));
    }
    for (int c = 0; c < columns.size(); c++) {
      columns.get(c).add(row, c);
    }
    timeBase.checkTime(row);
    if (firstUnnamedText == null && !(row.isBlank(columns.size()) && width <= columns.size())) {
      firstUnnamedText = row;
    }
    previous = row;
  }

  private boolean isUnnamedNote(TableRow row) {
    return row.isComment(columns.size());
  }

  /**
   * Returns whether a row is text, not samples. A vendor's repeated header starts with a key,
   * whereas a row of samples starts with a number or a blank.
   */
  private boolean isText(TableRow row) {
    if (row.isValue(0)) {
      return false;
    }
    boolean hasKey =
        !row.isBlank(0)
            && (trailing == Dialect.TrailingContent.SEGMENTS || row.cell(0).endsWith("="));
    return hasKey
        || (footer != null && !row.isBlank(0))
        || (row.valueCount() == 0 && !row.cells().allMatch(NumberParser::isMissing));
  }

  private void finish() {
    if (previous == null) {
      return;
    }
    if (footer != null) {
      builder.warn(
          "what follows the samples, from line %d, was not read".formatted(footer.lineNumber()));
    }
    NumberParser.decimalMarkAmbiguity(columns.stream().map(TableColumn::parser).toList())
        .ifPresent(
            ambiguity -> {
              throw builder.error(
                  ambiguity + ". Save it with one decimal mark, and none between thousands");
            });
    timeBase.resolveTimeColumns();
    if (trailing == Dialect.TrailingContent.SEGMENTS) {
      segments.finish();
    }
    List<TableColumn> signals = new ArrayList<>();
    for (TableColumn column : columns) {
      if (column.use() != TableColumn.Use.SIGNAL) {
        continue;
      }
      if (column.numberCount() > 0 && column.firstTextCell().isPresent() && !column.holdsNotes()) {
        throw builder.error(column.firstTextCell().get() + ". Make it a number, or leave it empty");
      }
      if (column.numberCount() > 1 && column.firstTextCell().isEmpty()) {
        signals.add(column);
        builder.addLabels(column.heading().name(), column.labels());
      } else if (!column.holdsNotes()) {
        builder.skipChannel(column.heading().name());
      } else if (column.firstTextCell().isPresent()) {
        builder.warn("the text under %s was left out".formatted(column.heading().name()));
      }
    }
    if (firstUnnamedText != null) {
      builder.warn(
          "the text to the right of the columns, from line %d, was left out"
              .formatted(firstUnnamedText.lineNumber()));
    }
    timeBase.addChannels(signals);
  }
}
