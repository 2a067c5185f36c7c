import { english } from './registry.js';
import type { LiveSubject, Locale, Subject } from './types.js';

/** Which of its texts a button shows. */
export type LabelKind = 'use' | 'allowed' | 'stop' | 'load-failed' | 'blocked';

/** A text, with the language that it is really in. */
export interface Label {
  readonly text: string;
  readonly lang: string;
  readonly dir: 'ltr' | 'rtl';
}

function textOf({ messages }: Locale, subject: Subject, kind: LabelKind): string | undefined {
  switch (kind) {
    case 'use':
      return messages.labels[subject][0];
    case 'allowed':
      return messages.labels[subject][1];
    case 'stop':
      return messages.stop?.[
        subject === 'precise-geolocation' ? 'geolocation' : (subject as LiveSubject)
      ];
    case 'load-failed':
      return messages.loadFailed;
    case 'blocked':
      return messages.blocked;
  }
}

export function labelOf(locale: Locale, subject: Subject, kind: LabelKind): Label {
  const source = textOf(locale, subject, kind) ? locale : english;
  const text = textOf(source, subject, kind) ?? '';
  return { text, lang: source.tag, dir: source.messages.dir ?? 'ltr' };
}
