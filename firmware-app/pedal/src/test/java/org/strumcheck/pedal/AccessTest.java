package org.strumcheck.pedal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.panel.screen.Notice;
import org.strumcheck.pedal.song.SongSheet;
import org.strumcheck.pedal.store.Backup;
import org.strumcheck.pedal.system.Shutdown;
import org.strumcheck.pedal.testing.Releases;
import org.strumcheck.pedal.testing.RemotePedal;
import org.strumcheck.pedal.update.Updater;

/** The whole pedal, as a client on the network meets it. */
class AccessTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir Path folder;
  private RemotePedal pedal;

  @BeforeEach
  void start() throws IOException {
    pedal = new RemotePedal(folder);
  }

  @AfterEach
  void stop() {
    pedal.close();
  }

  private HttpResponse<String> pair(String body) throws Exception {
    return pedal.api.send("POST", "/api/pair", body);
  }

  private static String field(HttpResponse<String> reply, String name) throws IOException {
    return new ObjectMapper().readTree(reply.body()).path(name).asText();
  }

  private String token() throws Exception {
    pair("{}");
    return field(
        pair("{\"code\":\"" + pedal.ownView("/api/pairing").get("code").asText() + "\"}"), "token");
  }

  private HttpResponse<String> as(String token, String method, String path) throws Exception {
    return pedal.api.send(method, path, "", "Cookie", "strumcheck=" + token);
  }

  private Socket raw(String path, String host, String rest) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), pedal.api.address().getPort());
    socket.setSoTimeout((int) PATIENCE.toMillis());
    socket
        .getOutputStream()
        .write((path + " HTTP/1.1\r\nHost: " + host + "\r\n" + rest + "\r\n").getBytes(US_ASCII));
    return socket;
  }

  private static int status(Socket socket) throws IOException {
    return Integer.parseInt(
        new String(socket.getInputStream().readNBytes(12), US_ASCII).substring(9));
  }

  private int statusOf(String path, String host, String rest) throws IOException {
    try (Socket socket = raw(path, host, rest)) {
      return status(socket);
    }
  }

  private static String upgrade(String token) {
    return "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
        + "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\nCookie: strumcheck="
        + token
        + "\r\n";
  }

  @Test
  void aStrangerGetsOnlyThePairingPage() throws Exception {
    for (String path :
        List.of("/api/state", "/api/backup", "/api/pairing", "/api/pair/", "/api/diagnostics")) {
      assertThat(as("wrong", "GET", path).statusCode()).as(path).isEqualTo(401);
    }
    for (String path : List.of("/", "/app.js", "/index.html", "/pair.js/../app.js")) {
      HttpResponse<String> reply = as("", "GET", path);
      assertThat(reply.headers().firstValue("Location")).as(path).contains("/pair.html");
      assertThat(reply.body()).hasSizeLessThan(50);
    }
    assertThat(as("", "POST", "/api/shutdown").statusCode()).isEqualTo(401);
    assertThat(statusOf("GET /api/live", "127.0.0.1", upgrade("wrong"))).isEqualTo(401);
    assertThat(statusOf("GET /api/state", "127.0.0.1", upgrade("wrong"))).isIn(401, 404);
    assertThat(statusOf("GET /api/state", "127.0.0.1", "X-Forwarded-For: 127.0.0.1\r\n"))
        .isEqualTo(401);
    assertThat(as("", "GET", "/pair.html").headers().firstValue("Content-Security-Policy"))
        .hasValueSatisfying(
            policy -> assertThat(policy).containsPattern("connect-src 'self' ws://[\\w.]+:\\d+ "));
  }

  @Test
  void aTokenOutlastsARestartAndIsNotOnTheDisk() throws Exception {
    String token = token();
    stop();
    assertThat(Files.readString(folder.resolve("strumcheck.db"), ISO_8859_1)).doesNotContain(token);
    start();
    assertThat(as(token, "GET", "/api/state").statusCode()).isEqualTo(200);
    assertThat(
            pedal
                .api
                .send("GET", "/api/state", "", "Authorization", "Bearer " + token)
                .statusCode())
        .isEqualTo(200);
  }

  @Test
  void revokingClosesTheLiveConnection() throws Exception {
    String token = token();
    try (Socket live = raw("GET /api/live", "127.0.0.1", upgrade(token))) {
      assertThat(status(live)).isEqualTo(101);
      // More than the headers, so a state has begun to arrive.
      assertThat(live.getInputStream().readNBytes(1000)).hasSize(1000);
      as(
          token,
          "DELETE",
          "/api/pairing/" + pedal.ownView("/api/pairing").at("/phones/0/id").asText());
      live.setSoTimeout(20_000);
      live.getInputStream().readAllBytes();
    }
    assertThat(as(token, "GET", "/api/state").statusCode()).isEqualTo(401);
  }

  @Test
  void evenAPairedPhoneMustUseThePedalsNameAndOrigin() throws Exception {
    String token = token();
    String cookie = "Cookie: strumcheck=" + token + "\r\n";
    assertThat(statusOf("GET /api/state", "strumcheck.local", cookie)).isEqualTo(200);
    assertThat(statusOf("GET /api/state", "other.example", cookie)).isEqualTo(403);
    assertThat(statusOf("GET /api/live", "other.example", upgrade(token))).isEqualTo(403);
    assertThat(
            statusOf(
                "GET /api/live", "127.0.0.1", upgrade(token) + "Origin: http://other.example\r\n"))
        .isEqualTo(403);
  }

  @Test
  void bodiesAndLiveConnectionsAreCapped() throws Exception {
    String chunks =
        "Transfer-Encoding: chunked\r\n\r\n40100\r\n" + " ".repeat(0x40100) + "\r\n0\r\n";
    assertThat(statusOf("POST /api/pair", "127.0.0.1", chunks)).isEqualTo(413);
    String token = token();
    List<Socket> open = new ArrayList<>();
    // All are asked for before any is answered.
    for (int i = 0; i < 40; i++) {
      open.add(raw("GET /api/live", "127.0.0.1", upgrade(token)));
    }
    List<Integer> statuses = new ArrayList<>();
    for (Socket socket : open) {
      statuses.add(status(socket));
    }
    assertThat(statuses).containsOnly(101, 429).filteredOn(status -> status == 101).hasSize(16);
    try (Socket late = raw("GET /api/live", "127.0.0.1", upgrade(token))) {
      late.shutdownOutput();
      assertThat(new String(late.getInputStream().readAllBytes(), US_ASCII))
          .contains("{\"error\":\"The pedal already has 16 pages open");
    }
    for (Socket socket : open) {
      socket.close();
    }
    await()
        .atMost(PATIENCE)
        .until(() -> statusOf("GET /api/live", "127.0.0.1", upgrade(token)) == 101);
  }

  @Test
  void anOversizedBodyGets413AndItsLimit() throws Exception {
    pedal.trusts = true;
    assertTooLarge("PATCH", "/api/settings", 256 * 1024, "256 KiB");
    assertTooLarge("POST", "/api/sheet", SongSheet.MOST_BYTES, "at most");
    assertTooLarge("POST", "/api/restore", Backup.MOST_BYTES, "24 MB");
  }

  private void assertTooLarge(String method, String path, int most, String limit) throws Exception {
    HttpResponse<String> reply = pedal.api.send(method, path, " ".repeat(most + 1));
    assertThat(reply.statusCode()).as(path).isEqualTo(413);
    assertThat(field(reply, "error")).contains(limit);
  }

  @Test
  void twoPhonesSavingSettingsAtOnceLoseNothingAndMixNothing() throws Exception {
    pedal.trusts = true;
    ExecutorService phones = Executors.newFixedThreadPool(2);
    try {
      List<Callable<Void>> both =
          List.of(() -> saveUpTo("strum.tempo", 60), () -> saveUpTo("jam.tempo", 120));
      for (Future<Void> phone : phones.invokeAll(both)) {
        phone.get();
      }
    } finally {
      phones.shutdown();
    }
    pedal.close();
    start();
    JsonNode saved = pedal.ownView("/api/settings");
    assertThat(saved.at("/strum.tempo/value").asInt()).isEqualTo(60);
    assertThat(saved.at("/jam.tempo/value").asInt()).isEqualTo(120);
  }

  /** Each change sets the phone's own key, and a pair that the other phone sets too. */
  private Void saveUpTo(String own, int last) throws Exception {
    String change = "{\"%s\": %d, \"jam.bars\": %3$d, \"output.latency\": %3$d}";
    for (int value = last - 20; value <= last; value++) {
      String body = change.formatted(own, value, value / 2);
      assertThat(pedal.api.send("PATCH", "/api/settings", body).statusCode()).isEqualTo(200);
      JsonNode now = pedal.api.get("/api/settings");
      assertThat(now.at("/" + own + "/value").asInt()).isEqualTo(value);
      assertThat(now.at("/jam.bars/value")).isEqualTo(now.at("/output.latency/value"));
    }
    return null;
  }

  @Test
  void anOverlongLiveMessageEndsThatConnectionAlone() throws Exception {
    pedal.trusts = true;
    String origin = "http://" + pedal.api.address().getAuthority();
    WebSocket live = pedal.api.live(new CopyOnWriteArrayList<>(), false, origin);
    live.sendText("x".repeat(2000), true).join();
    await().atMost(Duration.ofSeconds(20)).until(live::isInputClosed);
    assertThat(pedal.api.state("/version")).isEqualTo("1");
  }

  @Test
  void silentConnectionsMakeWayOnceTheyFillTheServer() throws Exception {
    pedal.trusts = true;
    List<Socket> silent = new ArrayList<>();
    try {
      while (silent.size() < 128) {
        silent.add(new Socket(InetAddress.getLoopbackAddress(), pedal.api.address().getPort()));
      }
      // Below the cap, a silent connection is kept for 30 s.
      silent.get(0).setSoTimeout(25_000);
      assertThat(silent.get(0).getInputStream().read()).isEqualTo(-1);
      assertThat(pedal.api.state("/version")).isEqualTo("1");
    } finally {
      for (Socket socket : silent) {
        socket.close();
      }
    }
  }

  @Test
  void bothFeetAdmitTheWaitingPhoneAndLeaveTheDrillInFront() throws Exception {
    String ticket = "{\"ticket\":\"" + field(pair("{}"), "ticket") + "\"}";
    assertThat(pair(ticket).statusCode()).isEqualTo(202);
    pedal.holdBothUntil(() -> pair(ticket).statusCode() == 200);
    pedal.trusts = true;
    pedal.api.awaitState("/drill", "chord-check");
    assertThat(pedal.api.get("/api/pairing").get("phones")).hasSize(1);
  }

  @Test
  void anUpdateWaitsForTheRealSwitches() throws Exception {
    pedal.trusts = true;
    Path zip = Releases.of(folder, "9.1", null);
    HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(pedal.api.address().resolve("/api/update"))
                .version(HttpClient.Version.HTTP_1_1)
                .POST(HttpRequest.BodyPublishers.ofFile(zip))
                .build(),
            HttpResponse.BodyHandlers.discarding());
    for (String foot : List.of("left", "right")) {
      pedal.api.send("POST", "/api/stomp", "{\"foot\":\"" + foot + "\",\"gesture\":\"hold\"}");
    }
    pedal.api.awaitState("/view/title", "Jump");
    assertThat(pedal.api.get("/api/update").get("stage").asText()).isEqualTo("confirm");
    pedal.holdBothUntil(
        () -> pedal.admin.ran.contains("systemctl start strumcheck-admin@update.service"));
    assertThat(folder.resolve("update/release.zip")).hasSameBinaryContentAs(zip);
  }

  @Test
  void shuttingDownByMenuLeavesTheFarewellLit() throws Exception {
    pedal.trusts = true;
    pedal.api.send("POST", "/api/drill/menu", "{}");
    pedal.api.send("POST", "/api/drill/choose", "{\"label\":\"Shut down\"}");
    pedal.api.send("POST", "/api/drill/choose", "{\"label\":\"Shut down now\"}");
    await()
        .atMost(PATIENCE)
        .until(() -> pedal.admin.ran.contains("systemctl start strumcheck-admin@shutdown.service"));
    assertThat(pedal.api.state("/power")).isEqualTo("halting");
    stop();
    Notice farewell =
        Maintenance.notice(Shutdown.Stage.HALTING, new Updater.Status(Updater.Stage.IDLE, "", ""));
    assertThat(pedal.hardware.oled.glass()).isEqualTo(farewell.over(new Canvas().frame()));
  }
}
