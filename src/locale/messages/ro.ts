import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Folosește camera', 'Acces permis la cameră'],
    microphone: ['Folosește microfonul', 'Acces permis la microfon'],
    'camera-microphone': ['Folosește camera și microfonul', 'Acces permis la cameră și microfon'],
    geolocation: ['Folosește locația', 'Acces permis la locație'],
    'precise-geolocation': ['Folosește locația exactă', 'Acces permis la locația exactă'],
    notifications: ['Primește notificări', 'Notificări permise'],
    push: ['Primește mesaje push', 'Mesaje push permise'],
    midi: ['Folosește dispozitivele MIDI', 'Acces permis la dispozitivele MIDI'],
    'clipboard-read': ['Folosește clipboardul', 'Acces permis la clipboard'],
    'persistent-storage': ['Folosește stocarea persistentă', 'Stocare persistentă permisă'],
    accelerometer: ['Folosește accelerometrul', 'Acces permis la accelerometru'],
    gyroscope: ['Folosește giroscopul', 'Acces permis la giroscop'],
  },
  stop: {
    camera: 'Oprește camera',
    microphone: 'Oprește microfonul',
    'camera-microphone': 'Oprește camera și microfonul',
    geolocation: 'Oprește localizarea',
  },
  blocked: 'Permisiune blocată',
  loadFailed: 'Ceva nu s-a încărcat. Încearcă din nou.',
  panel: {
    names: {
      camera: 'Cameră',
      microphone: 'Microfon',
      'camera-microphone': 'Cameră și microfon',
      geolocation: 'Locație',
      notifications: 'Notificări',
      midi: 'Dispozitive MIDI',
      'clipboard-read': 'Clipboard',
      'persistent-storage': 'Stocare persistentă',
      motion: 'Senzori de mișcare',
    },
    ask: {
      camera: 'Permiți acestui site să îți folosească camera?',
      microphone: 'Permiți acestui site să îți folosească microfonul?',
      'camera-microphone': 'Permiți acestui site să îți folosească camera și microfonul?',
      geolocation: 'Permiți acestui site să îți folosească locația?',
      'precise-geolocation': 'Permiți acestui site să îți folosească locația exactă?',
      notifications: 'Permiți acestui site să afișeze notificări?',
      push: 'Permiți acestui site să îți trimită mesaje push?',
      midi: 'Permiți acestui site să îți folosească dispozitivele MIDI?',
      'clipboard-read': 'Permiți acestui site să îți citească clipboardul?',
      'persistent-storage': 'Permiți acestui site să își păstreze datele pe dispozitivul tău?',
      accelerometer: 'Permiți acestui site să detecteze cum se mișcă dispozitivul tău?',
      gyroscope: 'Permiți acestui site să detecteze cum se rotește dispozitivul tău?',
    },
    stages: {
      prompt: 'Te poți răzgândi mai târziu.',
      granted: 'Ai permis acest lucru pentru acest site. Poți renunța oricând.',
      grantedByBrowser:
        'Browserul permite acest lucru pentru acest site. Dacă nu mai vrei, îți arătăm de unde îl dezactivezi.',
      denied: 'Anterior, ai ales să nu permiți acest lucru.',
    },
    withdraw: {
      title: 'Dezactivează accesul din browser',
      text: 'O pagină nu își poate retrage singură permisiunea. Aceasta rămâne activă până când o schimbi.',
    },
    buttons: {
      allowAlways: 'Permite la fiecare vizită',
      allowOnce: 'Permite de data aceasta',
      continueAllowing: 'Permite în continuare',
      stopAllowing: 'Nu mai permite',
      continueDenying: 'Refuză în continuare',
      retry: 'Încearcă din nou',
      close: 'Închide',
      done: 'Gata',
      cameraOnly: 'Folosește doar camera',
      microphoneOnly: 'Folosește doar microfonul',
      availableCamera: 'Folosește camera disponibilă',
      availableMicrophone: 'Folosește microfonul disponibil',
    },
    problems: {
      dismissed: {
        title: 'Încă niciun răspuns',
        text: 'Întrebarea browserului a fost închisă fără răspuns. Încearcă din nou ca să o vezi încă o dată.',
      },
      'blocked-by-site': {
        title: 'Blocat în browser',
        text: 'Browserul este setat să blocheze accesul pentru acest site. Poți schimba asta.',
      },
      'blocked-by-system': {
        title: 'Blocat în setările sistemului',
        text: 'Sistemul nu îi permite accesul acestui browser. Poți schimba asta.',
      },
      'blocked-by-page': {
        title: 'Indisponibil pe această pagină',
        text: 'Pagina este configurată astfel încât nu poate cere permisiunea. Doar proprietarul site-ului poate schimba asta.',
      },
      'insecure-context': {
        title: 'Această pagină nu este securizată',
        text: 'Browserele permit acest lucru doar printr-o conexiune securizată. Încearcă adresa https a site-ului sau anunță proprietarul.',
      },
      'no-device': {
        title: 'Nu s-a găsit niciun dispozitiv',
        text: 'Browserul nu a găsit un dispozitiv potrivit.',
      },
      'device-busy': {
        title: 'Dispozitivul nu a putut porni',
        text: 'Este posibil să fie folosit de altă aplicație sau filă.',
      },
      unavailable: {
        title: 'Indisponibil momentan',
        text: 'Browserul nu a putut oferi această funcție. Ar putea merge în câteva clipe.',
      },
      'needs-install': {
        title: 'Adaugă acest site la ecranul principal',
        text: 'Pe acest dispozitiv, funcționează doar dacă deschizi site-ul de pe ecranul principal.',
      },
    },
    twoCauses: {
      missingOrSystem:
        'Fie nu este conectat niciun dispozitiv, fie îl blochează setările sistemului.',
      busyOrSystem:
        'Fie altă aplicație folosește dispozitivul, fie îl blochează setările sistemului.',
      siteOrSystem:
        'Accesul este blocat fie de browser pentru acest site, fie de setările sistemului.',
    },
    details: {
      slowDevice:
        'Pornirea durează prea mult. Este posibil ca dispozitivul să fie folosit de altă aplicație sau filă.',
      otherDevice: 'Dispozitivul cerut de această pagină nu a fost găsit, dar există altul.',
      missingOrBlocked:
        'Fie nu este conectat niciun dispozitiv, fie browserul blochează accesul pentru acest site.',
      privateWindow:
        'O fereastră privată poate bloca mereu accesul. Dacă ești într-una, folosește o fereastră obișnuită.',
      storageWithheld:
        'Browserul decide acest lucru fără să întrebe. Ajută să instalezi site-ul, să îl adaugi la marcaje sau să îl vizitezi des.',
      noAccelerometer: 'Browserul nu primește date de la un accelerometru pe acest dispozitiv.',
      noGyroscope: 'Browserul nu primește date de la un giroscop pe acest dispozitiv.',
    },
    failed: {
      camera: 'Problema este la cameră. Poți încerca doar cu microfonul.',
      microphone: 'Problema este la microfon. Poți încerca doar cu camera.',
    },
    stillFailing: 'Tot nu funcționează.',
    steps: {
      addressIcon: 'Selectează pictograma de la începutul barei de adrese.',
      addressIconPhone: 'Atinge pictograma de la începutul barei de adrese, apoi „Permisiuni”.',
      firefoxIcon: 'Selectează pictograma de permisiuni din bara de adrese.',
      safariSettings:
        'În meniul Safari, deschide „Configurări”, „Site-uri web”, apoi „{permission}”.',
      safariPageMenu: 'Atinge meniul paginii din bara de adrese, apoi „Configurări site web”.',
      browserSettings: 'Deschide setările browserului pentru acest site.',
      turnOn: 'Caută „{permission}” și permite accesul.',
      turnOff: 'Caută „{permission}” și dezactivează accesul.',
      allowSite: 'Alege „Permite” pentru acest site.',
      denySite: 'Alege „Refuză” pentru acest site.',
      clearEntry: 'Șterge setarea de lângă „{permission}”.',
      applePrivacy:
        'În configurările sistemului, deschide „Intimitate și securitate”, apoi „{permission}”.',
      windowsPrivacy:
        'În Setări Windows, deschide „Confidențialitate și securitate”, apoi „{permission}”.',
      systemNotifications: 'În setările sistemului, deschide „Notificări”.',
      systemSettings: 'În setările sistemului, caută „{permission}”.',
      appSettings:
        'În setările dispozitivului, deschide „Aplicații”, apoi acest browser și permisiunile lui.',
      allowBrowser: 'Activează accesul pentru acest browser.',
      allowDesktopApps: 'Activează accesul, inclusiv comutatorul pentru aplicațiile desktop.',
      locationOn: 'Verifică dacă locația și Wi-Fi-ul sunt activate pe dispozitiv.',
      appMenu: 'Deschide meniul aplicației care afișează această pagină.',
      openInBrowser: 'Alege să deschizi pagina în browser.',
      share: 'Atinge „Partajează” în browser.',
      addToHome: 'Alege „Adaugă la ecranul principal”.',
      openFromHome: 'Deschide acest site de la noua lui pictogramă.',
      connect: 'Verifică dacă dispozitivul este conectat și pornit.',
      closeOthers: 'Închide alte aplicații și file care ar putea folosi dispozitivul.',
      retry: 'Revino aici și alege „Încearcă din nou”.',
      reload: 'Revino aici și reîncarcă pagina.',
    },
    notes: {
      unanswered: 'Browserul așteaptă răspunsul tău. Uită-te lângă bara de adrese.',
      blocked: 'Browserul a blocat accesul. Apasă din nou butonul pentru ajutor.',
      'too-soon': 'Acest buton tocmai a apărut sau s-a mutat. Apasă-l din nou.',
      obscured: 'Acest buton este parțial ascuns. Fă-l să se vadă în întregime și apasă-l din nou.',
      disabled: 'Acest buton nu funcționează din cauza unei erori din pagină.',
      starting: 'Dispozitivul pornește. Poate dura puțin.',
      locating: 'Se caută locația ta. Poate dura puțin.',
      working: 'Browserul se ocupă de asta. Poate dura puțin.',
    },
  },
};

export default messages;
