package org.myoloop.signals.format.mat;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.myoloop.signals.Dimension;
import org.myoloop.signals.Role;
import org.myoloop.signals.format.model.ChannelHeading;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.SampleTimes;

/**
 * OT Bioelettronica writes one matrix, perhaps in a cell, and describes each column as {@code
 * name[unit]}. Its voltages are EMG, but for those of auxiliary inputs.
 */
final class OtBioMatDialect implements MatDialect {
  private static final Pattern DESCRIPTION = Pattern.compile("(.*)\\[([^\\[]*)]");
  private static final Pattern AUXILIARY =
      Pattern.compile(
          "(?i)(?<![a-z])aux|acquired data|(requested|performed) path|source for decomposition");

  @Override
  public boolean recognises(MatVariable.Group file) {
    return file.numbers("SamplingFrequency").length == 1
        && matrix(file)
            .filter(data -> data.vectors().size() == file.lines("Description").size())
            .isPresent();
  }

  @Override
  public void read(MatVariable.Group file, FileContentsBuilder builder) {
    List<double[]> vectors = matrix(file).orElseThrow().vectors();
    for (int c = 0; c < vectors.size(); c++) {
      builder.addChannel(
          heading(file.line("Description", c).orElse("Data_" + (c + 1))),
          SampleTimes.regular(0, file.number("SamplingFrequency", 0), vectors.get(c).length),
          vectors.get(c));
    }
  }

  private static Optional<MatVariable.NumericArray> matrix(MatVariable.Group file) {
    return file.find("Data", MatVariable.NumericArray.class)
        .or(
            () ->
                file.find("Data", MatVariable.Group.class)
                    .filter(cells -> cells.members().size() == 1)
                    .flatMap(cells -> cells.find("1", MatVariable.NumericArray.class)));
  }

  private static ChannelHeading heading(String description) {
    Matcher parts = DESCRIPTION.matcher(description);
    ChannelHeading heading =
        parts.matches()
            ? ChannelHeading.of(parts.group(1).strip(), parts.group(2))
            : ChannelHeading.of(description);
    return heading.unit().dimension() == Dimension.VOLTAGE && !AUXILIARY.matcher(description).find()
        ? heading.withRole(Role.EMG)
        : heading;
  }
}
