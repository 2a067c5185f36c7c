import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Camera gebruiken', 'Camera toegestaan'],
    microphone: ['Microfoon gebruiken', 'Microfoon toegestaan'],
    'camera-microphone': ['Camera en microfoon gebruiken', 'Camera en microfoon toegestaan'],
    geolocation: ['Locatie gebruiken', 'Locatie toegestaan'],
    'precise-geolocation': ['Exacte locatie gebruiken', 'Exacte locatie toegestaan'],
    notifications: ['Meldingen ontvangen', 'Meldingen toegestaan'],
    push: ['Pushberichten ontvangen', 'Pushberichten toegestaan'],
    midi: ['MIDI-apparaten gebruiken', 'MIDI-apparaten toegestaan'],
    'clipboard-read': ['Klembord gebruiken', 'Klembord toegestaan'],
    'persistent-storage': ['Permanente opslag gebruiken', 'Permanente opslag toegestaan'],
    accelerometer: ['Versnellingsmeter gebruiken', 'Versnellingsmeter toegestaan'],
    gyroscope: ['Gyroscoop gebruiken', 'Gyroscoop toegestaan'],
  },
  stop: {
    camera: 'Camera uitzetten',
    microphone: 'Microfoon uitzetten',
    'camera-microphone': 'Camera en microfoon uitzetten',
    geolocation: 'Locatiebepaling stoppen',
  },
  blocked: 'Toegang geblokkeerd',
  loadFailed: 'Er is iets niet geladen. Probeer het opnieuw.',
  panel: {
    names: {
      camera: 'Camera',
      microphone: 'Microfoon',
      'camera-microphone': 'Camera en microfoon',
      geolocation: 'Locatie',
      notifications: 'Meldingen',
      midi: 'MIDI-apparaten',
      'clipboard-read': 'Klembord',
      'persistent-storage': 'Permanente opslag',
      motion: 'Bewegingssensoren',
    },
    ask: {
      camera: 'Mag deze site je camera gebruiken?',
      microphone: 'Mag deze site je microfoon gebruiken?',
      'camera-microphone': 'Mag deze site je camera en microfoon gebruiken?',
      geolocation: 'Mag deze site je locatie gebruiken?',
      'precise-geolocation': 'Mag deze site je exacte locatie gebruiken?',
      notifications: 'Mag deze site meldingen tonen?',
      push: 'Mag deze site pushberichten naar je sturen?',
      midi: 'Mag deze site je MIDI-apparaten gebruiken?',
      'clipboard-read': 'Mag deze site je klembord lezen?',
      'persistent-storage': 'Mag deze site zijn gegevens op je apparaat bewaren?',
      accelerometer: 'Mag deze site meten hoe je apparaat beweegt?',
      gyroscope: 'Mag deze site meten hoe je apparaat draait?',
    },
    stages: {
      prompt: 'Je kunt je later nog bedenken.',
      granted: 'Je hebt dit voor deze site toegestaan. Je kunt er altijd mee stoppen.',
      grantedByBrowser:
        'Je browser staat dit toe voor deze site. Wil je dat niet meer, dan laten we zien waar je het uitzet.',
      denied: 'Je hebt er eerder voor gekozen dit niet toe te staan.',
    },
    withdraw: {
      title: 'Zet het uit in je browser',
      text: 'Een pagina kan haar eigen toestemming niet intrekken. Die blijft gelden totdat je dit wijzigt.',
    },
    buttons: {
      allowAlways: 'Bij elk bezoek toestaan',
      allowOnce: 'Deze keer toestaan',
      continueAllowing: 'Blijven toestaan',
      stopAllowing: 'Niet meer toestaan',
      continueDenying: 'Blijven weigeren',
      retry: 'Opnieuw proberen',
      close: 'Sluiten',
      done: 'Klaar',
      cameraOnly: 'Alleen camera gebruiken',
      microphoneOnly: 'Alleen microfoon gebruiken',
      availableCamera: 'Beschikbare camera gebruiken',
      availableMicrophone: 'Beschikbare microfoon gebruiken',
    },
    problems: {
      dismissed: {
        title: 'Nog geen antwoord',
        text: 'De vraag van je browser is zonder antwoord gesloten. Probeer het opnieuw om de vraag weer te zien.',
      },
      'blocked-by-site': {
        title: 'Geblokkeerd in je browser',
        text: 'Je browser is ingesteld om dit voor deze site te blokkeren. Je kunt dat wijzigen.',
      },
      'blocked-by-system': {
        title: 'Geblokkeerd in je systeeminstellingen',
        text: 'Je systeem geeft deze browser geen toegang. Je kunt dat wijzigen.',
      },
      'blocked-by-page': {
        title: 'Niet beschikbaar op deze pagina',
        text: 'Deze pagina is zo ingesteld dat ze er niet om mag vragen. Alleen de eigenaar van de site kan dat wijzigen.',
      },
      'insecure-context': {
        title: 'Deze pagina is niet beveiligd',
        text: 'Browsers staan dit alleen toe via een beveiligde verbinding. Probeer het https-adres van de site of meld het aan de eigenaar.',
      },
      'no-device': {
        title: 'Geen apparaat gevonden',
        text: 'Je browser kon geen geschikt apparaat vinden.',
      },
      'device-busy': {
        title: 'Het apparaat kon niet worden gestart',
        text: 'Misschien is het in gebruik door een andere app of een ander tabblad.',
      },
      unavailable: {
        title: 'Nu niet beschikbaar',
        text: 'Je browser kon dit niet leveren. Misschien lukt het zo meteen wel.',
      },
      'needs-install': {
        title: 'Zet deze site op je beginscherm',
        text: 'Op dit apparaat werkt dit alleen als je de site vanaf het beginscherm opent.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Er is geen apparaat aangesloten, of je systeeminstellingen blokkeren het.',
      busyOrSystem:
        'Een andere app gebruikt het apparaat, of je systeeminstellingen blokkeren het.',
      siteOrSystem: 'Je browser blokkeert dit voor deze site, of je systeeminstellingen doen dat.',
    },
    details: {
      slowDevice:
        'Het starten duurt te lang. Misschien gebruikt een andere app of een ander tabblad het apparaat.',
      otherDevice:
        'Het apparaat waar deze pagina om vroeg is niet gevonden, maar er is wel een ander.',
      missingOrBlocked:
        'Er is geen apparaat aangesloten, of je browser blokkeert dit voor deze site.',
      privateWindow:
        'Een privévenster blokkeert dit mogelijk altijd. Gebruik je er een, ga dan naar een gewoon venster.',
      storageWithheld:
        'Je browser beslist dit zonder het te vragen. Het helpt als je deze site installeert, als bladwijzer opslaat of vaak bezoekt.',
      noAccelerometer: 'Je browser krijgt op dit apparaat geen metingen van een versnellingsmeter.',
      noGyroscope: 'Je browser krijgt op dit apparaat geen metingen van een gyroscoop.',
    },
    failed: {
      camera: 'Het probleem ligt bij de camera. Je kunt het met alleen de microfoon proberen.',
      microphone: 'Het probleem ligt bij de microfoon. Je kunt het met alleen de camera proberen.',
    },
    stillFailing: 'Het werkt nog steeds niet.',
    steps: {
      addressIcon: 'Selecteer het pictogram aan het begin van de adresbalk.',
      addressIconPhone: 'Tik op het pictogram aan het begin van de adresbalk en dan op ‘Rechten’.',
      firefoxIcon: 'Selecteer het pictogram voor toestemmingen in de adresbalk.',
      safariSettings: 'Open in het Safari-menu ‘Instellingen’, ‘Websites’ en dan ‘{permission}’.',
      safariPageMenu: 'Tik op het paginamenu in de adresbalk en dan op ‘Website-instellingen’.',
      browserSettings: 'Open de browserinstellingen voor deze site.',
      turnOn: 'Zoek ‘{permission}’ en sta de toegang toe.',
      turnOff: 'Zoek ‘{permission}’ en zet de toegang uit.',
      allowSite: 'Zet deze site op ‘Sta toe’.',
      denySite: 'Zet deze site op ‘Weiger’.',
      clearEntry: 'Wis de instelling naast ‘{permission}’.',
      applePrivacy:
        'Open in je systeeminstellingen ‘Privacy en beveiliging’ en dan ‘{permission}’.',
      windowsPrivacy:
        'Open in de Windows-instellingen ‘Privacy en beveiliging’ en dan ‘{permission}’.',
      systemNotifications: 'Open ‘Meldingen’ in je systeeminstellingen.',
      systemSettings: 'Zoek ‘{permission}’ in je systeeminstellingen.',
      appSettings:
        'Open ‘Apps’ in de instellingen van je apparaat, en dan deze browser en de rechten ervan.',
      allowBrowser: 'Zet de toegang voor deze browser aan.',
      allowDesktopApps: 'Zet de toegang aan, ook die voor bureaublad-apps.',
      locationOn: 'Controleer of locatie en wifi aanstaan op je apparaat.',
      appMenu: 'Open het menu van de app die deze pagina toont.',
      openInBrowser: 'Kies de optie om de pagina in je browser te openen.',
      share: 'Tik in je browser op ‘Deel’.',
      addToHome: 'Kies ‘Zet op beginscherm’.',
      openFromHome: 'Open deze site via het nieuwe pictogram.',
      connect: 'Controleer of het apparaat is aangesloten en aanstaat.',
      closeOthers: 'Sluit andere apps en tabbladen die het apparaat misschien gebruiken.',
      retry: 'Kom hier terug en kies ‘Opnieuw proberen’.',
      reload: 'Kom hier terug en laad de pagina opnieuw.',
    },
    notes: {
      unanswered: 'Je browser wacht op je antwoord. Kijk bij de adresbalk.',
      blocked: 'Je browser heeft dit geblokkeerd. Druk nog eens op de knop voor hulp.',
      'too-soon': 'Deze knop is net verschenen of verplaatst. Druk er nog eens op.',
      obscured: 'Deze knop is deels verborgen. Breng hem helemaal in beeld en druk er nog eens op.',
      disabled: 'Deze knop werkt niet door een fout in de pagina.',
      starting: 'Het apparaat wordt gestart. Dit kan even duren.',
      locating: 'Je locatie wordt bepaald. Dit kan even duren.',
      working: 'Je browser is ermee bezig. Dit kan even duren.',
    },
  },
};

export default messages;
