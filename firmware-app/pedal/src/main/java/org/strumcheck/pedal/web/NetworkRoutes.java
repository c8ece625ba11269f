package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.network.Country;
import org.strumcheck.pedal.network.Credentials;
import org.strumcheck.pedal.network.Wifi;

/** Wi-Fi set-up. Changes are answered before they are made, since they cut the phone off. */
public record NetworkRoutes(Wifi wifi) implements Routes {
  /** Tells the page that Wi-Fi is not the pedal's to manage. */
  public static final Routes UNMANAGED =
      routes -> routes.get("/api/network", request -> request.json(Map.of()));

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/network", request -> request.json(wifi.report()));
    routes.get("/api/network/countries", request -> request.json(Country.CODES));
    routes.put(
        "/api/network/country",
        request -> {
          wifi.setCountry(text(Json.fields(request), "country"));
          request.json(wifi.report());
        });
    routes.put("/api/network/home", this::join);
    routes.delete("/api/network/home", request -> accept(request, wifi::forget));
    routes.post("/api/network/scan", request -> accept(request, wifi::scan));
  }

  private void join(Context request) {
    Map<String, @Nullable String> fields = Json.fields(request);
    Credentials home = new Credentials(text(fields, "name"), text(fields, "password"));
    accept(request, () -> wifi.join(home));
  }

  private void accept(Context request, Runnable change) {
    change.run();
    request.status(HttpStatus.ACCEPTED).json(wifi.report());
  }

  private static String text(Map<String, @Nullable String> fields, String key) {
    return Objects.requireNonNullElse(fields.get(key), "");
  }
}
