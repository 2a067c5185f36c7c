import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Gebruik kamera', 'Kamera toegelaat'],
    microphone: ['Gebruik mikrofoon', 'Mikrofoon toegelaat'],
    'camera-microphone': ['Gebruik kamera en mikrofoon', 'Kamera en mikrofoon toegelaat'],
    geolocation: ['Gebruik ligging', 'Ligging toegelaat'],
    'precise-geolocation': ['Gebruik presiese ligging', 'Presiese ligging toegelaat'],
    notifications: ['Ontvang kennisgewings', 'Kennisgewings toegelaat'],
    push: ['Ontvang stootboodskappe', 'Stootboodskappe toegelaat'],
    midi: ['Gebruik MIDI-toestelle', 'MIDI-toestelle toegelaat'],
    'clipboard-read': ['Gebruik knipbord', 'Knipbord toegelaat'],
    'persistent-storage': ['Gebruik permanente berging', 'Permanente berging toegelaat'],
    accelerometer: ['Gebruik versnellingsmeter', 'Versnellingsmeter toegelaat'],
    gyroscope: ['Gebruik giroskoop', 'Giroskoop toegelaat'],
  },
  blocked: 'Toestemming geblokkeer',
  loadFailed: 'Iets het nie gelaai nie. Probeer weer.',
};

export default messages;
