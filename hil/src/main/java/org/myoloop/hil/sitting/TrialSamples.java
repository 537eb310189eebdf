package org.myoloop.hil.sitting;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.SampleSource;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.signals.format.LabelColumn;
import org.myoloop.signals.format.RecordingOutput;

/** The file of a trial's samples: our CSV, with columns for the cues after the channels. */
public final class TrialSamples {
  private static final String TARGET = "cue_target";

  private TrialSamples() {}

  /**
   * Writes a stream as it comes, so that the file is valid at all times.
   *
   * @param targetAt gives the target at each time, in the unit in which its channel is shown
   */
  public static void write(
      SampleSource stream, DoubleUnaryOperator targetAt, List<LabelColumn> labels, Path file) {
    List<Channel> channels =
        Stream.concat(
                stream.channels().stream(),
                Stream.of(new Channel(TARGET, Role.OTHER, Unit.NONE, stream.rateHz())))
            .toList();
    Block one = new Block(stream.channels().size(), 1);
    double[] frame = new double[channels.size()];
    RecordingOutput.writeLiveCsv(
        new SampleSource() {
          private long frames;

          @Override
          public List<Channel> channels() {
            return channels;
          }

          @Override
          public boolean read(Block into) {
            into.clear();
            if (!stream.read(one)) {
              return false;
            }
            one.copyFrame(0, frame);
            frame[frame.length - 1] = targetAt.applyAsDouble(frames++ / rateHz());
            into.add(frame);
            return true;
          }
        },
        labels,
        file);
  }

  /**
   * Reads the channels by their places, so that none is guessed from its heading. A lost sample is
   * NaN.
   */
  public static Recording read(Path file, List<Channel> channels) {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
      return Recording.ofFrames(
          channels,
          csv.stream()
              .skip(1)
              .map(
                  row ->
                      IntStream.range(0, channels.size())
                          .mapToDouble(
                              c ->
                                  row.getField(c + 1).isEmpty()
                                      ? Double.NaN
                                      : channels
                                          .get(c)
                                          .displayUnit()
                                          .toSi(Double.parseDouble(row.getField(c + 1))))
                          .toArray())
              .toList());
    } catch (IOException e) {
      throw TextFiles.accessError("read", file, e);
    }
  }
}
