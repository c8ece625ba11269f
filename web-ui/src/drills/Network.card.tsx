import type { JSX } from "preact";
import { call, useAttempt } from "../api";
import { Whereabouts } from "../network/Whereabouts";
import type { NetworkView } from "../records.generated";
import { type CardProps, defineCard } from "./card";

function NetworkCard({ view }: CardProps<NetworkView>): JSX.Element {
  const [error, attempt] = useAttempt();
  return (
    <div class="card">
      <Whereabouts status={view.status} />
      <div class="pair">
        <button id="set-up-wifi" type="button" onClick={() => location.assign("#network")}>
          Set up Wi-Fi
        </button>
        <button
          type="button"
          class="primary"
          onClick={() => attempt(call("POST", "drill/resume", {}))}
        >
          Play
        </button>
      </div>
      <p class="error" role="alert">
        {error}
      </p>
    </div>
  );
}

export const card = defineCard<NetworkView>({ drill: "network", Live: NetworkCard });
