package org.myoloop.signals.format;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A column of text that is written beside a recording's channels.
 *
 * @param labels every label that it may hold
 * @param atSeconds gives the label at a time, or an empty string; times are asked for in order
 */
public record LabelColumn(String name, List<String> labels, DoubleFunction<String> atSeconds) {
  public LabelColumn {
    labels = List.copyOf(labels);
  }

  /** Returns a label's number, for a format that holds no text: from 1, and 0 for no label. */
  double codeAt(double seconds) {
    return labels.indexOf(atSeconds.apply(seconds)) + 1;
  }

  String describeCodes() {
    return "This format holds no text, so %s is a number: 0 none, %s."
        .formatted(
            name,
            IntStream.range(0, labels.size())
                .mapToObj(i -> (i + 1) + " " + labels.get(i))
                .collect(Collectors.joining(", ")));
  }
}
