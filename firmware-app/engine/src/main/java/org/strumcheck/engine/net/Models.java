package org.strumcheck.engine.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The learnt parts of the listener. The lab passes in others, trained with a guitar left out.
 *
 * @param tracker finds where strokes and notes start and when a sweep is over
 * @param order tells down from up by the order in which pitches start
 * @param pitches says of every pitch whether it was struck, and when
 */
public record Models(Network tracker, Network order, Network pitches) {

  /** Opens a model's file by its name. */
  @FunctionalInterface
  public interface Source {
    InputStream open(String file) throws IOException;
  }

  /** The models in the jar, read on first use. */
  public static Models shipped() {
    return Shipped.MODELS;
  }

  public static Models in(Path folder) {
    return read(file -> Files.newInputStream(folder.resolve(file)));
  }

  public static Models read(Source source) {
    return new Models(read(source, "tracker"), read(source, "order"), read(source, "pitches"));
  }

  private static Network read(Source source, String name) {
    try (InputStream in = source.open(name + ".net")) {
      return Network.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the " + name + " model: " + e.getMessage(), e);
    }
  }

  private static final class Shipped {
    static final Models MODELS = read(Models.class::getResourceAsStream);
  }
}
