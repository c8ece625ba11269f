import type { JSX } from "preact";
import type { NetworkStatus } from "../records.generated";
import { describe } from "./report";

export function Whereabouts({ status }: { status: NetworkStatus }): JSX.Element {
  return (
    <>
      <p id="whereabouts" role="status">
        <strong>{describe(status)}</strong>
      </p>
      {status.address && <p>{`http://${status.host} or http://${status.address}`}</p>}
      <p id="network-notice" class="error" role="alert">
        {status.notice}
      </p>
    </>
  );
}
