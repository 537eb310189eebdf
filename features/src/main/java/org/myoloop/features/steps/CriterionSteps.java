package org.myoloop.features.steps;

import io.cucumber.java.en.Then;
import java.util.Optional;
import org.myoloop.features.measure.Judge;
import org.myoloop.features.measure.Requirement;

/** Steps that measure. */
public final class CriterionSteps {
  private final Judge judge;

  public CriterionSteps(Judge judge) {
    this.judge = judge;
  }

  @Then("the {} is {limit}{whose}")
  @Reads({
    "Then the R² is at least 0.8",
    "Then the NRMSE is at most 10 %",
    "Then the end-to-end latency is at most 250 ms",
    "Then the NRMSE is higher than before",
    "Then the amplitude of \"PL\" is lower than that of \"FCR\"",
    "Then the NRMSE is at most 150 % of before",
    "Then the flexion strength is within 10 % of 12 N·m",
    "Then the median frequency of \"FCR\" is between 55 and 200 Hz for the median subject"
  })
  public void require(String measure, Requirement requirement, Judge.Whose whose) {
    judge.require(measure, requirement, whose);
  }

  @Then("the {} is reported")
  @Reads("Then the RMSE is reported")
  public void report(String measure) {
    judge.report(measure, Optional.empty());
  }

  @Then("the {} is reported, where the literature has it {limit}")
  @Reads("Then the onset delay is reported, where the literature has it between 49 and 56 ms")
  public void compare(String measure, Requirement reference) {
    judge.report(measure, Optional.of(reference));
  }
}
