@physiology
Feature: The virtual subject is as strong, as steady and as quick as people are

  Background:
    Given a cohort of 10 subjects

  @calibrated
  Scenario: Wrist strength in four directions
    The ranges are those of the ten men of Delp, Grierson & Buchanan 1996.

    Given a wrist on the "simulated" rig
    Then the flexion strength is between 5.2 and 18.7 N·m for the median subject
    And the extension strength is between 3.4 and 9.4 N·m for the median subject
    And the radial deviation strength is between 7.9 and 15.3 N·m for the median subject
    And the ulnar deviation strength is between 5.9 and 11.9 N·m for the median subject

  Scenario: Elbow moment arms and strength
    The arms are the cadaver peaks of Murray, Buchanan & Delp 2000. The strength is a customary
    figure for men, which we have not traced to a source.

    Given an elbow on the "simulated" rig
    Then the peak moment arm of "BIClong" is within 20 % of 47 mm for the median subject
    And the peak moment arm of "BRD" is reported, where the literature has it within 20 % of 77 mm
    And the peak moment arm of "TRIlat" is within 20 % of 23 mm for the median subject
    And the flexion strength is reported, where the literature has it between 60 and 80 N·m

  @calibrated
  Scenario: Elbow extension
    The range is a customary one for men, which we have not traced to a source.

    Given an elbow on the "simulated" rig
    Then the extension strength is between 40 and 60 N·m for the median subject

  Scenario: Firing rates
    Units start at 8 Hz and peak at 25 to 35 Hz (Fuglevand, Winter & Patla 1993). Their intervals
    vary by 17 ± 8 % (Tracy et al. 2005).

    Given a wrist on the "simulated" rig
    When the subject performs "wrist-hold" at 30 % effort for 8 s
    Then the lowest firing rate of "FCR" is between 6 and 10 Hz for the median subject
    And the discharge variation of "FCR" is between 9 and 25 % for the median subject
    When the subject performs "wrist-hold" at 100 % effort for 5 s
    Then the mean firing rate of "FCR" is between 25 and 35 Hz for the median subject

  @calibrated
  Scenario Outline: Force steadiness at the <joint>
    Tracy et al. 2005 found 2.5 ± 1.6 % in a finger muscle.

    Given a <joint> on the "simulated" rig
    When the subject performs "<joint>-hold" at 30 % effort for 13 s
    Then the force variation is between 0.9 and 4.1 % for the median subject

    Examples:
      | joint |
      | wrist |
      | elbow |

  @calibrated
  Scenario: Electromechanical delay
    Vint, McLean & Harron 2001 found means of 61 to 84 ms by cross-correlation. From onset to
    onset, Cavanagh & Komi 1979 found 49 to 56 ms.

    Given an elbow on the "simulated" rig
    Then the electromechanical delay is between 61 and 84 ms for the median subject
    And the onset delay is reported, where the literature has it between 49 and 56 ms
