package org.myoloop.signals.format.text;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/**
 * How one program's export differs from a plain table. To add one, write its class and list it in
 * {@link #all}.
 */
interface Dialect {
  static List<Dialect> all() {
    return List.of(
        new BtsDialect(),
        new EmgWorksDialect(),
        new LabChartDialect(),
        new LabviewDialect(),
        new MegaWinDialect(),
        new NoraxonDialect(),
        new OpenBciDialect(),
        new OpenSignalsDialect(),
        new OpenSimDialect(),
        new QualisysDialect(),
        new ShimmerDialect(),
        new TrignoDiscoverDialect(),
        new ViconDialect());
  }

  /** What may come after or among the data. */
  enum TrailingContent {
    /** Only a footer. */
    NONE,
    /** Cells to the right of the named ones, which hold markers. */
    MARKERS,
    /** Other tables, which are not read. */
    TABLES,
    /** Repeated headers, under each of which the same columns continue. */
    SEGMENTS
  }

  /**
   * Returns where the data begin, if the export is of this dialect and its preamble could be taken
   * for data.
   */
  default OptionalInt firstDataRow(List<TableRow> firstRows) {
    return OptionalInt.empty();
  }

  boolean recognises(TableHeader header);

  /** Gives the columns of a recognised header the names, units, roles and rates that it states. */
  void apply(TableHeader header) throws IOException;

  default TrailingContent trailingContent() {
    return TrailingContent.NONE;
  }

  /** Applies each dialect that recognises the header, and returns what may follow the data. */
  static TrailingContent applyAll(TableHeader header) throws IOException {
    TrailingContent trailing = TrailingContent.NONE;
    for (Dialect dialect : all()) {
      if (dialect.recognises(header)) {
        dialect.apply(header);
        trailing = trailing == TrailingContent.NONE ? dialect.trailingContent() : trailing;
      }
    }
    return trailing;
  }
}
