package com.example.lab;

import io.cucumber.java.en.Then;
import java.util.stream.IntStream;
import org.myoloop.estimators.Example;
import org.myoloop.features.extend.Scene;

/** Defines a custom measure, which the report shows like the built-in ones. */
public final class LabSteps {
  private static final double REST_NM = 0.1;

  private final Scene scene;

  public LabSteps(Scene scene) {
    this.scene = scene;
  }

  /** It does not begin with "the", or the built-in criterion would match it too. */
  @Then("^false torque at rest stays (.+)$")
  public void falseTorque(String limit) {
    scene.requireError("false torque at rest", LabSteps::meanAtRest, limit);
  }

  private static double meanAtRest(Example trial, double[] estimates) {
    return IntStream.range(trial.warmUpFrames(), estimates.length)
        .filter(frame -> Math.abs(trial.truth().get(frame, 0)) < REST_NM)
        .mapToDouble(frame -> Math.abs(estimates[frame]))
        .average()
        .orElse(Double.NaN);
  }
}
