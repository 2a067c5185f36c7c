import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Usar câmara', 'Câmara permitida'],
    microphone: ['Usar microfone', 'Microfone permitido'],
    'camera-microphone': ['Usar câmara e microfone', 'Câmara e microfone permitidos'],
    geolocation: ['Usar localização', 'Localização permitida'],
    'precise-geolocation': ['Usar localização exata', 'Localização exata permitida'],
    notifications: ['Receber notificações', 'Notificações permitidas'],
    push: ['Receber mensagens push', 'Mensagens push permitidas'],
    midi: ['Usar dispositivos MIDI', 'Dispositivos MIDI permitidos'],
    'clipboard-read': ['Usar área de transferência', 'Área de transferência permitida'],
    'persistent-storage': ['Usar armazenamento persistente', 'Armazenamento persistente permitido'],
    accelerometer: ['Usar acelerómetro', 'Acelerómetro permitido'],
    gyroscope: ['Usar giroscópio', 'Giroscópio permitido'],
  },
  blocked: 'Permissão bloqueada',
  loadFailed: 'Algo não foi carregado. Tente novamente.',
};

export default messages;
