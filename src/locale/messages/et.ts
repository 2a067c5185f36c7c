import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Kasuta kaamerat', 'Kaamera lubatud'],
    microphone: ['Kasuta mikrofoni', 'Mikrofon lubatud'],
    'camera-microphone': ['Kasuta kaamerat ja mikrofoni', 'Kaamera ja mikrofon lubatud'],
    geolocation: ['Kasuta asukohta', 'Asukoht lubatud'],
    'precise-geolocation': ['Kasuta täpset asukohta', 'Täpne asukoht lubatud'],
    notifications: ['Võta teavitusi vastu', 'Teavitused lubatud'],
    push: ['Võta tõukesõnumeid vastu', 'Tõukesõnumid lubatud'],
    midi: ['Kasuta MIDI-seadmeid', 'MIDI-seadmed lubatud'],
    'clipboard-read': ['Kasuta lõikelauda', 'Lõikelaud lubatud'],
    'persistent-storage': ['Kasuta püsisalvestust', 'Püsisalvestus lubatud'],
    accelerometer: ['Kasuta kiirendusandurit', 'Kiirendusandur lubatud'],
    gyroscope: ['Kasuta güroskoopi', 'Güroskoop lubatud'],
  },
  blocked: 'Juurdepääs blokeeritud',
  loadFailed: 'Midagi jäi laadimata. Proovi uuesti.',
};

export default messages;
