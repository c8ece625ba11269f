package org.strumcheck.pedal.audio.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.strumcheck.pedal.audio.AudioException;
import org.strumcheck.pedal.audio.file.FfmpegDecoder.Container;

/** Chooses a decoder by a file's first bytes, never by its name. */
final class FileFormats {
  private static final int SIGNATURE_BYTES = 12;
  private static final int ID3_HEADER_BYTES = 10;
  private static final Pattern WAV = signature("(RIFF|RIFX|RF64|BW64)....WAVE");
  private static final Pattern AIFF = signature("FORM....AIF[FC]");

  /** Layer III alone: the start of layer I is also the mark of UTF-16 text. */
  private static final Pattern MP3 = signature("\\xFF[\\xE2\\xE3\\xF2\\xF3\\xFA\\xFB]");

  private static final List<Map.Entry<Pattern, Container>> THROUGH_FFMPEG =
      List.of(
          Map.entry(signature("....ftyp"), new Container("M4A or MP4", "mov")),
          Map.entry(signature("OggS"), new Container("Ogg", "ogg")),
          Map.entry(signature("\\x1A\\x45\\xDF\\xA3"), new Container("WebM", "matroska")),
          Map.entry(signature("caff"), new Container("CAF", "caf")),
          Map.entry(signature("\\xFF[\\xF0\\xF1\\xF8\\xF9]"), new Container("AAC", "aac")));

  private FileFormats() {}

  static Decoder open(Path file, BufferedInputStream in) throws IOException {
    try {
      long tagBytes = skipId3Tags(in);
      long bytes = Files.size(file) - tagBytes;
      String start = start(in);
      if (WAV.matcher(start).lookingAt()) {
        boolean big = start.startsWith("RIFX");
        return WavHeader.open(
            in, bytes, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, Trailer.of(file));
      }
      if (AIFF.matcher(start).lookingAt()) {
        return AiffHeader.open(in, bytes, start.endsWith("C"), Trailer.of(file));
      }
      if (start.startsWith("fLaC")) {
        return new FlacDecoder(in);
      }
      for (Map.Entry<Pattern, Container> format : THROUGH_FFMPEG) {
        if (format.getKey().matcher(start).lookingAt()) {
          // A name such as /dev/stdin would mean another file in ffmpeg's process.
          return new FfmpegDecoder(FfmpegDecoder.PROGRAM, file.toRealPath(), format.getValue());
        }
      }
      if (MP3.matcher(start).lookingAt()) {
        return new Mp3Decoder(in);
      }
      OptionalInt firstFrame = Mp3Frames.first(peek(in, Mp3Frames.SEARCH_BYTES));
      // Taggers may leave any amount of padding between their tag and the first block.
      if (firstFrame.isPresent() || tagBytes > 0) {
        in.skipNBytes(firstFrame.orElse(0));
        return new Mp3Decoder(in);
      }
      throw new AudioException(
          start.isEmpty()
              ? "the file is empty"
              : "this is not a WAV, AIFF, FLAC, MP3, M4A or Ogg recording");
    } catch (EOFException e) {
      throw new AudioException("the file is cut short before its audio begins", e);
    }
  }

  /** The next bytes, which are left to be read again. */
  static byte[] peek(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }

  /** Some taggers put ID3 tags in front of any format. A tag's size has seven bits to a byte. */
  private static long skipId3Tags(BufferedInputStream in) throws IOException {
    long skipped = 0;
    for (String header = start(in); header.startsWith("ID3"); header = start(in)) {
      if (header.length() < ID3_HEADER_BYTES) {
        throw new EOFException();
      }
      long size = header.substring(6, 10).chars().reduce(0, (sum, b) -> (sum << 7) | (b & 0x7F));
      in.skipNBytes(ID3_HEADER_BYTES + size);
      skipped += ID3_HEADER_BYTES + size;
    }
    return skipped;
  }

  private static String start(BufferedInputStream in) throws IOException {
    return new String(peek(in, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
  }

  private static Pattern signature(String bytes) {
    return Pattern.compile(bytes, Pattern.DOTALL);
  }
}
