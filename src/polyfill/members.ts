import type { Face } from './face.js';
import { literals, type Literal } from './literal.js';
import { isMediaTag, mediaTags, type MediaTag, type Tag } from './names.js';
import { reflectedProperties, type Reflected } from './settings.js';

const RESULTS = [
  'permissionStatus',
  'initialPermissionStatus',
  'isValid',
  'invalidReason',
  'invalidDetail',
  'problem',
  'position',
  'error',
] as const;

/** What is behind a tag, told of any change that the observer has yet to report. */
export function literalOf(element: Element): Literal {
  const literal = literals.get(element);
  if (!literal) throw new TypeError('Illegal invocation');
  literal.catchUp();
  return literal;
}

const getter = (read: (literal: Literal) => unknown): PropertyDescriptor => ({
  get(this: Element): unknown {
    return read(literalOf(this));
  },
});

const method = <Argument>(
  call: (literal: Literal, argument?: Argument) => void,
): PropertyDescriptor => ({
  writable: true,
  value(this: Element, ...[argument]: Argument[]): void {
    call(literalOf(this), argument);
  },
});

const result = (name: keyof Face): PropertyDescriptor => getter(({ face }) => face[name]);

const setting = ({ name, attribute, flag }: Reflected): PropertyDescriptor => ({
  ...getter(({ face }) => face[name] ?? ''),
  set(this: Element, value: string | boolean | null | undefined): void {
    // An attribute that came first must count first: `type` can be set only once.
    literalOf(this);
    // Preact hands `watch=""` to the property of a tag that it is building.
    if (flag) this.toggleAttribute(attribute, !!value || (value === '' && !this.isConnected));
    else this.setAttribute(attribute, String(value ?? ''));
    literalOf(this);
  },
});

const accuracymode: PropertyDescriptor = {
  get(this: Element): string {
    return this.getAttribute('accuracymode') ?? '';
  },
  set(this: Element, value: string): void {
    this.setAttribute('accuracymode', value);
  },
};

const focusMembers: PropertyDescriptorMap = {
  focus: method<FocusOptions>(({ button }, options) => button.focus(options)),
  blur: method(({ button }) => button.blur()),
  tabIndex: {
    get(this: HTMLElement): number {
      return this.hasAttribute('tabindex')
        ? Reflect.get(HTMLElement.prototype, 'tabIndex', this)
        : 0;
    },
    set(this: HTMLElement, value: number): void {
      Reflect.set(HTMLElement.prototype, 'tabIndex', value, this);
    },
  },
};

const mediaMembers = (tag: MediaTag): PropertyDescriptorMap => ({
  [mediaTags[tag].result]: getter(({ capture }) => capture!.result),
  error: getter(({ capture }) => capture!.error),
  setConstraints: method(({ capture }, constraints) => capture!.setConstraints(constraints)),
});

const permissionMembers: PropertyDescriptorMap = {
  stream: result('stream'),
  setConstraints: method<MediaStreamConstraints>(({ face }, constraints) =>
    face.setConstraints(constraints),
  ),
  stop: method(({ face }) => face.stop()),
};

/** The properties and methods of a tag's interface, its event handlers aside. */
export function membersOf(tag: Tag): PropertyDescriptorMap {
  if (isMediaTag(tag)) return { ...focusMembers, ...mediaMembers(tag) };
  const members: PropertyDescriptorMap = {
    ...focusMembers,
    ...(tag === 'permission' ? permissionMembers : { accuracymode }),
  };
  for (const name of RESULTS) members[name] = result(name);
  for (const property of reflectedProperties(tag)) members[property.name] = setting(property);
  return members;
}
