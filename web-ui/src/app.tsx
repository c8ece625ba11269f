import "./theme.css";
import "./app.css";
import { type JSX, render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Restores } from "./api";
import { tellTime } from "./clock";
import { useLive } from "./live";
import { Farewell } from "./maintenance/Power";
import { Icon } from "./parts/Icon";
import { InputStatus } from "./parts/InputStatus";
import { Problems } from "./parts/Problems";
import { TABS, type Tab } from "./tabs";
import { nameChordsIn } from "./words";

function useTab(): Tab {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => {
      setHash(location.hash);
      scrollTo(0, 0);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return TABS.find((tab) => `#${tab.id}` === hash) ?? TABS[0];
}

function App(): JSX.Element {
  const { state, connected } = useLive();
  const tab = useTab();
  nameChordsIn(state?.settings.chordNames);
  useEffect(() => {
    if (connected) {
      void tellTime();
    }
  }, [connected]);
  if (state && state.power !== "running") {
    return <Farewell state={state} />;
  }
  return (
    <>
      <header class="top">
        <h1>
          <img src="/icon.svg" alt="" width="22" height="22" /> Strumcheck
        </h1>
        {state && connected && tab.id !== "play" && <InputStatus input={state.input} />}
      </header>
      {!connected && (
        <p id="offline" class="notice" role="status">
          {state ? "Lost the pedal. Reconnecting…" : "Connecting to the pedal…"}
        </p>
      )}
      <Problems problems={Object.values(state?.problems ?? {})} />
      <main class={connected ? "" : "stale"} aria-label={tab.title}>
        {state && (
          <Restores.Provider value={state.restores}>
            <tab.view state={state} />
          </Restores.Provider>
        )}
      </main>
      <nav class="tabs" aria-label="Sections">
        {TABS.map(
          ({ id, title, icon }) =>
            icon && (
              <a key={id} href={`#${id}`} aria-current={id === tab.id ? "page" : undefined}>
                <Icon path={icon} />
                {title}
              </a>
            ),
        )}
      </nav>
    </>
  );
}

render(<App />, document.getElementById("app") ?? document.body);
