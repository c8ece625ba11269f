package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Header;
import io.javalin.http.UnauthorizedResponse;
import io.javalin.websocket.WsContext;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.strumcheck.pedal.pairing.OwnNames;
import org.strumcheck.pedal.store.PairedStore;

/** Turns away foreign host names, and shows a stranger nothing but the pairing page. */
public final class AccessGuard implements Routes {
  static final String COOKIE = "strumcheck";
  private static final String PAGE = "/pair.html";
  private static final String BEARER = "Bearer ";

  /** Whole paths as they were sent, so no other spelling gets through. */
  private static final Set<String> OPEN =
      Set.of(PAGE, "/pair.js", "/pair.css", "/icon.svg", "/api/pair");

  private static final String SEAT = "seat";

  private record Live(WsContext link, String token, long seat) {}

  private final PairedStore paired;
  private final OwnNames names;
  private final Predicate<InetAddress> trusted;
  private final LiveSeats seats = new LiveSeats(() -> System.nanoTime() / 1e9);
  private final Map<String, Live> live = new ConcurrentHashMap<>();

  /** Addresses that are {@code trusted} need no token. */
  public AccessGuard(PairedStore paired, OwnNames names, Predicate<InetAddress> trusted) {
    this.paired = paired;
    this.names = names;
    this.trusted = trusted;
  }

  @Override
  public void addTo(RoutesConfig routes) {
    routes.before(this::checkRequest);
    routes.wsBeforeUpgrade(this::checkUpgrade);
    routes.wsBefore(
        socket -> {
          socket.onConnect(
              link -> {
                long seat = Objects.requireNonNull(link.<Long>attribute(SEAT));
                seats.take(seat);
                live.put(
                    link.sessionId(),
                    new Live(link, Objects.requireNonNull(link.attribute(COOKIE)), seat));
                hangUpOnRevoked();
              });
          socket.onClose(this::closed);
        });
  }

  private void closed(WsContext link) {
    Live gone = live.remove(link.sessionId());
    if (gone != null) {
      seats.leave(gone.seat());
    }
  }

  private void checkRequest(Context request) throws UnknownHostException {
    checkHost(request);
    if (OPEN.contains(request.path()) || admits(request)) {
      return;
    }
    if (request.path().startsWith("/api/")) {
      throw unpaired();
    }
    request.redirect(PAGE);
    request.skipRemainingHandlers();
  }

  private void checkUpgrade(Context request) throws UnknownHostException {
    checkHost(request);
    if (!admits(request)) {
      throw unpaired();
    }
    request.attribute(SEAT, seats.reserve());
    request.attribute(COOKIE, isTrusted(request) ? "" : token(request));
  }

  private void checkHost(Context request) {
    if (!names.include(Objects.requireNonNullElse(request.header(Header.HOST), "?"))) {
      throw new ForbiddenResponse("Open the pedal by its IP address, or as strumcheck.local");
    }
  }

  boolean admits(Context request) throws UnknownHostException {
    return isTrusted(request) || caller(request).isPresent();
  }

  Optional<PairedStore.Paired> caller(Context request) {
    return paired.holderOf(token(request));
  }

  /** Goes by the connection, never by a header. The address is numeric, so nothing is looked up. */
  private boolean isTrusted(Context request) throws UnknownHostException {
    return trusted.test(InetAddress.getByName(request.req().getRemoteAddr()));
  }

  void hangUpOnRevoked() {
    for (Live each : live.values()) {
      if (!each.token().isEmpty() && paired.holderOf(each.token()).isEmpty()) {
        each.link().session.disconnect();
      }
    }
  }

  private static String token(Context request) {
    String header = request.header(Header.AUTHORIZATION);
    return header != null && header.startsWith(BEARER)
        ? header.substring(BEARER.length())
        : Objects.requireNonNullElse(request.cookie(COOKIE), "");
  }

  private static UnauthorizedResponse unpaired() {
    return new UnauthorizedResponse("This device is not paired with the pedal");
  }
}
