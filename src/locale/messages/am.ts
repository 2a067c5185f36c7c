import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['ካሜራ ተጠቀም', 'ካሜራ ተፈቅዷል'],
    microphone: ['ማይክሮፎን ተጠቀም', 'ማይክሮፎን ተፈቅዷል'],
    'camera-microphone': ['ካሜራ እና ማይክሮፎን ተጠቀም', 'ካሜራ እና ማይክሮፎን ተፈቅደዋል'],
    geolocation: ['አካባቢን ተጠቀም', 'አካባቢ ተፈቅዷል'],
    'precise-geolocation': ['ትክክለኛ አካባቢን ተጠቀም', 'ትክክለኛ አካባቢ ተፈቅዷል'],
    notifications: ['ማሳወቂያዎችን ተቀበል', 'ማሳወቂያዎች ተፈቅደዋል'],
    push: ['የግፊት መልዕክቶችን ተቀበል', 'የግፊት መልዕክቶች ተፈቅደዋል'],
    midi: ['የMIDI መሣሪያዎችን ተጠቀም', 'የMIDI መሣሪያዎች ተፈቅደዋል'],
    'clipboard-read': ['ቅንጥብ ሰሌዳ ተጠቀም', 'ቅንጥብ ሰሌዳ ተፈቅዷል'],
    'persistent-storage': ['ቋሚ ማከማቻ ተጠቀም', 'ቋሚ ማከማቻ ተፈቅዷል'],
    accelerometer: ['አክስለሮሜትር ተጠቀም', 'አክስለሮሜትር ተፈቅዷል'],
    gyroscope: ['ጋይሮስኮፕ ተጠቀም', 'ጋይሮስኮፕ ተፈቅዷል'],
  },
  blocked: 'ፈቃድ ታግዷል',
  loadFailed: 'የሆነ ነገር አልተጫነም። እንደገና ይሞክሩ።',
};

export default messages;
