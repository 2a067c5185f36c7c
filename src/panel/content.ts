import type { PermissionType } from '../permission/features.js';
import type { PanelText } from '../locale/panel-text.js';
import { subjectOf, type Subject } from '../locale/types.js';
import { wordingOf } from '../locale/wording.js';
import { helpFor } from './help.js';
import type { Picture } from './pictures.js';
import type { Platform } from './platform.js';
import { siteRoute, type Name, type Step } from './routes.js';
import type { HelpView, PanelChoice, PanelView, PanelContext } from './types.js';

export interface Action {
  readonly choice: PanelChoice;
  readonly label: string;
}

/** One view, in words. */
export interface Content {
  readonly types: readonly PermissionType[];
  /** Names the permission where the title does not. */
  readonly caption?: string;
  readonly title: string;
  readonly warning?: string;
  readonly paragraphs: readonly string[];
  readonly picture?: Picture;
  /** The picture's switch is drawn off. */
  readonly switchedOff?: boolean;
  readonly steps?: readonly string[];
  /** The first is the default. */
  readonly actions: readonly Action[];
}

/** Settings menus group some subjects under one name. */
const names: Readonly<Record<Subject, Name>> = {
  camera: 'camera',
  microphone: 'microphone',
  'camera-microphone': 'camera-microphone',
  geolocation: 'geolocation',
  'precise-geolocation': 'geolocation',
  notifications: 'notifications',
  push: 'notifications',
  midi: 'midi',
  'clipboard-read': 'clipboard-read',
  'persistent-storage': 'persistent-storage',
  accelerometer: 'motion',
  gyroscope: 'motion',
};

const missingSensors: Readonly<Partial<Record<Subject, keyof PanelText['details']>>> = {
  accelerometer: 'noAccelerometer',
  gyroscope: 'noGyroscope',
};

type Button = readonly [PanelChoice, keyof PanelText['buttons']];

const stages: Readonly<Record<PermissionState, readonly Button[]>> = {
  prompt: [
    ['allow-always', 'allowAlways'],
    ['allow-once', 'allowOnce'],
  ],
  granted: [
    ['continue-allowing', 'continueAllowing'],
    ['stop-allowing', 'stopAllowing'],
  ],
  denied: [
    ['continue-denying', 'continueDenying'],
    ['allow-once', 'allowOnce'],
  ],
};

export function contentOf(
  view: PanelView,
  { access, locale }: Pick<PanelContext, 'access' | 'locale'>,
  platform: Platform,
): Content {
  const { text, labels } = wordingOf(locale);
  const { types } = access;
  const subject = subjectOf(access);
  if (view.kind === 'help') return helpContent(view, subject, types, text, platform);
  if (view.kind === 'withdraw') {
    const name = names[subject];
    const route = siteRoute({ ...platform, name });
    return {
      types,
      caption: text.names[name],
      title: text.withdraw.title,
      paragraphs: [text.withdraw.text],
      picture: route.picture,
      switchedOff: true,
      steps: sentences(route.withdraw, name, text),
      actions: actions([['done', 'done']], text),
    };
  }
  const granted = view.state === 'granted';
  return {
    types,
    // A grant does not tell whether it is precise.
    title: granted
      ? labels[platform.system === 'android' && access.precise ? 'geolocation' : subject][1]
      : text.ask[subject],
    paragraphs: [text.stages[granted && !view.revocable ? 'grantedByBrowser' : view.state]],
    actions: actions(stages[view.state], text),
  };
}

function helpContent(
  view: HelpView,
  subject: Subject,
  types: readonly PermissionType[],
  text: PanelText,
  platform: Platform,
): Content {
  const failed = (['camera', 'microphone'] as const).find(
    (type) => subject === 'camera-microphone' && type === view.failedType,
  );
  const name = failed ?? names[subject];
  const help = helpFor(view, { ...platform, name });
  const problem = text.problems[help.cause];
  const detail = help.detail ?? (help.cause === 'no-device' ? missingSensors[subject] : undefined);
  const plainText = detail ? text.details[detail] : problem.text;
  const paragraphs = [help.twoCauses ? text.twoCauses[help.twoCauses] : plainText];
  if (help.remark) paragraphs.push(text.details[help.remark]);
  const buttons: Button[] = [help.canRetry ? ['retry', 'retry'] : ['dismiss', 'close']];
  if (view.availableType) {
    // First, because trying the same again is the less likely to work.
    const isCamera = view.availableType === 'camera';
    buttons.unshift(['use-available', isCamera ? 'availableCamera' : 'availableMicrophone']);
  }
  if (failed) {
    paragraphs.push(text.failed[failed]);
    buttons.push(['use-other', failed === 'camera' ? 'microphoneOnly' : 'cameraOnly']);
  }
  return {
    types: failed ? [failed] : types,
    caption: text.names[name],
    title: problem.title,
    warning: view.retried ? text.stillFailing : undefined,
    paragraphs,
    picture: help.picture,
    steps: sentences(help.steps, name, text),
    actions: actions(buttons, text),
  };
}

function sentences(steps: readonly Step[], name: Name, text: PanelText): string[] {
  return steps.map((step) => text.steps[step].split('{permission}').join(text.names[name]));
}

function actions(buttons: readonly Button[], text: PanelText): Action[] {
  return buttons.map(([choice, key]) => ({ choice, label: text.buttons[key] }));
}
