package org.strumcheck.pedal.store;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Wi-Fi names and passwords. Their table is secret, so no backup holds or replaces them. */
public record NetworkStore(Database database) {
  static final List<Limit> LIMITS =
      List.of(
          Limit.rows("secret_network", 100, "network settings"),
          Limit.length("secret_network", "key", 100, "letters in a network setting's name"),
          Limit.length("secret_network", "value", 1000, "letters in a network setting"));

  public Map<String, String> read() {
    return database
        .transaction(
            connection ->
                Sql.list(
                    connection,
                    "SELECT key, value FROM secret_network",
                    row -> Map.entry(row.getString(1), row.getString(2))))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** Saves all of these values, or none. */
  public void write(Map<String, String> values) {
    database.transaction(
        connection -> {
          for (Map.Entry<String, String> value : values.entrySet()) {
            Sql.update(
                connection,
                "INSERT OR REPLACE INTO secret_network VALUES (?, ?)",
                value.getKey(),
                value.getValue());
          }
          return values.size();
        });
  }
}
