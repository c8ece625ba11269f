package org.strumcheck.pedal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Sha256;

/**
 * The phones that may use the pedal. Only their tokens' hashes are kept. Tokens are random, so a
 * fast hash without salt is enough.
 */
public final class PairedStore {
  private static final String PART = "pairing";
  private static final int TOKEN_BYTES = 32;

  /** A portal window forgets its cookie, so entries pile up. The oldest makes way. */
  private static final int MOST_PHONES = 32;

  static final List<Limit> LIMITS =
      List.of(
          Limit.rows("secret_phone", MOST_PHONES, "paired devices"),
          Limit.length("secret_phone", "hash", 64, "letters in a token's hash"),
          Limit.length("secret_phone", "name", 100, "letters in a device's name"));

  /** Enough of the hash to tell phones apart. */
  private static final int ID_LENGTH = 12;

  private static final SecureRandom RANDOM = new SecureRandom();

  /** One browser or program. Its id is no secret. */
  public record Paired(String id, String name) {}

  private final Database database;
  private final Problems problems;
  private final Map<String, Paired> byHash = Collections.synchronizedMap(new LinkedHashMap<>());

  public PairedStore(Database database, Problems problems) {
    this.database = database;
    this.problems = problems;
    try {
      database
          .transaction(
              connection ->
                  Sql.list(
                      connection,
                      "SELECT hash, name FROM secret_phone ORDER BY rowid",
                      row -> Map.entry(row.getString(1), row.getString(2))))
          .forEach(row -> put(row.getKey(), row.getValue()));
    } catch (StoreException e) {
      problems.report(PART, "Phones must pair again. " + e.getMessage());
    }
  }

  public static String randomToken() {
    byte[] bytes = new byte[TOKEN_BYTES];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  /** Returns the new token. It works even on a full disk, so that a backup can be fetched. */
  public synchronized String add(String name) {
    String token = randomToken();
    if (byHash.size() >= MOST_PHONES) {
      byHash.values().remove(all().get(0));
    }
    put(hash(token), name);
    try {
      save();
    } catch (StoreException e) {
      problems.report(PART, "This phone must pair again after a restart. " + e.getMessage());
    }
    return token;
  }

  /** Takes effect at once, even if it then throws because it cannot be saved. */
  public synchronized void revoke(String id) {
    byHash.values().removeIf(phone -> phone.id().equals(id));
    save();
  }

  public Optional<Paired> holderOf(String token) {
    return Optional.ofNullable(byHash.get(hash(token)));
  }

  /** Oldest first. */
  public List<Paired> all() {
    return List.copyOf(byHash.values());
  }

  private void put(String hash, String name) {
    byHash.put(hash, new Paired(hash.substring(0, ID_LENGTH), name));
  }

  private void save() {
    database.transaction(
        connection -> {
          Sql.update(connection, "DELETE FROM secret_phone");
          for (Map.Entry<String, Paired> phone : byHash.entrySet()) {
            Sql.update(
                connection,
                "INSERT INTO secret_phone VALUES (?, ?)",
                phone.getKey(),
                phone.getValue().name());
          }
          return true;
        });
    problems.clear(PART);
  }

  private static String hash(String token) {
    return HexFormat.of().formatHex(Sha256.start().digest(token.getBytes(UTF_8)));
  }
}
