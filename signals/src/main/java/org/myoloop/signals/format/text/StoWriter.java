package org.myoloop.signals.format.text;

import java.nio.file.Path;
import java.util.Arrays;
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
    List<double[]> columns =
        channels.stream().map(data -> column(data, startSeconds, rateHz, rows)).toList();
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
          for (int row = 0; row < rows; row++) {
            out.write(TableNumberFormat.time(row / rateHz));
            for (double[] column : columns) {
              out.write(
                  "\t"
                      + (Double.isNaN(column[row]) ? "NaN" : TableNumberFormat.value(column[row])));
            }
            out.write('\n');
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

  private static double[] column(ChannelData data, double startSeconds, double rateHz, int rows) {
    double[] values = data.interpolateOnGrid(startSeconds, rateHz, rows);
    IntUnaryOperator row =
        sample ->
            (int)
                Math.min(
                    rows - 1, Math.round((data.times().secondsAt(sample) - startSeconds) * rateHz));
    Arrays.fill(values, 0, row.applyAsInt(0), Double.NaN);
    data.times()
        .samplesAfterGaps()
        .forEach(
            after ->
                Arrays.fill(
                    values,
                    Math.min(row.applyAsInt(after - 1) + 1, row.applyAsInt(after)),
                    row.applyAsInt(after),
                    Double.NaN));
    Arrays.fill(values, row.applyAsInt(data.samples() - 1) + 1, rows, Double.NaN);
    return values;
  }
}
