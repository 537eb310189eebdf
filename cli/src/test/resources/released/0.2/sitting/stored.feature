Feature: A saved sitting

  Scenario: It gives the figures that it gave live
    Given a wrist on the "serial" rig
    And the "ols" estimator trained on "wrist-ramps" for 4 s
    When the subject performs "wrist-ramps" for 3 s
    Then the R² is between 0.93448 and 0.93449
    And the link latency is between 3.959 and 3.96 ms
