import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Brug kamera', 'Kamera tilladt'],
    microphone: ['Brug mikrofon', 'Mikrofon tilladt'],
    'camera-microphone': ['Brug kamera og mikrofon', 'Kamera og mikrofon tilladt'],
    geolocation: ['Brug lokation', 'Lokation tilladt'],
    'precise-geolocation': ['Brug præcis lokation', 'Præcis lokation tilladt'],
    notifications: ['Modtag notifikationer', 'Notifikationer tilladt'],
    push: ['Modtag pushbeskeder', 'Pushbeskeder tilladt'],
    midi: ['Brug MIDI-enheder', 'MIDI-enheder tilladt'],
    'clipboard-read': ['Brug udklipsholder', 'Udklipsholder tilladt'],
    'persistent-storage': ['Brug permanent lager', 'Permanent lager tilladt'],
    accelerometer: ['Brug accelerometer', 'Accelerometer tilladt'],
    gyroscope: ['Brug gyroskop', 'Gyroskop tilladt'],
  },
  stop: {
    camera: 'Sluk kamera',
    microphone: 'Sluk mikrofon',
    'camera-microphone': 'Sluk kamera og mikrofon',
    geolocation: 'Stop brug af lokation',
  },
  blocked: 'Tilladelse blokeret',
  loadFailed: 'Noget blev ikke indlæst. Prøv igen.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofon',
      'camera-microphone': 'Kamera og mikrofon',
      geolocation: 'Lokation',
      notifications: 'Notifikationer',
      midi: 'MIDI-enheder',
      'clipboard-read': 'Udklipsholder',
      'persistent-storage': 'Permanent lager',
      motion: 'Bevægelsessensorer',
    },
    ask: {
      camera: 'Må dette website bruge dit kamera?',
      microphone: 'Må dette website bruge din mikrofon?',
      'camera-microphone': 'Må dette website bruge dit kamera og din mikrofon?',
      geolocation: 'Må dette website bruge din lokation?',
      'precise-geolocation': 'Må dette website bruge din præcise lokation?',
      notifications: 'Må dette website vise notifikationer?',
      push: 'Må dette website sende dig pushbeskeder?',
      midi: 'Må dette website bruge dine MIDI-enheder?',
      'clipboard-read': 'Må dette website læse din udklipsholder?',
      'persistent-storage': 'Må dette website beholde sine data på din enhed?',
      accelerometer: 'Må dette website registrere, hvordan din enhed bevæger sig?',
      gyroscope: 'Må dette website registrere, hvordan din enhed drejer?',
    },
    stages: {
      prompt: 'Du kan ombestemme dig senere.',
      granted: 'Du har tilladt det for dette website. Du kan stoppe når som helst.',
      grantedByBrowser:
        'Din browser tillader det for dette website. Hvis du vil stoppe, viser vi dig, hvor du slår det fra.',
      denied: 'Du har tidligere valgt ikke at tillade det.',
    },
    withdraw: {
      title: 'Slå det fra i din browser',
      text: 'En side kan ikke fjerne sin egen tilladelse. Den gælder, indtil du ændrer den.',
    },
    buttons: {
      allowAlways: 'Tillad ved hvert besøg',
      allowOnce: 'Tillad denne gang',
      continueAllowing: 'Tillad fortsat',
      stopAllowing: 'Tillad ikke længere',
      continueDenying: 'Afvis fortsat',
      retry: 'Prøv igen',
      close: 'Luk',
      done: 'Færdig',
      cameraOnly: 'Brug kun kamera',
      microphoneOnly: 'Brug kun mikrofon',
      availableCamera: 'Brug det tilgængelige kamera',
      availableMicrophone: 'Brug den tilgængelige mikrofon',
    },
    problems: {
      dismissed: {
        title: 'Intet svar endnu',
        text: 'Browserens spørgsmål blev lukket uden svar. Prøv igen for at se det en gang til.',
      },
      'blocked-by-site': {
        title: 'Blokeret i din browser',
        text: 'Din browser er indstillet til at blokere det for dette website. Det kan du ændre.',
      },
      'blocked-by-system': {
        title: 'Blokeret i systemindstillingerne',
        text: 'Dit system giver ikke denne browser adgang. Det kan du ændre.',
      },
      'blocked-by-page': {
        title: 'Ikke tilgængeligt på denne side',
        text: 'Siden er sat op, så den ikke må spørge. Kun websitets ejer kan ændre det.',
      },
      'insecure-context': {
        title: 'Denne side er ikke sikker',
        text: 'Browsere tillader det kun via en sikker forbindelse. Prøv websitets https-adresse, eller giv ejeren besked.',
      },
      'no-device': {
        title: 'Ingen enhed fundet',
        text: 'Din browser kunne ikke finde en egnet enhed.',
      },
      'device-busy': {
        title: 'Enheden kunne ikke starte',
        text: 'En anden app eller fane bruger den måske.',
      },
      unavailable: {
        title: 'Ikke tilgængeligt lige nu',
        text: 'Din browser kunne ikke levere det. Måske virker det om lidt.',
      },
      'needs-install': {
        title: 'Føj dette website til hjemmeskærmen',
        text: 'På denne enhed virker det kun, når du åbner websitet fra hjemmeskærmen.',
      },
    },
    twoCauses: {
      missingOrSystem:
        'Enten er der ikke tilsluttet nogen enhed, eller også blokerer systemindstillingerne den.',
      busyOrSystem:
        'Enten bruger en anden app enheden, eller også blokerer systemindstillingerne den.',
      siteOrSystem:
        'Enten blokerer din browser det for dette website, eller også gør systemindstillingerne det.',
    },
    details: {
      slowDevice: 'Enheden er for længe om at starte. En anden app eller fane bruger den måske.',
      otherDevice: 'Den enhed, siden bad om, blev ikke fundet, men der er en anden.',
      missingOrBlocked:
        'Enten er der ikke tilsluttet nogen enhed, eller også blokerer din browser det for dette website.',
      privateWindow:
        'Et privat vindue blokerer det måske altid. Hvis du er i sådan et, så brug et almindeligt vindue.',
      storageWithheld:
        'Din browser afgør det uden at spørge. Det hjælper at installere websitet, gemme det som bogmærke eller besøge det ofte.',
      noAccelerometer: 'Din browser får ingen målinger fra et accelerometer på denne enhed.',
      noGyroscope: 'Din browser får ingen målinger fra et gyroskop på denne enhed.',
    },
    failed: {
      camera: 'Problemet ligger i kameraet. Du kan prøve med mikrofonen alene.',
      microphone: 'Problemet ligger i mikrofonen. Du kan prøve med kameraet alene.',
    },
    stillFailing: 'Det virker stadig ikke.',
    steps: {
      addressIcon: 'Vælg ikonet i starten af adresselinjen.',
      addressIconPhone: 'Tryk på ikonet i starten af adresselinjen og derefter på ”Tilladelser”.',
      firefoxIcon: 'Vælg ikonet for tilladelser i adresselinjen.',
      safariSettings:
        'Åbn ”Indstillinger” i Safari-menuen, derefter ”Websteder” og ”{permission}”.',
      safariPageMenu:
        'Tryk på sidemenuen i adresselinjen og derefter på ”Indstillinger for websted”.',
      browserSettings: 'Åbn browserens indstillinger for dette website.',
      turnOn: 'Find ”{permission}”, og tillad adgang.',
      turnOff: 'Find ”{permission}”, og slå adgangen fra.',
      allowSite: 'Vælg ”Tillad” for dette website.',
      denySite: 'Vælg ”Afvis” for dette website.',
      clearEntry: 'Ryd indstillingen ved siden af ”{permission}”.',
      applePrivacy:
        'Åbn ”Anonymitet & sikkerhed” i systemindstillingerne og derefter ”{permission}”.',
      windowsPrivacy:
        'Åbn ”Beskyttelse af personlige oplysninger og sikkerhed” i Windows-indstillingerne og derefter ”{permission}”.',
      systemNotifications: 'Åbn ”Notifikationer” eller ”Meddelelser” i systemindstillingerne.',
      systemSettings: 'Find ”{permission}” i systemindstillingerne.',
      appSettings:
        'Åbn ”Apps” i enhedens indstillinger, derefter denne browser og dens tilladelser.',
      allowBrowser: 'Slå adgang til for denne browser.',
      allowDesktopApps: 'Slå adgang til, også kontakten for skrivebordsapps.',
      locationOn: 'Tjek, at lokation og wi-fi er slået til på din enhed.',
      appMenu: 'Åbn menuen i den app, der viser denne side.',
      openInBrowser: 'Vælg at åbne siden i din browser.',
      share: 'Tryk på ”Del” i din browser.',
      addToHome: 'Vælg ”Føj til hjemmeskærm”.',
      openFromHome: 'Åbn dette website fra det nye ikon.',
      connect: 'Tjek, at enheden er tilsluttet og tændt.',
      closeOthers: 'Luk andre apps og faner, der måske bruger enheden.',
      retry: 'Kom tilbage hertil, og vælg ”Prøv igen”.',
      reload: 'Kom tilbage hertil, og genindlæs siden.',
    },
    notes: {
      unanswered: 'Din browser venter på dit svar. Kig ved adresselinjen.',
      blocked: 'Din browser blokerede det. Tryk på knappen igen for at få hjælp.',
      'too-soon': 'Knappen er lige dukket op eller har flyttet sig. Tryk på den igen.',
      obscured:
        'Knappen er delvist skjult. Sørg for, at hele knappen kan ses, og tryk på den igen.',
      disabled: 'Knappen virker ikke på grund af en fejl på siden.',
      starting: 'Enheden starter. Det kan tage et øjeblik.',
      locating: 'Finder din lokation. Det kan tage et øjeblik.',
      working: 'Din browser arbejder på det. Det kan tage et øjeblik.',
    },
  },
};

export default messages;
