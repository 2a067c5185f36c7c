import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Käytä kameraa', 'Kamera sallittu'],
    microphone: ['Käytä mikrofonia', 'Mikrofoni sallittu'],
    'camera-microphone': ['Käytä kameraa ja mikrofonia', 'Kamera ja mikrofoni sallittu'],
    geolocation: ['Käytä sijaintia', 'Sijainti sallittu'],
    'precise-geolocation': ['Käytä tarkkaa sijaintia', 'Tarkka sijainti sallittu'],
    notifications: ['Vastaanota ilmoituksia', 'Ilmoitukset sallittu'],
    push: ['Vastaanota push-viestejä', 'Push-viestit sallittu'],
    midi: ['Käytä MIDI-laitteita', 'MIDI-laitteet sallittu'],
    'clipboard-read': ['Käytä leikepöytää', 'Leikepöytä sallittu'],
    'persistent-storage': ['Käytä pysyvää tallennustilaa', 'Pysyvä tallennustila sallittu'],
    accelerometer: ['Käytä kiihtyvyysanturia', 'Kiihtyvyysanturi sallittu'],
    gyroscope: ['Käytä gyroskooppia', 'Gyroskooppi sallittu'],
  },
  blocked: 'Käyttö estetty',
  loadFailed: 'Jokin ei latautunut. Yritä uudelleen.',
};

export default messages;
