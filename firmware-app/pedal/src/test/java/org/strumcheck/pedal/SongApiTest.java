package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.live.PlayedSoundcard;
import org.strumcheck.pedal.testing.Api;

class SongApiTest {
  private static final String LIBRARY = "/api/library/progression";
  private static final String SONG = "\"song\": \"{x_strumcheck: 1}\\n[G]Last [D]bus\"";

  @TempDir Path folder;

  private Pedal start() throws Exception {
    return new Pedal(
        new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.AUTOMATIC, null),
        new PlayedSoundcard()::inputFor);
  }

  @Test
  void wordsOutlastARestartAndAClientThatKnowsOnlyProgressions() throws Exception {
    try (Pedal pedal = start()) {
      Api api = new Api(pedal.address());
      api.send("PUT", LIBRARY, "{\"name\": \"One\", " + SONG + "}");
      api.send("PUT", LIBRARY, "{\"name\": \"Two\", \"text\": \"G D\", \"replaces\": \"One\"}");
      api.send("PUT", LIBRARY, "{\"name\": \"Plain\", \"text\": \"C C F\"}");
    }
    try (Pedal pedal = start()) {
      Api api = new Api(pedal.address());
      assertThat(api.get(LIBRARY).findValuesAsText("text")).containsExactly("C C F", "G D");
      assertThat(api.get("/api/songs/saved?name=Two").get("chordPro").asText())
          .isEqualTo("{title: Two}\n\n[G]Last [D]bus\n");
      assertThat(api.get("/api/songs/saved?name=Plain").get("text").asText()).isEqualTo("C C F");

      HttpResponse<String> refusal =
          api.send("POST", "/api/sheet/edit", "{\"transpose\": 99, " + SONG + "}");
      assertThat(refusal.statusCode()).isEqualTo(400);
      assertThat(refusal.body()).contains("-12 to 12");
    }
  }
}
