import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Uporabi kamero', 'Kamera dovoljena'],
    microphone: ['Uporabi mikrofon', 'Mikrofon dovoljen'],
    'camera-microphone': ['Uporabi kamero in mikrofon', 'Kamera in mikrofon dovoljena'],
    geolocation: ['Uporabi lokacijo', 'Lokacija dovoljena'],
    'precise-geolocation': ['Uporabi natančno lokacijo', 'Natančna lokacija dovoljena'],
    notifications: ['Prejemaj obvestila', 'Obvestila dovoljena'],
    push: ['Prejemaj potisna sporočila', 'Potisna sporočila dovoljena'],
    midi: ['Uporabi naprave MIDI', 'Naprave MIDI dovoljene'],
    'clipboard-read': ['Uporabi odložišče', 'Odložišče dovoljeno'],
    'persistent-storage': ['Uporabi trajno shrambo', 'Trajna shramba dovoljena'],
    accelerometer: ['Uporabi merilnik pospeška', 'Merilnik pospeška dovoljen'],
    gyroscope: ['Uporabi žiroskop', 'Žiroskop dovoljen'],
  },
  blocked: 'Dostop je blokiran',
  loadFailed: 'Nekaj se ni naložilo. Poskusite znova.',
};

export default messages;
