import type { Messages } from '../types.js';
import es from './es.js';

// The Spanish text suits both regions, but systems name some menus differently in Latin America.
const messages: Messages = {
  ...es,
  panel: es.panel && {
    ...es.panel,
    steps: {
      ...es.panel.steps,
      safariSettings:
        'En el menú Safari, abre «Configuración», «Sitios web» y luego «{permission}».',
      safariPageMenu:
        'Toca el menú de la página en la barra de direcciones y luego «Configuración del sitio web».',
      applePrivacy:
        'En la configuración del sistema, abre «Privacidad y seguridad» y luego «{permission}».',
      appSettings:
        'En la configuración del dispositivo, abre «Aplicaciones» o «Apps» y luego este navegador y sus permisos.',
      addToHome: 'Elige «Agregar a Inicio».',
    },
  },
};

export default messages;
