import type { Messages } from '../types.js';

// Apple’s menu items keep their English names: its systems lack this language or added it lately.
const messages: Messages = {
  labels: {
    camera: ['Izmantot kameru', 'Kamera atļauta'],
    microphone: ['Izmantot mikrofonu', 'Mikrofons atļauts'],
    'camera-microphone': ['Izmantot kameru un mikrofonu', 'Kamera un mikrofons atļauti'],
    geolocation: ['Izmantot atrašanās vietu', 'Atrašanās vieta atļauta'],
    'precise-geolocation': ['Izmantot precīzu atrašanās vietu', 'Precīza atrašanās vieta atļauta'],
    notifications: ['Saņemt paziņojumus', 'Paziņojumi atļauti'],
    push: ['Saņemt pašpiegādes ziņojumus', 'Pašpiegādes ziņojumi atļauti'],
    midi: ['Izmantot MIDI ierīces', 'MIDI ierīces atļautas'],
    'clipboard-read': ['Izmantot starpliktuvi', 'Starpliktuve atļauta'],
    'persistent-storage': ['Izmantot pastāvīgo krātuvi', 'Pastāvīgā krātuve atļauta'],
    accelerometer: ['Izmantot akselerometru', 'Akselerometrs atļauts'],
    gyroscope: ['Izmantot žiroskopu', 'Žiroskops atļauts'],
  },
  stop: {
    camera: 'Izslēgt kameru',
    microphone: 'Izslēgt mikrofonu',
    'camera-microphone': 'Izslēgt kameru un mikrofonu',
    geolocation: 'Beigt atrašanās vietas noteikšanu',
  },
  blocked: 'Piekļuve bloķēta',
  loadFailed: 'Kaut ko neizdevās ielādēt. Mēģiniet vēlreiz.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofons',
      'camera-microphone': 'Kamera un mikrofons',
      geolocation: 'Atrašanās vieta',
      notifications: 'Paziņojumi',
      midi: 'MIDI ierīces',
      'clipboard-read': 'Starpliktuve',
      'persistent-storage': 'Pastāvīgā krātuve',
      motion: 'Kustību sensori',
    },
    ask: {
      camera: 'Vai ļaut šai vietnei izmantot jūsu kameru?',
      microphone: 'Vai ļaut šai vietnei izmantot jūsu mikrofonu?',
      'camera-microphone': 'Vai ļaut šai vietnei izmantot jūsu kameru un mikrofonu?',
      geolocation: 'Vai ļaut šai vietnei izmantot jūsu atrašanās vietu?',
      'precise-geolocation': 'Vai ļaut šai vietnei izmantot jūsu precīzo atrašanās vietu?',
      notifications: 'Vai ļaut šai vietnei rādīt paziņojumus?',
      push: 'Vai ļaut šai vietnei sūtīt jums pašpiegādes ziņojumus?',
      midi: 'Vai ļaut šai vietnei izmantot jūsu MIDI ierīces?',
      'clipboard-read': 'Vai ļaut šai vietnei lasīt jūsu starpliktuvi?',
      'persistent-storage': 'Vai ļaut šai vietnei glabāt savus datus jūsu ierīcē?',
      accelerometer: 'Vai ļaut šai vietnei noteikt, kā jūsu ierīce kustas?',
      gyroscope: 'Vai ļaut šai vietnei noteikt, kā jūsu ierīce griežas?',
    },
    stages: {
      prompt: 'Vēlāk varēsiet pārdomāt.',
      granted: 'Jūs to atļāvāt šai vietnei. Varat to jebkurā brīdī pārtraukt.',
      grantedByBrowser:
        'Pārlūks to atļauj šai vietnei. Ja vēlaties to pārtraukt, parādīsim, kur to izslēgt.',
      denied: 'Iepriekš izvēlējāties to neatļaut.',
    },
    withdraw: {
      title: 'Izslēdziet to pārlūkā',
      text: 'Lapa nevar pati noņemt savu atļauju. Atļauja ir spēkā, līdz to mainīsiet.',
    },
    buttons: {
      allowAlways: 'Atļaut katrā apmeklējumā',
      allowOnce: 'Atļaut šoreiz',
      continueAllowing: 'Atļaut arī turpmāk',
      stopAllowing: 'Vairs neatļaut',
      continueDenying: 'Arī turpmāk neatļaut',
      retry: 'Mēģināt vēlreiz',
      close: 'Aizvērt',
      done: 'Gatavs',
      cameraOnly: 'Izmantot tikai kameru',
      microphoneOnly: 'Izmantot tikai mikrofonu',
      availableCamera: 'Izmantot pieejamo kameru',
      availableMicrophone: 'Izmantot pieejamo mikrofonu',
    },
    problems: {
      dismissed: {
        title: 'Atbildes vēl nav',
        text: 'Pārlūka jautājums tika aizvērts bez atbildes. Mēģiniet vēlreiz, lai to atkal redzētu.',
      },
      'blocked-by-site': {
        title: 'Bloķēts pārlūkā',
        text: 'Pārlūks ir iestatīts to bloķēt šajā vietnē. Varat to mainīt.',
      },
      'blocked-by-system': {
        title: 'Bloķēts sistēmas iestatījumos',
        text: 'Sistēma nedod piekļuvi šim pārlūkam. Varat to mainīt.',
      },
      'blocked-by-page': {
        title: 'Šajā lapā nav pieejams',
        text: 'Lapa ir iestatīta tā, ka nevar lūgt atļauju. To var mainīt tikai vietnes īpašnieks.',
      },
      'insecure-context': {
        title: 'Šī lapa nav droša',
        text: 'Pārlūki to atļauj tikai drošā savienojumā. Izmēģiniet vietnes https adresi vai paziņojiet tās īpašniekam.',
      },
      'no-device': {
        title: 'Ierīce nav atrasta',
        text: 'Pārlūks neatrada piemērotu ierīci.',
      },
      'device-busy': {
        title: 'Ierīci neizdevās palaist',
        text: 'Iespējams, to izmanto cita lietotne vai cilne.',
      },
      unavailable: {
        title: 'Pašlaik nav pieejams',
        text: 'Pārlūks nevarēja to nodrošināt. Iespējams, pēc brīža tas darbosies.',
      },
      'needs-install': {
        title: 'Pievienojiet šo vietni sākuma ekrānam',
        text: 'Šajā ierīcē tas darbojas tikai tad, ja vietni atverat no sākuma ekrāna.',
      },
    },
    twoCauses: {
      missingOrSystem: 'Vai nu ierīce nav pievienota, vai arī to bloķē sistēmas iestatījumi.',
      busyOrSystem: 'Vai nu ierīci izmanto cita lietotne, vai arī to bloķē sistēmas iestatījumi.',
      siteOrSystem: 'Piekļuvi bloķē vai nu pārlūks šajā vietnē, vai arī sistēmas iestatījumi.',
    },
    details: {
      slowDevice:
        'Ierīces palaišana aizņem pārāk ilgu laiku. Iespējams, to izmanto cita lietotne vai cilne.',
      otherDevice: 'Šīs lapas pieprasītā ierīce netika atrasta, taču ir pieejama cita.',
      missingOrBlocked: 'Vai nu ierīce nav pievienota, vai arī pārlūks bloķē piekļuvi šajā vietnē.',
      privateWindow:
        'Privātā logā tas var būt bloķēts vienmēr. Ja izmantojat šādu logu, pārejiet uz parastu.',
      storageWithheld:
        'Pārlūks to izlemj nejautājot. Var palīdzēt vietnes instalēšana, pievienošana grāmatzīmēm vai bieža apmeklēšana.',
      noAccelerometer: 'Pārlūks šajā ierīcē nesaņem akselerometra rādījumus.',
      noGyroscope: 'Pārlūks šajā ierīcē nesaņem žiroskopa rādījumus.',
    },
    failed: {
      camera: 'Problēma ir ar kameru. Varat mēģināt tikai ar mikrofonu.',
      microphone: 'Problēma ir ar mikrofonu. Varat mēģināt tikai ar kameru.',
    },
    stillFailing: 'Joprojām nedarbojas.',
    steps: {
      addressIcon: 'Atlasiet ikonu adreses joslas sākumā.',
      addressIconPhone:
        'Pieskarieties ikonai adreses joslas sākumā un pēc tam vienumam “Atļaujas”.',
      firefoxIcon: 'Adreses joslā atlasiet atļauju ikonu.',
      safariSettings:
        'Safari izvēlnē atveriet “Settings”, “Websites” un pēc tam sadaļu “{permission}”.',
      safariPageMenu:
        'Adreses joslā pieskarieties lapas izvēlnei un pēc tam vienumam “Website Settings”.',
      browserSettings: 'Atveriet pārlūka iestatījumus šai vietnei.',
      turnOn: 'Atrodiet vienumu “{permission}” un atļaujiet piekļuvi.',
      turnOff: 'Atrodiet vienumu “{permission}” un izslēdziet to.',
      allowSite: 'Šai vietnei izvēlieties “Allow”.',
      denySite: 'Šai vietnei izvēlieties “Deny”.',
      clearEntry: 'Notīriet iestatījumu blakus vienumam “{permission}”.',
      applePrivacy:
        'Sistēmas iestatījumos atveriet “Privacy & Security” un pēc tam sadaļu “{permission}”.',
      windowsPrivacy:
        'Windows iestatījumos atveriet “Konfidencialitāte un drošība” un pēc tam sadaļu “{permission}”.',
      systemNotifications: 'Sistēmas iestatījumos atveriet sadaļu “Paziņojumi”.',
      systemSettings: 'Sistēmas iestatījumos atrodiet vienumu “{permission}”.',
      appSettings:
        'Ierīces iestatījumos atveriet sadaļu “Lietotnes”, pēc tam šo pārlūku un tā atļaujas.',
      allowBrowser: 'Ieslēdziet piekļuvi šim pārlūkam.',
      allowDesktopApps: 'Ieslēdziet piekļuvi, arī datora programmu slēdzi.',
      locationOn: 'Pārbaudiet, vai ierīcē ir ieslēgta atrašanās vietas noteikšana un Wi-Fi.',
      appMenu: 'Atveriet tās lietotnes izvēlni, kurā redzama šī lapa.',
      openInBrowser: 'Izvēlieties atvērt lapu pārlūkā.',
      share: 'Pārlūkā pieskarieties pogai “Share”.',
      addToHome: 'Izvēlieties “Add to Home Screen”.',
      openFromHome: 'Atveriet šo vietni, izmantojot tās jauno ikonu.',
      connect: 'Pārbaudiet, vai ierīce ir pievienota un ieslēgta.',
      closeOthers: 'Aizveriet citas lietotnes un cilnes, kas varētu izmantot ierīci.',
      retry: 'Atgriezieties šeit un izvēlieties “Mēģināt vēlreiz”.',
      reload: 'Atgriezieties šeit un ielādējiet lapu atkārtoti.',
    },
    notes: {
      unanswered: 'Pārlūks gaida jūsu atbildi. Paskatieties pie adreses joslas.',
      blocked: 'Pārlūks to bloķēja. Lai saņemtu palīdzību, nospiediet pogu vēlreiz.',
      'too-soon': 'Šī poga tikko parādījās vai pārvietojās. Nospiediet to vēlreiz.',
      obscured: 'Šī poga ir daļēji paslēpta. Padariet to pilnībā redzamu un nospiediet vēlreiz.',
      disabled: 'Šī poga nedarbojas lapas kļūdas dēļ.',
      starting: 'Ierīce tiek palaista. Tas var aizņemt kādu brīdi.',
      locating: 'Tiek noteikta jūsu atrašanās vieta. Tas var aizņemt kādu brīdi.',
      working: 'Pārlūks apstrādā pieprasījumu. Tas var aizņemt kādu brīdi.',
    },
  },
};

export default messages;
