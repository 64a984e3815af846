import { useState } from 'react';
import { flushSync } from 'react-dom';
import type { FieldDescription } from 'shelfline/contracts';

/** A translation's language. A record's own fields have none, whatever they are written in. */
export const translatedInto = ({ standsFor, lang }: FieldDescription) => standsFor && lang;

export interface Languages {
  /** Undefined while the record's own fields are shown. */
  readonly chosen: string | undefined;
  /** A language's inputs are made when they are first needed, and then keep their drafts and undo history. */
  readonly opened: ReadonlySet<string | undefined>;
  choose(lang: string | undefined): void;
  /** Makes sure that one of these fields is in sight when it returns. */
  reveal(names: readonly string[]): void;
}

/** Which of a form's languages is shown. */
export function useLanguages(fields: readonly FieldDescription[]): Languages {
  const [state, setState] = useState<Pick<Languages, 'chosen' | 'opened'>>({ chosen: undefined, opened: new Set() });
  return {
    ...state,
    choose: (chosen) => setState(({ opened }) => ({ chosen, opened: new Set([...opened, chosen]) })),
    reveal(names) {
      const among = fields.filter(({ name }) => names.includes(name)).map(translatedInto);
      if (among.length === 0) return;
      flushSync(() =>
        setState(({ chosen, opened }) => ({
          chosen: among.includes(chosen) ? chosen : among[0],
          opened: new Set([...opened, ...among]),
        })),
      );
    },
  };
}
