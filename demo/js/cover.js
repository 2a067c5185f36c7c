import { $ } from './dom.js';
import { showVerdict } from './verdict.js';

const STEP = 24;
const DRAG_THRESHOLD = 4;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const clamp = (value, max) => Math.max(0, Math.min(value, max));

/** A note to move over the element: by dragging, with the arrow keys, or with one press. */
export function setUpCover(section) {
  const stage = $('.stage', section);
  const cover = $('#cover', section);
  const element = $('permission-element', section);
  const follow = showVerdict(section);
  let grip;
  let dragged = false;

  // In percent, so that it stays on the stage when the window is resized.
  function moveTo(x, y) {
    const { clientWidth: width, clientHeight: height } = stage;
    cover.style.setProperty('left', `${(100 * clamp(x, width - cover.offsetWidth)) / width}%`);
    cover.style.setProperty('top', `${(100 * clamp(y, height - cover.offsetHeight)) / height}%`);
    follow();
  }

  cover.addEventListener('pointerdown', ({ button, pointerId, pageX, pageY }) => {
    if (button !== 0) return;
    cover.setPointerCapture(pointerId);
    grip = { pageX, pageY, left: cover.offsetLeft, top: cover.offsetTop };
    dragged = false;
  });

  cover.addEventListener('pointermove', ({ pageX, pageY }) => {
    if (!grip) return;
    const [x, y] = [pageX - grip.pageX, pageY - grip.pageY];
    dragged ||= Math.hypot(x, y) > DRAG_THRESHOLD;
    if (dragged) moveTo(grip.left + x, grip.top + y);
  });

  for (const type of ['pointerup', 'pointercancel']) {
    cover.addEventListener(type, () => (grip = undefined));
  }

  cover.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    moveTo(cover.offsetLeft + arrow[0] * STEP, cover.offsetTop + arrow[1] * STEP);
  });

  cover.addEventListener('click', ({ detail }) => {
    if (detail && dragged) return;
    if (cover.style.left) {
      cover.style.removeProperty('left');
      cover.style.removeProperty('top');
      follow();
    } else {
      moveTo(element.offsetLeft + element.offsetWidth / 2, element.offsetTop - STEP);
    }
  });
}
