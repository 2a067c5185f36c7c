import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Gamitin ang camera', 'Pinayagan ang camera'],
    microphone: ['Gamitin ang mikropono', 'Pinayagan ang mikropono'],
    'camera-microphone': ['Gamitin ang camera at mikropono', 'Pinayagan ang camera at mikropono'],
    geolocation: ['Gamitin ang lokasyon', 'Pinayagan ang lokasyon'],
    'precise-geolocation': ['Gamitin ang eksaktong lokasyon', 'Pinayagan ang eksaktong lokasyon'],
    notifications: ['Tumanggap ng mga notification', 'Pinayagan ang mga notification'],
    push: ['Tumanggap ng mga push message', 'Pinayagan ang mga push message'],
    midi: ['Gamitin ang mga MIDI device', 'Pinayagan ang mga MIDI device'],
    'clipboard-read': ['Gamitin ang clipboard', 'Pinayagan ang clipboard'],
    'persistent-storage': [
      'Gamitin ang permanenteng storage',
      'Pinayagan ang permanenteng storage',
    ],
    accelerometer: ['Gamitin ang accelerometer', 'Pinayagan ang accelerometer'],
    gyroscope: ['Gamitin ang gyroscope', 'Pinayagan ang gyroscope'],
  },
  blocked: 'Naka-block ang pahintulot',
  loadFailed: 'May hindi na-load. Subukan ulit.',
};

export default messages;
