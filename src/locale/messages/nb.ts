import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Bruk kamera', 'Kamera tillatt'],
    microphone: ['Bruk mikrofon', 'Mikrofon tillatt'],
    'camera-microphone': ['Bruk kamera og mikrofon', 'Kamera og mikrofon tillatt'],
    geolocation: ['Bruk posisjon', 'Posisjon tillatt'],
    'precise-geolocation': ['Bruk nøyaktig posisjon', 'Nøyaktig posisjon tillatt'],
    notifications: ['Motta varsler', 'Varsler tillatt'],
    push: ['Motta pushmeldinger', 'Pushmeldinger tillatt'],
    midi: ['Bruk MIDI-enheter', 'MIDI-enheter tillatt'],
    'clipboard-read': ['Bruk utklippstavle', 'Utklippstavle tillatt'],
    'persistent-storage': ['Bruk varig lagring', 'Varig lagring tillatt'],
    accelerometer: ['Bruk akselerometer', 'Akselerometer tillatt'],
    gyroscope: ['Bruk gyroskop', 'Gyroskop tillatt'],
  },
  blocked: 'Tillatelse blokkert',
  loadFailed: 'Noe ble ikke lastet inn. Prøv igjen.',
};

export default messages;
