package org.myoloop.signals.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

class CsvRecordingWriterTest {
  @TempDir Path folder;

  @Test
  void writesDisplayUnitsAndLeavesLostSamplesEmpty() {
    Path file = folder.resolve("new/out.csv");
    CsvRecordingWriter.write(
        Recording.of(
                List.of(
                    Channel.of(Role.EMG, "FCR", 2048),
                    Channel.of(Role.ANGLE, "flexion", 2048),
                    new Channel("=1+1,x", Role.OTHER, Unit.NONE, 2048)),
                List.of(
                    new double[] {1.25e-3, Double.NaN},
                    new double[] {Math.PI, 0},
                    new double[] {1, 2}))
            .play(),
        List.of(),
        file);

    assertThat(file)
        .hasContent(
            """
            time_s,emg_FCR_mV,angle_flexion_deg,"'=1+1,x"
            0,1.25,180,1
            0.000488281,,0,2
            """);
  }
}
