package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.pairing.Pairing;
import org.strumcheck.pedal.store.PairedStore;

/** Pairing, which is open to all, and the list of paired phones, which is not. */
public record PairingRoutes(AccessGuard guard, Pairing pairing, PairedStore paired)
    implements Routes {
  private static final int LONGEST_NAME = 60;

  /** The longest that browsers allow. */
  private static final Duration COOKIE_LIFE = Duration.ofDays(400);

  private record Listed(String id, String name, boolean current) {}

  private record Overview(List<Listed> phones, @Nullable String code) {}

  @Override
  public void addTo(RoutesConfig routes) {
    routes.post("/api/pair", this::pair);
    routes.get("/api/pairing", this::describe);
    routes.post(
        "/api/pairing/invite",
        request -> {
          pairing.invite();
          describe(request);
        });
    routes.delete("/api/pairing/{id}", this::revoke);
  }

  private void pair(Context request) throws UnknownHostException {
    if (guard.admits(request)) {
      request.json(Map.of());
      return;
    }
    Map<String, @Nullable String> fields = Json.fields(request);
    String address = request.req().getRemoteAddr();
    String code = fields.get("code");
    String ticket = Objects.requireNonNullElse(fields.get("ticket"), "");
    if (code != null) {
      pairing.enter(address, code);
    } else {
      Pairing.Standing standing = pairing.check(address, ticket);
      if (standing == Pairing.Standing.UNKNOWN) {
        ticket = pairing.ask(address);
        standing = pairing.check(address, ticket);
      }
      if (standing != Pairing.Standing.ADMITTED) {
        request.status(HttpStatus.ACCEPTED).json(Map.of("ticket", ticket, "standing", standing));
        return;
      }
    }
    String token = paired.add(tidy(fields.get("name")) + " at " + address);
    guard.hangUpOnRevoked();
    // Lax, not Strict: a phone's portal window arrives by a redirect from another site.
    String attributes = "; Path=/; HttpOnly; SameSite=Lax; Max-Age=" + COOKIE_LIFE.toSeconds();
    request.header(Header.SET_COOKIE, AccessGuard.COOKIE + "=" + token + attributes);
    request.json(Map.of("token", token));
  }

  private static String tidy(@Nullable String name) {
    String plain = name == null ? "" : name.replaceAll("\\p{C}", "").strip();
    int kept = Math.min(plain.codePointCount(0, plain.length()), LONGEST_NAME);
    return plain.isEmpty() ? "A device" : plain.substring(0, plain.offsetByCodePoints(0, kept));
  }

  private void revoke(Context request) {
    try {
      paired.revoke(request.pathParam("id"));
    } finally {
      guard.hangUpOnRevoked();
    }
    describe(request);
  }

  private void describe(Context request) {
    String caller = guard.caller(request).map(PairedStore.Paired::id).orElse("");
    List<Listed> phones =
        paired.all().stream()
            .map(phone -> new Listed(phone.id(), phone.name(), phone.id().equals(caller)))
            .toList();
    request.json(new Overview(phones, pairing.code().orElse(null)));
  }
}
