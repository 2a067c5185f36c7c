import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Usar cámara', 'Cámara permitida'],
    microphone: ['Usar micrófono', 'Micrófono permitido'],
    'camera-microphone': ['Usar cámara y micrófono', 'Cámara y micrófono permitidos'],
    geolocation: ['Usar ubicación', 'Ubicación permitida'],
    'precise-geolocation': ['Usar ubicación precisa', 'Ubicación precisa permitida'],
    notifications: ['Recibir notificaciones', 'Notificaciones permitidas'],
    push: ['Recibir mensajes push', 'Mensajes push permitidos'],
    midi: ['Usar dispositivos MIDI', 'Dispositivos MIDI permitidos'],
    'clipboard-read': ['Usar portapapeles', 'Portapapeles permitido'],
    'persistent-storage': [
      'Usar almacenamiento persistente',
      'Almacenamiento persistente permitido',
    ],
    accelerometer: ['Usar acelerómetro', 'Acelerómetro permitido'],
    gyroscope: ['Usar giroscopio', 'Giroscopio permitido'],
  },
  stop: {
    camera: 'Apagar cámara',
    microphone: 'Apagar micrófono',
    'camera-microphone': 'Apagar cámara y micrófono',
    geolocation: 'Dejar de usar ubicación',
  },
  blocked: 'Permiso bloqueado',
  loadFailed: 'Algo no se cargó. Vuelve a intentarlo.',
  panel: {
    names: {
      camera: 'Cámara',
      microphone: 'Micrófono',
      'camera-microphone': 'Cámara y micrófono',
      geolocation: 'Ubicación',
      notifications: 'Notificaciones',
      midi: 'Dispositivos MIDI',
      'clipboard-read': 'Portapapeles',
      'persistent-storage': 'Almacenamiento persistente',
      motion: 'Sensores de movimiento',
    },
    ask: {
      camera: '¿Permites que este sitio use tu cámara?',
      microphone: '¿Permites que este sitio use tu micrófono?',
      'camera-microphone': '¿Permites que este sitio use tu cámara y tu micrófono?',
      geolocation: '¿Permites que este sitio use tu ubicación?',
      'precise-geolocation': '¿Permites que este sitio use tu ubicación precisa?',
      notifications: '¿Permites que este sitio muestre notificaciones?',
      push: '¿Permites que este sitio te envíe mensajes push?',
      midi: '¿Permites que este sitio use tus dispositivos MIDI?',
      'clipboard-read': '¿Permites que este sitio lea tu portapapeles?',
      'persistent-storage': '¿Permites que este sitio conserve sus datos en tu dispositivo?',
      accelerometer: '¿Permites que este sitio detecte cómo se mueve tu dispositivo?',
      gyroscope: '¿Permites que este sitio detecte cómo gira tu dispositivo?',
    },
    stages: {
      prompt: 'Puedes cambiar de opinión más adelante.',
      granted: 'Le diste este permiso a este sitio. Puedes dejar de permitirlo cuando quieras.',
      grantedByBrowser:
        'Tu navegador lo permite en este sitio. Si ya no quieres permitirlo, te mostraremos dónde desactivarlo.',
      denied: 'Antes decidiste no permitirlo.',
    },
    withdraw: {
      title: 'Desactívalo en tu navegador',
      text: 'Una página no puede quitarse su propio permiso. Seguirá activo hasta que lo cambies.',
    },
    buttons: {
      allowAlways: 'Permitir en cada visita',
      allowOnce: 'Permitir esta vez',
      continueAllowing: 'Seguir permitiendo',
      stopAllowing: 'Dejar de permitir',
      continueDenying: 'Seguir sin permitir',
      retry: 'Reintentar',
      close: 'Cerrar',
      done: 'Listo',
      cameraOnly: 'Usar solo la cámara',
      microphoneOnly: 'Usar solo el micrófono',
      availableCamera: 'Usar la cámara disponible',
      availableMicrophone: 'Usar el micrófono disponible',
    },
    problems: {
      dismissed: {
        title: 'Aún no hay respuesta',
        text: 'La pregunta del navegador se cerró sin respuesta. Vuelve a intentarlo para verla de nuevo.',
      },
      'blocked-by-site': {
        title: 'Bloqueado en tu navegador',
        text: 'Tu navegador está configurado para bloquearlo en este sitio. Puedes cambiarlo.',
      },
      'blocked-by-system': {
        title: 'Bloqueado en la configuración del sistema',
        text: 'Tu sistema no permite que este navegador use esta función. Puedes cambiarlo.',
      },
      'blocked-by-page': {
        title: 'No disponible en esta página',
        text: 'La configuración de esta página le impide pedir el permiso. Solo el propietario del sitio puede cambiarla.',
      },
      'insecure-context': {
        title: 'Esta página no es segura',
        text: 'Los navegadores solo lo permiten con una conexión segura. Prueba la dirección https del sitio o avisa a su propietario.',
      },
      'no-device': {
        title: 'No se encontró ningún dispositivo',
        text: 'Tu navegador no encontró un dispositivo adecuado.',
      },
      'device-busy': {
        title: 'No se pudo iniciar el dispositivo',
        text: 'Es posible que otra aplicación o pestaña lo esté usando.',
      },
      unavailable: {
        title: 'No disponible por ahora',
        text: 'Tu navegador no pudo ofrecer esta función. Es posible que esté disponible en un momento.',
      },
      'needs-install': {
        title: 'Agrega este sitio a tu pantalla de inicio',
        text: 'En este dispositivo, solo funciona si abres el sitio desde la pantalla de inicio.',
      },
    },
    twoCauses: {
      missingOrSystem:
        'No hay ningún dispositivo conectado, o bien la configuración del sistema lo bloquea.',
      busyOrSystem:
        'Otra aplicación está usando el dispositivo, o bien la configuración del sistema lo bloquea.',
      siteOrSystem:
        'Tu navegador lo bloquea en este sitio, o bien lo bloquea la configuración del sistema.',
    },
    details: {
      slowDevice:
        'El dispositivo tarda demasiado en iniciarse. Es posible que otra aplicación o pestaña lo esté usando.',
      otherDevice: 'No se encontró el dispositivo que pidió esta página, pero hay otro.',
      missingOrBlocked:
        'No hay ningún dispositivo conectado, o bien tu navegador lo bloquea en este sitio.',
      privateWindow:
        'Es posible que una ventana privada lo bloquee siempre. Si estás en una, usa una ventana normal.',
      storageWithheld:
        'Tu navegador lo decide sin preguntar. Puede ayudar que instales este sitio, lo guardes en favoritos o lo visites con frecuencia.',
      noAccelerometer: 'Tu navegador no recibe datos de ningún acelerómetro en este dispositivo.',
      noGyroscope: 'Tu navegador no recibe datos de ningún giroscopio en este dispositivo.',
    },
    failed: {
      camera: 'El problema está en la cámara. Puedes probar solo con el micrófono.',
      microphone: 'El problema está en el micrófono. Puedes probar solo con la cámara.',
    },
    stillFailing: 'Sigue sin funcionar.',
    steps: {
      addressIcon: 'Selecciona el ícono al inicio de la barra de direcciones.',
      addressIconPhone: 'Toca el ícono al inicio de la barra de direcciones y luego “Permisos”.',
      firefoxIcon: 'Selecciona el ícono de permisos en la barra de direcciones.',
      safariSettings:
        'En el menú Safari, abre “Configuración”, “Sitios web” y luego “{permission}”.',
      safariPageMenu:
        'Toca el menú de la página en la barra de direcciones y luego “Configuración del sitio web”.',
      browserSettings: 'Abre la configuración del navegador para este sitio.',
      turnOn: 'Busca “{permission}” y permite el acceso.',
      turnOff: 'Busca “{permission}” y desactiva el acceso.',
      allowSite: 'Elige “Permitir” para este sitio.',
      denySite: 'Elige “Denegar” para este sitio.',
      clearEntry: 'Borra la configuración que aparece junto a “{permission}”.',
      applePrivacy:
        'En la configuración del sistema, abre “Privacidad y seguridad” y luego “{permission}”.',
      windowsPrivacy:
        'En la Configuración de Windows, abre “Privacidad y seguridad” y luego “{permission}”.',
      systemNotifications: 'En la configuración del sistema, abre “Notificaciones”.',
      systemSettings: 'En la configuración del sistema, busca “{permission}”.',
      appSettings:
        'En la configuración del dispositivo, abre “Aplicaciones” o “Apps” y luego este navegador y sus permisos.',
      allowBrowser: 'Activa el acceso para este navegador.',
      allowDesktopApps: 'Activa el acceso, incluida la opción para aplicaciones de escritorio.',
      locationOn: 'Verifica que la ubicación y el wifi estén activados en tu dispositivo.',
      appMenu: 'Abre el menú de la aplicación que muestra esta página.',
      openInBrowser: 'Elige abrir la página en tu navegador.',
      share: 'Toca “Compartir” en tu navegador.',
      addToHome: 'Elige “Agregar a Inicio”.',
      openFromHome: 'Abre este sitio desde su nuevo ícono.',
      connect: 'Verifica que el dispositivo esté conectado y encendido.',
      closeOthers: 'Cierra otras aplicaciones y pestañas que puedan estar usando el dispositivo.',
      retry: 'Regresa aquí y elige “Reintentar”.',
      reload: 'Regresa aquí y vuelve a cargar la página.',
    },
    notes: {
      unanswered: 'Tu navegador espera tu respuesta. Mira cerca de la barra de direcciones.',
      blocked: 'Tu navegador lo bloqueó. Vuelve a presionar el botón para obtener ayuda.',
      'too-soon': 'Este botón acaba de aparecer o de moverse. Vuelve a presionarlo.',
      obscured:
        'Este botón está parcialmente oculto. Haz que se vea completo y vuelve a presionarlo.',
      disabled: 'Este botón no funciona por un error de la página.',
      starting: 'El dispositivo se está iniciando. Puede tardar un momento.',
      locating: 'Buscando tu ubicación. Puede tardar un momento.',
      working: 'Tu navegador está trabajando en eso. Puede tardar un momento.',
    },
  },
};

export default messages;
