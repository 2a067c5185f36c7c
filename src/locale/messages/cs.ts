import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Použít kameru', 'Kamera povolena'],
    microphone: ['Použít mikrofon', 'Mikrofon povolen'],
    'camera-microphone': ['Použít kameru a mikrofon', 'Kamera a mikrofon povoleny'],
    geolocation: ['Použít polohu', 'Poloha povolena'],
    'precise-geolocation': ['Použít přesnou polohu', 'Přesná poloha povolena'],
    notifications: ['Dostávat oznámení', 'Oznámení povolena'],
    push: ['Dostávat push zprávy', 'Push zprávy povoleny'],
    midi: ['Použít zařízení MIDI', 'Zařízení MIDI povolena'],
    'clipboard-read': ['Použít schránku', 'Schránka povolena'],
    'persistent-storage': ['Použít trvalé úložiště', 'Trvalé úložiště povoleno'],
    accelerometer: ['Použít akcelerometr', 'Akcelerometr povolen'],
    gyroscope: ['Použít gyroskop', 'Gyroskop povolen'],
  },
  blocked: 'Oprávnění zablokováno',
  loadFailed: 'Něco se nenačetlo. Zkuste to znovu.',
};

export default messages;
