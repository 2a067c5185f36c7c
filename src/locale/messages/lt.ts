import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Naudoti kamerą', 'Leidžiama naudoti kamerą'],
    microphone: ['Naudoti mikrofoną', 'Leidžiama naudoti mikrofoną'],
    'camera-microphone': ['Naudoti kamerą ir mikrofoną', 'Leidžiama naudoti kamerą ir mikrofoną'],
    geolocation: ['Naudoti buvimo vietą', 'Leidžiama naudoti buvimo vietą'],
    'precise-geolocation': [
      'Naudoti tikslią buvimo vietą',
      'Leidžiama naudoti tikslią buvimo vietą',
    ],
    notifications: ['Gauti pranešimus', 'Pranešimai leidžiami'],
    push: ['Gauti „push“ žinutes', '„Push“ žinutės leidžiamos'],
    midi: ['Naudoti MIDI įrenginius', 'Leidžiama naudoti MIDI įrenginius'],
    'clipboard-read': ['Naudoti iškarpinę', 'Leidžiama naudoti iškarpinę'],
    'persistent-storage': ['Naudoti nuolatinę saugyklą', 'Leidžiama naudoti nuolatinę saugyklą'],
    accelerometer: ['Naudoti akselerometrą', 'Leidžiama naudoti akselerometrą'],
    gyroscope: ['Naudoti giroskopą', 'Leidžiama naudoti giroskopą'],
  },
  blocked: 'Prieiga užblokuota',
  loadFailed: 'Kažko nepavyko įkelti. Bandykite dar kartą.',
};

export default messages;
