package org.myoloop.signals.format.text;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.signals.format.model.ChannelData;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.SampleTimes;

/** Writes OpenSim's storage format: a short header, and a table with tabs. A lost sample is NaN. */
public final class StoWriter {
  private static final int BLOCK_ROWS = 1024;

  private StoWriter() {}

  /**
   * The format has one column of times, so channels are interpolated to the rate of the fastest.
   */
  public static void write(List<ChannelData> channels, Path file, Consumer<String> notes) {
    double rateHz =
        channels.stream().mapToDouble(data -> data.times().rateHz()).max().orElseThrow();
    double startSeconds =
        channels.stream().mapToDouble(ChannelData::startSeconds).min().orElseThrow();
    double endSeconds = channels.stream().mapToDouble(ChannelData::endSeconds).max().orElseThrow();
    int rows = 1 + (int) Math.floor((endSeconds - startSeconds) * rateHz + 0.01);
    if (channels.stream()
        .anyMatch(data -> !SampleTimes.ratesAgree(data.times().rateHz(), rateHz))) {
      notes.accept(
          "The slower channels were interpolated to %s.".formatted(Unit.HERTZ.format(rateHz)));
    }
    List<BitSet> missing =
        channels.stream().map(data -> missingRows(data, startSeconds, rateHz, rows)).toList();
    boolean inDegrees = channels.stream().anyMatch(data -> data.heading().unit() == Unit.DEGREE);
    AtomicFile.write(
        file,
        out -> {
          out.write(
              "myoloop\nversion=1\nnRows="
                  + rows
                  + "\nnColumns="
                  + (1 + channels.size())
                  + "\ninDegrees="
                  + (inDegrees ? "yes" : "no")
                  + "\nendheader\n");
          out.write(
              channels.stream()
                  .map(data -> name(data.heading(), inDegrees).replaceAll("\\s+", "_"))
                  .collect(Collectors.joining("\t", "time\t", "\n")));
          for (int first = 0; first < rows; first += BLOCK_ROWS) {
            int from = first;
            int to = Math.min(rows, from + BLOCK_ROWS);
            List<double[]> columns =
                channels.stream()
                    .map(data -> data.interpolateOnGrid(startSeconds, rateHz, from, to))
                    .toList();
            for (int row = from; row < to; row++) {
              out.write(TableNumberFormat.time(row / rateHz));
              for (int c = 0; c < columns.size(); c++) {
                out.write(
                    "\t"
                        + (missing.get(c).get(row)
                            ? "NaN"
                            : TableNumberFormat.value(columns.get(c)[row - from])));
              }
              out.write('\n');
            }
          }
        });
  }

  /**
   * Returns the column name. OpenSim finds a coordinate by name, so a name that implies its unit
   * gets no suffix.
   */
  private static String name(ChannelHeading heading, boolean inDegrees) {
    return heading.unit() != Unit.NONE
            && heading
                .unit()
                .ascii()
                .equals(OpenSimDialect.impliedUnit(heading.stem(), inDegrees ? "deg" : "rad"))
        ? heading.stem()
        : heading.exportName();
  }

  private static BitSet missingRows(
      ChannelData data, double startSeconds, double rateHz, int rows) {
    BitSet missing = new BitSet();
    IntUnaryOperator row =
        sample ->
            (int)
                Math.min(
                    rows - 1, Math.round((data.times().secondsAt(sample) - startSeconds) * rateHz));
    missing.set(0, row.applyAsInt(0));
    data.times()
        .samplesAfterGaps()
        .forEach(
            after ->
                missing.set(
                    Math.min(row.applyAsInt(after - 1) + 1, row.applyAsInt(after)),
                    row.applyAsInt(after)));
    missing.set(row.applyAsInt(data.samples() - 1) + 1, rows);
    return missing;
  }
}
