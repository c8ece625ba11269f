package org.strumcheck.pedal.update;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Sha256;
import org.strumcheck.pedal.base.TooLargeException;

/** The release file: a zip of the jar, its manifest and, if the builder has a key, a signature. */
public final class Release {
  /** Packed or unpacked. About three times today's jar. */
  public static final int MOST_MEGABYTES = 100;

  static final long MOST_BYTES = MOST_MEGABYTES * 1_000_000L;
  static final String JAR = "strumcheck.jar";
  static final String MANIFEST = "manifest";
  static final String SIGNATURE = "manifest.sig";
  private static final int MOST_SMALL_BYTES = 1024;

  /** Any fixed time, so that the same contents always make the same file. */
  private static final LocalDateTime PACKED_AT = LocalDateTime.of(2025, 1, 1, 0, 0);

  private final Manifest manifest;
  private final byte[] signature;

  /** The signature is empty if there is none. */
  private Release(Manifest manifest, byte[] signature) {
    this.manifest = manifest;
    this.signature = signature;
  }

  public String version() {
    return manifest.version();
  }

  /** Packs a jar, and returns its version. */
  public static String write(Path jar, @Nullable Path privateKey, Path out) throws IOException {
    Manifest manifest;
    try (InputStream in = Files.newInputStream(jar)) {
      manifest = new Manifest(JarFacts.versionOf(jar), hash(in, OutputStream.nullOutputStream()));
    }
    byte[] text = Manifest.parse(manifest.bytes()).bytes();
    byte[] signature =
        privateKey == null
            ? new byte[0]
            : ReleaseKeys.sign(text, ReleaseKeys.readPrivate(privateKey));
    new Release(manifest, signature).pack(jar, out);
    return manifest.version();
  }

  /** Writes a new file that holds this release and nothing else. */
  void pack(Path jar, Path out) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(
            new BufferedOutputStream(Files.newOutputStream(out, StandardOpenOption.CREATE_NEW)))) {
      // A jar is compressed already.
      zip.setLevel(Deflater.NO_COMPRESSION);
      zip.putNextEntry(entry(MANIFEST));
      zip.write(manifest.bytes());
      if (signature.length > 0) {
        zip.putNextEntry(entry(SIGNATURE));
        zip.write(signature);
      }
      zip.putNextEntry(entry(JAR));
      Files.copy(jar, zip);
    }
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(PACKED_AT);
    return entry;
  }

  /** Checks a release as {@link #unpack} does, and returns its version. Nothing is written. */
  public static String verify(Path file, @Nullable Path publicKey) throws IOException {
    return read(file, publicKey, OutputStream.nullOutputStream()).version();
  }

  /**
   * Checks a release, and writes the very bytes whose hash was checked to {@code jar}. The caller
   * deletes that file after a refusal.
   *
   * @param publicKey if given, the release must be signed by it
   * @throws IllegalArgumentException with the reason why the release is refused
   * @throws IOException if the key cannot be read, or the jar cannot be written
   */
  public static Release unpack(Path file, @Nullable Path publicKey, Path jar) throws IOException {
    try (OutputStream out = Files.newOutputStream(jar)) {
      return read(file, publicKey, out);
    }
  }

  private static Release read(Path file, @Nullable Path publicKey, OutputStream jar)
      throws IOException {
    PublicKey key = publicKey == null ? null : ReleaseKeys.readPublic(publicKey);
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      List<String> names = zip.stream().limit(4).map(ZipEntry::getName).sorted().toList();
      boolean signed = names.equals(List.of(MANIFEST, SIGNATURE, JAR));
      if (!signed && !names.equals(List.of(MANIFEST, JAR))) {
        throw new IllegalArgumentException("This zip file is not a Strumcheck release.");
      }
      byte[] text = small(zip, MANIFEST);
      byte[] signature = signed ? small(zip, SIGNATURE) : new byte[0];
      if (key != null && !ReleaseKeys.isSigned(text, signature, key)) {
        throw new IllegalArgumentException("This release is not signed with this pedal's key.");
      }
      Manifest manifest = Manifest.parse(text);
      if (!hash(zip.getInputStream(zip.getEntry(JAR)), jar).equals(manifest.sha256())) {
        throw new IllegalArgumentException("This release is damaged: its checksum is wrong.");
      }
      refuseIfTwoFaced(file, zip);
      return new Release(manifest, signature);
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    } catch (IllegalArgumentException e) {
      // The zip classes report a name that is not UTF-8 in this way.
      throw e.getCause() instanceof CharacterCodingException ? damaged(e) : e;
    }
  }

  private static IllegalArgumentException damaged(Exception cause) {
    return new IllegalArgumentException(
        "This file is not a release, or is damaged or cut short.", cause);
  }

  /**
   * A zip describes each file twice, and other programs may believe the other description. Nothing
   * installs from it here, but such a file must not be called whole.
   */
  private static void refuseIfTwoFaced(Path file, ZipFile directory) throws IOException {
    try (ZipInputStream headers =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)), ISO_8859_1)) {
      for (ZipEntry listed : directory.stream().toList()) {
        ZipEntry met = headers.getNextEntry();
        copy(headers, OutputStream.nullOutputStream());
        if (met == null || !summary(met).equals(summary(listed))) {
          throw new IllegalArgumentException(
              "This release has been tampered with or damaged: its zip headers disagree.");
        }
      }
    }
  }

  private static List<Object> summary(ZipEntry entry) {
    return List.of(entry.getName(), entry.getSize(), entry.getCrc());
  }

  /** Refuses an unpacked jar that cannot open a database of this schema. */
  public void requireSchema(Path jar, int schema) throws IOException {
    if (JarFacts.schemaOf(jar) < schema) {
      throw new IllegalArgumentException(
          "This release, "
              + version()
              + ", is too old to open the pedal's data. Choose a newer one. Nothing has changed.");
    }
  }

  /** A version that cannot be ordered, such as a build's from a checkout, is older than none. */
  boolean isOlderThan(String other) {
    try {
      return ordered(version()).compareTo(ordered(other)) < 0;
    } catch (IllegalArgumentException unordered) {
      return false;
    }
  }

  /** Debian marks a pre-release with a tilde, and Java with a hyphen. */
  private static ModuleDescriptor.Version ordered(String version) {
    return ModuleDescriptor.Version.parse(version.replace('~', '-'));
  }

  /** Copies up to the limit, and refuses more. */
  static void copy(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[64 * 1024];
    long size = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      size += count;
      if (size > MOST_BYTES) {
        throw new TooLargeException("A release may hold at most " + MOST_MEGABYTES + " MB.");
      }
      out.write(buffer, 0, count);
    }
  }

  private static String hash(InputStream in, OutputStream out) throws IOException {
    MessageDigest digest = Sha256.start();
    copy(in, new DigestOutputStream(out, digest));
    return HexFormat.of().formatHex(digest.digest());
  }

  static byte[] small(ZipFile zip, String name) throws IOException {
    return zip.getInputStream(zip.getEntry(name)).readNBytes(MOST_SMALL_BYTES);
  }
}
