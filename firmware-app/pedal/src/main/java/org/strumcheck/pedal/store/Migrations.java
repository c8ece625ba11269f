package org.strumcheck.pedal.store;

import java.util.List;

/** The schema. A database's version is the number of these steps that it has taken. */
final class Migrations {
  /** Only ever append. A step may hold several statements, and is taken whole or not at all. */
  static final List<String> ALL =
      List.of(
          "CREATE TABLE setting (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT",
          """
          CREATE TABLE taught_take (
            tuning TEXT NOT NULL, capo INTEGER NOT NULL, shape TEXT NOT NULL, imprint BLOB NOT NULL
          ) STRICT\
          """,
          """
          CREATE TABLE library (
            kind TEXT NOT NULL, name TEXT NOT NULL, text TEXT NOT NULL, PRIMARY KEY (kind, name)
          ) STRICT\
          """);

  private Migrations() {}
}
