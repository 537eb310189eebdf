Feature: Acceptance of the exoskeleton's torque estimate
  Run it with: myoloop run examples/requirements.feature --requirements examples/requirements.csv

  @REQ-1
  Scenario: Accurate for nearly everyone
    Given a cohort of 59 subjects
    And a wrist on the "simulated" rig
    And the estimator under test trained on "wrist-ramps"
    When the subject performs "wrist-ramps"
    Then the NRMSE is at most 8 % for 95 % of subjects with 95 % confidence

  @REQ-2
  Scenario: Quick and unharmed over the serial link
    Given a wrist on the "serial" rig
    And the estimator under test trained on "wrist-ramps"
    When the subject performs "wrist-ramps"
    Then these limits hold:
      | measure            | limit                             |
      | R²                 | at least 0.9                      |
      | NRMSE              | within 2 % of the simulated rig's |
      | end-to-end latency | at most 250 ms                    |

  @REQ-3
  Scenario: Survives the cuff slipping
    Given a cohort of 10 subjects
    And a wrist on the "simulated" rig
    And the estimator under test trained on "wrist-ramps"
    When the subject performs "wrist-ramps" at each shift from 0 mm to 16 mm in steps of 2 mm
    Then the NRMSE stays under 8 % up to 4 mm
