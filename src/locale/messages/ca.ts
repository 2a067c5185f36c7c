import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Usa la càmera', 'Càmera permesa'],
    microphone: ['Usa el micròfon', 'Micròfon permès'],
    'camera-microphone': ['Usa la càmera i el micròfon', 'Càmera i micròfon permesos'],
    geolocation: ['Usa la ubicació', 'Ubicació permesa'],
    'precise-geolocation': ['Usa la ubicació precisa', 'Ubicació precisa permesa'],
    notifications: ['Rep notificacions', 'Notificacions permeses'],
    push: ['Rep missatges push', 'Missatges push permesos'],
    midi: ['Usa els dispositius MIDI', 'Dispositius MIDI permesos'],
    'clipboard-read': ['Usa el porta-retalls', 'Porta-retalls permès'],
    'persistent-storage': ['Usa l’emmagatzematge persistent', 'Emmagatzematge persistent permès'],
    accelerometer: ['Usa l’acceleròmetre', 'Acceleròmetre permès'],
    gyroscope: ['Usa el giroscopi', 'Giroscopi permès'],
  },
  blocked: 'Permís bloquejat',
  loadFailed: 'Alguna cosa no s’ha carregat. Torna-ho a provar.',
};

export default messages;
