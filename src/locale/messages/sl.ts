import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Uporabi kamero', 'Kamera dovoljena'],
    microphone: ['Uporabi mikrofon', 'Mikrofon dovoljen'],
    'camera-microphone': ['Uporabi kamero in mikrofon', 'Kamera in mikrofon dovoljena'],
    geolocation: ['Uporabi lokacijo', 'Lokacija dovoljena'],
    'precise-geolocation': ['Uporabi natančno lokacijo', 'Natančna lokacija dovoljena'],
    notifications: ['Prejemaj obvestila', 'Obvestila dovoljena'],
    push: ['Prejemaj potisna sporočila', 'Potisna sporočila dovoljena'],
    midi: ['Uporabi naprave MIDI', 'Naprave MIDI dovoljene'],
    'clipboard-read': ['Uporabi odložišče', 'Odložišče dovoljeno'],
    'persistent-storage': ['Uporabi trajno shrambo', 'Trajna shramba dovoljena'],
    accelerometer: ['Uporabi merilnik pospeška', 'Merilnik pospeška dovoljen'],
    gyroscope: ['Uporabi žiroskop', 'Žiroskop dovoljen'],
  },
  stop: {
    camera: 'Izklopi kamero',
    microphone: 'Izklopi mikrofon',
    'camera-microphone': 'Izklopi kamero in mikrofon',
    geolocation: 'Ustavi uporabo lokacije',
  },
  blocked: 'Dostop je blokiran',
  loadFailed: 'Nekaj se ni naložilo. Poskusite znova.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofon',
      'camera-microphone': 'Kamera in mikrofon',
      geolocation: 'Lokacija',
      notifications: 'Obvestila',
      midi: 'Naprave MIDI',
      'clipboard-read': 'Odložišče',
      'persistent-storage': 'Trajna shramba',
      motion: 'Tipala gibanja',
    },
    ask: {
      camera: 'Ali dovolite, da to spletno mesto uporablja vašo kamero?',
      microphone: 'Ali dovolite, da to spletno mesto uporablja vaš mikrofon?',
      'camera-microphone': 'Ali dovolite, da to spletno mesto uporablja vašo kamero in mikrofon?',
      geolocation: 'Ali dovolite, da to spletno mesto uporablja vašo lokacijo?',
      'precise-geolocation': 'Ali dovolite, da to spletno mesto uporablja vašo natančno lokacijo?',
      notifications: 'Ali dovolite, da to spletno mesto prikazuje obvestila?',
      push: 'Ali dovolite, da to spletno mesto pošilja potisna sporočila?',
      midi: 'Ali dovolite, da to spletno mesto uporablja vaše naprave MIDI?',
      'clipboard-read': 'Ali dovolite, da to spletno mesto bere vaše odložišče?',
      'persistent-storage': 'Ali dovolite, da to spletno mesto hrani svoje podatke v vaši napravi?',
      accelerometer: 'Ali dovolite, da to spletno mesto zaznava, kako se vaša naprava premika?',
      gyroscope: 'Ali dovolite, da to spletno mesto zaznava, kako se vaša naprava obrača?',
    },
    stages: {
      prompt: 'Pozneje si lahko premislite.',
      granted: 'Temu spletnemu mestu ste to dovolili. Kadar koli lahko prekinete.',
      grantedByBrowser:
        'Brskalnik to dovoljuje temu spletnemu mestu. Če tega ne želite več, vam pokažemo, kje to izklopite.',
      denied: 'Prej ste se odločili, da tega ne dovolite.',
    },
    withdraw: {
      title: 'Izklopite to v brskalniku',
      text: 'Stran si ne more sama odvzeti dovoljenja. Dovoljenje velja, dokler ga ne spremenite.',
    },
    buttons: {
      allowAlways: 'Dovoli ob vsakem obisku',
      allowOnce: 'Dovoli tokrat',
      continueAllowing: 'Še naprej dovoli',
      stopAllowing: 'Ne dovoli več',
      continueDenying: 'Še naprej ne dovoli',
      retry: 'Poskusi znova',
      close: 'Zapri',
      done: 'Končano',
      cameraOnly: 'Uporabi samo kamero',
      microphoneOnly: 'Uporabi samo mikrofon',
      availableCamera: 'Uporabi razpoložljivo kamero',
      availableMicrophone: 'Uporabi razpoložljivi mikrofon',
    },
    problems: {
      dismissed: {
        title: 'Odgovora še ni',
        text: 'Vprašanje brskalnika se je zaprlo brez odgovora. Poskusite znova, da se spet prikaže.',
      },
      'blocked-by-site': {
        title: 'Blokirano v brskalniku',
        text: 'Brskalnik je nastavljen tako, da to blokira za to spletno mesto. To lahko spremenite.',
      },
      'blocked-by-system': {
        title: 'Blokirano v sistemskih nastavitvah',
        text: 'Sistem temu brskalniku ne dovoli dostopa. To lahko spremenite.',
      },
      'blocked-by-page': {
        title: 'Ni na voljo na tej strani',
        text: 'Stran je nastavljena tako, da ne more prositi za dovoljenje. To lahko spremeni samo lastnik spletnega mesta.',
      },
      'insecure-context': {
        title: 'Ta stran ni varna',
        text: 'Brskalniki to dovolijo samo prek varne povezave. Poskusite z naslovom https tega spletnega mesta ali obvestite lastnika.',
      },
      'no-device': {
        title: 'Naprave ni bilo mogoče najti',
        text: 'Brskalnik ni našel ustrezne naprave.',
      },
      'device-busy': {
        title: 'Naprave ni bilo mogoče zagnati',
        text: 'Morda jo uporablja druga aplikacija ali zavihek.',
      },
      unavailable: {
        title: 'Trenutno ni na voljo',
        text: 'Brskalnik tega ni mogel zagotoviti. Morda bo delovalo čez nekaj trenutkov.',
      },
      'needs-install': {
        title: 'Dodajte to spletno mesto na domači zaslon',
        text: 'V tej napravi to deluje samo, če spletno mesto odprete z domačega zaslona.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Naprava ni priključena ali pa jo blokirajo sistemske nastavitve.',
      busyOrSystem: 'Napravo uporablja druga aplikacija ali pa jo blokirajo sistemske nastavitve.',
      siteOrSystem:
        'Dostop je blokiran v brskalniku za to spletno mesto ali pa v sistemskih nastavitvah.',
    },
    details: {
      slowDevice: 'Naprava se predolgo zaganja. Morda jo uporablja druga aplikacija ali zavihek.',
      otherDevice: 'Naprave, ki jo je stran zahtevala, ni bilo mogoče najti, je pa na voljo druga.',
      missingOrBlocked:
        'Naprava ni priključena ali pa brskalnik blokira dostop za to spletno mesto.',
      privateWindow: 'Zasebno okno to morda vedno blokira. Če ste v njem, uporabite običajno okno.',
      storageWithheld:
        'Brskalnik o tem odloči, ne da bi vprašal. Pomaga, če spletno mesto namestite, dodate med zaznamke ali pogosto obiskujete.',
      noAccelerometer: 'Brskalnik v tej napravi ne prejema meritev merilnika pospeška.',
      noGyroscope: 'Brskalnik v tej napravi ne prejema meritev žiroskopa.',
    },
    failed: {
      camera: 'Težava je v kameri. Poskusite lahko samo z mikrofonom.',
      microphone: 'Težava je v mikrofonu. Poskusite lahko samo s kamero.',
    },
    stillFailing: 'Še vedno ne deluje.',
    steps: {
      addressIcon: 'Izberite ikono na začetku naslovne vrstice.',
      addressIconPhone: 'Tapnite ikono na začetku naslovne vrstice in nato »Dovoljenja«.',
      firefoxIcon: 'Izberite ikono dovoljenj v naslovni vrstici.',
      safariSettings:
        'V meniju Safari odprite »Nastavitve«, »Spletna mesta« in nato možnost »{permission}«.',
      safariPageMenu:
        'Tapnite meni strani v naslovni vrstici in nato »Nastavitve spletnega mesta«.',
      browserSettings: 'Odprite nastavitve brskalnika za to spletno mesto.',
      turnOn: 'Poiščite možnost »{permission}« in dovolite dostop.',
      turnOff: 'Poiščite možnost »{permission}« in izklopite dostop.',
      allowSite: 'Za to spletno mesto izberite »Dovoli«.',
      denySite: 'Za to spletno mesto izberite »Zavrni«.',
      clearEntry: 'Počistite nastavitev ob možnosti »{permission}«.',
      applePrivacy:
        'V sistemskih nastavitvah odprite »Zasebnost in varnost« in nato možnost »{permission}«.',
      windowsPrivacy:
        'V nastavitvah sistema Windows odprite »Zasebnost in varnost« in nato možnost »{permission}«.',
      systemNotifications: 'V sistemskih nastavitvah odprite »Obvestila«.',
      systemSettings: 'V sistemskih nastavitvah poiščite možnost »{permission}«.',
      appSettings:
        'V nastavitvah naprave odprite »Aplikacije«, nato ta brskalnik in njegova dovoljenja.',
      allowBrowser: 'Vklopite dostop za ta brskalnik.',
      allowDesktopApps: 'Vklopite dostop, tudi stikalo za namizne aplikacije.',
      locationOn: 'Preverite, ali sta v napravi vklopljena lokacija in Wi-Fi.',
      appMenu: 'Odprite meni aplikacije, ki prikazuje to stran.',
      openInBrowser: 'Izberite odpiranje strani v brskalniku.',
      share: 'V brskalniku tapnite »Deli«.',
      addToHome: 'Izberite »Dodaj na domači zaslon«.',
      openFromHome: 'Odprite to spletno mesto z njegovo novo ikono.',
      connect: 'Preverite, ali je naprava priključena in vklopljena.',
      closeOthers: 'Zaprite druge aplikacije in zavihke, ki morda uporabljajo napravo.',
      retry: 'Vrnite se sem in izberite »Poskusi znova«.',
      reload: 'Vrnite se sem in znova naložite stran.',
    },
    notes: {
      unanswered: 'Brskalnik čaka na vaš odgovor. Poglejte v bližino naslovne vrstice.',
      blocked: 'Brskalnik je to blokiral. Za pomoč znova pritisnite gumb.',
      'too-soon': 'Ta gumb se je pravkar pojavil ali premaknil. Pritisnite ga znova.',
      obscured: 'Ta gumb je delno skrit. Poskrbite, da bo v celoti viden, in ga pritisnite znova.',
      disabled: 'Ta gumb ne deluje zaradi napake na strani.',
      starting: 'Naprava se zaganja. To lahko traja nekaj trenutkov.',
      locating: 'Iščemo vašo lokacijo. To lahko traja nekaj trenutkov.',
      working: 'Brskalnik obdeluje zahtevo. To lahko traja nekaj trenutkov.',
    },
  },
};

export default messages;
