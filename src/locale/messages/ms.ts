import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Gunakan kamera', 'Kamera dibenarkan'],
    microphone: ['Gunakan mikrofon', 'Mikrofon dibenarkan'],
    'camera-microphone': ['Gunakan kamera dan mikrofon', 'Kamera dan mikrofon dibenarkan'],
    geolocation: ['Gunakan lokasi', 'Lokasi dibenarkan'],
    'precise-geolocation': ['Gunakan lokasi tepat', 'Lokasi tepat dibenarkan'],
    notifications: ['Terima pemberitahuan', 'Pemberitahuan dibenarkan'],
    push: ['Terima mesej push', 'Mesej push dibenarkan'],
    midi: ['Gunakan peranti MIDI', 'Peranti MIDI dibenarkan'],
    'clipboard-read': ['Gunakan papan keratan', 'Papan keratan dibenarkan'],
    'persistent-storage': ['Gunakan storan kekal', 'Storan kekal dibenarkan'],
    accelerometer: ['Gunakan meter pecutan', 'Meter pecutan dibenarkan'],
    gyroscope: ['Gunakan giroskop', 'Giroskop dibenarkan'],
  },
  blocked: 'Kebenaran disekat',
  loadFailed: 'Ada yang gagal dimuatkan. Cuba lagi.',
};

export default messages;
