package org.myoloop.signals.format.mat;

import java.util.List;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.Unit;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.SampleTimes;

/**
 * Biopac's AcqKnowledge writes one matrix, with the interval between its samples as {@code isi}.
 */
final class BiopacMatDialect implements MatDialect {
  @Override
  public boolean recognises(MatVariable.Group file) {
    return file.numbers("isi").length == 1 && file.numbers("data").length > 1;
  }

  @Override
  public void read(MatVariable.Group file, FileContentsBuilder builder) {
    String unitText = String.join("", file.lines("isi_units"));
    Unit unit =
        Unit.parse(unitText)
            .filter(parsed -> parsed.dimension() == Dimension.TIME)
            .orElseThrow(
                () ->
                    builder.error(
                        "its isi_units is '%s', which is no unit of time. Make it ms or s"
                            .formatted(unitText)));
    double rateHz = SampleTimes.roundRate(1 / unit.toSi(file.number("isi", 0)));
    List<double[]> vectors =
        file.find("data", MatVariable.NumericArray.class).orElseThrow().vectors();
    for (int c = 0; c < vectors.size(); c++) {
      builder.addChannel(
          ChannelHeading.of(
              file.line("labels", c).orElse("data_" + (c + 1)), file.line("units", c).orElse("")),
          SampleTimes.regular(0, rateHz, vectors.get(c).length),
          vectors.get(c));
    }
  }
}
