Feature: A described frame gets over damage
  With --device, these run on your own frame. The streams are long enough for each fault to strike
  at 50 frames a second, and the limits allow for frames of up to 100 bytes.

  Scenario: binary delivers every sample over a sound link
    Given the "binary" driver
    When the device streams for 1 s
    Then the share of samples delivered is exactly 100 %
    And the number of invented samples is exactly 0

  Scenario: binary is not upset by reads of one byte
    Given the "binary" driver
    When reads are split into pieces of 1 byte
    And the device streams for 1 s
    Then the share of samples delivered is exactly 100 %
    And the number of invented samples is exactly 0

  Scenario: binary recovers when bytes are dropped
    Given the "binary" driver
    And a virtual clock
    When 0.1 % of bytes are dropped
    And the device streams for 20 s
    Then the share of samples delivered is at least 70 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

  Scenario: binary recovers when stray bytes come
    Given the "binary" driver
    And a virtual clock
    When 0.1 % of bytes are inserted
    And 0.1 % of bytes are repeated
    And the device streams for 20 s
    Then the share of samples delivered is at least 55 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

  Scenario: binary goes on through flipped bits
    Given the "binary" driver
    And a virtual clock
    When 2 % of frames are corrupted
    And the device streams for 10 s
    Then the share of samples delivered is at least 85 %

  @needs-checksum
  Scenario: binary rejects damaged frames
    Given the "binary" driver
    And a virtual clock
    When 2 % of frames are corrupted
    And the device streams for 10 s
    Then the share of samples delivered is at least 85 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

  @needs-counter
  Scenario: binary counts dropped frames
    Given the "binary" driver
    And a virtual clock
    When 2 % of frames are dropped
    And the device streams for 10 s
    Then the share of samples delivered is at least 85 %
    And the share of lost samples is between 0.5 and 15 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

  @needs-counter
  Scenario: binary passes over repeated frames
    Given the "binary" driver
    And a virtual clock
    When 2 % of frames are repeated
    And the device streams for 10 s
    Then the share of samples delivered is at least 98 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

  @needs-counter
  Scenario: binary passes over a frame of noise
    Given the "binary" driver
    And a virtual clock
    When 2 % of frames are inserted
    And the device streams for 10 s
    Then the share of samples delivered is at least 85 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

  Scenario: binary measures a clock that is 1 % off
    Given the "binary" driver
    And a virtual clock
    When the device's clock is off by 1 %
    And the device streams for 20 s
    Then the share of samples delivered is exactly 100 %
    And the share of lost samples is exactly 0 %
    And the rate error is within 1 % of 1 %

  Scenario: binary measures a clock that is -1 % off
    Given the "binary" driver
    And a virtual clock
    When the device's clock is off by -1 %
    And the device streams for 20 s
    Then the share of samples delivered is exactly 100 %
    And the share of lost samples is exactly 0 %
    And the rate error is within 1 % of -1 %
