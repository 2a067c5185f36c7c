import { platforms } from './platforms.js';
import { failCamera, failLocation, replace, reportPlatform, reportState } from './stand-ins.js';

const photo = { type: 'camera', title: 'Take a profile photo' };

/** For each `problem`: a page that meets it, and how the browser behaves when it does. */
export const scenarios = {
  'blocked-by-site': {
    ...photo,
    about: 'The permission reads as denied, so the browser would never prompt again.',
    stage() {
      reportState('denied');
      failCamera('NotAllowedError', 'Permission denied');
    },
  },
  'blocked-by-system': {
    ...photo,
    about: 'The request fails with “Permission denied by system”.',
    stage: () => failCamera('NotAllowedError', 'Permission denied by system'),
  },
  'device-busy': {
    ...photo,
    about: 'The request fails with a NotReadableError.',
    stage: () => failCamera('NotReadableError', 'Device in use'),
  },
  'no-device': {
    type: 'camera microphone',
    title: 'Join the call',
    about: 'The missing camera fails the whole request, so the panel offers the microphone alone.',
    stage: () => failCamera('NotFoundError', 'Requested device not found', ['audioinput']),
  },
  unavailable: {
    type: 'geolocation',
    title: 'Find a shop near you',
    about: 'The visitor allows it, and the browser then reports POSITION_UNAVAILABLE.',
    stage: () => failLocation(2, 'Position unavailable'),
  },
  'needs-install': {
    type: 'notifications',
    title: 'Hear when your order ships',
    about: 'On an iPhone, only a Home Screen app has the Notification API.',
    stage() {
      reportPlatform(platforms['Safari on iPhone']);
      delete window.Notification;
    },
  },
  'insecure-context': {
    ...photo,
    about: 'On plain HTTP the browser hides its camera API altogether.',
    stage() {
      replace(window, 'isSecureContext', false);
      replace(navigator, 'mediaDevices', undefined);
    },
  },
  'blocked-by-page': {
    ...photo,
    about: `This one is real: the frame has allow="camera 'none'". The console tells the developer the fix.`,
  },
  dismissed: {
    ...photo,
    about:
      'The request ends as if its prompt had been closed. That needs no help, so no panel opens.',
    stage: () => failCamera('NotAllowedError', 'Permission dismissed'),
  },
};
