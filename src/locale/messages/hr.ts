import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Koristi kameru', 'Kamera dopuštena'],
    microphone: ['Koristi mikrofon', 'Mikrofon dopušten'],
    'camera-microphone': ['Koristi kameru i mikrofon', 'Kamera i mikrofon dopušteni'],
    geolocation: ['Koristi lokaciju', 'Lokacija dopuštena'],
    'precise-geolocation': ['Koristi točnu lokaciju', 'Točna lokacija dopuštena'],
    notifications: ['Primaj obavijesti', 'Obavijesti dopuštene'],
    push: ['Primaj push poruke', 'Push poruke dopuštene'],
    midi: ['Koristi MIDI uređaje', 'MIDI uređaji dopušteni'],
    'clipboard-read': ['Koristi međuspremnik', 'Međuspremnik dopušten'],
    'persistent-storage': ['Koristi trajnu pohranu', 'Trajna pohrana dopuštena'],
    accelerometer: ['Koristi akcelerometar', 'Akcelerometar dopušten'],
    gyroscope: ['Koristi žiroskop', 'Žiroskop dopušten'],
  },
  stop: {
    camera: 'Isključi kameru',
    microphone: 'Isključi mikrofon',
    'camera-microphone': 'Isključi kameru i mikrofon',
    geolocation: 'Prestani koristiti lokaciju',
  },
  blocked: 'Pristup je blokiran',
  loadFailed: 'Nešto se nije učitalo. Pokušajte ponovno.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofon',
      'camera-microphone': 'Kamera i mikrofon',
      geolocation: 'Lokacija',
      notifications: 'Obavijesti',
      midi: 'MIDI uređaji',
      'clipboard-read': 'Međuspremnik',
      'persistent-storage': 'Trajna pohrana',
      motion: 'Senzori pokreta',
    },
    ask: {
      camera: 'Smije li ovo web-mjesto koristiti vašu kameru?',
      microphone: 'Smije li ovo web-mjesto koristiti vaš mikrofon?',
      'camera-microphone': 'Smije li ovo web-mjesto koristiti vašu kameru i mikrofon?',
      geolocation: 'Smije li ovo web-mjesto koristiti vašu lokaciju?',
      'precise-geolocation': 'Smije li ovo web-mjesto koristiti vašu točnu lokaciju?',
      notifications: 'Smije li ovo web-mjesto prikazivati obavijesti?',
      push: 'Smije li ovo web-mjesto slati push poruke?',
      midi: 'Smije li ovo web-mjesto koristiti vaše MIDI uređaje?',
      'clipboard-read': 'Smije li ovo web-mjesto čitati vaš međuspremnik?',
      'persistent-storage': 'Smije li ovo web-mjesto čuvati svoje podatke na vašem uređaju?',
      accelerometer: 'Smije li ovo web-mjesto očitavati kako se vaš uređaj pomiče?',
      gyroscope: 'Smije li ovo web-mjesto očitavati kako se vaš uređaj okreće?',
    },
    stages: {
      prompt: 'Kasnije se možete predomisliti.',
      granted: 'Dopustili ste to ovom web-mjestu. Možete prekinuti u bilo kojem trenutku.',
      grantedByBrowser:
        'Vaš preglednik to dopušta ovom web-mjestu. Ako to više ne želite, pokazat ćemo vam gdje se isključuje.',
      denied: 'Ranije ste odlučili to ne dopustiti.',
    },
    withdraw: {
      title: 'Isključite to u pregledniku',
      text: 'Stranica ne može sama ukloniti svoje dopuštenje. Ono vrijedi dok ga ne promijenite.',
    },
    buttons: {
      allowAlways: 'Dopusti pri svakom posjetu',
      allowOnce: 'Dopusti ovaj put',
      continueAllowing: 'I dalje dopuštaj',
      stopAllowing: 'Više ne dopuštaj',
      continueDenying: 'I dalje ne dopuštaj',
      retry: 'Pokušaj ponovno',
      close: 'Zatvori',
      done: 'Gotovo',
      cameraOnly: 'Koristi samo kameru',
      microphoneOnly: 'Koristi samo mikrofon',
      availableCamera: 'Koristi dostupnu kameru',
      availableMicrophone: 'Koristi dostupni mikrofon',
    },
    problems: {
      dismissed: {
        title: 'Još nema odgovora',
        text: 'Pitanje preglednika zatvoreno je bez odgovora. Pokušajte ponovno da biste ga opet vidjeli.',
      },
      'blocked-by-site': {
        title: 'Blokirano u pregledniku',
        text: 'Vaš je preglednik postavljen tako da to blokira za ovo web-mjesto. To možete promijeniti.',
      },
      'blocked-by-system': {
        title: 'Blokirano u postavkama sustava',
        text: 'Vaš sustav ne dopušta pristup ovom pregledniku. To možete promijeniti.',
      },
      'blocked-by-page': {
        title: 'Nije dostupno na ovoj stranici',
        text: 'Stranica je postavljena tako da ne može zatražiti dopuštenje. To može promijeniti samo vlasnik web-mjesta.',
      },
      'insecure-context': {
        title: 'Ova stranica nije sigurna',
        text: 'Preglednici to dopuštaju samo putem sigurne veze. Pokušajte s https adresom web-mjesta ili obavijestite vlasnika.',
      },
      'no-device': {
        title: 'Uređaj nije pronađen',
        text: 'Preglednik nije pronašao odgovarajući uređaj.',
      },
      'device-busy': {
        title: 'Uređaj se nije mogao pokrenuti',
        text: 'Možda ga koristi druga aplikacija ili kartica.',
      },
      unavailable: {
        title: 'Trenutačno nije dostupno',
        text: 'Preglednik to nije uspio omogućiti. Možda će uskoro proraditi.',
      },
      'needs-install': {
        title: 'Dodajte ovo web-mjesto na početni zaslon',
        text: 'Na ovom uređaju to radi samo kad web-mjesto otvorite s početnog zaslona.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Ili nije povezan nijedan uređaj ili ga blokiraju postavke sustava.',
      busyOrSystem: 'Ili uređaj koristi neka druga aplikacija ili ga blokiraju postavke sustava.',
      siteOrSystem:
        'Pristup je blokiran ili u pregledniku za ovo web-mjesto ili u postavkama sustava.',
    },
    details: {
      slowDevice: 'Uređaj se predugo pokreće. Možda ga koristi druga aplikacija ili kartica.',
      otherDevice: 'Uređaj koji je stranica zatražila nije pronađen, ali postoji drugi.',
      missingOrBlocked:
        'Ili nije povezan nijedan uređaj ili preglednik blokira pristup za ovo web-mjesto.',
      privateWindow:
        'Privatni prozor to možda uvijek blokira. Ako ste u njemu, prijeđite u običan prozor.',
      storageWithheld:
        'Preglednik o tome odlučuje bez pitanja. Pomaže ako ovo web-mjesto instalirate, dodate u oznake ili često posjećujete.',
      noAccelerometer: 'Preglednik na ovom uređaju ne dobiva očitanja akcelerometra.',
      noGyroscope: 'Preglednik na ovom uređaju ne dobiva očitanja žiroskopa.',
    },
    failed: {
      camera: 'Problem je u kameri. Možete pokušati samo s mikrofonom.',
      microphone: 'Problem je u mikrofonu. Možete pokušati samo s kamerom.',
    },
    stillFailing: 'I dalje ne radi.',
    steps: {
      addressIcon: 'Odaberite ikonu na početku adresne trake.',
      addressIconPhone: 'Dodirnite ikonu na početku adresne trake, a zatim „Dopuštenja”.',
      firefoxIcon: 'Odaberite ikonu dopuštenja u adresnoj traci.',
      safariSettings:
        'U izborniku Safari otvorite „Postavke”, „Web stranice”, a zatim stavku „{permission}”.',
      safariPageMenu:
        'Dodirnite izbornik stranice u adresnoj traci, a zatim „Postavke web stranice”.',
      browserSettings: 'Otvorite postavke preglednika za ovo web-mjesto.',
      turnOn: 'Pronađite stavku „{permission}” i dopustite pristup.',
      turnOff: 'Pronađite stavku „{permission}” i isključite pristup.',
      allowSite: 'Za ovo web-mjesto odaberite „Dozvoli”.',
      denySite: 'Za ovo web-mjesto odaberite „Odbij”.',
      clearEntry: 'Uklonite postavku pokraj stavke „{permission}”.',
      applePrivacy:
        'U postavkama sustava otvorite „Privatnost i sigurnost”, a zatim stavku „{permission}”.',
      windowsPrivacy:
        'U postavkama sustava Windows otvorite „Zaštita privatnosti i sigurnost”, a zatim stavku „{permission}”.',
      systemNotifications: 'U postavkama sustava otvorite „Obavijesti”.',
      systemSettings: 'U postavkama sustava pronađite stavku „{permission}”.',
      appSettings:
        'U postavkama uređaja otvorite „Aplikacije”, a zatim ovaj preglednik i njegova dopuštenja.',
      allowBrowser: 'Uključite pristup za ovaj preglednik.',
      allowDesktopApps: 'Uključite pristup, kao i prekidač za aplikacije za stolna računala.',
      locationOn: 'Provjerite jesu li na uređaju uključeni lokacija i Wi-Fi.',
      appMenu: 'Otvorite izbornik aplikacije koja prikazuje ovu stranicu.',
      openInBrowser: 'Odaberite otvaranje stranice u pregledniku.',
      share: 'U pregledniku dodirnite „Dijeli”.',
      addToHome: 'Odaberite „Dodaj na početni zaslon”.',
      openFromHome: 'Otvorite ovo web-mjesto pomoću nove ikone.',
      connect: 'Provjerite je li uređaj povezan i uključen.',
      closeOthers: 'Zatvorite druge aplikacije i kartice koje možda koriste uređaj.',
      retry: 'Vratite se ovamo i odaberite „Pokušaj ponovno”.',
      reload: 'Vratite se ovamo i ponovno učitajte stranicu.',
    },
    notes: {
      unanswered: 'Preglednik čeka vaš odgovor. Pogledajte pokraj adresne trake.',
      blocked: 'Preglednik je to blokirao. Za pomoć ponovno pritisnite gumb.',
      'too-soon': 'Ovaj se gumb upravo pojavio ili pomaknuo. Pritisnite ga ponovno.',
      obscured:
        'Ovaj je gumb djelomično skriven. Prikažite ga u cijelosti i pritisnite ga ponovno.',
      disabled: 'Ovaj gumb ne radi zbog pogreške na stranici.',
      starting: 'Uređaj se pokreće. To može malo potrajati.',
      locating: 'Traži se vaša lokacija. To može malo potrajati.',
      working: 'Preglednik radi na tome. To može malo potrajati.',
    },
  },
};

export default messages;
