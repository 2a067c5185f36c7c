import { css } from 'lit';

/** What is inside the dialog. */
export const contentStyles = css`
  .head {
    display: flex;
    align-items: center;
    gap: 0.8em;
    padding-inline-end: 1.75em;
  }

  .badge {
    display: flex;
    flex: none;
    gap: 0.2em;
    padding: 0.65em;
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_tint);
    color: var(--_accent);
  }

  .icon {
    width: 1.5em;
    height: 1.5em;
    stroke: currentColor;
    stroke-width: 2;
  }

  svg {
    display: block;
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  h2 {
    margin: 0;
    outline: none;
    font-size: 1.1em;
    font-weight: 600;
    line-height: 1.3;
    text-wrap: balance;
  }

  .caption {
    display: block;
    color: var(--_muted);
    font-size: 0.8em;
    font-weight: 400;
  }

  p {
    margin: 0.85em 0 0;
    color: var(--_muted);
  }

  p + p {
    margin-top: 0.5em;
  }

  .warning {
    padding: 0.5em 0.8em;
    border: 1px solid #d98a0099;
    border-radius: calc(var(--_radius) / 2);
    background: #f5a30022;
    color: inherit;
    font-weight: 600;
  }

  ol {
    display: grid;
    gap: 0.6em;
    margin: 1em 0 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    align-items: baseline;
    gap: 0.7em;
    counter-increment: step;
  }

  li::before {
    content: counter(step);
    flex: none;
    width: 1.7em;
    border: 1px solid transparent;
    border-radius: 50%;
    background: var(--_tint);
    font-size: 0.8em;
    font-weight: 600;
    line-height: 1.7;
    text-align: center;
  }

  .actions {
    display: grid;
    gap: 0.5em;
    margin-top: 1.25em;
  }

  button {
    min-height: 2.75em;
    margin: 0;
    padding: 0.5em 1em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) / 2);
    background: var(--_tint);
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }

  /* A refusal is not recommended, and neither is taking it back. */
  .actions > :first-child:not([data-choice='continue-denying']) {
    background: var(--_fill, var(--_accent));
    color: var(--_on-fill, var(--_on-accent));
  }

  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  .close {
    position: absolute;
    top: 0.6em;
    inset-inline-end: 0.6em;
    min-height: 0;
    padding: 0.5em;
    border-radius: 50%;
    background: none;
    color: var(--_muted);
  }

  .close .icon {
    width: 1.2em;
    height: 1.2em;
  }

  @media (hover: hover) {
    button:hover {
      box-shadow: inset 0 0 0 9em #8882;
    }
  }

  .waiting .actions button {
    opacity: 0.6;
    cursor: default;
  }

  .alternative {
    margin-top: 1.25em;
    padding-top: 1em;
    border-top: 1px solid var(--_line);
  }

  .picture {
    box-sizing: border-box;
    width: 100%;
    margin-top: 1em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_tint);
    stroke-width: 1.5;
  }

  [dir='rtl'] .picture {
    transform: scaleX(-1);
  }

  .box {
    fill: var(--_background);
    stroke: var(--_color);
    stroke-opacity: 0.28;
  }

  .words {
    stroke: var(--_color);
    stroke-opacity: 0.2;
    stroke-width: 6;
  }

  .line {
    stroke: var(--_muted);
    opacity: 0.5;
  }

  .halo {
    fill: var(--_accent);
    opacity: 0.22;
  }

  .target {
    fill: var(--_accent);
  }

  .symbol {
    stroke: var(--_on-accent);
  }

  .knob {
    fill: var(--_on-accent);
  }

  .off .knob {
    transform: translateX(-14px);
  }

  .off .switch {
    fill: var(--_muted);
  }

  @media (forced-colors: active) {
    .box,
    .words {
      stroke-opacity: 1;
      stroke-width: 1.5;
    }

    button {
      --_fill: ButtonFace;
      --_on-fill: ButtonText;
    }

    .close {
      border: 0;
    }
  }
`;
