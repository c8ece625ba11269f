package org.strumcheck.pedal.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.system.Errand;
import org.strumcheck.pedal.testing.FakeAdmin;
import org.strumcheck.pedal.testing.Releases;

class UpdaterTest {
  @TempDir Path folder;
  private final FakeAdmin admin = new FakeAdmin();
  private double now;
  private Updater updater;
  private Path key;
  private byte[] signed;

  @BeforeEach
  void installAKey() throws IOException {
    key = folder.resolve("a.key");
    ReleaseKeys.generate(key, folder.resolve("a.pub"));
    updater =
        new Updater(folder, folder.resolve("a.pub"), new Errand(admin, Duration.ZERO), () -> now);
    signed = Files.readAllBytes(Releases.of(folder, "2.0", key));
  }

  private void upload(byte[] bytes) throws IOException {
    updater.receive(new ByteArrayInputStream(bytes));
  }

  private void assertRefused(byte[] bytes, String reason) {
    assertThatThrownBy(() -> upload(bytes))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
    assertThat(folder.resolve("update")).isEmptyDirectory();
    assertThat(updater.confirm()).isFalse();
  }

  private static Map<String, byte[]> entries(Path file) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return entries;
  }

  private byte[] with(String name, byte[] content) throws IOException {
    Map<String, byte[]> entries = entries(folder.resolve("2.0.zip"));
    entries.put(name, content);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void onlyTheInstalledKeysReleasesAreTaken() throws IOException {
    ReleaseKeys.generate(folder.resolve("b.key"), folder.resolve("b.pub"));
    assertRefused(Files.readAllBytes(Releases.of(folder, "2.1", null)), "not signed");
    assertRefused(
        Files.readAllBytes(Releases.of(folder, "2.2", folder.resolve("b.key"))), "not signed");
    assertRefused(with(Release.JAR, new byte[9]), "checksum");
    assertRefused(with("../extra", new byte[9]), "not a Strumcheck release");
    upload(signed);
    assertThat(updater.status().version()).isEqualTo("2.0");
  }

  @Test
  void anUnreadableKeyLetsNothingIn() throws IOException {
    Files.writeString(folder.resolve("a.pub"), "");
    assertThatThrownBy(() -> upload(signed)).hasMessageContaining("not an Ed25519 public key");
  }

  @Test
  void anEndlessStreamIsCutOff() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] bytes, int offset, int count) {
            return count;
          }
        };
    assertThatThrownBy(() -> Release.copy(endless, OutputStream.nullOutputStream()))
        .hasMessageContaining("100 MB");
  }

  @Test
  void aMangledReleaseIsRefusedOrHoldsTheSameJar() throws IOException {
    Random random = new Random(7);
    byte[] jar = Files.readAllBytes(folder.resolve("2.0.jar"));
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] bytes =
          Arrays.copyOf(signed, round % 4 == 0 ? 1 + random.nextInt(signed.length) : signed.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        upload(bytes);
        assertThat(entries(folder.resolve("update/upload.tmp")).get(Release.JAR)).isEqualTo(jar);
        updater.cancel();
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageStartingWith("This ");
        refused++;
      }
      assertThat(folder.resolve("update")).isEmptyDirectory();
    }
    assertThat(refused).isGreaterThan(150);
  }

  @Test
  void anUnconfirmedReleaseLapses() throws IOException {
    upload(signed);
    assertThatThrownBy(() -> upload(signed)).hasMessageContaining("under way");
    now += Updater.CONFIRM_SECONDS + 1;
    assertThat(updater.confirm()).isFalse();
    assertThat(folder.resolve("update")).isEmptyDirectory();
  }

  @Test
  void theInstallersRefusalIsReported() throws IOException {
    admin.refuses = true;
    upload(signed);
    updater.confirm();
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> updater.status().message().contains("Access denied"));
    assertThat(folder.resolve("update")).isEmptyDirectory();
  }
}
