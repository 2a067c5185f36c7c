import { css, unsafeCSS, type CSSResult } from 'lit';
import { defaultColors, defaultFontSize, defaultPadding } from '../validity/style/defaults.js';

/** The default look, which an author may change. */
const look = css`
  :host(:not(:is(:state(fallback)))) {
    display: inline-block;
    position: relative;
    box-sizing: border-box;
    min-width: fit-content;
    min-height: 1em;
    max-height: 3em;
    padding: ${unsafeCSS(`${defaultPadding.block} ${defaultPadding.inline}`)};
    border: 1px solid light-dark(#8fb0ea, #4f74ad);
    border-radius: 0.5em;
    /* For browsers without light-dark(). */
    color: #041e49;
    background-color: #d9e6fd;
    color: ${unsafeCSS(defaultColors.color)};
    background-color: ${unsafeCSS(defaultColors['background-color'])};
    font-size: ${unsafeCSS(defaultFontSize)};
    font-weight: 500;
    vertical-align: middle;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    /* Has no effect here. Its loss shows that \`all\` has wiped these defaults. */
    table-layout: fixed;
  }

  :host([displayhint='icon-only' i]) {
    --_padding: 0.525em;
  }

  :host(:hover:not(:active)) {
    box-shadow: 0 1px 4px #0005;
  }

  :host(:state(focus-visible)) {
    outline: 2px solid light-dark(#0b57d0, #a8c7fa);
    outline-offset: 2px;
  }

  :host(:state(pending)) {
    cursor: progress;
  }

  :host(:state(disabled):not(:state(fallback))) {
    border-style: dashed;
    box-shadow: none;
    cursor: not-allowed;
  }

  @media (forced-colors: active) {
    :host(:not(:is(:state(fallback)))) {
      color: ButtonText;
      background-color: ButtonFace;
    }

    [aria-disabled] {
      color: GrayText;
    }
  }
`;

/** What an author cannot change: inside a shadow root, `!important` beats the page's own. */
const locks = css`
  :host(:not(:is(:state(fallback)))) {
    opacity: 1 !important;
    filter: none !important;
    -webkit-mask: none !important;
    mask: none !important;
    clip-path: none !important;
    clip: auto !important;
    mix-blend-mode: normal !important;
    background-image: none !important;
    background-clip: border-box !important;
    offset-path: none !important;
    overflow: visible !important;
    columns: auto !important;
    writing-mode: horizontal-tb !important;
    align-content: unsafe center !important;
    text-decoration: none !important;
    text-indent: 0 !important;
    -webkit-text-fill-color: currentColor !important;
  }

  :host([hidden]) {
    display: none !important;
  }

  :host::before,
  :host::after {
    content: none !important;
  }

  /* Fallback content must not look like a button that does nothing. */
  :host(:state(fallback)) {
    padding: 0 !important;
    border: 0 !important;
    background: none !important;
    box-shadow: none !important;
    color: inherit !important;
  }
`;

const content = css`
  button {
    all: unset;
    display: flex;
    align-items: center;
    width: fit-content;
    margin: auto;
    line-height: 1.2;
    font-size-adjust: none;
    text-align: start;
    text-shadow: none;
    text-transform: none;
    text-emphasis: none;
    -webkit-text-stroke: 0;
    -webkit-text-security: none;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  [aria-disabled] {
    opacity: 0.6;
  }

  /* The negative margins make one line exactly 1em high, the least that the box may be. */
  #text {
    margin-block: -0.1em;
  }

  /* Whatever an author does to the icon stays inside this frame. */
  #icon {
    display: flex;
    flex: none;
    align-items: center;
    max-width: 2.5em;
    height: 1.5em;
    margin-block: -0.25em;
    contain: paint;
  }

  svg {
    width: 1.25em;
    height: 1.25em;
    margin-inline-end: 0.45em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
    max-width: 1.5em !important;
    max-height: 1.5em !important;
    font-size: inherit !important;
  }

  /* With no text, the icon is all there is to go by. */
  .icon-only svg {
    all: unset !important;
    width: 1.25em !important;
    height: 1.25em !important;
    fill: none !important;
    stroke: currentColor !important;
    stroke-width: 2 !important;
    stroke-linecap: round !important;
    stroke-linejoin: round !important;
  }

  .icon-only #text,
  [role='status'] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  /* A change to anything that the rules read starts a transition here, whatever caused it. */
  #probe {
    display: contents;
    background-color: inherit;
    box-shadow: inherit;
    margin: inherit;
    padding: inherit;
    width: inherit;
    height: inherit;
    min-width: inherit;
    min-height: inherit;
    max-width: inherit;
    max-height: inherit;
    outline-offset: inherit;
    transform: inherit;
    translate: inherit;
    rotate: inherit;
    scale: inherit;
    zoom: inherit;
    transition: all 1ms step-start;
    transition-behavior: allow-discrete;
  }

  #probe::before {
    font-size: small;
  }

  #probe::after {
    font-size: xxx-large;
  }
`;

export const styles: CSSResult[] = [look, locks, content];
