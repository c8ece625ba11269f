package org.strumcheck.pedal.web;

import io.javalin.config.RoutesConfig;
import java.util.LinkedHashMap;
import java.util.Map;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;
import org.strumcheck.pedal.store.SettingsStore;

/** Reads and changes settings. */
public record SettingsRoutes(SettingsStore store) implements Routes {

  @Override
  public void addTo(RoutesConfig routes) {
    routes.get("/api/settings", request -> request.json(catalogue()));
    routes.patch(
        "/api/settings",
        request -> {
          store.change(Json.fields(request));
          request.json(catalogue());
        });
  }

  private Map<String, Object> catalogue() {
    Settings settings = store.current();
    Map<String, Object> catalogue = new LinkedHashMap<>();
    for (Setting<?> setting : store.all()) {
      catalogue.put(
          setting.key(),
          Map.of(
              "value",
              settings.text(setting),
              "default",
              setting.fallbackText(),
              "chosen",
              settings.isChosen(setting),
              "choices",
              setting.choices()));
    }
    return catalogue;
  }
}
