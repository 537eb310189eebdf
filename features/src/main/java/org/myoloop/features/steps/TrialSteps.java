package org.myoloop.features.steps;

import io.cucumber.java.en.When;
import org.myoloop.features.bench.Bench;
import org.myoloop.hil.rig.Take;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.protocol.Protocol;

/** Steps that run a trial through the rig. */
public final class TrialSteps {
  private final Bench bench;

  public TrialSteps(Bench bench) {
    this.bench = bench;
  }

  @When("the subject performs {string}{manner}")
  @Reads({
    "When the subject performs \"wrist-ramps\"",
    "When the subject performs \"wrist-hold\" at 50 % effort in extension for 10 s",
    "When the subject performs \"elbow-curls\" against a weight of 2 kg",
    "When the subject performs \"my-target.csv\""
  })
  public void perform(String name, Manner manner) {
    Protocol protocol = manner.protocol(name, bench);
    bench.each(participant -> participant.perform(protocol));
  }

  @When("the subject performs {string}{manner} until exhausted")
  @Reads("When the subject performs \"elbow-hold\" at 50 % effort until exhausted")
  public void exhaust(String name, Manner manner) {
    if (manner.variation().seconds().isPresent()) {
      throw new InputException(
          "A trial lasts either for a time or until exhausted. Leave one out.");
    }
    Protocol protocol = manner.protocol(name, bench);
    bench.each(participant -> participant.exhaust(protocol));
  }

  @When("{string} is replayed")
  @Reads("When \"day-3.csv\" is replayed")
  public void replay(String name) {
    if (!bench.isForRecordings()) {
      throw new InputException(
          "This scenario has a virtual subject. To replay, begin with: Given recordings on the \"replay\" rig");
    }
    Take take = bench.recordings().take(name);
    bench.each(participant -> participant.play(take));
  }
}
