package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.strumcheck.pedal.base.Encodings;

/** Reads text as editors and spreadsheets save it: UTF-8 or UTF-16, with any line ending. */
final class TextFile {
  private static final int MOST_MEGABYTES = 32;
  private static final int MOST_BYTES = MOST_MEGABYTES << 20;

  private TextFile() {}

  /** Puts U+FFFD for what is not Unicode, for a reader that can do without those lines. */
  static String readMarkingFaults(Path file) throws IOException {
    byte[] bytes = bytesOf(file);
    return new String(bytes, Encodings.of(bytes));
  }

  private static byte[] bytesOf(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw new IOException("there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException("there is no permission to read it", e);
    }
    if (bytes.length > MOST_BYTES) {
      throw new IOException("it is larger than the limit of " + MOST_MEGABYTES + " MB");
    }
    return bytes;
  }

  static String read(Path file) throws IOException {
    byte[] bytes = bytesOf(file);
    Charset charset = Encodings.of(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      String text = charset.newDecoder().decode(input).toString();
      return text.replace("\uFEFF", "").replaceAll("\r\n?", "\n");
    } catch (CharacterCodingException e) {
      // A legacy code page does not say which one it is, and a wrong guess names another file.
      String before = new String(bytes, 0, input.position(), charset) + '?';
      throw new IOException(
          "line " + before.lines().count() + " is not Unicode text; save the file as UTF-8", e);
    }
  }
}
