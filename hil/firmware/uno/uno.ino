// An Arduino Uno as a loop device: EMG on A0 to A3, torque on A4 and angle on A5, at 1 kHz.
// Read the wiring and the warning about isolation in docs/firmware.md before connecting anyone.
#include <Arduino.h>
#include <avr/wdt.h>

#include "myoloop.h"

constexpr uint8_t PWM_PIN = 9;
constexpr uint8_t DIRECTION_PIN = 8;
constexpr uint8_t ENABLE_PIN = 7;
// The converter's reference is the supply, which on USB may be 5 % off. Measure the 5V pin, and put it here.
constexpr float SUPPLY_VOLTS = 5.0f;
constexpr float VOLTS_PER_COUNT = SUPPLY_VOLTS / 1024;

static void write(const uint8_t *bytes, uint8_t count) { Serial.write(bytes, count); }

static void sample(int16_t counts[LOOP_INPUTS]) {
  for (uint8_t pin = 0; pin < LOOP_INPUTS; pin++) counts[pin] = analogRead(A0 + pin);
}

static void actuate(int16_t level) {
  digitalWrite(DIRECTION_PIN, level < 0);
  analogWrite(PWM_PIN, abs(level) >> 7);
  digitalWrite(ENABLE_PIN, level != 0);
}

static const loop_board BOARD = {
    "myoloop Uno 1",
    1000,
    {
        {"A0", LOOP_OTHER, "V", VOLTS_PER_COUNT, 0},
        {"A1", LOOP_OTHER, "V", VOLTS_PER_COUNT, 0},
        {"A2", LOOP_OTHER, "V", VOLTS_PER_COUNT, 0},
        {"A3", LOOP_OTHER, "V", VOLTS_PER_COUNT, 0},
        {"A4", LOOP_OTHER, "V", VOLTS_PER_COUNT, 0},
        {"A5", LOOP_OTHER, "V", VOLTS_PER_COUNT, 0},
        {"estimate", LOOP_OTHER, "", 1, 0},
    },
    write,
    sample,
    actuate,
};

static loop_device device;

void setup() {
  // If this program hangs, the watchdog resets the chip, which releases the actuator's pins.
  wdt_enable(WDTO_120MS);
  pinMode(DIRECTION_PIN, OUTPUT);
  pinMode(ENABLE_PIN, OUTPUT);
  // At Arduino's 125 kHz, six conversions take 0.7 ms. Dividing by 32 gives 500 kHz and 0.17 ms.
  ADCSRA = _BV(ADEN) | _BV(ADPS2) | _BV(ADPS0);
  Serial.begin(500000);
  loop_begin(&device, &BOARD);
}

void loop() {
  wdt_reset();
  uint32_t now_us = micros();
  loop_poll(&device, now_us);
  // Only the zero that ends a message needs the time, and reading the clock takes a while.
  for (int byte = Serial.read(); byte >= 0; byte = Serial.read()) {
    loop_receive(&device, byte, byte == 0 ? micros() : now_us);
    if (byte == 0) break;
  }
}
