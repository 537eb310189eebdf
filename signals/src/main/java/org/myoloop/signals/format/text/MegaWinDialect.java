package org.myoloop.signals.format.text;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.parse.NumberParser;

/**
 * MegaWin lists its channels' names, sides and units in sections, one channel a line. Each row of
 * samples begins with a tab. Only EMG is in microvolts.
 */
final class MegaWinDialect implements Dialect {
  private static final String RATE_KEY = "SamplingFreq=";

  @Override
  public OptionalInt firstDataRow(List<TableRow> firstRows) {
    int above = TableRow.indexOf("[DATA]", firstRows);
    return above < 0 ? OptionalInt.empty() : OptionalInt.of(above + 1);
  }

  @Override
  public boolean recognises(TableHeader header) {
    return header.preambleRow("[SOURCE NAMES]").isPresent();
  }

  @Override
  public void apply(TableHeader header) {
    List<String> names = section(header, "[SOURCE NAMES]");
    List<String> sides = section(header, "[SIDE INFO]");
    List<String> units = section(header, "[UNITS]");
    boolean needsSides = Set.copyOf(names).size() < names.size() && sides.size() == names.size();
    int leading =
        header.nameLastColumns(
            List.of("indent"),
            IntStream.range(0, names.size())
                .mapToObj(c -> needsSides ? names.get(c) + " " + sides.get(c) : names.get(c))
                .toList());
    header.columns().subList(0, leading).forEach(column -> column.setUse(TableColumn.Use.IGNORED));
    double rateHz =
        section(header, "[DEFINITIONS]").stream()
            .filter(line -> line.startsWith(RATE_KEY))
            .mapToDouble(line -> NumberParser.parse(line.substring(RATE_KEY.length())))
            .findFirst()
            .orElse(Double.NaN);
    for (int c = 0; c < names.size(); c++) {
      TableColumn column = header.columns().get(leading + c);
      column.setStatedRateHz(rateHz);
      column.setUnit(units.size() == names.size() ? units.get(c) : "");
      if (column.heading().unit() == Unit.MICROVOLT) {
        column.markAsEmg();
      }
    }
  }

  private static List<String> section(TableHeader header, String title) {
    return header.preamble().stream()
        .dropWhile(row -> !row.cell(0).equals(title))
        .skip(1)
        .takeWhile(row -> !row.cell(0).matches("\\[[A-Z ]+]"))
        .filter(row -> row.width() > 0)
        .map(row -> row.rawLine().strip())
        .toList();
  }
}
