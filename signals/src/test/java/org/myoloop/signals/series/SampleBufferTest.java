package org.myoloop.signals.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleBufferTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 64, 100, 101, 1234})
  void aSeriesIsTheSameInTheHeapAndOnDisk(int count) {
    double[] values = new Random(count).doubles(count).toArray();
    SampleBuffer buffer = new SampleBuffer(100);
    Arrays.stream(values).forEach(buffer::add);

    assertThat(buffer.finish().toArray()).isEqualTo(values);
    assertThat(buffer.finish().toArray()).isEqualTo(values);
  }
}
