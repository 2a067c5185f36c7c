import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Izmantot kameru', 'Kamera atļauta'],
    microphone: ['Izmantot mikrofonu', 'Mikrofons atļauts'],
    'camera-microphone': ['Izmantot kameru un mikrofonu', 'Kamera un mikrofons atļauti'],
    geolocation: ['Izmantot atrašanās vietu', 'Atrašanās vieta atļauta'],
    'precise-geolocation': ['Izmantot precīzu atrašanās vietu', 'Precīza atrašanās vieta atļauta'],
    notifications: ['Saņemt paziņojumus', 'Paziņojumi atļauti'],
    push: ['Saņemt pašpiegādes ziņojumus', 'Pašpiegādes ziņojumi atļauti'],
    midi: ['Izmantot MIDI ierīces', 'MIDI ierīces atļautas'],
    'clipboard-read': ['Izmantot starpliktuvi', 'Starpliktuve atļauta'],
    'persistent-storage': ['Izmantot pastāvīgo krātuvi', 'Pastāvīgā krātuve atļauta'],
    accelerometer: ['Izmantot akselerometru', 'Akselerometrs atļauts'],
    gyroscope: ['Izmantot žiroskopu', 'Žiroskops atļauts'],
  },
  blocked: 'Piekļuve bloķēta',
  loadFailed: 'Kaut ko neizdevās ielādēt. Mēģiniet vēlreiz.',
};

export default messages;
