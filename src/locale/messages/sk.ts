import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Použiť kameru', 'Kamera povolená'],
    microphone: ['Použiť mikrofón', 'Mikrofón povolený'],
    'camera-microphone': ['Použiť kameru a mikrofón', 'Kamera a mikrofón povolené'],
    geolocation: ['Použiť polohu', 'Poloha povolená'],
    'precise-geolocation': ['Použiť presnú polohu', 'Presná poloha povolená'],
    notifications: ['Dostávať upozornenia', 'Upozornenia povolené'],
    push: ['Dostávať push správy', 'Push správy povolené'],
    midi: ['Použiť zariadenia MIDI', 'Zariadenia MIDI povolené'],
    'clipboard-read': ['Použiť schránku', 'Schránka povolená'],
    'persistent-storage': ['Použiť trvalé úložisko', 'Trvalé úložisko povolené'],
    accelerometer: ['Použiť akcelerometer', 'Akcelerometer povolený'],
    gyroscope: ['Použiť gyroskop', 'Gyroskop povolený'],
  },
  blocked: 'Prístup zablokovaný',
  loadFailed: 'Niečo sa nenačítalo. Skúste to znova.',
};

export default messages;
