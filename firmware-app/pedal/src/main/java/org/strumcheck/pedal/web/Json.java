package org.strumcheck.pedal.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.base.TooLargeException;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.store.Setting;

/**
 * The API's JSON: nulls are left out, enums are words, and music is written as players write it.
 */
final class Json {
  static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .registerModule(
              new SimpleModule()
                  .addSerializer(Enum.class, new AsWord())
                  .addSerializer(Target.class, ToStringSerializer.instance)
                  .addSerializer(Pitch.class, ToStringSerializer.instance)
                  .addSerializer(PitchClass.class, ToStringSerializer.instance));

  /** Far above any settings change. An upload reads its own stream, and sets its own limit. */
  private static final int MOST_KIB = 256;

  private Json() {}

  static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a body that is one flat object. Numbers and booleans become their text. */
  static Map<String, @Nullable String> fields(Context request) {
    JsonNode body;
    try {
      body = MAPPER.readTree(bodyOf(request));
    } catch (StreamConstraintsException e) {
      throw new IllegalArgumentException(
          "The request's body is nested too deeply, or has too long a name or number", e);
    } catch (IOException e) {
      throw new IllegalArgumentException("The request's body is not valid JSON", e);
    }
    if (!body.isObject()) {
      throw new IllegalArgumentException("The request's body must be a JSON object");
    }
    Map<String, @Nullable String> fields = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : body.properties()) {
      if (field.getValue().isContainerNode()) {
        throw new IllegalArgumentException(field.getKey() + " must be text or a number");
      }
      fields.put(field.getKey(), field.getValue().isNull() ? null : field.getValue().asText());
    }
    return fields;
  }

  static String required(Map<String, @Nullable String> fields, String key) {
    String text = fields.get(key);
    if (text == null) {
      throw new IllegalArgumentException("The request needs a " + key);
    }
    return text;
  }

  private static byte[] bodyOf(Context request) throws IOException {
    byte[] body = request.req().getInputStream().readNBytes(MOST_KIB * 1024 + 1);
    if (body.length > MOST_KIB * 1024) {
      throw new TooLargeException("The request's body may hold at most " + MOST_KIB + " KiB");
    }
    return body;
  }

  /** The enum constant that a field names. */
  static <E extends Enum<E>> E word(
      Map<String, @Nullable String> fields, String key, Class<E> type) {
    return Setting.ofEnum(key, type.getEnumConstants()[0])
        .reader()
        .apply(String.valueOf(fields.get(key)));
  }

  private static final class AsWord extends JsonSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator json, SerializerProvider unused)
        throws IOException {
      json.writeString(Words.of((Enum<?>) value));
    }
  }
}
