import { html, nothing, type TemplateResult } from 'lit';
import { features, type Access } from '../permission/features.js';
import { subjectOf, type Locale } from '../locale/types.js';

const CHECK_ICON = 'm4 13 5 5L20 7';

export interface ButtonView {
  readonly access: Access;
  /** Undefined while the first language loads. */
  readonly locale?: Locale;
  readonly state: PermissionState;
  readonly pending: boolean;
  /** The label stays an invitation when granted. */
  readonly fixedLabel?: boolean;
  readonly loadFailed: boolean;
  readonly announces: boolean;
  readonly disabled: boolean;
  readonly iconOnly: boolean;
}

export function renderButton(view: ButtonView): TemplateResult {
  const { access, locale, state } = view;
  const messages = locale?.messages;
  const failure = view.loadFailed ? messages?.loadFailed : undefined;
  const granted = state === 'granted' && !view.fixedLabel && !failure;
  const text = failure ?? messages?.labels[subjectOf(access)][granted ? 1 : 0] ?? '';
  const news = state === 'denied' ? messages?.blocked : text;
  const announcement = failure ?? (view.announces ? news : '');
  const iconOnly = view.iconOnly && !failure;
  // With no text beside it, a check mark would not say what is allowed.
  const icon = granted && !iconOnly ? CHECK_ICON : features[access.types[0]].icon;
  return html`<button
      type="button"
      class=${iconOnly ? 'icon-only' : nothing}
      title=${iconOnly ? text : nothing}
      lang=${locale?.tag ?? nothing}
      dir=${locale?.messages.dir ?? 'ltr'}
      aria-disabled=${view.disabled || nothing}
      aria-busy=${view.pending || nothing}
    >
      <span id="icon"
        ><svg part="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${icon}></path></svg></span
      ><span id="text">${text}</span></button
    ><span role="status" lang=${locale?.tag ?? nothing}>${announcement}</span
    ><span id="probe"></span>`;
}

export function renderFallback(): TemplateResult {
  return html`<slot></slot>`;
}
