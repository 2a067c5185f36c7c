import { html, nothing, type TemplateResult } from 'lit';
import { features, type Access } from '../engine/features.js';
import type { Locale } from '../locale/types.js';

const CHECK_ICON = 'm4 13 5 5L20 7';

export interface Face {
  readonly access: Access;
  readonly locale?: Locale;
  readonly text: string;
  readonly announcement: string;
  readonly granted: boolean;
  readonly pending: boolean;
  readonly disabled: boolean;
  readonly iconOnly: boolean;
}

export function renderButton(face: Face): TemplateResult {
  const { locale, text, iconOnly } = face;
  // With no text beside it, a check mark would not say what is allowed.
  const icon = face.granted && !iconOnly ? CHECK_ICON : features[face.access.types[0]].icon;
  return html`<button
      type="button"
      class=${iconOnly ? 'icon-only' : nothing}
      title=${iconOnly ? text : nothing}
      lang=${locale?.tag ?? nothing}
      dir=${locale?.messages.dir ?? 'ltr'}
      aria-disabled=${face.disabled || nothing}
      aria-busy=${face.pending || nothing}
    >
      <span id="icon"
        ><svg part="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${icon}></path></svg></span
      ><span id="text">${text}</span></button
    ><span role="status" lang=${locale?.tag ?? nothing}>${face.announcement}</span
    ><span id="probe"></span>`;
}

export function renderFallback(): TemplateResult {
  return html`<slot></slot>`;
}
