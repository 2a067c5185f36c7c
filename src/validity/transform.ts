export interface Transforms {
  readonly transform: string;
  readonly rotate: string;
  readonly scale: string;
}

const near = (value: number, target: number): boolean => Math.abs(value - target) < 0.001;

const enlargesEvenly = (x: number, y: number): boolean => x > 0.999 && near(x, y);

/** The first computed declaration that is not a translation or a uniform enlargement, or `''`. */
export function distortingTransform({ transform, rotate, scale }: Transforms): string {
  const matrix = /\((.*)\)/.exec(transform)?.[1]?.split(',').map(Number);
  if (matrix) {
    const [x, y, w, ...skews] = (
      matrix[6] === undefined ? [0, 3, -1, 1, 2] : [0, 5, 15, 1, 2, 3, 4, 6, 7]
    ).map((index) => matrix[index] ?? 1) as [number, number, number, ...number[]];
    if (!enlargesEvenly(x / w, y / w) || !skews.every((skew) => near(skew, 0))) {
      return `transform: ${transform}`;
    }
  }
  if (+(/(\S+)deg/.exec(rotate)?.[1] ?? 0) % 360) return `rotate: ${rotate}`;
  const [x = NaN, y = x] = (scale ?? '').split(' ').map(parseFloat);
  return isNaN(x) || enlargesEvenly(x, y) ? '' : `scale: ${scale}`;
}
