interface Size {
  readonly width: number;
  readonly height: number;
}

type Edges = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>;

/** The space kept to the anchor and to the viewport's edges. */
const gap = 8;

/**
 * Where a box goes: below the anchor, else above, else at its side. If there is room nowhere, it
 * stays in the viewport and covers the anchor, or with `keepClear` does the opposite.
 */
export function place(
  anchor: Edges,
  box: Size,
  viewport: Size,
  { rtl = false, keepClear = false } = {},
): { x: number; y: number } {
  const maxX = viewport.width - box.width - gap;
  const maxY = viewport.height - box.height - gap;
  const clamp = (value: number, max: number): number => Math.max(gap, Math.min(value, max));
  const x = clamp(rtl ? anchor.right - box.width : anchor.left, maxX);

  const below = anchor.bottom + gap;
  const above = anchor.top - gap - box.height;
  if (below <= maxY) return { x, y: clamp(below, maxY) };
  if (above >= gap) return { x, y: clamp(above, maxY) };

  const sides = [anchor.right + gap, anchor.left - gap - box.width];
  const side = (rtl ? sides.reverse() : sides).find((left) => left >= gap && left <= maxX);
  if (side !== undefined) return { x: side, y: clamp(anchor.top, maxY) };

  const y = maxY - below >= above - gap ? below : above;
  return { x, y: keepClear ? y : clamp(y, maxY) };
}

/** Moves a fixed box beside its anchor. Without one, the style sheet places it. */
export function placeBeside(box: HTMLElement, anchor?: Edges, keepClear?: boolean): void {
  const { defaultView: view, documentElement: root, compatMode } = box.ownerDocument;
  box.classList.toggle('anchored', !!anchor);
  if (!anchor || !view) return;
  const height = compatMode === 'BackCompat' ? view.innerHeight : root.clientHeight;
  const { x, y } = place(
    anchor,
    box.getBoundingClientRect(),
    { width: root.clientWidth, height },
    { rtl: box.dir === 'rtl', keepClear },
  );
  // An ancestor's zoom reaches into the top layer, and multiplies these lengths.
  const zoom = box.currentCSSZoom || 1;
  box.style.setProperty('--_x', `${Math.round(x) / zoom}px`);
  box.style.setProperty('--_y', `${Math.round(y) / zoom}px`);
}
