import { $, $$ } from './dom.js';

const degrees = (value, positive, negative) =>
  `${Math.abs(value).toFixed(4)}° ${value < 0 ? negative : positive}`;

/** Shows the position on the page, and nowhere else. Gives a function that clears it. */
export function showCoordinates(example) {
  const element = $('permission-element', example);
  const cells = $$('dd', example);

  function show(coords) {
    const texts = coords && [
      degrees(coords.latitude, 'N', 'S'),
      degrees(coords.longitude, 'E', 'W'),
      `${Math.round(coords.accuracy)} m`,
    ];
    cells.forEach((cell, index) => (cell.textContent = texts?.[index] ?? '–'));
  }

  element.addEventListener('location', () => show(element.position?.coords));
  element.addEventListener('permissionstatuschange', () => {
    if (element.permissionStatus !== 'granted') show();
  });
  return () => show();
}
