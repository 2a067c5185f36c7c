import type { Messages } from '../types.js';

const messages: Messages = {
  labels: {
    camera: ['Käytä kameraa', 'Kamera sallittu'],
    microphone: ['Käytä mikrofonia', 'Mikrofoni sallittu'],
    'camera-microphone': ['Käytä kameraa ja mikrofonia', 'Kamera ja mikrofoni sallittu'],
    geolocation: ['Käytä sijaintia', 'Sijainti sallittu'],
    'precise-geolocation': ['Käytä tarkkaa sijaintia', 'Tarkka sijainti sallittu'],
    notifications: ['Vastaanota ilmoituksia', 'Ilmoitukset sallittu'],
    push: ['Vastaanota push-viestejä', 'Push-viestit sallittu'],
    midi: ['Käytä MIDI-laitteita', 'MIDI-laitteet sallittu'],
    'clipboard-read': ['Käytä leikepöytää', 'Leikepöytä sallittu'],
    'persistent-storage': ['Käytä pysyvää tallennustilaa', 'Pysyvä tallennustila sallittu'],
    accelerometer: ['Käytä kiihtyvyysanturia', 'Kiihtyvyysanturi sallittu'],
    gyroscope: ['Käytä gyroskooppia', 'Gyroskooppi sallittu'],
  },
  stop: {
    camera: 'Sammuta kamera',
    microphone: 'Sammuta mikrofoni',
    'camera-microphone': 'Sammuta kamera ja mikrofoni',
    geolocation: 'Lopeta paikannus',
  },
  blocked: 'Käyttö estetty',
  loadFailed: 'Jokin ei latautunut. Yritä uudelleen.',
  panel: {
    names: {
      camera: 'Kamera',
      microphone: 'Mikrofoni',
      'camera-microphone': 'Kamera ja mikrofoni',
      geolocation: 'Sijainti',
      notifications: 'Ilmoitukset',
      midi: 'MIDI-laitteet',
      'clipboard-read': 'Leikepöytä',
      'persistent-storage': 'Pysyvä tallennustila',
      motion: 'Liikeanturit',
    },
    ask: {
      camera: 'Saako tämä sivusto käyttää kameraasi?',
      microphone: 'Saako tämä sivusto käyttää mikrofoniasi?',
      'camera-microphone': 'Saako tämä sivusto käyttää kameraasi ja mikrofoniasi?',
      geolocation: 'Saako tämä sivusto käyttää sijaintiasi?',
      'precise-geolocation': 'Saako tämä sivusto käyttää tarkkaa sijaintiasi?',
      notifications: 'Saako tämä sivusto näyttää ilmoituksia?',
      push: 'Saako tämä sivusto lähettää sinulle push-viestejä?',
      midi: 'Saako tämä sivusto käyttää MIDI-laitteitasi?',
      'clipboard-read': 'Saako tämä sivusto lukea leikepöytääsi?',
      'persistent-storage': 'Saako tämä sivusto säilyttää tietojaan laitteellasi?',
      accelerometer: 'Saako tämä sivusto tunnistaa, miten laitteesi liikkuu?',
      gyroscope: 'Saako tämä sivusto tunnistaa, miten laitteesi kääntyy?',
    },
    stages: {
      prompt: 'Voit muuttaa mieltäsi myöhemmin.',
      granted: 'Olet sallinut tämän tälle sivustolle. Voit lopettaa milloin tahansa.',
      grantedByBrowser:
        'Selaimesi sallii tämän tälle sivustolle. Jos haluat lopettaa, näytämme, mistä sen voi poistaa käytöstä.',
      denied: 'Päätit aiemmin olla sallimatta tätä.',
    },
    withdraw: {
      title: 'Poista se käytöstä selaimessa',
      text: 'Sivu ei voi poistaa omaa lupaansa. Lupa on voimassa, kunnes muutat sitä.',
    },
    buttons: {
      allowAlways: 'Salli joka käynnillä',
      allowOnce: 'Salli tällä kertaa',
      continueAllowing: 'Salli edelleen',
      stopAllowing: 'Älä salli enää',
      continueDenying: 'Estä edelleen',
      retry: 'Yritä uudelleen',
      close: 'Sulje',
      done: 'Valmis',
      cameraOnly: 'Käytä vain kameraa',
      microphoneOnly: 'Käytä vain mikrofonia',
      availableCamera: 'Käytä saatavilla olevaa kameraa',
      availableMicrophone: 'Käytä saatavilla olevaa mikrofonia',
    },
    problems: {
      dismissed: {
        title: 'Ei vielä vastausta',
        text: 'Selaimen kysymys suljettiin vastaamatta. Yritä uudelleen, niin näet sen taas.',
      },
      'blocked-by-site': {
        title: 'Estetty selaimessa',
        text: 'Selaimesi on asetettu estämään tämä tällä sivustolla. Voit muuttaa asetusta.',
      },
      'blocked-by-system': {
        title: 'Estetty järjestelmän asetuksissa',
        text: 'Järjestelmä ei anna tälle selaimelle käyttöoikeutta. Voit muuttaa asetusta.',
      },
      'blocked-by-page': {
        title: 'Ei käytettävissä tällä sivulla',
        text: 'Sivu on määritetty niin, ettei se voi pyytää lupaa. Vain sivuston omistaja voi muuttaa tätä.',
      },
      'insecure-context': {
        title: 'Tämä sivu ei ole suojattu',
        text: 'Selaimet sallivat tämän vain suojatulla yhteydellä. Kokeile sivuston https-osoitetta tai kerro asiasta sen omistajalle.',
      },
      'no-device': {
        title: 'Laitetta ei löytynyt',
        text: 'Selaimesi ei löytänyt sopivaa laitetta.',
      },
      'device-busy': {
        title: 'Laite ei käynnistynyt',
        text: 'Toinen sovellus tai välilehti saattaa käyttää sitä.',
      },
      unavailable: {
        title: 'Ei käytettävissä juuri nyt',
        text: 'Selaimesi ei pystynyt tarjoamaan tätä. Se voi toimia hetken kuluttua.',
      },
      'needs-install': {
        title: 'Lisää tämä sivusto Koti-valikkoon',
        text: 'Tällä laitteella tämä toimii vain, kun avaat sivuston Koti-valikosta.',
      },
    },
    twoCauses: {
      missingOrSystem:
        'Joko laitetta ei ole liitetty tai järjestelmän asetukset estävät sen käytön.',
      busyOrSystem:
        'Joko toinen sovellus käyttää laitetta tai järjestelmän asetukset estävät sen käytön.',
      siteOrSystem:
        'Joko selaimesi estää tämän tällä sivustolla tai esto on järjestelmän asetuksissa.',
    },
    details: {
      slowDevice:
        'Laitteen käynnistyminen kestää liian kauan. Toinen sovellus tai välilehti saattaa käyttää sitä.',
      otherDevice: 'Sivun pyytämää laitetta ei löytynyt, mutta toinen laite on saatavilla.',
      missingOrBlocked: 'Joko laitetta ei ole liitetty tai selaimesi estää tämän tällä sivustolla.',
      privateWindow:
        'Yksityinen ikkuna saattaa estää tämän aina. Jos käytät sellaista, siirry tavalliseen ikkunaan.',
      storageWithheld:
        'Selaimesi päättää tästä kysymättä. Sivuston asentaminen, kirjanmerkkeihin lisääminen tai toistuva käyttö auttaa.',
      noAccelerometer: 'Selaimesi ei saa tällä laitteella lukemia kiihtyvyysanturista.',
      noGyroscope: 'Selaimesi ei saa tällä laitteella lukemia gyroskoopista.',
    },
    failed: {
      camera: 'Ongelma on kamerassa. Voit kokeilla pelkkää mikrofonia.',
      microphone: 'Ongelma on mikrofonissa. Voit kokeilla pelkkää kameraa.',
    },
    stillFailing: 'Se ei vieläkään toimi.',
    steps: {
      addressIcon: 'Valitse osoitepalkin alussa oleva kuvake.',
      addressIconPhone:
        'Napauta osoitepalkin alussa olevaa kuvaketta ja valitse ”Luvat” tai ”Käyttöoikeudet”.',
      firefoxIcon: 'Valitse osoitepalkista käyttöoikeuksien kuvake.',
      safariSettings:
        'Avaa Safari-valikosta ”Asetukset”, ”Verkkosivustot” ja sitten ”{permission}”.',
      safariPageMenu: 'Napauta osoitepalkin sivuvalikkoa ja valitse ”Verkkosivuston asetukset”.',
      browserSettings: 'Avaa tätä sivustoa koskevat selaimen asetukset.',
      turnOn: 'Etsi kohta ”{permission}” ja salli käyttö.',
      turnOff: 'Etsi kohta ”{permission}” ja poista se käytöstä.',
      allowSite: 'Valitse tälle sivustolle ”Salli”.',
      denySite: 'Valitse tälle sivustolle ”Estä”.',
      clearEntry: 'Tyhjennä kohdan ”{permission}” vieressä oleva asetus.',
      applePrivacy:
        'Avaa järjestelmän asetuksista ”Tietosuoja ja suojaus” ja sitten ”{permission}”.',
      windowsPrivacy:
        'Avaa Windowsin asetuksista ”Tietosuoja ja suojaus” ja sitten ”{permission}”.',
      systemNotifications: 'Avaa järjestelmän asetuksista ”Ilmoitukset”.',
      systemSettings: 'Etsi järjestelmän asetuksista kohta ”{permission}”.',
      appSettings: 'Avaa laitteen asetuksista ”Sovellukset”, sitten tämä selain ja sen luvat.',
      allowBrowser: 'Salli käyttö tälle selaimelle.',
      allowDesktopApps: 'Salli käyttö ja laita päälle myös työpöytäsovellusten kytkin.',
      locationOn: 'Tarkista, että sijainti ja Wi-Fi ovat päällä laitteessasi.',
      appMenu: 'Avaa sen sovelluksen valikko, jossa tämä sivu näkyy.',
      openInBrowser: 'Valitse sivun avaaminen selaimessa.',
      share: 'Napauta selaimessa ”Jaa”.',
      addToHome: 'Valitse ”Lisää Koti-valikkoon”.',
      openFromHome: 'Avaa tämä sivusto sen uudesta kuvakkeesta.',
      connect: 'Tarkista, että laite on liitetty ja päällä.',
      closeOthers: 'Sulje muut sovellukset ja välilehdet, jotka saattavat käyttää laitetta.',
      retry: 'Palaa tänne ja valitse ”Yritä uudelleen”.',
      reload: 'Palaa tänne ja lataa sivu uudelleen.',
    },
    notes: {
      unanswered: 'Selaimesi odottaa vastaustasi. Katso osoitepalkin läheltä.',
      blocked: 'Selaimesi esti tämän. Paina painiketta uudelleen, niin saat ohjeita.',
      'too-soon': 'Painike tuli juuri näkyviin tai siirtyi. Paina sitä uudelleen.',
      obscured: 'Painike on osittain piilossa. Tuo se kokonaan näkyviin ja paina sitä uudelleen.',
      disabled: 'Painike ei toimi sivulla olevan virheen vuoksi.',
      starting: 'Laite käynnistyy. Tämä voi kestää hetken.',
      locating: 'Sijaintiasi haetaan. Tämä voi kestää hetken.',
      working: 'Selaimesi käsittelee pyyntöä. Tämä voi kestää hetken.',
    },
  },
};

export default messages;
