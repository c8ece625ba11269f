import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { call, useAttempt, useGet } from "../api";

export function Country({ saved }: { saved: string }): JSX.Element {
  const codes = useGet<string[]>("network/countries");
  const [chosen, setChosen] = useState(saved);
  const [error, attempt] = useAttempt();
  const countries = useMemo(() => {
    const names = new Intl.DisplayNames("en", { type: "region" });
    return (codes ?? [])
      .map((code) => ({ code, name: names.of(code) ?? code }))
      .sort((a, b) => a.name.localeCompare(b.name));
  }, [codes]);
  return (
    <div class="field">
      <label for="country">Country</label>
      <select
        id="country"
        value={chosen}
        onChange={({ currentTarget: { value } }) => {
          setChosen(value);
          void attempt(call("PUT", "network/country", { country: value }));
        }}
      >
        <option value="" disabled>
          Choose…
        </option>
        {countries.map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </select>
      <p class="hint">It decides which channels the pedal may use.</p>
      <p class="error" role="alert">
        {error}
      </p>
    </div>
  );
}
