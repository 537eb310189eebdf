package org.myoloop.signals.format.text;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.signals.format.model.FileContentsBuilder;

/**
 * Splits delimited text into rows. The separator is detected as the one that yields the most
 * numbers. Not thread-safe.
 */
public final class DelimitedRows implements Iterator<TableRow> {
  private static final int MAX_LINE_CHARS = 1 << 20;
  private static final int SNIFFED_CHARS = 1 << 22;
  private static final int SNIFFED_LINES = 1000;
  private static final int SCORED_LINES = 50;
  private static final int MAX_LINES_IN_A_CELL = 4;
  private static final Pattern OPENS_A_CELL = Pattern.compile("(^|[,;\t|])\"[^\"]*+$");

  private final FileContentsBuilder builder;
  private final BufferedReader lines;
  private final Deque<String> lookahead = new ArrayDeque<>();
  private final char separator;
  private long lineNumber;
  private long charsInLine;

  private DelimitedRows(Reader source, FileContentsBuilder builder) {
    this.builder = builder;
    this.lines = new BufferedReader(limitLineLength(source), 1 << 16);
    for (long chars = 0;
        chars < SNIFFED_CHARS && lookahead.size() < SNIFFED_LINES && readAhead(); ) {
      chars += lookahead.getLast().length();
    }
    if (lookahead.stream()
        .limit(SCORED_LINES)
        .anyMatch(text -> text.chars().anyMatch(c -> c < '\t'))) {
      throw builder.error(
          "it is neither text nor EDF, BDF, C3D, MAT, WAV, WFDB or xlsx. Export it as one of those");
    }
    List<String> withDigits =
        lookahead.stream().filter(text -> text.chars().anyMatch(Character::isDigit)).toList();
    List<String> numeric =
        withDigits.stream()
            .filter(text -> !Character.isLetter(text.charAt(0)) && "#%".indexOf(text.charAt(0)) < 0)
            .toList();
    List<String> candidates = numeric.size() > 1 ? numeric : withDigits;
    List<String> scored =
        candidates.subList(Math.max(0, candidates.size() - SCORED_LINES), candidates.size());
    this.separator =
        Collections.max(
            List.of('\t', ';', '|', ',', ' '),
            Comparator.<Character>comparingInt(candidate -> score(scored, candidate))
                .thenComparingInt(candidate -> score(candidates, candidate)));
  }

  private static int score(List<String> lines, char separator) {
    return lines.stream().mapToInt(line -> score(line, separator)).sum();
  }

  /**
   * Scores a separator by the numbers that it yields. Splitting at decimal commas would double the
   * count, so a separator that cannot be part of a number scores double.
   */
  private static int score(String line, char separator) {
    boolean isUnambiguous =
        separator != ','
            && separator != ' '
            && line.indexOf(separator) >= 0
            && !line.contains("," + separator);
    return TableRow.split(0, line, separator).valueCount() * (isUnambiguous ? 2 : 1);
  }

  /** Reads delimited text as a table, and adds its channels to the builder. */
  public static void read(InputStream bytes, FileContentsBuilder builder) throws IOException {
    DelimitedRows rows = new DelimitedRows(TextFiles.decode(bytes), builder);
    BooleanSupplier endsInMidLine = () -> rows.charsInLine > 0;
    if (SerialMonitorRows.recognises(rows.lookahead)) {
      SerialMonitorRows.read(rows.lookahead, rows, endsInMidLine, builder);
    } else {
      TableReader.read(rows, endsInMidLine, builder);
    }
  }

  /** Keeps an endless line from filling the memory. */
  private Reader limitLineLength(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        int tail = 0;
        while (tail < count
            && into[offset + count - tail - 1] != '\n'
            && into[offset + count - tail - 1] != '\r') {
          tail++;
        }
        charsInLine = tail < count ? tail : charsInLine + tail;
        if (charsInLine > MAX_LINE_CHARS) {
          throw builder.error(
              "line %d is longer than the limit of %d characters. Export a table with one row for each moment"
                  .formatted(lineNumber + lookahead.size() + 1, MAX_LINE_CHARS));
        }
        return count;
      }
    };
  }

  private boolean readAhead() {
    try {
      String next = lines.readLine();
      return next != null && lookahead.add(next);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean hasNext() {
    return !lookahead.isEmpty() || readAhead();
  }

  @Override
  public TableRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    long first = ++lineNumber;
    String text = lookahead.remove();
    for (int joined = 1;
        joined < MAX_LINES_IN_A_CELL && endsInsideQuotes(text) && hasNext();
        joined++, lineNumber++) {
      text = String.join(" ", text, lookahead.remove());
    }
    return TableRow.split(first, text, separator);
  }

  private static boolean endsInsideQuotes(String text) {
    return text.indexOf('"') >= 0
        && text.chars().filter(c -> c == '"').count() % 2 == 1
        && OPENS_A_CELL.matcher(text).find();
  }
}
