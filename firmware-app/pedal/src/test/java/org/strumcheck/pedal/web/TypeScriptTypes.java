package org.strumcheck.pedal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Declares records in TypeScript, asking {@link Json} how it writes them. */
final class TypeScriptTypes {
  private final Map<Class<?>, String> roots;
  private final List<Class<?>> records;
  private final Map<String, Class<?>> owners = new HashMap<>();
  private final Map<String, String> declarations = new TreeMap<>();

  /**
   * @param roots the records to start from, with their names in TypeScript
   * @param records where to look for the records that implement an interface
   */
  TypeScriptTypes(Map<Class<?>, String> roots, List<Class<?>> records) {
    this.roots = roots;
    this.records = records;
  }

  String source() {
    roots.keySet().forEach(this::typeOf);
    return "import type { Heard } from \"./heard\";\n\n" + String.join("\n", declarations.values());
  }

  private String typeOf(AnnotatedType use) {
    if (use instanceof AnnotatedParameterizedType generic) {
      Class<?> raw = (Class<?>) ((ParameterizedType) use.getType()).getRawType();
      AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
      if (Collection.class.isAssignableFrom(raw)) {
        // A null keeps its place in a list, though a null field is left out.
        String element = typeOf(arguments[0]) + (isNullable(arguments[0]) ? " | null" : "");
        return element.contains("|") ? "(" + element + ")[]" : element + "[]";
      }
      if (raw == Map.class && arguments[0].getType() == String.class) {
        return "Record<string, " + typeOf(arguments[1]) + ">";
      }
    } else if (use.getType() instanceof Class<?> type) {
      return typeOf(type);
    }
    throw new IllegalArgumentException("No TypeScript type is known for " + use);
  }

  private String typeOf(Class<?> type) {
    if (type == boolean.class || type == Boolean.class) {
      return "boolean";
    }
    if (type == String.class || type == char.class || type == Character.class) {
      return "string";
    }
    if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
      return "number";
    }
    if (type == ObjectNode.class) {
      // Events alone are built field by field, so they have no record to read.
      return "Heard";
    }
    if (serializerOf(type) instanceof ToStringSerializer) {
      return "string";
    }
    if (type.isEnum()) {
      String words =
          Arrays.stream(type.getEnumConstants()).map(Json::write).collect(joining(" | "));
      return type.isMemberClass()
          ? words
          : declare(type, name -> "export type %s = %s;\n".formatted(name, words));
    }
    if (type.isRecord()) {
      return declare(type, name -> "export interface %s {\n%s}\n".formatted(name, fieldsOf(type)));
    }
    if (records.stream().anyMatch(type::isAssignableFrom) && type.isInterface()) {
      return declare(type, name -> "export type %s =%s;\n".formatted(name, unionOf(type)));
    }
    throw new IllegalArgumentException("No TypeScript type is known for " + type);
  }

  private String declare(Class<?> type, Function<String, String> declaration) {
    String name = nameOf(type);
    if (owners.putIfAbsent(name, type) == null) {
      declarations.put(name, declaration.apply(name));
    }
    assertThat(owners.get(name)).as("the one class that the page calls %s", name).isEqualTo(type);
    return name;
  }

  /** Nested names repeat, so {@code StrumView.Cell} is {@code StrumCell}. */
  private String nameOf(Class<?> type) {
    String prefix =
        type.isMemberClass()
            ? type.getEnclosingClass().getSimpleName().replaceFirst("(View|Json|Routes)$", "")
            : "";
    return roots.getOrDefault(type, prefix + type.getSimpleName());
  }

  private String unionOf(Class<?> type) {
    return records.stream()
        .filter(type::isAssignableFrom)
        .map(member -> "\n  | " + typeOf(member))
        .sorted()
        .collect(joining());
  }

  private String fieldsOf(Class<?> type) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    // Jackson would also send a method such as isEmpty(), and obeys annotations that rename.
    assertThat(serializerOf(type).properties())
        .toIterable()
        .extracting(PropertyWriter::getName)
        .as("the JSON fields of %s", type)
        .containsExactlyInAnyOrderElementsOf(
            components.stream().map(RecordComponent::getName).toList());
    return components.stream().map(this::fieldOf).collect(joining());
  }

  private String fieldOf(RecordComponent component) {
    AnnotatedType type = component.getAnnotatedType();
    return "  %s%s: %s;\n"
        .formatted(component.getName(), isNullable(type) ? "?" : "", typeOf(type));
  }

  private static boolean isNullable(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }

  private static JsonSerializer<?> serializerOf(Class<?> type) {
    try {
      return Json.MAPPER.getSerializerProviderInstance().findValueSerializer(type);
    } catch (JsonMappingException e) {
      throw new IllegalArgumentException("The API cannot write " + type, e);
    }
  }
}
