import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Tumia kamera', 'Kamera imeruhusiwa'],
    microphone: ['Tumia maikrofoni', 'Maikrofoni imeruhusiwa'],
    'camera-microphone': ['Tumia kamera na maikrofoni', 'Kamera na maikrofoni zimeruhusiwa'],
    geolocation: ['Tumia data ya mahali', 'Data ya mahali imeruhusiwa'],
    'precise-geolocation': ['Tumia data ya mahali mahususi', 'Data ya mahali mahususi imeruhusiwa'],
    notifications: ['Pokea arifa', 'Arifa zimeruhusiwa'],
    push: ['Pokea ujumbe wa push', 'Ujumbe wa push umeruhusiwa'],
    midi: ['Tumia vifaa vya MIDI', 'Vifaa vya MIDI vimeruhusiwa'],
    'clipboard-read': ['Tumia ubao wa kunakili', 'Ubao wa kunakili umeruhusiwa'],
    'persistent-storage': ['Tumia hifadhi ya kudumu', 'Hifadhi ya kudumu imeruhusiwa'],
    accelerometer: ['Tumia kipima mchapuko', 'Kipima mchapuko kimeruhusiwa'],
    gyroscope: ['Tumia jairoskopu', 'Jairoskopu imeruhusiwa'],
  },
  blocked: 'Ruhusa imezuiwa',
  loadFailed: 'Kuna kitu hakikupakiwa. Jaribu tena.',
};

export default messages;
