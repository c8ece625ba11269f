package org.strumcheck.pedal.update;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.List;

/** Ed25519 keys in the PEM files that OpenSSL reads too. */
public final class ReleaseKeys {
  private static final String ALGORITHM = "Ed25519";

  private ReleaseKeys() {}

  /** Writes a new pair, and never over an old one. Only its owner can read the private key. */
  public static void generate(Path privateFile, Path publicFile) throws IOException {
    for (Path file : List.of(privateFile, publicFile)) {
      if (Files.exists(file)) {
        throw new IOException(file + " exists already, and has been left alone");
      }
    }
    try {
      KeyPair pair = KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair();
      Files.createFile(
          privateFile,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.writeString(privateFile, pem("PRIVATE", pair.getPrivate().getEncoded()));
      Files.writeString(publicFile, pem("PUBLIC", pair.getPublic().getEncoded()));
    } catch (GeneralSecurityException e) {
      throw new IOException("This Java cannot make Ed25519 keys", e);
    }
  }

  static PrivateKey readPrivate(Path file) throws IOException {
    try {
      return KeyFactory.getInstance(ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(body(file)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException(file + " is not an Ed25519 private key in PEM form", e);
    }
  }

  static PublicKey readPublic(Path file) throws IOException {
    try {
      return KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(body(file)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException(file + " is not an Ed25519 public key in PEM form", e);
    }
  }

  static byte[] sign(byte[] text, PrivateKey key) throws IOException {
    try {
      Signature signer = Signature.getInstance(ALGORITHM);
      signer.initSign(key);
      signer.update(text);
      return signer.sign();
    } catch (GeneralSecurityException e) {
      throw new IOException("The release cannot be signed with this key", e);
    }
  }

  static boolean isSigned(byte[] text, byte[] signature, PublicKey key) {
    try {
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(key);
      verifier.update(text);
      return verifier.verify(signature);
    } catch (GeneralSecurityException malformed) {
      return false;
    }
  }

  private static String pem(String kind, byte[] key) {
    return "-----BEGIN "
        + kind
        + " KEY-----\n"
        + Base64.getEncoder().encodeToString(key)
        + "\n-----END "
        + kind
        + " KEY-----\n";
  }

  private static byte[] body(Path file) throws IOException {
    // Byte order marks, line ends and UTF-16's zeros all fall outside Base64's letters.
    String text = Files.readString(file, ISO_8859_1).replaceAll("[^ -~]", "");
    return Base64.getMimeDecoder().decode(text.replaceAll("-----[A-Z ]+-----", ""));
  }
}
