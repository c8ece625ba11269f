package org.strumcheck.pedal.audio;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

/** Chooses a decoder by a file's first bytes, never by its name. */
final class FileFormats {
  private static final int SIGNATURE_BYTES = 12;
  private static final int ID3_HEADER_BYTES = 10;
  private static final Pattern WAV = Pattern.compile("(?s)(RIFF|RIFX|RF64|BW64)....WAVE");

  /** Formats that are recognised only so that the refusal can name them. */
  private static final Map<String, String> UNREAD =
      Map.of(
          "FORM....AIF.", "AIFF",
          "OggS.*", "Ogg",
          "....ftyp.*", "M4A or MP4",
          "caff.*", "CAF",
          "\\xFF[\\xE2-\\xFB].*", "MP3 or AAC");

  private FileFormats() {}

  static Decoder open(BufferedInputStream in, long fileBytes) throws IOException {
    try {
      long tagBytes = skipId3Tag(in);
      String signature = peek(in);
      if (WAV.matcher(signature).matches()) {
        return WavDecoder.open(in, fileBytes - tagBytes);
      }
      if (signature.startsWith("fLaC")) {
        return new FlacDecoder(in);
      }
      throw new AudioException(refusal(signature));
    } catch (EOFException e) {
      throw new AudioException("the file is cut short before its audio begins", e);
    }
  }

  /** Some taggers put an ID3 tag in front of any format. Its size has seven bits to a byte. */
  private static long skipId3Tag(BufferedInputStream in) throws IOException {
    String header = peek(in);
    if (!header.startsWith("ID3") || header.length() < ID3_HEADER_BYTES) {
      return 0;
    }
    long size = header.substring(6, 10).chars().reduce(0, (sum, b) -> (sum << 7) | (b & 0x7F));
    in.skipNBytes(ID3_HEADER_BYTES + size);
    return ID3_HEADER_BYTES + size;
  }

  private static String peek(BufferedInputStream in) throws IOException {
    in.mark(SIGNATURE_BYTES);
    byte[] signature = in.readNBytes(SIGNATURE_BYTES);
    in.reset();
    return new String(signature, StandardCharsets.ISO_8859_1);
  }

  private static String refusal(String signature) {
    if (signature.isEmpty()) {
      return "the file is empty";
    }
    return UNREAD.entrySet().stream()
        .filter(format -> signature.matches("(?s)" + format.getKey()))
        .map(format -> "this is " + format.getValue() + " audio; convert it to WAV or FLAC")
        .findFirst()
        .orElse("this is not a WAV or FLAC file");
  }
}
