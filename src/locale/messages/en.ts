import type { Messages } from '../types.js';

// The English panel text is in ../panel-text.ts, so that it loads with the panel.
const messages: Messages = {
  labels: {
    camera: ['Use camera', 'Camera allowed'],
    microphone: ['Use microphone', 'Microphone allowed'],
    'camera-microphone': ['Use camera and microphone', 'Camera and microphone allowed'],
    geolocation: ['Use location', 'Location allowed'],
    'precise-geolocation': ['Use precise location', 'Precise location allowed'],
    notifications: ['Use notifications', 'Notifications allowed'],
    push: ['Use push messages', 'Push messages allowed'],
    midi: ['Use MIDI devices', 'MIDI devices allowed'],
    'clipboard-read': ['Use clipboard', 'Clipboard allowed'],
    'persistent-storage': ['Use persistent storage', 'Persistent storage allowed'],
    accelerometer: ['Use accelerometer', 'Accelerometer allowed'],
    gyroscope: ['Use gyroscope', 'Gyroscope allowed'],
  },
  stop: {
    camera: 'Stop camera',
    microphone: 'Stop microphone',
    'camera-microphone': 'Stop camera and microphone',
    geolocation: 'Stop using location',
  },
  blocked: 'Permission blocked',
  loadFailed: 'Something did not load. Try again.',
};

export default messages;
