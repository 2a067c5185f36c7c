import type { Messages } from '../types.js';

// Apple’s menu items keep their English names: its systems lack this language or added it lately.
const messages: Messages = {
  labels: {
    camera: ['Gebruik kamera', 'Kamera toegelaat'],
    microphone: ['Gebruik mikrofoon', 'Mikrofoon toegelaat'],
    'camera-microphone': ['Gebruik kamera en mikrofoon', 'Kamera en mikrofoon toegelaat'],
    geolocation: ['Gebruik ligging', 'Ligging toegelaat'],
    'precise-geolocation': ['Gebruik presiese ligging', 'Presiese ligging toegelaat'],
    notifications: ['Ontvang kennisgewings', 'Kennisgewings toegelaat'],
    push: ['Ontvang stootboodskappe', 'Stootboodskappe toegelaat'],
    midi: ['Gebruik MIDI-toestelle', 'MIDI-toestelle toegelaat'],
    'clipboard-read': ['Gebruik knipbord', 'Knipbord toegelaat'],
    'persistent-storage': ['Gebruik permanente berging', 'Permanente berging toegelaat'],
    accelerometer: ['Gebruik versnellingsmeter', 'Versnellingsmeter toegelaat'],
    gyroscope: ['Gebruik giroskoop', 'Giroskoop toegelaat'],
  },
  stop: {
    camera: 'Skakel kamera af',
    microphone: 'Skakel mikrofoon af',
    'camera-microphone': 'Skakel kamera en mikrofoon af',
    geolocation: 'Hou op om ligging te gebruik',
  },
  blocked: 'Toestemming geblokkeer',
  loadFailed: 'Iets het nie gelaai nie. Probeer weer.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofoon',
      'camera-microphone': 'Kamera en mikrofoon',
      geolocation: 'Ligging',
      notifications: 'Kennisgewings',
      midi: 'MIDI-toestelle',
      'clipboard-read': 'Knipbord',
      'persistent-storage': 'Permanente berging',
      motion: 'Bewegingsensors',
    },
    ask: {
      camera: 'Mag hierdie werf jou kamera gebruik?',
      microphone: 'Mag hierdie werf jou mikrofoon gebruik?',
      'camera-microphone': 'Mag hierdie werf jou kamera en mikrofoon gebruik?',
      geolocation: 'Mag hierdie werf jou ligging gebruik?',
      'precise-geolocation': 'Mag hierdie werf jou presiese ligging gebruik?',
      notifications: 'Mag hierdie werf kennisgewings wys?',
      push: 'Mag hierdie werf vir jou stootboodskappe stuur?',
      midi: 'Mag hierdie werf jou MIDI-toestelle gebruik?',
      'clipboard-read': 'Mag hierdie werf jou knipbord lees?',
      'persistent-storage': 'Mag hierdie werf sy data op jou toestel hou?',
      accelerometer: 'Mag hierdie werf waarneem hoe jou toestel beweeg?',
      gyroscope: 'Mag hierdie werf waarneem hoe jou toestel draai?',
    },
    stages: {
      prompt: 'Jy kan later van plan verander.',
      granted: 'Jy het dit vir hierdie werf toegelaat. Jy kan dit enige tyd stop.',
      grantedByBrowser:
        'Jou blaaier laat dit vir hierdie werf toe. As jy dit wil stop, sal ons jou wys waar om dit af te skakel.',
      denied: 'Jy het vroeër gekies om dit nie toe te laat nie.',
    },
    withdraw: {
      title: 'Skakel dit in jou blaaier af',
      text: '’n Bladsy kan nie sy eie toestemming verwyder nie. Dit bly geld totdat jy dit verander.',
    },
    buttons: {
      allowAlways: 'Laat met elke besoek toe',
      allowOnce: 'Laat hierdie keer toe',
      continueAllowing: 'Laat steeds toe',
      stopAllowing: 'Moenie meer toelaat nie',
      continueDenying: 'Moet steeds nie toelaat nie',
      retry: 'Probeer weer',
      close: 'Maak toe',
      done: 'Klaar',
      cameraOnly: 'Gebruik net kamera',
      microphoneOnly: 'Gebruik net mikrofoon',
      availableCamera: 'Gebruik die beskikbare kamera',
      availableMicrophone: 'Gebruik die beskikbare mikrofoon',
    },
    problems: {
      dismissed: {
        title: 'Nog geen antwoord nie',
        text: 'Jou blaaier se vraag is sonder ’n antwoord toegemaak. Probeer weer om dit nog ’n keer te sien.',
      },
      'blocked-by-site': {
        title: 'In jou blaaier geblokkeer',
        text: 'Jou blaaier is gestel om dit vir hierdie werf te blokkeer. Jy kan dit verander.',
      },
      'blocked-by-system': {
        title: 'In jou stelselinstellings geblokkeer',
        text: 'Jou stelsel gee nie hierdie blaaier toegang nie. Jy kan dit verander.',
      },
      'blocked-by-page': {
        title: 'Nie op hierdie bladsy beskikbaar nie',
        text: 'Hierdie bladsy is so opgestel dat dit nie mag vra nie. Net die werf se eienaar kan dit verander.',
      },
      'insecure-context': {
        title: 'Hierdie bladsy is nie veilig nie',
        text: 'Blaaiers laat dit net oor ’n veilige verbinding toe. Probeer die werf se https-adres, of laat weet die eienaar.',
      },
      'no-device': {
        title: 'Geen toestel gevind nie',
        text: 'Jou blaaier kon nie ’n geskikte toestel vind nie.',
      },
      'device-busy': {
        title: 'Die toestel kon nie begin nie',
        text: '’n Ander app of oortjie gebruik dit dalk.',
      },
      unavailable: {
        title: 'Nie nou beskikbaar nie',
        text: 'Jou blaaier kon dit nie verskaf nie. Dit werk dalk oor ’n rukkie.',
      },
      'needs-install': {
        title: 'Voeg hierdie werf by jou tuisskerm',
        text: 'Op hierdie toestel werk dit net wanneer jy die werf van die tuisskerm af oopmaak.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Óf geen toestel is gekoppel nie, óf jou stelselinstellings blokkeer dit.',
      busyOrSystem: 'Óf ’n ander app gebruik die toestel, óf jou stelselinstellings blokkeer dit.',
      siteOrSystem:
        'Óf jou blaaier blokkeer dit vir hierdie werf, óf jou stelselinstellings doen dit.',
    },
    details: {
      slowDevice: 'Die toestel neem te lank om te begin. ’n Ander app of oortjie gebruik dit dalk.',
      otherDevice:
        'Die toestel waarvoor hierdie bladsy gevra het, is nie gevind nie, maar daar is ’n ander een.',
      missingOrBlocked:
        'Óf geen toestel is gekoppel nie, óf jou blaaier blokkeer dit vir hierdie werf.',
      privateWindow:
        '’n Privaat venster blokkeer dit dalk altyd. As jy in een is, gebruik ’n gewone venster.',
      storageWithheld:
        'Jou blaaier besluit hieroor sonder om te vra. Dit help om hierdie werf te installeer, te boekmerk of gereeld te besoek.',
      noAccelerometer:
        'Jou blaaier kry geen lesings van ’n versnellingsmeter op hierdie toestel nie.',
      noGyroscope: 'Jou blaaier kry geen lesings van ’n giroskoop op hierdie toestel nie.',
    },
    failed: {
      camera: 'Die probleem lê by die kamera. Jy kan net die mikrofoon probeer.',
      microphone: 'Die probleem lê by die mikrofoon. Jy kan net die kamera probeer.',
    },
    stillFailing: 'Dit werk steeds nie.',
    steps: {
      addressIcon: 'Kies die ikoon aan die begin van die adresbalk.',
      addressIconPhone:
        'Tik op die ikoon aan die begin van die adresbalk en dan op “Toestemmings”.',
      firefoxIcon: 'Kies die toestemmingsikoon in die adresbalk.',
      safariSettings: 'Gaan in die Safari-kieslys na “Settings”, “Websites” en dan “{permission}”.',
      safariPageMenu: 'Tik op die bladsykieslys in die adresbalk en dan op “Website Settings”.',
      browserSettings: 'Maak jou blaaier se instellings vir hierdie werf oop.',
      turnOn: 'Soek “{permission}” en laat dit toe.',
      turnOff: 'Soek “{permission}” en skakel dit af.',
      allowSite: 'Stel hierdie werf op “Allow”.',
      denySite: 'Stel hierdie werf op “Deny”.',
      clearEntry: 'Vee die instelling langs “{permission}” uit.',
      applePrivacy: 'Gaan in jou stelselinstellings na “Privacy & Security” en dan “{permission}”.',
      windowsPrivacy:
        'Gaan in Windows se instellings na “Privaatheid en sekuriteit” en dan “{permission}”.',
      systemNotifications: 'Gaan in jou stelselinstellings na “Kennisgewings”.',
      systemSettings: 'Soek “{permission}” in jou stelselinstellings.',
      appSettings:
        'Gaan in jou toestel se instellings na “Apps” en dan na hierdie blaaier en sy toestemmings.',
      allowBrowser: 'Skakel toegang vir hierdie blaaier aan.',
      allowDesktopApps: 'Skakel toegang aan, ook die skakelaar vir werkskermapps.',
      locationOn: 'Maak seker dat ligging en wi-fi op jou toestel aangeskakel is.',
      appMenu: 'Maak die kieslys oop van die app wat hierdie bladsy wys.',
      openInBrowser: 'Kies om die bladsy in jou blaaier oop te maak.',
      share: 'Tik op “Share” in jou blaaier.',
      addToHome: 'Kies “Add to Home Screen”.',
      openFromHome: 'Maak hierdie werf met sy nuwe ikoon oop.',
      connect: 'Maak seker dat die toestel gekoppel en aangeskakel is.',
      closeOthers: 'Maak ander apps en oortjies toe wat dalk die toestel gebruik.',
      retry: 'Kom terug hierheen en kies “Probeer weer”.',
      reload: 'Kom terug hierheen en herlaai die bladsy.',
    },
    notes: {
      unanswered: 'Jou blaaier wag vir jou antwoord. Kyk naby die adresbalk.',
      blocked: 'Jou blaaier het dit geblokkeer. Druk die knoppie weer vir hulp.',
      'too-soon': 'Hierdie knoppie het pas verskyn of geskuif. Druk dit weer.',
      obscured: 'Hierdie knoppie is deels versteek. Bring dit heeltemal in sig en druk dit weer.',
      disabled: 'Hierdie knoppie werk nie, want daar is ’n fout in die bladsy.',
      starting: 'Die toestel skakel aan. Dit kan ’n oomblik neem.',
      locating: 'Soek tans jou ligging. Dit kan ’n oomblik neem.',
      working: 'Jou blaaier is daarmee besig. Dit kan ’n oomblik neem.',
    },
  },
};

export default messages;
