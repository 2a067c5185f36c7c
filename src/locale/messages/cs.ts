import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Použít kameru', 'Kamera povolena'],
    microphone: ['Použít mikrofon', 'Mikrofon povolen'],
    'camera-microphone': ['Použít kameru a mikrofon', 'Kamera a mikrofon povoleny'],
    geolocation: ['Použít polohu', 'Poloha povolena'],
    'precise-geolocation': ['Použít přesnou polohu', 'Přesná poloha povolena'],
    notifications: ['Dostávat oznámení', 'Oznámení povolena'],
    push: ['Dostávat push zprávy', 'Push zprávy povoleny'],
    midi: ['Použít zařízení MIDI', 'Zařízení MIDI povolena'],
    'clipboard-read': ['Použít schránku', 'Schránka povolena'],
    'persistent-storage': ['Použít trvalé úložiště', 'Trvalé úložiště povoleno'],
    accelerometer: ['Použít akcelerometr', 'Akcelerometr povolen'],
    gyroscope: ['Použít gyroskop', 'Gyroskop povolen'],
  },
  stop: {
    camera: 'Vypnout kameru',
    microphone: 'Vypnout mikrofon',
    'camera-microphone': 'Vypnout kameru a mikrofon',
    geolocation: 'Přestat zjišťovat polohu',
  },
  blocked: 'Oprávnění zablokováno',
  loadFailed: 'Něco se nenačetlo. Zkuste to znovu.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofon',
      'camera-microphone': 'Kamera a mikrofon',
      geolocation: 'Poloha',
      notifications: 'Oznámení',
      midi: 'Zařízení MIDI',
      'clipboard-read': 'Schránka',
      'persistent-storage': 'Trvalé úložiště',
      motion: 'Pohybová čidla',
    },
    ask: {
      camera: 'Smí tento web používat vaši kameru?',
      microphone: 'Smí tento web používat váš mikrofon?',
      'camera-microphone': 'Smí tento web používat vaši kameru a mikrofon?',
      geolocation: 'Smí tento web používat vaši polohu?',
      'precise-geolocation': 'Smí tento web používat vaši přesnou polohu?',
      notifications: 'Smí tento web zobrazovat oznámení?',
      push: 'Smí tento web posílat push zprávy?',
      midi: 'Smí tento web používat vaše zařízení MIDI?',
      'clipboard-read': 'Smí tento web číst vaši schránku?',
      'persistent-storage': 'Smí tento web uchovávat svá data ve vašem zařízení?',
      accelerometer: 'Smí tento web zjišťovat, jak se vaše zařízení pohybuje?',
      gyroscope: 'Smí tento web zjišťovat, jak se vaše zařízení otáčí?',
    },
    stages: {
      prompt: 'Později si to můžete rozmyslet.',
      granted: 'Tomuto webu jste to povolili. Kdykoli to můžete ukončit.',
      grantedByBrowser:
        'Prohlížeč to tomuto webu povoluje. Pokud už to nechcete, ukážeme vám, kde to vypnout.',
      denied: 'Dříve jste se rozhodli to nepovolit.',
    },
    withdraw: {
      title: 'Vypněte to v prohlížeči',
      text: 'Stránka si nemůže sama odebrat oprávnění. Platí, dokud ho nezměníte.',
    },
    buttons: {
      allowAlways: 'Povolit při každé návštěvě',
      allowOnce: 'Povolit tentokrát',
      continueAllowing: 'Dál povolovat',
      stopAllowing: 'Přestat povolovat',
      continueDenying: 'Dál nepovolovat',
      retry: 'Zkusit znovu',
      close: 'Zavřít',
      done: 'Hotovo',
      cameraOnly: 'Použít jen kameru',
      microphoneOnly: 'Použít jen mikrofon',
      availableCamera: 'Použít dostupnou kameru',
      availableMicrophone: 'Použít dostupný mikrofon',
    },
    problems: {
      dismissed: {
        title: 'Zatím bez odpovědi',
        text: 'Dotaz prohlížeče byl zavřen bez odpovědi. Zkuste to znovu a zobrazí se ještě jednou.',
      },
      'blocked-by-site': {
        title: 'Zablokováno v prohlížeči',
        text: 'Prohlížeč je nastaven tak, aby to na tomto webu blokoval. Můžete to změnit.',
      },
      'blocked-by-system': {
        title: 'Zablokováno v nastavení systému',
        text: 'Systém tomuto prohlížeči nepovoluje přístup. Můžete to změnit.',
      },
      'blocked-by-page': {
        title: 'Na této stránce není k dispozici',
        text: 'Stránka je nastavena tak, že o oprávnění nemůže požádat. Změnit to může jen vlastník webu.',
      },
      'insecure-context': {
        title: 'Tato stránka není zabezpečená',
        text: 'Prohlížeče to povolují jen přes zabezpečené připojení. Zkuste adresu webu s https nebo dejte vědět jeho vlastníkovi.',
      },
      'no-device': {
        title: 'Nenašlo se žádné zařízení',
        text: 'Prohlížeč nenašel vhodné zařízení.',
      },
      'device-busy': {
        title: 'Zařízení se nepodařilo spustit',
        text: 'Možná ho používá jiná aplikace nebo karta.',
      },
      unavailable: {
        title: 'Teď není k dispozici',
        text: 'Prohlížeči se to nepodařilo zajistit. Za chvíli to možná půjde.',
      },
      'needs-install': {
        title: 'Přidejte si tento web na plochu',
        text: 'Na tomto zařízení to funguje, jen když web otevřete z plochy.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Buď není připojeno žádné zařízení, nebo ho blokuje nastavení systému.',
      busyOrSystem: 'Buď zařízení používá jiná aplikace, nebo ho blokuje nastavení systému.',
      siteOrSystem: 'Buď to na tomto webu blokuje prohlížeč, nebo to blokuje nastavení systému.',
    },
    details: {
      slowDevice: 'Zařízení se spouští příliš dlouho. Možná ho používá jiná aplikace nebo karta.',
      otherDevice: 'Zařízení, o které stránka požádala, se nenašlo, ale k dispozici je jiné.',
      missingOrBlocked:
        'Buď není připojeno žádné zařízení, nebo to na tomto webu blokuje prohlížeč.',
      privateWindow:
        'Anonymní okno to může blokovat vždy. Pokud ho používáte, přejděte do běžného okna.',
      storageWithheld:
        'Prohlížeč o tom rozhoduje bez ptaní. Pomůže, když si web nainstalujete, přidáte do záložek nebo ho budete často navštěvovat.',
      noAccelerometer: 'Prohlížeč na tomto zařízení nedostává žádné údaje z akcelerometru.',
      noGyroscope: 'Prohlížeč na tomto zařízení nedostává žádné údaje z gyroskopu.',
    },
    failed: {
      camera: 'Problém je s kamerou. Můžete zkusit jen mikrofon.',
      microphone: 'Problém je s mikrofonem. Můžete zkusit jen kameru.',
    },
    stillFailing: 'Stále to nefunguje.',
    steps: {
      addressIcon: 'Vyberte ikonu na začátku adresního řádku.',
      addressIconPhone: 'Klepněte na ikonu na začátku adresního řádku a pak na „Oprávnění“.',
      firefoxIcon: 'Vyberte ikonu oprávnění v adresním řádku.',
      safariSettings:
        'V nabídce Safari otevřete „Nastavení“, „Webové stránky“ a pak položku „{permission}“.',
      safariPageMenu:
        'Klepněte na nabídku stránky v adresním řádku a pak na „Nastavení webových stránek“.',
      browserSettings: 'Otevřete nastavení prohlížeče pro tento web.',
      turnOn: 'Najděte položku „{permission}“ a povolte přístup.',
      turnOff: 'Najděte položku „{permission}“ a vypněte přístup.',
      allowSite: 'U tohoto webu zvolte „Povolit“.',
      denySite: 'U tohoto webu zvolte „Odmítnout“.',
      clearEntry: 'Vymažte nastavení u položky „{permission}“.',
      applePrivacy:
        'V nastavení systému otevřete „Soukromí a zabezpečení“ a pak položku „{permission}“.',
      windowsPrivacy:
        'V Nastavení Windows otevřete „Soukromí a zabezpečení“ a pak položku „{permission}“.',
      systemNotifications: 'V nastavení systému otevřete „Oznámení“.',
      systemSettings: 'V nastavení systému najděte položku „{permission}“.',
      appSettings:
        'V nastavení zařízení otevřete „Aplikace“, pak tento prohlížeč a jeho oprávnění.',
      allowBrowser: 'Zapněte přístup pro tento prohlížeč.',
      allowDesktopApps: 'Zapněte přístup, včetně přepínače pro desktopové aplikace.',
      locationOn: 'Zkontrolujte, že máte v zařízení zapnutou polohu a Wi-Fi.',
      appMenu: 'Otevřete nabídku aplikace, která tuto stránku zobrazuje.',
      openInBrowser: 'Zvolte otevření stránky v prohlížeči.',
      share: 'V prohlížeči klepněte na „Sdílet“.',
      addToHome: 'Zvolte „Přidat na plochu“.',
      openFromHome: 'Otevřete tento web přes jeho novou ikonu.',
      connect: 'Zkontrolujte, že je zařízení připojené a zapnuté.',
      closeOthers: 'Zavřete ostatní aplikace a karty, které mohou zařízení používat.',
      retry: 'Vraťte se sem a zvolte „Zkusit znovu“.',
      reload: 'Vraťte se sem a načtěte stránku znovu.',
    },
    notes: {
      unanswered: 'Prohlížeč čeká na vaši odpověď. Hledejte poblíž adresního řádku.',
      blocked: 'Prohlížeč to zablokoval. Pro nápovědu stiskněte tlačítko znovu.',
      'too-soon': 'Toto tlačítko se právě objevilo nebo posunulo. Stiskněte ho znovu.',
      obscured: 'Toto tlačítko je zčásti skryté. Zobrazte ho celé a stiskněte ho znovu.',
      disabled: 'Toto tlačítko nefunguje kvůli chybě na stránce.',
      starting: 'Zařízení se spouští. Může to chvíli trvat.',
      locating: 'Zjišťuje se vaše poloha. Může to chvíli trvat.',
      working: 'Prohlížeč na tom pracuje. Může to chvíli trvat.',
    },
  },
};

export default messages;
