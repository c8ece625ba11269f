import "./theme.css";
import "./app.css";
import "./parts/code.css";
import { type JSX, render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, useAttempt } from "./api";

/** A reply without a ticket means that this browser is paired. */
interface Reply {
  ticket?: string;
  standing?: "waiting" | "contested";
}

const ASK_MS = 1000;
const DEVICES = ["iPhone", "iPad", "Android", "Windows", "Mac", "Linux"];
const name = DEVICES.find((device) => navigator.userAgent.includes(device)) ?? "A browser";

function enter(): void {
  location.replace(`/${location.hash}`);
}

/** Keeps asking, so that the pedal shows its code and a foot can say yes. */
function useStanding(): Reply["standing"] {
  const [standing, setStanding] = useState<Reply["standing"]>();
  useEffect(() => {
    const ask = async (ticket: string): Promise<void> => {
      const reply = await call<Reply>("POST", "pair", { ticket, name }).catch(
        (): Reply => ({ ticket }),
      );
      const next = reply.ticket;
      if (next === undefined) {
        enter();
      } else {
        setStanding(reply.standing);
        setTimeout(() => ask(next), ASK_MS);
      }
    };
    void ask("");
  }, []);
  return standing;
}

function Pair(): JSX.Element {
  const standing = useStanding();
  const [code, setCode] = useState("");
  const [error, attempt] = useAttempt();
  const submit = (event: Event): void => {
    event.preventDefault();
    void attempt(call("POST", "pair", { code, name }).then(enter));
  };
  return (
    <>
      <header class="top">
        <h1>
          <img src="/icon.svg" alt="" width="22" height="22" /> Strumcheck
        </h1>
      </header>
      <main>
        <form class="card" onSubmit={submit}>
          <h2>Pair with the pedal</h2>
          <div class="field">
            <label for="code">The code on its display</label>
            <input
              id="code"
              class="code"
              inputMode="numeric"
              autocomplete="off"
              value={code}
              onInput={({ currentTarget }) => setCode(currentTarget.value)}
            />
          </div>
          <button id="pair" type="submit" class="primary">
            Pair
          </button>
          <p class="error" role="alert">
            {error}
          </p>
          <p class="hint">
            The code appears on the bottom line when no one has played for ten seconds. For large
            figures, hold the left switch and choose Pair a phone.
          </p>
        </form>
        <section class="card">
          <h2>Or by foot</h2>
          <p id="standing" role="status">
            {standing === "waiting" && "Hold both footswitches down together for a second."}
            {standing === "contested" && "Another device is asking too, so use the code."}
            {standing === undefined && "Asking the pedal…"}
          </p>
        </section>
      </main>
    </>
  );
}

render(<Pair />, document.getElementById("app") ?? document.body);
