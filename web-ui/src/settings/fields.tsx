import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { changeSettings, useAttempt } from "../api";
import type { State } from "../records.generated";
import { spoken } from "../words";

export interface SettingInfo {
  default: string;
  chosen: boolean;
  choices: string[];
}

/** What a section of settings is given. */
export interface SectionProps {
  state: State;
  catalogue: Record<string, SettingInfo>;
}

interface FieldProps {
  state: State;
  setting: string;
  label: string;
  hint?: string;
}

/** A value and the words for it. */
export type Option = [string, string];

export function optionsOf(info: SettingInfo | undefined): Option[] {
  return (info?.choices ?? []).map((choice) => [choice, spoken(choice)]);
}

interface Draft {
  text: string;
  error: string;
  edit: (text: string) => void;
  save: (text: string) => void;
}

/** What is being typed, which live updates must not wipe, until the saved value changes. */
function useDraft({ state, setting }: FieldProps): Draft {
  const saved = state.settings[setting] ?? "";
  const [text, edit] = useState(saved);
  const [error, attempt] = useAttempt();
  useEffect(() => edit(saved), [saved]);
  const save = (value: string): void => {
    edit(value);
    void attempt(changeSettings({ [setting]: value === "" ? null : value }));
  };
  return { text, error, edit, save };
}

function Field(props: FieldProps & { error: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="field">
      <label for={`set-${props.setting}`}>{props.label}</label>
      {props.children}
      {props.hint && <p class="hint">{props.hint}</p>}
      <p class="error" role="alert">
        {props.error}
      </p>
    </div>
  );
}

/** A setting chosen from a list, saved at once. */
export function Choice(props: FieldProps & { options: Option[] }): JSX.Element {
  const { text, error, save } = useDraft(props);
  const listed = props.options.some(([value]) => value === text);
  const options: Option[] = listed ? props.options : [...props.options, [text, text]];
  return (
    <Field {...props} error={error}>
      <select
        id={`set-${props.setting}`}
        value={text}
        onChange={(event) => save(event.currentTarget.value)}
      >
        {options.map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** A typed setting, saved on leaving the field. Emptying it restores the default. */
export function Typed(props: FieldProps & { numeric?: boolean; id?: string }): JSX.Element {
  const { text, error, edit, save } = useDraft(props);
  return (
    <Field {...props} setting={props.id ?? props.setting} error={error}>
      <input
        id={`set-${props.id ?? props.setting}`}
        value={text}
        inputMode={props.numeric ? "decimal" : "text"}
        autocomplete="off"
        spellcheck={false}
        aria-invalid={error !== ""}
        onInput={(event) => edit(event.currentTarget.value)}
        onChange={(event) => save(event.currentTarget.value)}
      />
    </Field>
  );
}
