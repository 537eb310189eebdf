package org.myoloop.signals.format.mat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.SampleTimes;

/**
 * LabChart's channels lie end to end in one vector. Indices count from one, and are -1 for an empty
 * channel.
 */
final class LabChartMatDialect implements MatDialect {
  @Override
  public boolean recognises(MatVariable.Group file) {
    return file.numbers("datastart").length > 0;
  }

  @Override
  public void read(MatVariable.Group file, FileContentsBuilder builder) {
    List<String> titles = file.lines("titles");
    MatVariable.NumericArray starts =
        file.find("datastart", MatVariable.NumericArray.class).orElseThrow();
    if (starts.vectors().size() > 1 || starts.length() != titles.size()) {
      throw builder.error("it holds several of LabChart's blocks. Export one at a time");
    }
    for (int c = 0; c < titles.size(); c++) {
      if (file.numbers("datastart")[c] > 0) {
        builder.checkSize(c + 1L, file.numbers("dataend")[c] * titles.size());
        double[] values =
            Arrays.stream(
                    file.numbers("data"),
                    (int) file.numbers("datastart")[c] - 1,
                    (int) file.numbers("dataend")[c])
                .map(scaling(file, c))
                .toArray();
        int unit =
            file.numbers("unittextmap").length > c ? (int) file.numbers("unittextmap")[c] : 0;
        builder.addChannel(
            ChannelHeading.of(titles.get(c), unit > 0 ? file.lines("unittext").get(unit - 1) : ""),
            SampleTimes.regular(0, file.numbers("samplerate")[c], values.length),
            values);
      }
    }
  }

  /** A 16-bit export holds counts: value = (count + scaleoffset)·scaleunits. */
  private static DoubleUnaryOperator scaling(MatVariable.Group file, int channel) {
    if (file.numbers("scaleunits").length == 0) {
      return DoubleUnaryOperator.identity();
    }
    double offset = file.numbers("scaleoffset")[channel];
    double scale = file.numbers("scaleunits")[channel];
    return count -> (count + offset) * scale;
  }
}
