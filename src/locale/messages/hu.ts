import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Kamera használata', 'Kamera engedélyezve'],
    microphone: ['Mikrofon használata', 'Mikrofon engedélyezve'],
    'camera-microphone': ['Kamera és mikrofon használata', 'Kamera és mikrofon engedélyezve'],
    geolocation: ['Helyadatok használata', 'Helyadatok engedélyezve'],
    'precise-geolocation': ['Pontos helyadatok használata', 'Pontos helyadatok engedélyezve'],
    notifications: ['Értesítések fogadása', 'Értesítések engedélyezve'],
    push: ['Push-üzenetek fogadása', 'Push-üzenetek engedélyezve'],
    midi: ['MIDI-eszközök használata', 'MIDI-eszközök engedélyezve'],
    'clipboard-read': ['Vágólap használata', 'Vágólap engedélyezve'],
    'persistent-storage': ['Tartós tárhely használata', 'Tartós tárhely engedélyezve'],
    accelerometer: ['Gyorsulásmérő használata', 'Gyorsulásmérő engedélyezve'],
    gyroscope: ['Giroszkóp használata', 'Giroszkóp engedélyezve'],
  },
  blocked: 'Hozzáférés letiltva',
  loadFailed: 'Valami nem töltődött be. Próbálja újra.',
};

export default messages;
