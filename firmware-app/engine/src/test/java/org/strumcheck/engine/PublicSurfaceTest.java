package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;

/** A program compiled against the first release must still link and compile. */
class PublicSurfaceTest {
  private static final Path RELEASED = Path.of("src/test/released-surface.txt");
  private static final String PREFIX = "org.strumcheck.engine.";
  private static final String MUST_IMPLEMENT = " must implement ";

  @Test
  void nothingReleasedHasGoneAndNoInterfaceAsksForMore() throws Exception {
    List<String> released = Files.readAllLines(RELEASED);
    assertThat(released).contains("Listener is public");
    Set<String> today = new TreeSet<>();
    for (String name : released.stream().map(line -> line.split(" ", 2)[0]).distinct().toList()) {
      today.addAll(surfaceOf(Class.forName(PREFIX + name)));
    }
    assertThat(released.stream().filter(line -> !today.contains(line))).as("gone").isEmpty();
    assertThat(today.stream().filter(line -> line.contains(MUST_IMPLEMENT))).isSubsetOf(released);
  }

  /** Prints the surface of a release's jar, which must come first on the class path. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Set<String> lines = new TreeSet<>();
    try (JarFile jar = new JarFile(args[0])) {
      for (ZipEntry entry : jar.stream().toList()) {
        String name = entry.getName().replace('/', '.');
        if (name.matches(PREFIX + "((event|music)\\.)?[\\w$]+\\.class")) {
          lines.addAll(surfaceOf(Class.forName(name.replaceFirst("\\.class$", ""))));
        }
      }
    }
    lines.forEach(System.out::println);
  }

  private static List<String> surfaceOf(Class<?> type) {
    if (!isVisible(type)) {
      return List.of();
    }
    List<String> facts = new ArrayList<>(List.of(" is public"));
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
    if (open) {
      facts.add(type.isInterface() ? " can be implemented" : " can be extended");
    }
    Arrays.stream(type.getGenericInterfaces()).forEach(i -> facts.add(" is a " + i.getTypeName()));
    for (Field field : type.getFields()) {
      facts.add(" has " + field.toGenericString());
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      facts.add(" has " + constructor.toGenericString());
    }
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith(PREFIX) && !overridesObject(method)) {
        facts.add(" has " + signature(method));
        if (open && Modifier.isAbstract(method.getModifiers())) {
          facts.add(MUST_IMPLEMENT + signature(method));
        }
      }
    }
    return facts.stream()
        .map(fact -> type.getName() + fact.replace(type.getName() + ".", ""))
        .map(line -> line.replace(PREFIX, "").replaceAll("java\\.(lang|util)\\.", ""))
        .toList();
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean overridesObject(Method method) {
    return Set.of("equals", "hashCode", "toString").contains(method.getName());
  }

  private static String signature(Method method) {
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + names(method.getGenericParameterTypes())
        + (method.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(method.getExceptionTypes()));
  }

  private static String names(Type[] types) {
    return "(" + String.join(",", Arrays.stream(types).map(Type::getTypeName).toList()) + ")";
  }
}
