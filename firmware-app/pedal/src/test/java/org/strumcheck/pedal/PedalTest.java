package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.ChordEngine;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.panel.FakeHardware;
import org.strumcheck.pedal.testing.Api;

/** The whole pedal in this JVM, with emulated hardware, through its HTTP API. */
class PedalTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir Path folder;
  private final FakeHardware hardware = new FakeHardware();
  private Pedal pedal;
  private Api api;

  @BeforeEach
  void start() throws IOException {
    pedal = new Pedal(new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.DEMO, hardware));
    api = new Api(pedal.address());
  }

  @AfterEach
  void stop() {
    pedal.close();
  }

  @Test
  void theDemoLightsThePinsAndThePageGetsTheDisplaysOwnBytes() throws Exception {
    await().atMost(PATIENCE).until(() -> hardware.highPins.contains(17));
    assertThat(api.state("/input/demo")).isEqualTo("true");
    await()
        .atMost(PATIENCE)
        .until(() -> hardware.oled.glass().base64().equals(api.state("/panel/oled")));
  }

  @Test
  void aStompAndASettingSurviveARestart() throws Exception {
    api.set("a4", "432,5");
    api.send("POST", "/api/stomp", "{\"foot\":\"right\",\"gesture\":\"tap\"}");
    api.awaitState("/view/name", "G");
    stop();
    start();
    assertThat(api.state("/view/name")).isEqualTo("G");
    assertThat(api.state("/settings/a4")).isEqualTo("432.5");
    assertThat(api.get("/api/settings").at("/chordEngine/choices"))
        .hasSize(ChordEngine.values().length);
  }

  @Test
  void badRequestsAreRefusedWithTheirCause() throws Exception {
    refused("PATCH", "/api/settings", "{\"target\":\"H7\"}", "is not a chord");
    refused("PATCH", "/api/settings", "{\"a4\":\"NaN\"}", "number of hertz");
    refused("PATCH", "/api/settings", "{\"a4\":300}", "415 to 466");
    refused("PATCH", "/api/settings", "{\"pin.red\":5}", "red LED and the left switch");
    refused("PATCH", "/api/settings", "{\"capo\":[1]}", "text or a number");
    refused("PATCH", "/api/settings", "{", "not valid JSON");
    refused("PATCH", "/api/settings", "[".repeat(100_000), "nested too deeply");
    refused("PATCH", "/api/settings", "", "JSON object");
    refused("POST", "/api/stomp", "{\"foot\":\"both\"}", "left, right");
    refused("POST", "/api/drill/dance", "{}", "no action");
    refused("GET", "/api/voicings", "", "is not a chord");
    assertThat(api.send("GET", "/api/nothing", "").statusCode()).isEqualTo(404);
  }

  private void refused(String method, String path, String body, String cause) throws Exception {
    HttpResponse<String> reply = api.send(method, path, body);
    assertThat(reply.body()).contains(cause);
    assertThat(reply.statusCode()).isEqualTo(400);
  }

  @Test
  void aPageFromAnotherOriginIsRefused() throws Exception {
    String other = "http://127.0.0.1";
    assertThat(api.send("PATCH", "/api/settings", "{\"capo\":3}", "Origin", other).statusCode())
        .isEqualTo(403);
    assertThat(api.get("/api/settings").at("/capo/value").asText()).isEqualTo("0");
    assertThatThrownBy(() -> api.live(new ArrayList<>(), true, other))
        .hasMessageContaining("WebSocketHandshakeException");
  }

  @Test
  void aStalledPhoneHoldsUpNoOtherAndThenGetsTheLatestState() throws Exception {
    String origin = "http://" + pedal.address().getAuthority();
    List<String> stalled = new CopyOnWriteArrayList<>();
    List<String> lively = new CopyOnWriteArrayList<>();
    WebSocket slow = api.live(stalled, false, origin);
    api.live(lively, true, origin);
    await().atMost(PATIENCE).until(() -> !stalled.isEmpty());
    api.set("target", "Dm");
    await().atMost(PATIENCE).until(() -> lively.size() > 5 && lively.toString().contains("xx0231"));
    assertThat(stalled).hasSize(1);

    slow.sendText("next", true).join();
    await().atMost(PATIENCE).until(() -> stalled.size() == 2);
    assertThat(stalled.get(1)).contains("xx0231");
  }

  @Test
  void aBusyPortIsNamed() {
    int port = pedal.address().getPort();
    Pedal.Options same =
        new Pedal.Options(folder.resolve("other"), "127.0.0.1", port, InputChoice.DEMO, null);
    assertThatThrownBy(() -> new Pedal(same)).hasMessageStartingWith("Port " + port + " is in use");
  }
}
