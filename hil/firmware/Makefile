# Builds the Uno sketch, and the program that runs it on simavr. See docs/firmware.md.
ARDUINO ?= /usr/share/arduino/hardware/arduino/avr
BUILD ?= build

CORE := $(ARDUINO)/cores/arduino
AVR := -mmcu=atmega328p -DF_CPU=16000000L -O2 -flto -ffunction-sections -fdata-sections \
       -I$(CORE) -I$(ARDUINO)/variants/standard
STRICT := -Wall -Wextra -Werror
CPLUSPLUS := -std=gnu++11 -fno-exceptions -fno-threadsafe-statics
OBJECTS := $(addprefix $(BUILD)/,uno.o myoloop.o estimator.o main.o HardwareSerial.o \
           HardwareSerial0.o Print.o abi.o hooks.o wiring.o wiring_analog.o wiring_digital.o)

all: $(BUILD)/uno.elf $(BUILD)/board

$(BUILD)/uno.elf: $(OBJECTS)
	avr-gcc $(AVR) -Wl,--gc-sections $^ -o $@

$(BUILD)/uno.o: uno/uno.ino uno/myoloop.h | $(BUILD)
	avr-g++ $(AVR) $(CPLUSPLUS) $(STRICT) -x c++ -c $< -o $@

$(BUILD)/%.o: uno/%.c uno/myoloop.h | $(BUILD)
	avr-gcc $(AVR) -std=c99 -pedantic $(STRICT) -c $< -o $@

$(BUILD)/%.o: $(CORE)/%.c | $(BUILD)
	avr-gcc $(AVR) -w -c $< -o $@

$(BUILD)/%.o: $(CORE)/%.cpp | $(BUILD)
	avr-g++ $(AVR) $(CPLUSPLUS) -w -c $< -o $@

$(BUILD)/board: simavr/board.c | $(BUILD)
	$(CC) -O2 $(STRICT) -Wno-unused-parameter $< -lsimavr -lelf -o $@

$(BUILD):
	mkdir -p $@
