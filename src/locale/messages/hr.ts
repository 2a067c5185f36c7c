import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Koristi kameru', 'Kamera dopuštena'],
    microphone: ['Koristi mikrofon', 'Mikrofon dopušten'],
    'camera-microphone': ['Koristi kameru i mikrofon', 'Kamera i mikrofon dopušteni'],
    geolocation: ['Koristi lokaciju', 'Lokacija dopuštena'],
    'precise-geolocation': ['Koristi točnu lokaciju', 'Točna lokacija dopuštena'],
    notifications: ['Primaj obavijesti', 'Obavijesti dopuštene'],
    push: ['Primaj push poruke', 'Push poruke dopuštene'],
    midi: ['Koristi MIDI uređaje', 'MIDI uređaji dopušteni'],
    'clipboard-read': ['Koristi međuspremnik', 'Međuspremnik dopušten'],
    'persistent-storage': ['Koristi trajnu pohranu', 'Trajna pohrana dopuštena'],
    accelerometer: ['Koristi akcelerometar', 'Akcelerometar dopušten'],
    gyroscope: ['Koristi žiroskop', 'Žiroskop dopušten'],
  },
  blocked: 'Pristup je blokiran',
  loadFailed: 'Nešto se nije učitalo. Pokušajte ponovno.',
};

export default messages;
