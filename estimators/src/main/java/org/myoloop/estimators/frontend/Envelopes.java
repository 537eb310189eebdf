package org.myoloop.estimators.frontend;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Role;

/** Runs each EMG channel through its own copy of one chain of stages. */
public final class Envelopes implements Features {
  private final int[] columns;
  private final Stage[] chains;

  public Envelopes(List<Channel> inputs, Supplier<Stage> chain) {
    columns =
        IntStream.range(0, inputs.size()).filter(c -> inputs.get(c).role() == Role.EMG).toArray();
    chains = Stream.generate(chain).limit(columns.length).toArray(Stage[]::new);
  }

  @Override
  public int width() {
    return columns.length;
  }

  @Override
  public boolean next(double[] frame, double[] row) {
    for (int i = 0; i < columns.length; i++) {
      row[i] = chains[i].next(frame[columns[i]]);
    }
    return true;
  }
}
