import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Brug kamera', 'Kamera tilladt'],
    microphone: ['Brug mikrofon', 'Mikrofon tilladt'],
    'camera-microphone': ['Brug kamera og mikrofon', 'Kamera og mikrofon tilladt'],
    geolocation: ['Brug lokation', 'Lokation tilladt'],
    'precise-geolocation': ['Brug præcis lokation', 'Præcis lokation tilladt'],
    notifications: ['Modtag notifikationer', 'Notifikationer tilladt'],
    push: ['Modtag pushbeskeder', 'Pushbeskeder tilladt'],
    midi: ['Brug MIDI-enheder', 'MIDI-enheder tilladt'],
    'clipboard-read': ['Brug udklipsholder', 'Udklipsholder tilladt'],
    'persistent-storage': ['Brug permanent lager', 'Permanent lager tilladt'],
    accelerometer: ['Brug accelerometer', 'Accelerometer tilladt'],
    gyroscope: ['Brug gyroskop', 'Gyroskop tilladt'],
  },
  blocked: 'Tilladelse blokeret',
  loadFailed: 'Noget blev ikke indlæst. Prøv igen.',
};

export default messages;
