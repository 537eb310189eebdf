package org.myoloop.signals.format.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Delsys EMGworks writes one line for each channel above the table, with its unit. */
final class EmgWorksDialect implements Dialect {
  private static final Pattern LABEL =
      Pattern.compile("Label: (.{1,200}) Sampling frequency: .* Unit: (.{0,16}) Domain Unit.*");

  @Override
  public boolean recognises(TableHeader header) {
    return header.preamble().stream().anyMatch(row -> LABEL.matcher(row.rawLine()).matches());
  }

  @Override
  public void apply(TableHeader header) {
    header.preamble().stream()
        .map(row -> LABEL.matcher(row.rawLine()))
        .filter(Matcher::matches)
        .forEach(
            label ->
                header
                    .columnsMatching(Pattern.quote(label.group(1)))
                    .forEach(column -> column.setUnit(label.group(2))));
  }
}
