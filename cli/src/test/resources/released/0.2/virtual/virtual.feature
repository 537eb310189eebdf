Feature: Stored results of a virtual subject

  @REQ-1
  Scenario: A loose limit
    Given a wrist on the "simulated" rig
    And the population is "ideal"
    And the "ols" estimator trained on "wrist-ramps" for 12 s
    When the subject performs "wrist-hold" for 4 s
    Then the NRMSE is at most 30 %
