import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { features } from '../permission/features.js';
import type { Action, Content } from './content.js';
import { renderPicture } from './pictures.js';

function renderIcon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

function renderAction({ choice, label }: Action): TemplateResult {
  return html`<button type="button" data-choice=${choice}>${label}</button>`;
}

function renderClose(label: string): TemplateResult {
  return html`<button type="button" class="close" data-choice="dismiss" aria-label=${label}>
    ${renderIcon('M6 6l12 12m0-12L6 18')}
  </button>`;
}

/** A new node each time, so that every failed retry is seen and announced. */
function renderWarning(content: Content): unknown {
  return keyed(content, html`<p class="warning">${content.warning}</p>`);
}

function renderSteps(steps: readonly string[]): TemplateResult {
  // Safari drops the role of a list without markers.
  return html`<ol role="list">
    ${steps.map((step) => html`<li>${step}</li>`)}
  </ol>`;
}

/** The inside of the dialog. The close button comes last, so that Tab reaches a choice first. */
export function renderContent(content: Content, close: string, extra: unknown): TemplateResult {
  const { types, caption, title, warning, paragraphs, picture, steps, actions } = content;
  return html`
    <div class="head">
      <span class="badge">${types.map((type) => renderIcon(features[type].icon))}</span>
      <h2 id="title" tabindex="-1">
        ${caption ? html`<span class="caption">${caption}</span>` : nothing} ${title}
      </h2>
    </div>
    <div role="status">${warning ? renderWarning(content) : nothing}</div>
    <div id="text">${paragraphs.map((paragraph) => html`<p>${paragraph}</p>`)}</div>
    ${picture ? renderPicture(picture, content.switchedOff) : nothing}
    ${steps?.length ? renderSteps(steps) : nothing}
    <div class="actions">${actions.map(renderAction)}</div>
    ${extra} ${actions.some(({ choice }) => choice === 'dismiss') ? nothing : renderClose(close)}
  `;
}
