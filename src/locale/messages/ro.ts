import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Folosește camera', 'Cameră permisă'],
    microphone: ['Folosește microfonul', 'Microfon permis'],
    'camera-microphone': ['Folosește camera și microfonul', 'Cameră și microfon permise'],
    geolocation: ['Folosește locația', 'Locație permisă'],
    'precise-geolocation': ['Folosește locația exactă', 'Locație exactă permisă'],
    notifications: ['Primește notificări', 'Notificări permise'],
    push: ['Primește mesaje push', 'Mesaje push permise'],
    midi: ['Folosește dispozitivele MIDI', 'Dispozitive MIDI permise'],
    'clipboard-read': ['Folosește clipboardul', 'Clipboard permis'],
    'persistent-storage': ['Folosește stocarea persistentă', 'Stocare persistentă permisă'],
    accelerometer: ['Folosește accelerometrul', 'Accelerometru permis'],
    gyroscope: ['Folosește giroscopul', 'Giroscop permis'],
  },
  blocked: 'Permisiune blocată',
  loadFailed: 'Ceva nu s-a încărcat. Încearcă din nou.',
};

export default messages;
