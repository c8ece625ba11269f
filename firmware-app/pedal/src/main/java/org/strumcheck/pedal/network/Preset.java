package org.strumcheck.pedal.network;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The daemon's share of the boot file, as {@code preset.json} holds it.
 *
 * @param settings the pins, by their settings' keys
 * @param mistakes a sentence for each bad line, for the page to show
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Preset(
    int version,
    @Nullable Credentials wifi,
    @Nullable String hotspotPassword,
    Map<String, String> settings,
    List<String> mistakes) {
  static final String FILE_NAME = "preset.json";
  static final int VERSION = 1;

  private static final ObjectMapper JSON = new ObjectMapper();

  public Preset {
    if (hotspotPassword != null) {
      Credentials.checkPassword(hotspotPassword);
    }
    settings = Map.copyOf(settings);
    mistakes = List.copyOf(mistakes);
  }

  static Preset read(Path file) throws IOException {
    Preset preset;
    try {
      preset = JSON.readValue(Files.readAllBytes(file), Preset.class);
    } catch (JsonProcessingException e) {
      // The parser's message may quote a password.
      preset = null;
    }
    if (preset == null || preset.version() != VERSION) {
      throw new IOException(FILE_NAME + " is damaged, or from another version");
    }
    return preset;
  }

  String json() throws IOException {
    return JSON.writeValueAsString(this);
  }

  @Override
  public String toString() {
    return "Preset for " + wifi;
  }
}
