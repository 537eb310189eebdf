Feature: My wrist torque estimator
  "myoloop run" with this folder's name runs these. "myoloop list steps" shows what else they can say.
  The "serial" rig is an emulated device; add "--rig bench.toml" to use your own in its place.

  @REQ-1
  Scenario: It is accurate and quick over a serial link
    Given a wrist on the "serial" rig
    And the "exec:python3 my_estimator.py" estimator trained on "wrist-ramps"
    When the subject performs "wrist-ramps"
    Then the R² is at least 0.9
    And the NRMSE is at most 6 %
    And the end-to-end latency is at most 250 ms

  @REQ-2
  Scenario: It survives the cuff slipping
    Given a cohort of 5 subjects
    And a wrist on the "simulated" rig
    And the "exec:python3 my_estimator.py" estimator trained on "wrist-ramps"
    When the electrodes shift 5 mm across the fibres
    And the subject performs "wrist-ramps"
    Then the NRMSE is at most 8 % for every subject
