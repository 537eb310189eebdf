// Prints so many samples from the Cyton on a port, in volts, as the vendor's client reads them.
const { SerialPort } = require("serialport");

// The client was written for a serialport whose constructor took the path first.
require.cache[require.resolve("serialport")].exports = function (path, options, opened) {
  return new SerialPort({ path, ...options }, opened);
};

const Cyton = require("@openbci/cyton");
const [port, count] = process.argv.slice(2);
const board = new Cyton();
let left = Number(count);

board.on("sample", (sample) => {
  console.log(sample.channelData.join(","));
  if (--left === 0) process.exit(0);
});
board
  .connect(port)
  .then(() => board.streamStart())
  .catch((error) => {
    console.error(error);
    process.exit(1);
  });
