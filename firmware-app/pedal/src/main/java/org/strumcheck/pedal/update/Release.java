package org.strumcheck.pedal.update;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Sha256;

/** The release file: a zip of the jar, its manifest and, if the builder has a key, a signature. */
public final class Release {
  /** Packed or unpacked. About three times today's jar. */
  public static final int MOST_MEGABYTES = 100;

  static final long MOST_BYTES = MOST_MEGABYTES * 1_000_000L;
  static final String JAR = "strumcheck.jar";
  static final String MANIFEST = "manifest";
  static final String SIGNATURE = "manifest.sig";
  private static final int MOST_SMALL_BYTES = 1024;

  private Release() {}

  /** Packs a jar, and returns its version. */
  public static String write(Path jar, @Nullable Path privateKey, Path out) throws IOException {
    Manifest manifest;
    try (InputStream in = Files.newInputStream(jar)) {
      manifest = new Manifest(versionOf(jar), hash(in));
    }
    byte[] text = Manifest.parse(manifest.bytes()).bytes();
    byte[] signature = privateKey == null ? null : sign(text, ReleaseKeys.readPrivate(privateKey));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(out, StandardOpenOption.CREATE_NEW))) {
      zip.putNextEntry(new ZipEntry(MANIFEST));
      zip.write(text);
      if (signature != null) {
        zip.putNextEntry(new ZipEntry(SIGNATURE));
        zip.write(signature);
      }
      zip.putNextEntry(new ZipEntry(JAR));
      Files.copy(jar, zip);
    }
    return manifest.version();
  }

  /**
   * Checks a release, and returns its version. Nothing is unpacked onto the disk.
   *
   * @param publicKey if given, the release must be signed by it
   * @throws IllegalArgumentException with the reason why the release is refused
   * @throws IOException if the key cannot be read
   */
  public static String verify(Path file, @Nullable Path publicKey) throws IOException {
    PublicKey key = publicKey == null ? null : ReleaseKeys.readPublic(publicKey);
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      // Exact names, once each, so that no other unzipper can see different contents.
      List<String> names = zip.stream().limit(4).map(ZipEntry::getName).sorted().toList();
      boolean signed = names.equals(List.of(MANIFEST, SIGNATURE, JAR));
      if (!signed && !names.equals(List.of(MANIFEST, JAR))) {
        throw new IllegalArgumentException("This zip file is not a Strumcheck release.");
      }
      byte[] text = small(zip, MANIFEST);
      if (key != null && !(signed && isSigned(text, small(zip, SIGNATURE), key))) {
        throw new IllegalArgumentException("This release is not signed with this pedal's key.");
      }
      Manifest manifest = Manifest.parse(text);
      if (!hash(zip.getInputStream(zip.getEntry(JAR))).equals(manifest.sha256())) {
        throw new IllegalArgumentException("This release is damaged: its checksum is wrong.");
      }
      return manifest.version();
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "This file is not a release, or is damaged or cut short.", e);
    }
  }

  /** Copies up to the limit, and refuses more. */
  static void copy(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[64 * 1024];
    long size = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      size += count;
      if (size > MOST_BYTES) {
        throw new IllegalArgumentException("A release may hold at most " + MOST_MEGABYTES + " MB.");
      }
      out.write(buffer, 0, count);
    }
  }

  private static String hash(InputStream in) throws IOException {
    MessageDigest digest = Sha256.start();
    copy(in, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static byte[] small(ZipFile zip, String name) throws IOException {
    return zip.getInputStream(zip.getEntry(name)).readNBytes(MOST_SMALL_BYTES);
  }

  private static String versionOf(Path jar) throws IOException {
    try (JarFile opened = new JarFile(jar.toFile())) {
      return Optional.ofNullable(opened.getManifest())
          .map(found -> found.getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION))
          .orElseThrow(() -> new IOException(jar + " does not state its version"));
    } catch (ZipException e) {
      throw new IOException(jar + " is not a jar", e);
    }
  }

  private static byte[] sign(byte[] text, PrivateKey key) throws IOException {
    try {
      Signature signer = Signature.getInstance(ReleaseKeys.ALGORITHM);
      signer.initSign(key);
      signer.update(text);
      return signer.sign();
    } catch (GeneralSecurityException e) {
      throw new IOException("The release cannot be signed with this key", e);
    }
  }

  private static boolean isSigned(byte[] text, byte[] signature, PublicKey key) {
    try {
      Signature verifier = Signature.getInstance(ReleaseKeys.ALGORITHM);
      verifier.initVerify(key);
      verifier.update(text);
      return verifier.verify(signature);
    } catch (GeneralSecurityException malformed) {
      return false;
    }
  }
}
