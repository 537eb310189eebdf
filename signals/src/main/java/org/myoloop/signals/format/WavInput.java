package org.myoloop.signals.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Reads a WAV file's channels as they are stored: converter counts, or floats. */
final class WavInput {
  private WavInput() {}

  static void read(Findings findings) throws IOException {
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(findings.file().toFile())) {
      AudioFormat format = audio.getFormat();
      if (!format.getEncoding().toString().startsWith("PCM")) {
        throw findings.problem("its sound is compressed. Save it as PCM");
      }
      long frames = audio.getFrameLength();
      long size = Files.size(findings.file());
      findings.requireRoom(format.getChannels(), 0);
      if (frames * format.getFrameSize() > size) {
        throw findings.cutShort(size, "short of the %d samples that it declares".formatted(frames));
      }
      findings.requireRoom(0, (double) frames * format.getChannels());
      double[][] values = new double[format.getChannels()][(int) frames];
      ByteBuffer data =
          ByteBuffer.wrap(audio.readNBytes(Math.toIntExact(frames * format.getFrameSize())))
              .order(ByteOrder.LITTLE_ENDIAN);
      if (data.limit() < frames * format.getFrameSize()) {
        throw findings.cutShort(
            size,
            "after %d of its %d samples".formatted(data.limit() / format.getFrameSize(), frames));
      }
      boolean isFloat = format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT);
      for (int i = 0; i < frames * values.length; i++) {
        values[i % values.length][i / values.length] =
            sample(data, format.getFrameSize() / values.length, isFloat);
      }
      for (int c = 0; c < values.length; c++) {
        findings.add(
            Heading.of("channel " + (c + 1)),
            Times.regular(0, format.getSampleRate(), (int) frames),
            values[c]);
      }
    } catch (UnsupportedAudioFileException e) {
      throw findings.problem(
          "it is a WAV file that is compressed, or is cut short within its header. Save it again as PCM");
    }
  }

  private static double sample(ByteBuffer data, int bytes, boolean isFloat) {
    return switch (bytes) {
      case 1 -> Byte.toUnsignedInt(data.get());
      case 2 -> data.getShort();
      case 3 -> data.getChar() | data.get() << 16;
      case 4 -> isFloat ? (double) data.getFloat() : data.getInt();
      default -> isFloat ? data.getDouble() : (double) data.getLong();
    };
  }
}
