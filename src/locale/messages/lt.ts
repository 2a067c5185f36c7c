import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Naudoti kamerą', 'Kamera leidžiama'],
    microphone: ['Naudoti mikrofoną', 'Mikrofonas leidžiamas'],
    'camera-microphone': ['Naudoti kamerą ir mikrofoną', 'Kamera ir mikrofonas leidžiami'],
    geolocation: ['Naudoti vietovę', 'Vietovė leidžiama'],
    'precise-geolocation': ['Naudoti tikslią vietovę', 'Tiksli vietovė leidžiama'],
    notifications: ['Gauti pranešimus', 'Pranešimai leidžiami'],
    push: ['Gauti „push“ žinutes', '„Push“ žinutės leidžiamos'],
    midi: ['Naudoti MIDI įrenginius', 'MIDI įrenginiai leidžiami'],
    'clipboard-read': ['Naudoti iškarpinę', 'Iškarpinė leidžiama'],
    'persistent-storage': ['Naudoti nuolatinę saugyklą', 'Nuolatinė saugykla leidžiama'],
    accelerometer: ['Naudoti akselerometrą', 'Akselerometras leidžiamas'],
    gyroscope: ['Naudoti giroskopą', 'Giroskopas leidžiamas'],
  },
  blocked: 'Prieiga užblokuota',
  loadFailed: 'Kažko nepavyko įkelti. Bandykite dar kartą.',
};

export default messages;
