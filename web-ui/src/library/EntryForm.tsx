import "./library.css";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { useAttempt } from "../api";
import type { Draft } from "../library";

interface Props {
  draft: Draft;
  /** Undefined closes the form. */
  setDraft: (draft: Draft | undefined) => void;
  library: { save: (draft: Draft) => Promise<void>; remove: (name: string) => Promise<void> };
  children: ComponentChildren;
}

/** The name and the buttons around an editor. A refusal leaves the draft as it is. */
export function EntryForm({ draft, setDraft, library, children }: Props): JSX.Element {
  const [error, attempt] = useAttempt();
  const [deleting, setDeleting] = useState(false);
  // A refusal is about the draft that was sent, and goes once that has been edited.
  const [sent, setSent] = useState<Draft>();
  const finish = (request: Promise<void>): void =>
    void attempt(request.then(() => setDraft(undefined))).then(() => setSent(draft));
  const { replaces } = draft;
  return (
    <form
      class="entry-form"
      onSubmit={(event) => {
        event.preventDefault();
        finish(library.save(draft));
      }}
    >
      <div class="field">
        <label for="entry-name">Name</label>
        <input
          id="entry-name"
          value={draft.name}
          maxLength={60}
          autocomplete="off"
          required
          onInput={(event) => setDraft({ ...draft, name: event.currentTarget.value })}
        />
      </div>
      {children}
      <p id="entry-error" class="error" role="alert">
        {sent === draft && error}
      </p>
      <div class="pair">
        <button type="button" onClick={() => setDraft(undefined)}>
          Cancel
        </button>
        <button id="entry-save" type="submit" class="primary">
          Save
        </button>
      </div>
      {replaces !== undefined && (
        <button
          id="entry-delete"
          type="button"
          class="delete"
          onClick={() => (deleting ? finish(library.remove(replaces)) : setDeleting(true))}
        >
          {deleting ? "Tap again to delete it for good" : "Delete"}
        </button>
      )}
    </form>
  );
}
