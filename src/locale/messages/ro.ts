import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Folosește camera', 'Acces permis la cameră'],
    microphone: ['Folosește microfonul', 'Acces permis la microfon'],
    'camera-microphone': ['Folosește camera și microfonul', 'Acces permis la cameră și microfon'],
    geolocation: ['Folosește locația', 'Acces permis la locație'],
    'precise-geolocation': ['Folosește locația exactă', 'Acces permis la locația exactă'],
    notifications: ['Primește notificări', 'Notificări permise'],
    push: ['Primește mesaje push', 'Mesaje push permise'],
    midi: ['Folosește dispozitivele MIDI', 'Acces permis la dispozitivele MIDI'],
    'clipboard-read': ['Folosește clipboardul', 'Acces permis la clipboard'],
    'persistent-storage': ['Folosește stocarea persistentă', 'Stocare persistentă permisă'],
    accelerometer: ['Folosește accelerometrul', 'Acces permis la accelerometru'],
    gyroscope: ['Folosește giroscopul', 'Acces permis la giroscop'],
  },
  blocked: 'Permisiune blocată',
  loadFailed: 'Ceva nu s-a încărcat. Încearcă din nou.',
};

export default messages;
