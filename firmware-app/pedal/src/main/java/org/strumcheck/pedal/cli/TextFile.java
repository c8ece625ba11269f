package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.strumcheck.pedal.base.Encodings;

/** Reads text as editors and spreadsheets save it: Unicode or a code page, with any line ending. */
final class TextFile {
  private static final int MOST_MEGABYTES = 32;
  private static final int MOST_BYTES = MOST_MEGABYTES << 20;

  /** What Excel saves text in: by region, then as MS-DOS and Macintosh. Ties go to the first. */
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1257",
          "windows-1255",
          "windows-1256",
          "x-windows-874",
          "windows-31j",
          "GBK",
          "x-windows-949",
          "x-windows-950",
          "IBM850",
          "x-MacRoman");

  /** All the readings are in memory at once. */
  private static final int MOST_CODE_PAGE_BYTES = 1 << 20;

  /** A zip, as XLSX, ODS and Numbers files are, and the older XLS. */
  private static final Set<String> WORKBOOK_SIGNATURES = Set.of("PK\3\4", "\320\317\21\340");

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

  /** The text, if it is Unicode. A code page does not name itself, so each gives a reading. */
  static List<String> readings(Path file) throws IOException {
    byte[] bytes = bytesOf(file);
    refuseWorkbook(bytes);
    Charset charset = Encodings.of(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      return List.of(plain(charset.newDecoder().decode(input).toString()));
    } catch (CharacterCodingException e) {
      String before = new String(bytes, 0, input.position(), charset) + '?';
      if (charset.equals(StandardCharsets.UTF_8)
          && before.chars().allMatch(c -> c < 0x80)
          && bytes.length <= MOST_CODE_PAGE_BYTES) {
        return CODE_PAGES.stream()
            .filter(Charset::isSupported)
            .map(page -> plain(new String(bytes, Charset.forName(page))))
            .toList();
      }
      throw new IOException(
          "line " + before.lines().count() + " is not Unicode text; save the file as UTF-8", e);
    }
  }

  private static void refuseWorkbook(byte[] bytes) throws IOException {
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (WORKBOOK_SIGNATURES.contains(start)) {
      throw new IOException("this is a workbook, not text; save it as CSV UTF-8");
    }
  }

  private static String plain(String text) {
    return text.replace("\uFEFF", "").replaceAll("\r\n?", "\n");
  }
}
