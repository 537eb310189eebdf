package org.myoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.myoloop.features.watch.WatchPage;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.steering.Screen;
import org.myoloop.simulator.steering.SteeringProtocol;
import org.myoloop.simulator.steering.Target;
import org.myoloop.simulator.steering.TargetTest;

@Tag("interop")
class WatchBrowserTest {
  private static final String MARKUP = "<img src=x onerror=window.ran=1></script>";

  @TempDir Path folder;

  @Test
  void anOperatorRunsASittingFromThePage() throws Exception {
    Path feature =
        Files.writeString(
            folder.resolve("a.feature"),
            """
    Feature: f
    Scenario: s
    * a wrist on the "serial" rig
    * the "ols" estimator trained on "wrist-ramps" for 7 s
    * the electrodes shift 2 mm across the fibres
    * the subject performs "wrist-ramps"
    * the R² is at least 0.5
    """);
    String channels =
        """
    channels = [
      { source = "emg_FCR", role = "emg", name = "%s" },
      { source = "emg_ECRB", role = "emg", name = "ECRB" },
      { source = "torque_flexion", role = "torque" },
    ]"""
            .formatted(MARKUP);
    StringWriter err = new StringWriter();
    try (EmulatedPerson person = EmulatedPerson.start(folder, channels);
        ChromiumPage page =
            new ChromiumPage(Path.of("target", "chromium-" + UUID.randomUUID()).toAbsolutePath())) {
      CompletableFuture<Integer> status =
          CompletableFuture.supplyAsync(
              () ->
                  Myoloop.execute(
                      new PrintWriter(err),
                      new PrintWriter(err),
                      "run",
                      feature.toString(),
                      "--rig",
                      person.rigFile().toString(),
                      "--watch",
                      "--out",
                      folder.toString()),
              work -> new Thread(work).start());
      Pattern address = Pattern.compile("(http://\\S+/)\\?token=\\w+\\R");
      ChromiumPage.await("the address", () -> address.matcher(err.toString()).find());
      MatchResult url = address.matcher(err.toString()).results().findFirst().orElseThrow();

      page.open(url.group().strip());
      page.awaitText("Get the subject ready");
      page.click("yes");
      page.awaitText("[12] of 7 s");
      page.click("repeat");
      page.awaitText("See to it that the electrodes shift 2 mm");
      page.click("yes");
      page.awaitText("(?s)\\b[6-9] of \\d\\d s.*link: 0 lost.*measured -?\\d.*ols -?\\d.*good");
      page.saveScreenshot(Path.of("target", "watch.png"));

      assertThat(page.evaluate("document.body.innerText")).contains("emg_" + MARKUP);
      assertThat(
              page.evaluate(
                  "[window.ran, document.images.length, document.querySelectorAll('.uplot canvas').length].join()"))
          .isEqualTo(",0,4");
      assertThat(page.errors()).isEmpty();

      page.open(url.group(1));
      page.awaitText("Open the address that myoloop printed");
      page.open(url.group().strip());
      page.awaitText("Stop");
      page.click("stop");

      assertThat(status.get(60, TimeUnit.SECONDS)).isEqualTo(3);
      assertThat(err.toString())
          .contains("02-wrist-ramps.csv", "The operator stopped", "The same command resumes");
    }
  }

  @Test
  void theScreenOfATargetTestIsDrawnWhereThePersonSteers() throws Exception {
    SteeringProtocol protocol =
        new SteeringProtocol(
            TargetTest.DEFAULT,
            Joint.WRIST.limb(),
            Load.fixedAt(0),
            List.of(
                new SteeringProtocol.CursorAxis(0, 0, 0),
                new SteeringProtocol.CursorAxis(1, 0, 0)));
    try (WatchPage watch = new WatchPage();
        ChromiumPage page =
            new ChromiumPage(Path.of("target", "chromium-" + UUID.randomUUID()).toAbsolutePath())) {
      watch.screen(
          new Screen(
              new Vector2D(0.5, 0.5), Optional.of(new Target(new Vector2D(0, -1), 0.4)), 3, 0.25),
          protocol);
      page.open(watch.address().toString());
      page.awaitText("target 3 of 16");
      page.saveScreenshot(Path.of("target", "steering.png"));

      // beside it.
      assertThat(page.errors()).isEmpty();
      // The canvas has 300 pixels to the radius. These are the cursor, the target and a place
      // beside it.
      assertThat(
              page.evaluate(
                  "[[600, 300], [400, 750], [380, 750]].map(([x, y]) => document.getElementById('screen').getContext('2d').getImageData(x, y, 1, 1).data[3]).join()"))
          .isEqualTo("255,255,0");
    }
  }
}
