import type { Messages } from '../types.js';

// Apple’s menu items keep their English names: its systems lack this language or added it lately.
const messages: Messages = {
  labels: {
    camera: ['Naudoti kamerą', 'Leidžiama naudoti kamerą'],
    microphone: ['Naudoti mikrofoną', 'Leidžiama naudoti mikrofoną'],
    'camera-microphone': ['Naudoti kamerą ir mikrofoną', 'Leidžiama naudoti kamerą ir mikrofoną'],
    geolocation: ['Naudoti buvimo vietą', 'Leidžiama naudoti buvimo vietą'],
    'precise-geolocation': [
      'Naudoti tikslią buvimo vietą',
      'Leidžiama naudoti tikslią buvimo vietą',
    ],
    notifications: ['Gauti pranešimus', 'Pranešimai leidžiami'],
    push: ['Gauti „push“ žinutes', '„Push“ žinutės leidžiamos'],
    midi: ['Naudoti MIDI įrenginius', 'Leidžiama naudoti MIDI įrenginius'],
    'clipboard-read': ['Naudoti iškarpinę', 'Leidžiama naudoti iškarpinę'],
    'persistent-storage': ['Naudoti nuolatinę saugyklą', 'Leidžiama naudoti nuolatinę saugyklą'],
    accelerometer: ['Naudoti akselerometrą', 'Leidžiama naudoti akselerometrą'],
    gyroscope: ['Naudoti giroskopą', 'Leidžiama naudoti giroskopą'],
  },
  stop: {
    camera: 'Išjungti kamerą',
    microphone: 'Išjungti mikrofoną',
    'camera-microphone': 'Išjungti kamerą ir mikrofoną',
    geolocation: 'Stabdyti vietos nustatymą',
  },
  blocked: 'Prieiga užblokuota',
  loadFailed: 'Kažko nepavyko įkelti. Bandykite dar kartą.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofonas',
      'camera-microphone': 'Kamera ir mikrofonas',
      geolocation: 'Buvimo vieta',
      notifications: 'Pranešimai',
      midi: 'MIDI įrenginiai',
      'clipboard-read': 'Iškarpinė',
      'persistent-storage': 'Nuolatinė saugykla',
      motion: 'Judesio jutikliai',
    },
    ask: {
      camera: 'Leisti šiai svetainei naudoti jūsų kamerą?',
      microphone: 'Leisti šiai svetainei naudoti jūsų mikrofoną?',
      'camera-microphone': 'Leisti šiai svetainei naudoti jūsų kamerą ir mikrofoną?',
      geolocation: 'Leisti šiai svetainei naudoti jūsų buvimo vietą?',
      'precise-geolocation': 'Leisti šiai svetainei naudoti tikslią jūsų buvimo vietą?',
      notifications: 'Leisti šiai svetainei rodyti pranešimus?',
      push: 'Leisti šiai svetainei siųsti jums „push“ žinutes?',
      midi: 'Leisti šiai svetainei naudoti jūsų MIDI įrenginius?',
      'clipboard-read': 'Leisti šiai svetainei skaityti jūsų iškarpinę?',
      'persistent-storage': 'Leisti šiai svetainei laikyti savo duomenis jūsų įrenginyje?',
      accelerometer: 'Leisti šiai svetainei nustatyti, kaip juda jūsų įrenginys?',
      gyroscope: 'Leisti šiai svetainei nustatyti, kaip sukasi jūsų įrenginys?',
    },
    stages: {
      prompt: 'Vėliau galėsite persigalvoti.',
      granted: 'Šiai svetainei tai leidote. Galite bet kada tai nutraukti.',
      grantedByBrowser:
        'Naršyklė tai leidžia šiai svetainei. Jei to nebenorite, parodysime, kur išjungti.',
      denied: 'Anksčiau nusprendėte to neleisti.',
    },
    withdraw: {
      title: 'Išjunkite tai naršyklėje',
      text: 'Puslapis negali pats panaikinti savo leidimo. Leidimas galioja, kol jo nepakeisite.',
    },
    buttons: {
      allowAlways: 'Leisti kaskart apsilankius',
      allowOnce: 'Leisti šį kartą',
      continueAllowing: 'Leisti ir toliau',
      stopAllowing: 'Nebeleisti',
      continueDenying: 'Ir toliau neleisti',
      retry: 'Bandyti dar kartą',
      close: 'Uždaryti',
      done: 'Atlikta',
      cameraOnly: 'Naudoti tik kamerą',
      microphoneOnly: 'Naudoti tik mikrofoną',
      availableCamera: 'Naudoti esamą kamerą',
      availableMicrophone: 'Naudoti esamą mikrofoną',
    },
    problems: {
      dismissed: {
        title: 'Atsakymo dar nėra',
        text: 'Naršyklės klausimas uždarytas neatsakius. Bandykite dar kartą, kad vėl jį pamatytumėte.',
      },
      'blocked-by-site': {
        title: 'Užblokuota naršyklėje',
        text: 'Naršyklė nustatyta tai blokuoti šioje svetainėje. Galite tai pakeisti.',
      },
      'blocked-by-system': {
        title: 'Užblokuota sistemos nustatymuose',
        text: 'Sistema nesuteikia prieigos šiai naršyklei. Galite tai pakeisti.',
      },
      'blocked-by-page': {
        title: 'Šiame puslapyje nepasiekiama',
        text: 'Puslapis sukonfigūruotas taip, kad negali prašyti leidimo. Tai pakeisti gali tik svetainės savininkas.',
      },
      'insecure-context': {
        title: 'Šis puslapis nesaugus',
        text: 'Naršyklės tai leidžia tik saugiu ryšiu. Išbandykite svetainės https adresą arba praneškite jos savininkui.',
      },
      'no-device': {
        title: 'Įrenginys nerastas',
        text: 'Naršyklė nerado tinkamo įrenginio.',
      },
      'device-busy': {
        title: 'Nepavyko paleisti įrenginio',
        text: 'Galbūt jį naudoja kita programa ar skirtukas.',
      },
      unavailable: {
        title: 'Šiuo metu nepasiekiama',
        text: 'Naršyklei nepavyko to suteikti. Galbūt netrukus pavyks.',
      },
      'needs-install': {
        title: 'Pridėkite šią svetainę prie pradžios ekrano',
        text: 'Šiame įrenginyje tai veikia tik atidarius svetainę iš pradžios ekrano.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Arba įrenginys neprijungtas, arba jį blokuoja sistemos nustatymai.',
      busyOrSystem: 'Arba įrenginį naudoja kita programa, arba jį blokuoja sistemos nustatymai.',
      siteOrSystem: 'Prieigą blokuoja arba naršyklė šioje svetainėje, arba sistemos nustatymai.',
    },
    details: {
      slowDevice:
        'Įrenginio paleidimas trunka per ilgai. Galbūt jį naudoja kita programa ar skirtukas.',
      otherDevice: 'Įrenginys, kurio prašė šis puslapis, nerastas, bet yra kitas.',
      missingOrBlocked:
        'Arba įrenginys neprijungtas, arba naršyklė blokuoja prieigą šioje svetainėje.',
      privateWindow:
        'Privačiame lange tai gali būti visada blokuojama. Jei naršote tokiame lange, naudokite įprastą.',
      storageWithheld:
        'Naršyklė tai nusprendžia neklausdama. Gali padėti, jei svetainę įdiegsite, įtrauksite į žymes arba dažnai joje lankysitės.',
      noAccelerometer: 'Naršyklė šiame įrenginyje negauna akselerometro rodmenų.',
      noGyroscope: 'Naršyklė šiame įrenginyje negauna giroskopo rodmenų.',
    },
    failed: {
      camera: 'Problema susijusi su kamera. Galite bandyti tik su mikrofonu.',
      microphone: 'Problema susijusi su mikrofonu. Galite bandyti tik su kamera.',
    },
    stillFailing: 'Vis dar neveikia.',
    steps: {
      addressIcon: 'Pasirinkite piktogramą adreso juostos pradžioje.',
      addressIconPhone: 'Palieskite piktogramą adreso juostos pradžioje, tada – „Leidimai“.',
      firefoxIcon: 'Adreso juostoje pasirinkite leidimų piktogramą.',
      safariSettings: '„Safari“ meniu atidarykite „Settings“, „Websites“, tada – „{permission}“.',
      safariPageMenu: 'Adreso juostoje palieskite puslapio meniu, tada – „Website Settings“.',
      browserSettings: 'Atidarykite šiai svetainei taikomus naršyklės nustatymus.',
      turnOn: 'Raskite parinktį „{permission}“ ir leiskite prieigą.',
      turnOff: 'Raskite parinktį „{permission}“ ir ją išjunkite.',
      allowSite: 'Šiai svetainei parinkite „Allow“.',
      denySite: 'Šiai svetainei parinkite „Deny“.',
      clearEntry: 'Išvalykite nustatymą šalia parinkties „{permission}“.',
      applePrivacy:
        'Sistemos nustatymuose atidarykite „Privacy & Security“, tada – „{permission}“.',
      windowsPrivacy:
        '„Windows“ parametruose atidarykite „Privatumas ir sauga“, tada – „{permission}“.',
      systemNotifications: 'Sistemos nustatymuose atidarykite „Pranešimai“.',
      systemSettings: 'Sistemos nustatymuose raskite parinktį „{permission}“.',
      appSettings:
        'Įrenginio nustatymuose atidarykite „Programos“, tada šią naršyklę ir jos leidimus.',
      allowBrowser: 'Įjunkite prieigą šiai naršyklei.',
      allowDesktopApps: 'Įjunkite prieigą, taip pat ir darbalaukio programų jungiklį.',
      locationOn: 'Patikrinkite, ar įrenginyje įjungtas vietos nustatymas ir „Wi-Fi“.',
      appMenu: 'Atidarykite šį puslapį rodančios programos meniu.',
      openInBrowser: 'Pasirinkite atidaryti puslapį naršyklėje.',
      share: 'Naršyklėje palieskite „Share“.',
      addToHome: 'Pasirinkite „Add to Home Screen“.',
      openFromHome: 'Atidarykite šią svetainę paliesdami naują jos piktogramą.',
      connect: 'Patikrinkite, ar įrenginys prijungtas ir įjungtas.',
      closeOthers: 'Uždarykite kitas programas ir skirtukus, kurie gali naudoti įrenginį.',
      retry: 'Grįžkite čia ir pasirinkite „Bandyti dar kartą“.',
      reload: 'Grįžkite čia ir įkelkite puslapį iš naujo.',
    },
    notes: {
      unanswered: 'Naršyklė laukia jūsų atsakymo. Pažiūrėkite prie adreso juostos.',
      blocked: 'Naršyklė tai užblokavo. Jei reikia pagalbos, paspauskite mygtuką dar kartą.',
      'too-soon': 'Šis mygtukas ką tik atsirado arba pasislinko. Paspauskite jį dar kartą.',
      obscured:
        'Šis mygtukas iš dalies paslėptas. Padarykite, kad jis būtų matomas visas, ir paspauskite dar kartą.',
      disabled: 'Šis mygtukas neveikia dėl puslapio klaidos.',
      starting: 'Įrenginys paleidžiamas. Tai gali šiek tiek užtrukti.',
      locating: 'Nustatoma jūsų buvimo vieta. Tai gali šiek tiek užtrukti.',
      working: 'Naršyklė vykdo užklausą. Tai gali šiek tiek užtrukti.',
    },
  },
};

export default messages;
