import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Použiť kameru', 'Kamera povolená'],
    microphone: ['Použiť mikrofón', 'Mikrofón povolený'],
    'camera-microphone': ['Použiť kameru a mikrofón', 'Kamera a mikrofón povolené'],
    geolocation: ['Použiť polohu', 'Poloha povolená'],
    'precise-geolocation': ['Použiť presnú polohu', 'Presná poloha povolená'],
    notifications: ['Dostávať upozornenia', 'Upozornenia povolené'],
    push: ['Dostávať push správy', 'Push správy povolené'],
    midi: ['Použiť zariadenia MIDI', 'Zariadenia MIDI povolené'],
    'clipboard-read': ['Použiť schránku', 'Schránka povolená'],
    'persistent-storage': ['Použiť trvalé úložisko', 'Trvalé úložisko povolené'],
    accelerometer: ['Použiť akcelerometer', 'Akcelerometer povolený'],
    gyroscope: ['Použiť gyroskop', 'Gyroskop povolený'],
  },
  stop: {
    camera: 'Vypnúť kameru',
    microphone: 'Vypnúť mikrofón',
    'camera-microphone': 'Vypnúť kameru a mikrofón',
    geolocation: 'Prestať zisťovať polohu',
  },
  blocked: 'Prístup zablokovaný',
  loadFailed: 'Niečo sa nenačítalo. Skúste to znova.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofón',
      'camera-microphone': 'Kamera a mikrofón',
      geolocation: 'Poloha',
      notifications: 'Upozornenia',
      midi: 'Zariadenia MIDI',
      'clipboard-read': 'Schránka',
      'persistent-storage': 'Trvalé úložisko',
      motion: 'Senzory pohybu',
    },
    ask: {
      camera: 'Smie tento web používať vašu kameru?',
      microphone: 'Smie tento web používať váš mikrofón?',
      'camera-microphone': 'Smie tento web používať vašu kameru a mikrofón?',
      geolocation: 'Smie tento web používať vašu polohu?',
      'precise-geolocation': 'Smie tento web používať vašu presnú polohu?',
      notifications: 'Smie tento web zobrazovať upozornenia?',
      push: 'Smie tento web posielať push správy?',
      midi: 'Smie tento web používať vaše zariadenia MIDI?',
      'clipboard-read': 'Smie tento web čítať vašu schránku?',
      'persistent-storage': 'Smie tento web uchovávať svoje údaje vo vašom zariadení?',
      accelerometer: 'Smie tento web zisťovať, ako sa vaše zariadenie pohybuje?',
      gyroscope: 'Smie tento web zisťovať, ako sa vaše zariadenie otáča?',
    },
    stages: {
      prompt: 'Neskôr si to môžete rozmyslieť.',
      granted: 'Tomuto webu ste to povolili. Kedykoľvek to môžete ukončiť.',
      grantedByBrowser:
        'Prehliadač to tomuto webu povoľuje. Ak to už nechcete, ukážeme vám, kde to vypnúť.',
      denied: 'Predtým ste sa rozhodli to nepovoliť.',
    },
    withdraw: {
      title: 'Vypnite to v prehliadači',
      text: 'Stránka si nemôže sama odobrať povolenie. Platí, kým ho nezmeníte.',
    },
    buttons: {
      allowAlways: 'Povoliť pri každej návšteve',
      allowOnce: 'Povoliť tentoraz',
      continueAllowing: 'Naďalej povoľovať',
      stopAllowing: 'Prestať povoľovať',
      continueDenying: 'Naďalej nepovoľovať',
      retry: 'Skúsiť znova',
      close: 'Zavrieť',
      done: 'Hotovo',
      cameraOnly: 'Použiť len kameru',
      microphoneOnly: 'Použiť len mikrofón',
      availableCamera: 'Použiť dostupnú kameru',
      availableMicrophone: 'Použiť dostupný mikrofón',
    },
    problems: {
      dismissed: {
        title: 'Zatiaľ bez odpovede',
        text: 'Otázka prehliadača sa zavrela bez odpovede. Skúste to znova a zobrazí sa ešte raz.',
      },
      'blocked-by-site': {
        title: 'Zablokované v prehliadači',
        text: 'Prehliadač je nastavený tak, aby to na tomto webe blokoval. Môžete to zmeniť.',
      },
      'blocked-by-system': {
        title: 'Zablokované v nastaveniach systému',
        text: 'Systém tomuto prehliadaču nepovoľuje prístup. Môžete to zmeniť.',
      },
      'blocked-by-page': {
        title: 'Na tejto stránke nie je k dispozícii',
        text: 'Stránka je nastavená tak, že o povolenie nemôže požiadať. Zmeniť to môže len vlastník webu.',
      },
      'insecure-context': {
        title: 'Táto stránka nie je zabezpečená',
        text: 'Prehliadače to povoľujú len cez zabezpečené pripojenie. Skúste adresu webu s https alebo dajte vedieť jeho vlastníkovi.',
      },
      'no-device': {
        title: 'Nenašlo sa žiadne zariadenie',
        text: 'Prehliadač nenašiel vhodné zariadenie.',
      },
      'device-busy': {
        title: 'Zariadenie sa nepodarilo spustiť',
        text: 'Možno ho používa iná aplikácia alebo karta.',
      },
      unavailable: {
        title: 'Teraz nie je k dispozícii',
        text: 'Prehliadaču sa to nepodarilo poskytnúť. O chvíľu to možno pôjde.',
      },
      'needs-install': {
        title: 'Pridajte si tento web na plochu',
        text: 'V tomto zariadení to funguje, len keď web otvoríte z plochy.',
      },
    },
    twoCauses: {
      missingOrSystem:
        'Buď nie je pripojené žiadne zariadenie, alebo ho blokujú nastavenia systému.',
      busyOrSystem: 'Buď zariadenie používa iná aplikácia, alebo ho blokujú nastavenia systému.',
      siteOrSystem: 'Buď to na tomto webe blokuje prehliadač, alebo to blokujú nastavenia systému.',
    },
    details: {
      slowDevice: 'Zariadenie sa spúšťa príliš dlho. Možno ho používa iná aplikácia alebo karta.',
      otherDevice: 'Zariadenie, o ktoré stránka požiadala, sa nenašlo, ale k dispozícii je iné.',
      missingOrBlocked:
        'Buď nie je pripojené žiadne zariadenie, alebo to na tomto webe blokuje prehliadač.',
      privateWindow:
        'Súkromné okno to môže blokovať vždy. Ak ho používate, prejdite do bežného okna.',
      storageWithheld:
        'Prehliadač o tom rozhoduje bez opýtania. Pomôže, ak si web nainštalujete, pridáte medzi záložky alebo ho budete často navštevovať.',
      noAccelerometer: 'Prehliadač v tomto zariadení nedostáva žiadne údaje z akcelerometra.',
      noGyroscope: 'Prehliadač v tomto zariadení nedostáva žiadne údaje z gyroskopu.',
    },
    failed: {
      camera: 'Problém je s kamerou. Môžete skúsiť len mikrofón.',
      microphone: 'Problém je s mikrofónom. Môžete skúsiť len kameru.',
    },
    stillFailing: 'Stále to nefunguje.',
    steps: {
      addressIcon: 'Vyberte ikonu na začiatku panela s adresou.',
      addressIconPhone: 'Klepnite na ikonu na začiatku panela s adresou a potom na „Povolenia“.',
      firefoxIcon: 'Vyberte ikonu povolení v paneli s adresou.',
      safariSettings:
        'V menu Safari otvorte „Nastavenia“, „Webové stránky“ a potom položku „{permission}“.',
      safariPageMenu:
        'Klepnite na menu stránky v paneli s adresou a potom na „Nastavenia webovej stránky“.',
      browserSettings: 'Otvorte nastavenia prehliadača pre tento web.',
      turnOn: 'Nájdite položku „{permission}“ a povoľte prístup.',
      turnOff: 'Nájdite položku „{permission}“ a vypnite prístup.',
      allowSite: 'Pre tento web vyberte „Povoliť“.',
      denySite: 'Pre tento web vyberte „Odmietnuť“.',
      clearEntry: 'Vymažte nastavenie pri položke „{permission}“.',
      applePrivacy:
        'V nastaveniach systému otvorte „Súkromie a bezpečnosť“ a potom položku „{permission}“.',
      windowsPrivacy:
        'V Nastaveniach Windowsu otvorte „Ochrana osobných údajov a zabezpečenie“ a potom položku „{permission}“.',
      systemNotifications:
        'V nastaveniach systému otvorte „Upozornenia“, „Oznámenia“ alebo „Hlásenia“.',
      systemSettings: 'V nastaveniach systému nájdite položku „{permission}“.',
      appSettings:
        'V nastaveniach zariadenia otvorte „Aplikácie“, potom tento prehliadač a jeho povolenia.',
      allowBrowser: 'Zapnite prístup pre tento prehliadač.',
      allowDesktopApps: 'Zapnite prístup vrátane prepínača pre počítačové aplikácie.',
      locationOn: 'Skontrolujte, či máte v zariadení zapnutú polohu a Wi-Fi.',
      appMenu: 'Otvorte menu aplikácie, ktorá túto stránku zobrazuje.',
      openInBrowser: 'Vyberte otvorenie stránky v prehliadači.',
      share: 'V prehliadači klepnite na „Zdieľať“.',
      addToHome: 'Vyberte „Pridať na plochu“.',
      openFromHome: 'Otvorte tento web cez jeho novú ikonu.',
      connect: 'Skontrolujte, či je zariadenie pripojené a zapnuté.',
      closeOthers: 'Zavrite ostatné aplikácie a karty, ktoré môžu zariadenie používať.',
      retry: 'Vráťte sa sem a vyberte „Skúsiť znova“.',
      reload: 'Vráťte sa sem a znova načítajte stránku.',
    },
    notes: {
      unanswered: 'Prehliadač čaká na vašu odpoveď. Hľadajte v blízkosti panela s adresou.',
      blocked: 'Prehliadač to zablokoval. Ak chcete pomoc, stlačte tlačidlo znova.',
      'too-soon': 'Toto tlačidlo sa práve objavilo alebo posunulo. Stlačte ho znova.',
      obscured: 'Toto tlačidlo je sčasti skryté. Zobrazte ho celé a stlačte ho znova.',
      disabled: 'Toto tlačidlo nefunguje pre chybu na stránke.',
      starting: 'Zariadenie sa spúšťa. Môže to chvíľu trvať.',
      locating: 'Zisťuje sa vaša poloha. Môže to chvíľu trvať.',
      working: 'Prehliadač na tom pracuje. Môže to chvíľu trvať.',
    },
  },
};

export default messages;
