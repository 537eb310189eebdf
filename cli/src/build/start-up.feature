Feature: The classes that most runs load
  The launcher runs this after a build, to make its archive of classes.

  Scenario: A short trial is simulated, estimated, judged and reported
    Given a wrist on the "simulated" rig
    And the "ols" estimator trained on "wrist-hold" for 3 s
    When the subject performs "wrist-hold" for 3 s
    Then the R² is at least 0.5
