import type { JSX } from "preact";
import { useGet } from "../api";
import { Adaptation } from "../settings/Adaptation";
import { Advanced } from "../settings/Advanced";
import { Backup } from "../settings/Backup";
import type { SectionProps } from "../settings/fields";
import { Guitar } from "../settings/Guitar";
import { Judging } from "../settings/Judging";
import { Shortcuts } from "../settings/Shortcuts";
import { Wiring } from "../settings/Wiring";
import type { ViewProps } from "../state";

export function Settings({ state }: ViewProps): JSX.Element | null {
  const catalogue = useGet<SectionProps["catalogue"]>("settings");
  if (!catalogue) {
    return null;
  }
  return (
    <>
      <Shortcuts state={state} />
      <Guitar state={state} catalogue={catalogue} />
      <Judging state={state} />
      <Adaptation state={state} />
      <Wiring state={state} catalogue={catalogue} />
      <Backup state={state} />
      <Advanced state={state} catalogue={catalogue} />
    </>
  );
}
