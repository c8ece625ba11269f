package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.store.Backup;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.testing.Api;

class BackupApiTest {
  @TempDir Path folder;

  private static HttpResponse<String> restore(Api api, byte[] file) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(api.address().resolve("/api/restore"))
            .version(HttpClient.Version.HTTP_1_1)
            .POST(HttpRequest.BodyPublishers.ofByteArray(file))
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void aPedalWithDamagedDataPlaysSaysSoAndTakesABackupWithoutARestart() throws Exception {
    Pedal.Options options = new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.DEMO, null);
    byte[] backup;
    try (Pedal pedal = new Pedal(options)) {
      new Api(pedal.address()).set("target", "Bm");
      try (InputStream in = pedal.address().resolve("/api/backup").toURL().openStream()) {
        backup = in.readAllBytes();
      }
    }
    Files.writeString(folder.resolve(Database.FILE_NAME), "rubbish ".repeat(100));

    try (Pedal pedal = new Pedal(options)) {
      Api api = new Api(pedal.address());
      api.awaitState("/view/verdict", "correct");
      assertThat(api.state("/problems/database")).contains("was damaged");
      assertThat(api.get("/api/progress").get("dates")).as("the demo's playing").isEmpty();
      assertThat(restore(api, Arrays.copyOf(backup, 200)).body()).contains("cut short");
      assertThat(restore(api, new byte[1 << 20]).body()).contains("not a Strumcheck backup");
      assertThat(restore(api, new byte[Backup.MOST_BYTES + 1]).body()).contains("24 MB");

      assertThat(restore(api, backup).statusCode()).isEqualTo(200);
      api.awaitState("/view/name", "Bm");
      assertThat(api.state("/restores")).isEqualTo("1");
      assertThat(api.state("/problems/database")).isEmpty();
      assertThat(api.state("/input/demo")).isEqualTo("true");
    }
  }
}
