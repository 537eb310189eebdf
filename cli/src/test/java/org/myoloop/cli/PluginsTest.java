package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that a plug-in's steps and hooks affect verdicts as the built-in ones do. */
class PluginsTest {
  private static final String GLUE =
      """
      package lab;

      public class Glue {
        private final org.myoloop.features.extend.Scene scene;

        public Glue(org.myoloop.features.extend.Scene scene) {
          this.scene = scene;
        }

        @io.cucumber.java.en.Then("^(?:the )?last error is (.+)$")
        public void lastError(String limit) {
          scene.requireError(
              "last error",
              (trial, estimates) -> Math.abs(estimates[2999] - trial.truth().get(2999, 0)),
              limit);
        }

        @io.cucumber.java.en.Given("my check holds")
        public void check() {}

        @io.cucumber.java.After("@failing-hook")
        public void after() {
          throw new AssertionError("the planted fault");
        }
      }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void buildThePlugIn() throws IOException {
    Path source = Files.writeString(folder.resolve("Glue.java"), GLUE);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("lab.jar")))) {
      jar.putNextEntry(new ZipEntry("lab/"));
      jar.putNextEntry(new ZipEntry("lab/Glue.class"));
      Files.copy(folder.resolve("Glue.class"), jar);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "@plain, Given, 0, 1 passed",
    "@failing-hook, Given, 3, the planted fault",
    "@plain, Gven, 2, would never run"
  })
  void aFailingHookOrAMistypedStepDoesNotPass(
      String tag, String keyword, int status, String expectedText) throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("a.feature"),
            """
            Feature: f
              %s
              Scenario: s
                %s my check holds
                Given the "cyton" driver
                When the device streams for 1 s
                Then the number of invented samples is exactly 0
            """
                .formatted(tag, keyword));

    Invocation run =
        Invocation.of(
            "run",
            feature,
            "--virtual-clock",
            "--plugins",
            folder.resolve("lab.jar"),
            "--out",
            folder);

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.out() + run.err()).contains(expectedText);
    assertThat(Files.exists(folder.resolve("junit.xml"))).isEqualTo(status != 2);
  }

  @ParameterizedTest
  @CsvSource({
    "last error is at most 100 N, 0, 1 passed",
    "last error is at most 100 N·m, 2, N·m",
    "the last error is at most 100 N, 2, more than one step"
  })
  void anErrorIsInTheTargetsUnitAndMustNotReadLikeOurStep(
      String step, int status, String expectedText) throws IOException {
    Path feature =
        Files.writeString(
            folder.resolve("b.feature"),
            """
            Feature: f
              Scenario: s
                Given a wrist on the "simulated" rig
                And the target is "force"
                And the "lasso" estimator trained on "wrist-ramps" for 12 s
                When the subject performs "wrist-hold" for 3 s
                Then %s
            """
                .formatted(step));

    Invocation run =
        Invocation.of("run", feature, "--plugins", folder.resolve("lab.jar"), "--out", folder);

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.out() + run.err()).contains(expectedText);
  }
}
