import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Bruk kamera', 'Kamera tillatt'],
    microphone: ['Bruk mikrofon', 'Mikrofon tillatt'],
    'camera-microphone': ['Bruk kamera og mikrofon', 'Kamera og mikrofon tillatt'],
    geolocation: ['Bruk posisjon', 'Posisjon tillatt'],
    'precise-geolocation': ['Bruk nøyaktig posisjon', 'Nøyaktig posisjon tillatt'],
    notifications: ['Motta varsler', 'Varsler tillatt'],
    push: ['Motta pushmeldinger', 'Pushmeldinger tillatt'],
    midi: ['Bruk MIDI-enheter', 'MIDI-enheter tillatt'],
    'clipboard-read': ['Bruk utklippstavle', 'Utklippstavle tillatt'],
    'persistent-storage': ['Bruk varig lagring', 'Varig lagring tillatt'],
    accelerometer: ['Bruk akselerometer', 'Akselerometer tillatt'],
    gyroscope: ['Bruk gyroskop', 'Gyroskop tillatt'],
  },
  stop: {
    camera: 'Slå av kamera',
    microphone: 'Slå av mikrofon',
    'camera-microphone': 'Slå av kamera og mikrofon',
    geolocation: 'Slutt å bruke posisjon',
  },
  blocked: 'Tillatelse blokkert',
  loadFailed: 'Noe ble ikke lastet inn. Prøv igjen.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofon',
      'camera-microphone': 'Kamera og mikrofon',
      geolocation: 'Posisjon',
      notifications: 'Varsler',
      midi: 'MIDI-enheter',
      'clipboard-read': 'Utklippstavle',
      'persistent-storage': 'Varig lagring',
      motion: 'Bevegelsessensorer',
    },
    ask: {
      camera: 'Vil du la dette nettstedet bruke kameraet ditt?',
      microphone: 'Vil du la dette nettstedet bruke mikrofonen din?',
      'camera-microphone': 'Vil du la dette nettstedet bruke kameraet og mikrofonen din?',
      geolocation: 'Vil du la dette nettstedet bruke posisjonen din?',
      'precise-geolocation': 'Vil du la dette nettstedet bruke den nøyaktige posisjonen din?',
      notifications: 'Vil du la dette nettstedet vise varsler?',
      push: 'Vil du la dette nettstedet sende deg pushmeldinger?',
      midi: 'Vil du la dette nettstedet bruke MIDI-enhetene dine?',
      'clipboard-read': 'Vil du la dette nettstedet lese utklippstavlen din?',
      'persistent-storage': 'Vil du la dette nettstedet beholde dataene sine på enheten din?',
      accelerometer: 'Vil du la dette nettstedet registrere hvordan enheten din beveger seg?',
      gyroscope: 'Vil du la dette nettstedet registrere hvordan enheten din dreies?',
    },
    stages: {
      prompt: 'Du kan ombestemme deg senere.',
      granted: 'Du har tillatt dette for dette nettstedet. Du kan stoppe når som helst.',
      grantedByBrowser:
        'Nettleseren tillater dette for dette nettstedet. Hvis du vil stoppe, viser vi deg hvor du slår det av.',
      denied: 'Du valgte tidligere å ikke tillate dette.',
    },
    withdraw: {
      title: 'Slå det av i nettleseren',
      text: 'En side kan ikke fjerne sin egen tillatelse. Den gjelder til du endrer den.',
    },
    buttons: {
      allowAlways: 'Tillat ved hvert besøk',
      allowOnce: 'Tillat denne gangen',
      continueAllowing: 'Fortsett å tillate',
      stopAllowing: 'Slutt å tillate',
      continueDenying: 'Fortsett å avslå',
      retry: 'Prøv igjen',
      close: 'Lukk',
      done: 'Ferdig',
      cameraOnly: 'Bruk bare kamera',
      microphoneOnly: 'Bruk bare mikrofon',
      availableCamera: 'Bruk det tilgjengelige kameraet',
      availableMicrophone: 'Bruk den tilgjengelige mikrofonen',
    },
    problems: {
      dismissed: {
        title: 'Ikke noe svar ennå',
        text: 'Spørsmålet fra nettleseren ble lukket uten svar. Prøv igjen for å se det på nytt.',
      },
      'blocked-by-site': {
        title: 'Blokkert i nettleseren',
        text: 'Nettleseren er stilt inn til å blokkere dette for dette nettstedet. Du kan endre det.',
      },
      'blocked-by-system': {
        title: 'Blokkert i systeminnstillingene',
        text: 'Systemet gir ikke denne nettleseren tilgang. Du kan endre det.',
      },
      'blocked-by-page': {
        title: 'Ikke tilgjengelig på denne siden',
        text: 'Siden er satt opp slik at den ikke får spørre. Bare eieren av nettstedet kan endre det.',
      },
      'insecure-context': {
        title: 'Denne siden er ikke sikker',
        text: 'Nettlesere tillater dette bare over en sikker tilkobling. Prøv nettstedets https-adresse, eller si fra til eieren.',
      },
      'no-device': {
        title: 'Fant ingen enhet',
        text: 'Nettleseren fant ingen egnet enhet.',
      },
      'device-busy': {
        title: 'Enheten kunne ikke starte',
        text: 'Kanskje en annen app eller fane bruker den.',
      },
      unavailable: {
        title: 'Ikke tilgjengelig akkurat nå',
        text: 'Nettleseren kunne ikke levere dette. Kanskje det virker om litt.',
      },
      'needs-install': {
        title: 'Legg til nettstedet på Hjem-skjermen',
        text: 'På denne enheten virker det bare når du åpner nettstedet fra Hjem-skjermen.',
      },
    },
    twoCauses: {
      missingOrSystem:
        'Enten er ingen enhet koblet til, eller så blokkerer systeminnstillingene den.',
      busyOrSystem:
        'Enten bruker en annen app enheten, eller så blokkerer systeminnstillingene den.',
      siteOrSystem:
        'Enten blokkerer nettleseren dette for dette nettstedet, eller så gjør systeminnstillingene det.',
    },
    details: {
      slowDevice:
        'Enheten bruker for lang tid på å starte. Kanskje en annen app eller fane bruker den.',
      otherDevice: 'Enheten som siden ba om, ble ikke funnet, men det finnes en annen.',
      missingOrBlocked:
        'Enten er ingen enhet koblet til, eller så blokkerer nettleseren dette for dette nettstedet.',
      privateWindow:
        'Et privat vindu blokkerer kanskje alltid dette. Hvis du er i et slikt, bytt til et vanlig vindu.',
      storageWithheld:
        'Nettleseren avgjør dette uten å spørre. Det hjelper å installere eller bokmerke nettstedet, eller å besøke det ofte.',
      noAccelerometer: 'Nettleseren får ingen målinger fra et akselerometer på denne enheten.',
      noGyroscope: 'Nettleseren får ingen målinger fra et gyroskop på denne enheten.',
    },
    failed: {
      camera: 'Problemet gjelder kameraet. Du kan prøve med bare mikrofonen.',
      microphone: 'Problemet gjelder mikrofonen. Du kan prøve med bare kameraet.',
    },
    stillFailing: 'Det virker fortsatt ikke.',
    steps: {
      addressIcon: 'Velg ikonet i starten av adressefeltet.',
      addressIconPhone: 'Trykk på ikonet i starten av adressefeltet og deretter på «Tillatelser».',
      firefoxIcon: 'Velg ikonet for tillatelser i adressefeltet.',
      safariSettings:
        'Åpne «Innstillinger» i Safari-menyen, deretter «Nettsteder» og «{permission}».',
      safariPageMenu:
        'Trykk på sidemenyen i adressefeltet og deretter på «Nettstedsinnstillinger».',
      browserSettings: 'Åpne nettleserens innstillinger for dette nettstedet.',
      turnOn: 'Finn «{permission}» og tillat tilgang.',
      turnOff: 'Finn «{permission}» og slå av tilgangen.',
      allowSite: 'Velg «Tillat» for dette nettstedet.',
      denySite: 'Velg «Avslå» for dette nettstedet.',
      clearEntry: 'Fjern innstillingen ved siden av «{permission}».',
      applePrivacy:
        'Åpne «Personvern og sikkerhet» i systeminnstillingene og deretter «{permission}».',
      windowsPrivacy:
        'Åpne «Personvern og sikkerhet» i Windows-innstillingene og deretter «{permission}».',
      systemNotifications: 'Åpne «Varsler» eller «Varslinger» i systeminnstillingene.',
      systemSettings: 'Finn «{permission}» i systeminnstillingene.',
      appSettings:
        'Åpne «Apper» i enhetens innstillinger, deretter denne nettleseren og tillatelsene for den.',
      allowBrowser: 'Slå på tilgang for denne nettleseren.',
      allowDesktopApps: 'Slå på tilgang, også bryteren for skrivebordsapper.',
      locationOn: 'Sjekk at posisjon og wifi er slått på for enheten.',
      appMenu: 'Åpne menyen i appen som viser denne siden.',
      openInBrowser: 'Velg å åpne siden i nettleseren.',
      share: 'Trykk på «Del» i nettleseren.',
      addToHome: 'Velg «Legg til på Hjem-skjerm».',
      openFromHome: 'Åpne nettstedet fra det nye ikonet.',
      connect: 'Sjekk at enheten er koblet til og slått på.',
      closeOthers: 'Lukk andre apper og faner som kanskje bruker enheten.',
      retry: 'Kom tilbake hit og velg «Prøv igjen».',
      reload: 'Kom tilbake hit og last inn siden på nytt.',
    },
    notes: {
      unanswered: 'Nettleseren venter på svar fra deg. Se ved adressefeltet.',
      blocked: 'Nettleseren blokkerte dette. Trykk på knappen igjen for å få hjelp.',
      'too-soon': 'Knappen har nettopp dukket opp eller flyttet seg. Trykk på den igjen.',
      obscured: 'Knappen er delvis skjult. Sørg for at hele knappen vises, og trykk på den igjen.',
      disabled: 'Knappen virker ikke på grunn av en feil på siden.',
      starting: 'Enheten starter. Det kan ta litt tid.',
      locating: 'Finner posisjonen din. Det kan ta litt tid.',
      working: 'Nettleseren jobber med saken. Det kan ta litt tid.',
    },
  },
};

export default messages;
