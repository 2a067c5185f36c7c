import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Använd kamera', 'Kamera tillåten'],
    microphone: ['Använd mikrofon', 'Mikrofon tillåten'],
    'camera-microphone': ['Använd kamera och mikrofon', 'Kamera och mikrofon tillåtna'],
    geolocation: ['Använd plats', 'Plats tillåten'],
    'precise-geolocation': ['Använd exakt plats', 'Exakt plats tillåten'],
    notifications: ['Ta emot aviseringar', 'Aviseringar tillåtna'],
    push: ['Ta emot pushmeddelanden', 'Pushmeddelanden tillåtna'],
    midi: ['Använd MIDI-enheter', 'MIDI-enheter tillåtna'],
    'clipboard-read': ['Använd urklipp', 'Urklipp tillåtet'],
    'persistent-storage': ['Använd beständig lagring', 'Beständig lagring tillåten'],
    accelerometer: ['Använd accelerometer', 'Accelerometer tillåten'],
    gyroscope: ['Använd gyroskop', 'Gyroskop tillåtet'],
  },
  blocked: 'Behörighet blockerad',
  loadFailed: 'Något lästes inte in. Försök igen.',
};

export default messages;
