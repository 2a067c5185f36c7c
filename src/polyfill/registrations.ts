import type { PermissionElement } from '../element/permission-element.js';
import { isMediaTag } from './names.js';

const LIMIT = 3;

export interface Applicant {
  readonly surface: HTMLElement;
  readonly face: PermissionElement;
  resized(): void;
  warn(message: string): void;
}

const isShown = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0;

/** Chromium's limit on the number of rendered tags of one type. First come, first served. */
export class Registrations {
  readonly #applicants = new Map<Element, Applicant>();
  readonly #holders = new Set<Applicant>();
  readonly #refused = new Set<Applicant>();
  #sizes?: ResizeObserver;
  #scheduled = false;

  add(applicant: Applicant): void {
    this.#applicants.set(applicant.surface, applicant);
    this.#sizes ??= new ResizeObserver(this.#schedule);
    this.#sizes.observe(applicant.surface);
  }

  delete(applicant: Applicant): void {
    this.#applicants.delete(applicant.surface);
    this.#sizes?.unobserve(applicant.surface);
    this.#holders.delete(applicant);
    this.#refuse(applicant, false);
    this.#schedule();
  }

  /** A change of style from within the observer's callback would be reported as a loop. */
  readonly #schedule = (): void => {
    if (this.#scheduled) return;
    this.#scheduled = true;
    requestAnimationFrame(() => {
      this.#scheduled = false;
      this.#allot();
    });
  };

  #allot(): void {
    const applicants = [...this.#applicants.values()];
    for (const applicant of applicants) applicant.resized();
    const shown = new Set(
      applicants.filter(
        ({ surface, face }) => face.invalidReason !== 'type_invalid' && isShown(surface),
      ),
    );
    const taken = new Map<string, number>();
    const placesTaken = ({ face }: Applicant): number => taken.get(face.type) ?? 0;
    const holders = [...this.#holders];
    this.#holders.clear();
    for (const applicant of new Set([...holders, ...shown])) {
      if (!shown.has(applicant) || placesTaken(applicant) === LIMIT) continue;
      taken.set(applicant.face.type, placesTaken(applicant) + 1);
      this.#holders.add(applicant);
    }
    for (const applicant of applicants) {
      // One that an `:invalid` rule hides stays refused, or it would blink.
      const waits = shown.has(applicant) || this.#refused.has(applicant);
      const full = placesTaken(applicant) === LIMIT && !this.#holders.has(applicant);
      this.#refuse(applicant, waits && full);
    }
  }

  #refuse(applicant: Applicant, refused: boolean): void {
    if (refused === this.#refused.has(applicant)) return;
    this.#refused[refused ? 'add' : 'delete'](applicant);
    const { face, surface } = applicant;
    const detail = `${LIMIT} other tags for ${face.type} are shown; the limit is ${LIMIT}.`;
    face.refuseRegistration(refused ? detail : '');
    // These have no `invalidReason` to say so.
    if (refused && isMediaTag(surface.localName)) applicant.warn(detail);
  }
}
