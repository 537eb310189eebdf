package org.myoloop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.myoloop.signals.Numbers;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.simulator.assessment.DecompositionTruth;

/**
 * Writes a decomposition's ground truth as the compressed JSON that openhdemg's {@code
 * emg_from_json} opens. Each of its values is a string that holds JSON, and each table is in
 * pandas' "split" form.
 */
final class OpenHdEmgWriter {
  private final Writer out;
  private String separator = "{";

  private OpenHdEmgWriter(Writer out) {
    this.out = out;
  }

  static boolean isFileName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".json");
  }

  static void write(DecompositionTruth truth, double spacingMm, Path file) {
    AtomicFile.writeBytes(
        file,
        bytes -> {
          GZIPOutputStream zipped = new GZIPOutputStream(bytes);
          Writer text = new BufferedWriter(new OutputStreamWriter(zipped, UTF_8));
          new OpenHdEmgWriter(text).write(truth, spacingMm, String.valueOf(file.getFileName()));
          text.flush();
          zipped.finish();
        });
  }

  private void write(DecompositionTruth truth, double spacingMm, String fileName)
      throws IOException {
    Recording recording = truth.recording();
    List<DecompositionTruth.SpikeTrain> units = truth.units();
    int frames = recording.frames();
    double[] forceNewtons = recording.samples("force");
    List<BitSet> firing =
        units.stream()
            .map(unit -> unit.frames().stream().collect(BitSet::new, BitSet::set, BitSet::or))
            .toList();
    Cells binary = (frame, unit) -> firing.get(unit).get(frame) ? "1" : "0";

    // The reader takes only the names of the programs that it knows, of which this is the general
    // one.
    value("SOURCE", quoted("CUSTOMCSV"));
    value("FILENAME", quoted(fileName));
    value("FSAMP", Double.toString(recording.rateHz()));
    value("IED", Double.toString(spacingMm));
    value("EMG_LENGTH", Integer.toString(frames));
    value("NUMBER_OF_MUS", Integer.toString(units.size()));
    value(
        "MUPULSES", units.stream().map(DecompositionTruth.SpikeTrain::frames).toList().toString());
    table(
        "RAW_SIGNAL",
        frames,
        numbered(recording.channels(Role.EMG).size()),
        (frame, channel) -> microvolts(recording.get(frame, channel)));
    table(
        "REF_SIGNAL",
        frames,
        numbered(1),
        (frame, column) -> Numbers.decimals(forceNewtons[frame], 3));
    table("IPTS", frames, numbered(units.size()), binary);
    table("BINARY_MUS_FIRING", frames, numbered(units.size()), binary);
    table("ACCURACY", units.size(), numbered(1), (unit, column) -> "1.0");
    table(
        "EXTRAS",
        units.size(),
        Stream.of("muscle", "unit", "peak_to_peak_uV").map(OpenHdEmgWriter::quoted).toList(),
        (row, column) ->
            List.of(
                    quoted(units.get(row).muscle()),
                    Integer.toString(units.get(row).unit()),
                    microvolts(units.get(row).peakToPeakVolts()))
                .get(column));
    out.write('}');
  }

  /** Gives each cell of a table as JSON. */
  private interface Cells {
    String at(int row, int column);
  }

  private void value(String key, String json) throws IOException {
    out.write(separator + quoted(key) + ":" + quoted(json));
    separator = ",";
  }

  /** Writes row by row, since a table as one string could fill the memory. */
  private void table(String key, int rows, List<String> columns, Cells cells) throws IOException {
    out.write(separator + quoted(key) + ":\"");
    out.write(
        escaped("{\"columns\":%s,\"index\":%s,\"data\":[".formatted(columns, numbered(rows))));
    for (int row = 0; row < rows; row++) {
      StringJoiner line = new StringJoiner(",", row == 0 ? "[" : ",[", "]");
      for (int column = 0; column < columns.size(); column++) {
        line.add(cells.at(row, column));
      }
      out.write(escaped(line.toString()));
    }
    out.write("]}\"");
  }

  private static List<String> numbered(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }

  private static String microvolts(double volts) {
    return Double.toString(Math.rint(1e9 * volts) / 1000);
  }

  private static String quoted(String text) {
    return '"' + escaped(text) + '"';
  }

  private static String escaped(String text) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(text));
  }
}
