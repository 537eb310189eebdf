package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.physical.RigFile;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.RigRegistry;
import org.myoloop.hil.sitting.SittingChoice;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.Electrode;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;
import org.myoloop.simulator.setup.Variation;

/**
 * Checks that files written by each release still open with the same meaning. Never edit those
 * files.
 */
class StoredDataTest {
  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void eachModelScoresTheRecordingAsItDid(Path release) throws IOException {
    JsonNode scores =
        new ObjectMapper().readTree(release.resolve("scores.json").toFile()).get("results");

    assertThat(scores).hasSizeGreaterThanOrEqualTo(15);
    for (JsonNode stored : scores) {
      Path model = release.resolve(stored.get("model").asText());
      JsonNode current =
          Invocation.of(
                  "evaluate",
                  "--model",
                  model,
                  "--test",
                  release.resolve("recording.csv"),
                  "--json")
              .json();

      assertThat(current.at("/results/0/rmse").asDouble())
          .as("%s", model)
          .isCloseTo(stored.get("rmse").asDouble(), within(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theCaptureReplaysAndTheResultsServeAsABaseline(Path release) throws IOException {
    Invocation run =
        Invocation.of(
            "run",
            release.resolve("stored.feature"),
            "--baseline",
            release.resolve("results.json"),
            "--out",
            folder);

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("results.json").toFile())
                .findValuesAsText("movement"))
        .containsExactly("steady", "steady", "steady");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theRigFileOpens(Path release) {
    try (RigRegistry rigs = new RigRegistry();
        Rig rig =
            RigFile.open(
                release.resolve("rig.toml"),
                rigs::signals,
                new TerminalOperator(
                    Optional.empty(),
                    new PrintWriter(Writer.nullWriter()),
                    false,
                    Optional.empty()),
                CaptureDirectory.NONE,
                SittingChoice.under(folder))) {
      assertThat(rig.description()).startsWith("a person");
      assertThat(rig.description()).contains("loop", "A1", "text");
    }
  }

  @Test
  void layoutsOpenWithEveryChannel() {
    Setup pairs = Setup.of(Joint.WRIST, 1).withArray("src/test/resources/released/0.1/layout.toml");
    Setup arrays =
        Setup.of(Joint.WRIST, 1).withArray("src/test/resources/released/0.2/layout.toml");

    assertThat(pairs.electrodes()).containsExactly(new Electrode("flexors", "FCR", -5, 15, 20, 10));
    assertThat(arrays.layout().channelNames())
        .containsExactly("flexors", "band_1", "band_2", "band_3", "patch_1", "patch_2");
    assertThat(arrays.value(Instrument.RATE)).isEqualTo(500);
  }

  @Test
  void anAnatomyOpens() {
    LimbAnatomy ankle = LimbAnatomy.named("src/test/resources/released/0.2/anatomy.toml", Path::of);

    assertThat(ankle.directions())
        .extracting(AxisDirection::label)
        .containsExactly("dorsiflexion", "plantarflexion");
    assertThat(ankle.maxTorqueNm(ankle.axes().get(0))).isEqualTo(128);
  }

  @Test
  void aPopulationOpens() {
    Setup older =
        Setup.of(Joint.WRIST, 1).withPopulation("src/test/resources/released/0.2/population.toml");

    assertThat(older.value(Trait.STRENGTH)).isEqualTo(0.6);
    assertThat(older.variation(Variation.TONE)).isEqualTo(0.01);
  }

  @Test
  void modelsOfNamedClassesAndOfSeveralTargetsScoreAsTheyDid() throws IOException {
    Path stored = Path.of("src/test/resources/released/0.2/outputs");
    JsonNode scores =
        new ObjectMapper().readTree(stored.resolve("scores.json").toFile()).get("results");

    assertThat(scores).hasSize(5);
    for (JsonNode before : scores) {
      JsonNode now =
          Invocation.of(
                  "evaluate",
                  "--model",
                  stored.resolve(before.get("model").asText()),
                  "--test",
                  stored.resolve("recording.csv"),
                  "--json",
                  "--out",
                  folder)
              .json()
              .get("results")
              .valueStream()
              .filter(result -> result.get("target").equals(before.get("target")))
              .findFirst()
              .orElseThrow();
      String key = before.has("rmse") ? "rmse" : "accuracy";
      assertThat(now.get(key).asDouble())
          .as("%s", before)
          .isCloseTo(before.get(key).asDouble(), within(1e-6));
    }
  }

  @Test
  void aSittingGivesItsFiguresWithNobodyThere() throws IOException {
    Path sitting = Path.of("src/test/resources/released/0.2/sitting");

    Invocation run =
        Invocation.of(
            "run", sitting.resolve("stored.feature"), "--sitting", sitting, "--out", folder);

    assertThat(run.status()).as(run.err()).isZero();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aSweepStillHasEveryKey(Path release) throws IOException {
    Invocation.of(
        "sweep",
        "--vary",
        "shift=0,10mm",
        "--subjects",
        "2",
        "--criterion",
        "NRMSE under 8 %",
        "--out",
        folder);

    assertHasEveryKeyOf(release.resolve("sweep.json"));
  }

  @ParameterizedTest
  @CsvSource({"run, results.json", "challenge, challenge.json"})
  void theReportsOnAVirtualSubjectStillHaveEveryKey(String command, String report)
      throws IOException {
    Path stored = Path.of("src/test/resources/released/0.2/virtual");
    Invocation.of(command, stored.resolve("virtual.feature"), "--out", folder);

    assertHasEveryKeyOf(stored.resolve(report));
  }

  private void assertHasEveryKeyOf(Path stored) throws IOException {
    ObjectMapper json = new ObjectMapper();
    assertThat(keys(json.readTree(folder.resolve(stored.getFileName()).toFile())))
        .containsAll(keys(json.readTree(stored.toFile())).toList());
  }

  private static Stream<String> keys(JsonNode node) {
    return node.isArray()
        ? node.valueStream().flatMap(StoredDataTest::keys).distinct()
        : node.propertyStream()
            .flatMap(
                entry ->
                    Stream.concat(
                        Stream.of(entry.getKey()),
                        keys(entry.getValue()).map(inner -> entry.getKey() + "." + inner)));
  }
}
